package dev.keel.e2e.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing is lost: a run in which every bundle is reloaded ends like one in which none is. */
class ReloadEverythingIT {
  private static final int FRAMES = 220;

  /**
   * Stops the run at two frames until the test has used the keyboard, which keeps it repeatable.
   */
  private static final JarBuilder GATE =
      Sources.jar(
          "Gate",
          "",
          """
          c.on(Phase.FRAME_END, 0, d -> {
            long frame = c.clock().frame();
            if (frame == 40 || frame == 170) {
              say("gate " + frame);
              while (!new java.io.File("open-" + frame).exists()) java.util.concurrent.locks.LockSupport.parkNanos(1000000);
            }
          });""");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"gl", "soft"})
  void theLastFrameIsThatOfAnUndisturbedRun(String renderer) throws IOException {
    List<String> bundles;
    try (Stream<Path> jars = Files.list(Keel.HOME.resolve("plugins"))) {
      bundles =
          Stream.concat(
                  jars.map(jar -> jar.getFileName().toString().replaceAll("^keel-|\\.jar$", ""))
                      .sorted(),
                  Stream.of("arcade"))
              .toList();
    }
    assertThat(bundles)
        .contains("window-glfw", "render-gl", "render-soft", "input-glfw", "journal", "console");

    try (Display display = new Display()) {
      int[] undisturbed = play(display, renderer, "Left", List.of());
      int[] reloaded = play(display, renderer, "Left", bundles);
      int[] otherKey = play(display, renderer, "Right", List.of());

      assertThat(Arrays.mismatch(reloaded, undisturbed))
          .as("the first pixel that differs")
          .isEqualTo(-1);
      assertThat(Arrays.mismatch(otherKey, undisturbed)).as("the keys steer").isNotNegative();
    }
  }

  /** The reloads all fall between the key's press and its release. */
  private int[] play(Display display, String renderer, String key, List<String> reloads)
      throws IOException {
    Path run = Files.createTempDirectory(folder, "run");
    GATE.writeTo(run.resolve("plugins/gate.jar"));
    Keel.Builder command =
        Keel.demo(run)
            .on(display)
            .with(
                "--fixed-step",
                "--frames=" + FRAMES,
                "--renderer=" + renderer,
                "--screenshot=last.png")
            .with("-Dloop.watchdog=0", "-Dwindow.width=640", "-Dwindow.height=360")
            .exec("arcade.restart", "c.wait 45");
    reloads.forEach(bundle -> command.exec("k.reload " + bundle, "c.wait 1"));
    try (Keel keel = command.exec("k.leaks").start()) {
      keel.await("^gate 40$");
      String window = display.focus(keel);
      display.xdotool("keydown", key, "keydown", "space", "getwindowfocus");
      Files.createFile(run.resolve("open-40"));
      keel.await("^gate 170$");
      assertThat(keel.output())
          .filteredOn(line -> line.startsWith("Swapped"))
          .hasSameSizeAs(reloads);
      assertThat(display.window(keel)).isEqualTo(window);
      display.xdotool("keyup", key, "keyup", "space", "getwindowfocus");
      Files.createFile(run.resolve("open-170"));

      assertThat(keel.awaitExit()).as(keel::toString).isZero();
      assertThat(keel.output())
          .contains("No retired class loader is alive.")
          .noneMatch(line -> line.contains("warning"));
      assertThat(keel.errors()).isEmpty();
    }
    BufferedImage last = ImageIO.read(run.resolve("last.png").toFile());
    return last.getRGB(0, 0, last.getWidth(), last.getHeight(), null, 0, last.getWidth());
  }
}
