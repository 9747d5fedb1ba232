package dev.keel.e2e.demo;

import static dev.keel.e2e.demo.Observe.SMALL;
import static dev.keel.e2e.demo.Observe.differingPixels;
import static dev.keel.e2e.demo.Observe.frame;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesIT {
  @TempDir Path folder;

  @Test
  void listNamesEachExampleInOneLine() {
    Keel keel = Keel.command(folder, "demo", "--list").finish();

    assertThat(keel.awaitExit()).isZero();
    assertThat(keel.output())
        .satisfiesExactly(
            line -> assertThat(line).matches("arcade +A neon space shooter.*"),
            line -> assertThat(line).matches("hello +The smallest game.*"),
            line -> assertThat(line).matches("quiz +States, .*"));
  }

  @Test
  void aMisspeltNameIsWrongUsage() {
    Keel keel = Keel.command(folder, "demo", "arkade").finish();

    assertThat(keel.awaitExit()).isEqualTo(2);
    assertThat(keel.errors()).anyMatch(line -> line.contains("did you mean arcade"));
  }

  @Test
  void helloKeepsItsBallAndItsCounter() {
    BufferedImage undisturbed = helloAfter90Frames("a.png", "c.wait 30", "c.echo Swapped nothing");
    BufferedImage reloaded = helloAfter90Frames("b.png", "c.wait 30", "k.reload hello");

    assertThat(ballAt(undisturbed)).isBetween(248, 251);
    assertThat(differingPixels(undisturbed, reloaded)).isZero();
  }

  @Test
  void aKeyPushesHellosBallAgainstItsDrift() {
    try (Display display = new Display();
        Keel keel =
            Keel.demo(folder).with("hello", "--fixed-step").with(SMALL).on(display).start()) {
      display.focus(keel);
      display.xdotool("keydown", "Left");
      Path one = folder.resolve("one.png");
      Path two = folder.resolve("two.png");

      Observe.playUntil(
          keel,
          () -> {
            // Sent together, so that the pictures are one frame apart.
            keel.ask("r.screenshot \"" + one + "\"\nr.screenshot \"" + two + "\"");
            int moved = ballAt(Observe.read(two)) - ballAt(Observe.read(one));
            return moved == -6 || moved == -7;
          });
    }
  }

  @Test
  void theQuizFollowsItsQuestionsFileLogsAnswersAndKeepsItsRecord() throws IOException {
    Path questions =
        Files.createDirectories(folder.resolve("data/assets/quiz")).resolve("questions.txt");
    Path answers = folder.resolve("data/user/answers.txt");
    try (Display display = new Display();
        Keel keel = Keel.demo(folder).with("quiz").with(SMALL).on(display).start()) {
      display.focus(keel);
      Observe.playUntil(keel, () -> Observe.states(keel).equals("Question 1, record 0"));
      BufferedImage shipped = Observe.frame(keel);
      Files.writeString(questions, "N Is this the shipped file?\n");
      Observe.playUntil(keel, () -> differingPixels(shipped, Observe.frame(keel)) > 0);

      display.xdotool("key", "n");
      Observe.playUntil(keel, () -> Observe.states(keel).equals("Question 1, record 1 > Verdict"));
      display.xdotool("key", "space", "key", "y", "key", "space");
      Observe.playUntil(keel, () -> Observe.states(keel).equals("Question 3, record 1"));
      assertThat(keel.quit()).isZero();
    }
    assertThat(answers)
        .hasContent("right: Is this the shipped file?\nwrong: Is this the shipped file?\n");

    Keel again =
        Keel.demo(folder)
            .with("quiz", "--headless", "--fixed-step")
            .with(SMALL)
            .exec("c.wait 3", "g.states", "e.quit")
            .finish();
    assertThat(again.output()).contains("examples.quiz.Quiz: Question 1, record 1");
  }

  private BufferedImage helloAfter90Frames(String picture, String... commands) {
    Keel keel =
        Keel.demo(folder)
            .with("hello", "--headless", "--fixed-step", "--frames", "90", "--screenshot", picture)
            .with(SMALL)
            .exec(commands)
            .finish();
    assertThat(keel.output()).as("%s", keel).anyMatch(line -> line.startsWith("Swapped "));
    return Observe.read(folder.resolve(picture));
  }

  /** The middle of what is lit in the middle row. */
  private static int ballAt(BufferedImage frame) {
    return (int)
        IntStream.range(0, frame.getWidth())
            .filter(x -> (frame.getRGB(x, frame.getHeight() / 2) & 0xffffff) != 0)
            .average()
            .orElseThrow();
  }
}
