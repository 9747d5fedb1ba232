package dev.keel.e2e.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.e2e.ui.typist.Typist;
import dev.keel.fixtures.JarBuilder;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The UI in a real window on OpenGL, with the X server's keys, mouse and clipboard. */
class RealKeysIT {
  @TempDir Path folder;

  @Test
  void aBurstOfKeysArrivesInOrderAndUndoIsWhereTheLayoutHasItsZ() {
    JarBuilder.plugin(Typist.class).writeTo(folder.resolve("plugins/typist.jar"));
    try (Display display = new Display();
        Keel keel =
            Keel.run(folder)
                .with("-Dwindow.width=240", "-Dwindow.height=120")
                .on(display)
                .start()) {
      String window = display.focus(keel);
      keel.ask("c.wait 2");

      // GLFW drops a second press of one key within the same millisecond.
      display.xdotool(
          "key --delay 4 a b ctrl+a ctrl+c Return ctrl+v ctrl+v Left c Return d space e"
              .split(" ", -1));
      keel.await("^line ab$");
      keel.await("^line abacb$");
      keel.ask("k.reload ui");

      display.run("setxkbmap", "fr");
      keel.ask("c.wait 2");
      // Left Control, and the key that is W on QWERTY.
      display.xdotool("keydown 37 key 25 keyup 37".split(" ", -1));
      display.xdotool("mousemove", "--window", window, "120", "85", "click", "1");
      keel.await("^shown d \\|$");

      assertThat(keel.quit()).isZero();
      assertThat(keel.errors()).isEmpty();
    }
  }
}
