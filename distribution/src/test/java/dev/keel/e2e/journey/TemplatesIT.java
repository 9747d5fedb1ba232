package dev.keel.e2e.journey;

import static dev.keel.e2e.journey.Game.edit;
import static dev.keel.e2e.journey.Terminal.quote;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the templates' READMEs promise, beyond the {@link Journeys}. */
class TemplatesIT {
  @TempDir Path folder;
  private Terminal terminal;

  @BeforeEach
  void openTerminal() throws Exception {
    terminal = new Terminal(folder.resolve("shell"));
    terminal.addToPath(Keel.HOME.resolve("bin"));
  }

  @Test
  void aTeammateBuildsTheRendererWithALibraryAndItDrawsTheGame() throws Exception {
    terminal.run(
        folder, "keel new game; keel new dots --template renderer --package org.example.dots");
    Path project = folder.resolve("dots");
    Path pom = project.resolve("pom.xml");
    edit(pom, Keel.HOME.toRealPath().toString(), "/where/it/was/on/another/machine");
    String readme = Files.readString(project.resolve("README.md"));
    String entry = readme.substring(readme.indexOf("<dependency>"), readme.lastIndexOf("```"));
    edit(pom, "</dependencies>", entry + "</dependencies>");
    JarBuilder.library(
            "package noise; public class Noise { public static int rank() { return -1; } }")
        .writeTo(Files.createDirectory(project.resolve("lib")).resolve("noise.jar"));
    edit(
        project.resolve("src/main/java/org/example/dots/Dots.java"),
        ": -1",
        ": noise.Noise.rank()");

    assertThat(terminal.run(project, "KEEL_HOME=" + quote(Keel.HOME) + " mvn verify"))
        .contains("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0");

    String command = "keel dev game --plugins dots/target --plugins dots/lib";
    try (Display display = new Display();
        Keel keel = terminal.launch(folder, command).on(display).start()) {
      Game game = new Game(keel);
      game.awaitStates("Play > Title");
      keel.ask("c.wait 30", "e.timeScale 0", "r.screenshot gl.png");
      assertThat(keel.ask("r.renderer dots", "c.wait 2"))
          .anyMatch(line -> line.startsWith("Renderer: dots"));
      BufferedImage window = display.capture(display.window(keel));

      int[] expected = Sight.pixels(ImageIO.read(folder.resolve("gl.png").toFile()));
      int[] drawn = Sight.pixels(window);
      assertThat(drawn).hasSameSizeAs(expected);
      assertThat(Sight.BOAT.isIn(window)).isTrue();
      // It does not smooth, so edges differ; were none to, gl would still be drawing.
      assertThat(
              IntStream.range(0, drawn.length)
                  .filter(i -> !Sight.near(drawn[i], expected[i], 16))
                  .count())
          .isBetween(1L, drawn.length / 50L);
      assertThat(keel.quit()).isZero();
    }
  }

  @Test
  void besideAnotherGameTheModOnlyAddsItsGulls() throws Exception {
    terminal.run(folder, "keel new pirates --template mod");
    String options =
        " --headless --fixed-step --frames 200 --exec 'c.wait 190' --exec arcade.status";
    String arcade = " --plugins " + quote(Keel.HOME.resolve("examples/arcade/plugins")) + options;

    String alone = terminal.run(folder, "keel run --data a --screenshot alone.png" + arcade);
    String modded =
        terminal.run(folder, "keel dev pirates --data b --screenshot modded.png" + arcade);

    assertThat(alone).containsIgnoringCase("score");
    assertThat(modded.lines().filter(line -> !line.matches("(Built|Watching|Saved) .*")))
        .containsExactlyElementsOf(
            alone.lines().filter(line -> !line.startsWith("Saved ")).toList());
    int[] without = Sight.pixels(ImageIO.read(folder.resolve("alone.png").toFile()));
    int[] with = Sight.pixels(ImageIO.read(folder.resolve("modded.png").toFile()));
    assertThat(IntStream.range(0, with.length).filter(i -> with[i] != without[i]).count())
        .isBetween(1000L, 10_000L);
  }

  @Test
  void wrongUsageIsStatusTwoAndAFullFolderStatusOne() throws Exception {
    Terminal.Result usage = terminal.attempt(folder, "keel new pong --package java.pong");
    assertThat(usage.status()).isEqualTo(2);
    assertThat(usage.output()).startsWith("keel: --package \"java.pong\" belongs to Java");

    Terminal.Result full = terminal.attempt(folder, "keel new .");
    assertThat(full.status()).isEqualTo(1);
    assertThat(full.output()).contains("is not empty: it has shell");
    assertThat(folder.toFile().list()).containsExactly("shell");
  }
}
