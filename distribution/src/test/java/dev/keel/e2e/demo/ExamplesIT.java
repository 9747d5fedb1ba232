package dev.keel.e2e.demo;

import static dev.keel.e2e.demo.Examples.frame;
import static dev.keel.e2e.demo.Examples.states;
import static dev.keel.e2e.demo.Observe.differingPixels;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.input.Key;
import dev.keel.e2e.Keel;
import dev.keel.testkit.TestEngine;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
            line -> assertThat(line).matches("quiz +States, .*"),
            line -> assertThat(line).matches("shaders +\\S.*"),
            line -> assertThat(line).matches("shapes +\\S.*"),
            line -> assertThat(line).matches("text +\\S.*"),
            line -> assertThat(line).matches("widgets +\\S.*"));
  }

  @Test
  void anExampleIsRunByItsName() {
    Keel keel =
        Keel.demo(folder)
            .with("quiz", "--headless", "--fixed-step")
            .exec("c.wait 3", "g.states", "e.quit")
            .finish();
    assertThat(keel.output()).contains("examples.quiz.Quiz: Question 1, record 0");
  }

  @Test
  void aMisspeltNameIsWrongUsage() {
    Keel keel = Keel.command(folder, "demo", "arkade").finish();

    assertThat(keel.awaitExit()).isEqualTo(2);
    assertThat(keel.errors()).anyMatch(line -> line.contains("did you mean arcade"));
  }

  @Test
  void helloKeepsItsBallAndItsCounter() {
    try (TestEngine engine = Examples.engine("hello")) {
      engine.step(89);
      BufferedImage undisturbed = frame(engine);
      assertThat(ballAt(undisturbed)).isBetween(248, 251);
      engine.assertScreenshot("hello");

      engine.restart();
      engine.step(30);
      engine.reload("hello");
      engine.stepUntil(() -> engine.frames() == 89, 89);
      assertThat(differingPixels(undisturbed, frame(engine))).isZero();
    }
  }

  @Test
  void aKeyPushesHellosBallAgainstItsDrift() {
    try (TestEngine engine = Examples.engine("hello")) {
      int before = ballAt(frame(engine));
      engine.keyboard().press(Key.LEFT);
      assertThat(ballAt(frame(engine)) - before).isBetween(-7, -6);
    }
  }

  @Test
  void theQuizFollowsItsQuestionsFileLogsAnswersAndKeepsItsRecord() throws IOException {
    try (TestEngine engine = Examples.engine("quiz").set("window.width", 1280)) {
      Path questions = Files.createDirectories(engine.dataFolder().resolve("assets/quiz"));
      engine.stepUntil(() -> states(engine).equals("Question 1, record 0"));
      BufferedImage shipped = frame(engine);
      engine.assertScreenshot("quiz");

      Files.writeString(questions.resolve("questions.txt"), "N Is this the shipped file?\n");
      engine.stepUntil(() -> differingPixels(shipped, frame(engine)) > 0);

      engine.keyboard().tap(Key.N);
      assertThat(states(engine)).isEqualTo("Question 1, record 1 > Verdict");
      Stream.of(Key.SPACE, Key.Y, Key.SPACE).forEach(engine.keyboard()::tap);
      assertThat(states(engine)).isEqualTo("Question 3, record 1");

      engine.restart();
      assertThat(engine.dataFolder().resolve("user/answers.txt"))
          .hasContent("right: Is this the shipped file?\nwrong: Is this the shipped file?\n");
      engine.step(3);
      assertThat(states(engine)).isEqualTo("Question 1, record 1");
    }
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
