package dev.keel.e2e.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The probe draws an orange bar as long as its total, so a picture shows when it was taken. */
class ScreenshotIT {
  private static final int BAR = 0xffff8000;
  private static final int BACKGROUND = 0xff102030;

  @TempDir Path folder;

  @Test
  void savesTheFirstFrameAndTheLastWithoutADisplay() throws IOException {
    Keel keel =
        Probed.headless(folder)
            .with("--frames", "5", "--screenshot", "last.png")
            .exec("p.add 3", "r.screenshot \"größe 日本/new/first.png\"", "p.add 4")
            .finish();
    assertThat(keel.awaitExit()).isZero();
    assertThat(keel.output())
        .containsExactly(
            "total 3 m",
            "Saved größe 日本/new/first.png",
            "total 7 m",
            "Saved " + folder.resolve("last.png"));
    assertBar("größe 日本/new/first.png", 3);
    assertBar("last.png", 7);
  }

  @Test
  void savesTheLastFrameWhenASignalEndsTheRun() throws IOException {
    try (Keel keel = Probed.headless(folder).with("--screenshot", "last.png").start()) {
      keel.ask("p.add 5");
      keel.signal("TERM");
      keel.awaitExit();
      assertThat(keel.errors()).isEmpty();
    }
    assertBar("last.png", 5);
  }

  @Test
  void aFailedCommandIsALineButAFailedLastFrameFailsTheRun() throws IOException {
    Files.writeString(folder.resolve("taken"), "mine");
    Keel keel =
        Probed.headless(folder)
            .with("--screenshot", "taken/last.png")
            .exec("r.screenshot taken/a.png", "r.screenshot plugins")
            .exec("k.stop render-soft", "r.screenshot b.png", "k.start render-soft", "e.quit")
            .finish();
    String failure = "cannot save the screenshot ";
    assertThat(keel.output())
        .containsSubsequence(
            "r.screenshot: " + failure + "taken/a.png: a file is in the way",
            "r.screenshot: " + failure + "plugins: it exists and is not a regular file",
            "r.screenshot: " + failure + "b.png: no renderer is running");
    assertThat(keel.awaitExit()).isEqualTo(1);
    assertThat(keel.errors())
        .containsExactly(
            "keel: " + failure + folder.resolve("taken/last.png") + ": a file is in the way");
    assertThat(folder.resolve("taken")).hasContent("mine");
  }

  @Test
  void theCommandAfterAChangeOfRendererSeesTheNewOne() throws IOException {
    try (Display display = new Display()) {
      Keel keel =
          Probed.run(folder)
              .on(display)
              .exec("p.add 2", "r.screenshot gl.png", "r.renderer SOFT", "r.screenshot soft.png")
              .exec("r.renderer gl", "r.renderer", "k.reload console", "k.leaks", "e.quit")
              .finish();
      assertThat(keel.output())
          .containsSubsequence(
              "Saved gl.png",
              "Renderer: soft (on standby: gl)",
              "Saved soft.png",
              "Renderer: gl (on standby: soft)",
              "Renderer: gl (on standby: soft)",
              "No retired class loader is alive.");
      assertThat(keel.errors()).isEmpty();
    }
    assertBar("gl.png", 2);
    assertBar("soft.png", 2);
  }

  private void assertBar(String file, int length) throws IOException {
    BufferedImage image = ImageIO.read(folder.resolve(file).toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(64, 48);
    assertThat(image.getRGB(length - 1, 0)).isEqualTo(BAR);
    assertThat(image.getRGB(length, 0)).isEqualTo(BACKGROUND);
    assertThat(image.getRGB(0, 47)).isEqualTo(BACKGROUND);
  }
}
