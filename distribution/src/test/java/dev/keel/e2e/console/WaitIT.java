package dev.keel.e2e.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WaitIT {
  @TempDir Path folder;

  @Test
  void aWaitLastsExactlyItsFramesThoughTheConsoleIsSwappedDuringIt() {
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
        .writeTo(folder.resolve("plugins/meddler.jar"));
    Keel keel =
        Probed.headless(folder)
            .with("--fixed-step")
            .exec("p.frame", "c.wait 30", "p.frame", "c.wait", "p.frame", "e.quit")
            .finish();
    assertThat(keel.output())
        .map(line -> line.startsWith("Swapped console") ? "swap" : line)
        .containsExactly("frame 0", "swap", "frame 30", "frame 31");
  }
}
