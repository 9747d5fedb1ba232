package dev.keel.tools.dev;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.kernel.Installation;
import dev.keel.tools.ToolException;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CheckoutTest {
  private static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

  @Test
  void modulesAndExamplesAreFoundByName() throws IOException, ToolException {
    Checkout checkout = new Checkout(new Installation(ROOT.resolve("distribution/target/keel")));

    assertThat(checkout.find(Path.of("render-gl"))).isEqualTo(ROOT.resolve("render-gl"));
    assertThat(checkout.find(Path.of("files"))).isEqualTo(ROOT.resolve("bundles/files"));
    assertThat(checkout.isDemoMod(checkout.find(Path.of("sunset")))).isTrue();
    assertThat(checkout.isDemoMod(checkout.find(Path.of("quiz")))).isFalse();
    assertThatThrownBy(() -> checkout.find(Path.of("render-lg"))).hasMessageContaining("render-gl");
    assertThatThrownBy(() -> checkout.find(ROOT.resolve("kernel")))
        .hasMessage("kernel is loaded once, so it cannot be swapped");
  }

  @Test
  void anUnpackedArchiveHasNoModules() throws IOException {
    Checkout none = new Checkout(new Installation(ROOT.resolve("a/b/keel")));
    assertThatThrownBy(() -> none.find(Path.of("render-gl")))
        .hasMessage("render-gl: no such folder");
  }
}
