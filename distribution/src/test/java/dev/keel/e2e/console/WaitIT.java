package dev.keel.e2e.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.console.probe.Probe;
import dev.keel.fixtures.JarBuilder;
import dev.keel.testkit.PluginJar;
import dev.keel.testkit.TestEngine;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class WaitIT {
  @TempDir Path folder;
  @RegisterExtension final TestEngine engine = new TestEngine(PluginJar.of(Probe.class));

  @Test
  void aWaitLastsExactlyItsFramesThoughTheConsoleIsSwappedDuringIt() {
    Path meddler =
        JarBuilder.plugin(
                """
            package mod;
            import dev.keel.api.*;
            import dev.keel.api.host.Bundles;
            public class Meddler implements Plugin {
              public void start(PluginContext context) {
                Bundles bundles = context.require(Bundles.class);
                context.onUpdate(delta -> {
                  if (context.clock().frame() == 5) {
                    bundles.reload("console");
                  }
                });
              }
            }
            """)
            .writeTo(folder.resolve("meddler.jar"));
    engine.install(PluginJar.of(meddler));
    assertThat(engine.run("p.frame", "c.wait 30", "p.frame", "c.wait", "p.frame"))
        .map(line -> line.startsWith("Swapped console") ? "swap" : line)
        .containsExactly("frame 0", "swap", "frame 30", "frame 31");
  }
}
