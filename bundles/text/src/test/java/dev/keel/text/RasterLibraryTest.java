package dev.keel.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_version_string;

import dev.keel.api.text.TextStyle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class RasterLibraryTest {
  @Test
  void harfBuzzIsTheVersionWhoseSignatureColorPainterCalls() {
    assertThat(hb_version_string())
        .as("compare hb_raster_paint_glyph in hb-raster.h with the call in ColorPainter")
        .startsWith("14.3.");
  }

  @Test
  @Timeout(60)
  void colourGlyphsAreTheSameInAProcessThatLoadedTheSystemsHarfBuzzFirst()
      throws IOException, InterruptedException {
    Optional<Path> system =
        Stream.of("lib/x86_64-linux-gnu", "lib/aarch64-linux-gnu", "lib64")
            .map(folder -> Path.of("/usr", folder, "libharfbuzz.so.0"))
            .filter(Files::exists)
            .findFirst();
    assumeTrue(system.isPresent(), "this system has no HarfBuzz of its own");

    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Latecomer.class.getName(),
                system.orElseThrow().toString())
            .redirectErrorStream(true)
            .start();
    Rig.Quad expected = Latecomer.paint();

    assertThat(expected.texels()).anyMatch(texel -> texel >>> 8 != 0xffffff && texel % 256 != 0);
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("texels " + expected.texels().hashCode());
    assertThat(process.waitFor()).isZero();
  }

  static final class Latecomer {
    private Latecomer() {}

    public static void main(String[] arguments) {
      System.load(arguments[0]);
      System.out.println("texels " + paint().texels().hashCode());
    }

    static Rig.Quad paint() {
      try (Rig rig = new Rig()) {
        return rig.draw("一", TextStyle.of(rig.load(Fonts.ideographs(3, true)), 32)).get(0);
      }
    }
  }
}
