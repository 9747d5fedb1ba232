package dev.keel.e2e.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Starting, failing to start, and stopping. */
class LifeCycleIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "INT"})
  void aSignalStopsPluginsInReverseOrder(String signal) throws IOException {
    Sources.jar(
            "Base",
            "public void stop() { say(\"stop base\"); }",
            "c.publish(Runnable.class, () -> say(\"served\"));")
        .writeTo(folder.resolve("plugins/base.jar"));
    Sources.jar(
            "Above",
            "Runnable base; public void stop() { base.run(); say(\"stop above\"); }",
            "base = c.require(Runnable.class); c.onQuit(() -> say(\"quit\")); c.onProven(() -> say(\"ready\"));")
        .writeTo(folder.resolve("plugins/above.jar"));
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    // A shell hands SIGINT to its background jobs as ignored, and a test may be one of those.
    Keel.Builder command =
        Keel.run(folder).with("--headless").through("env", "--default-signal=INT");
    try (Keel keel = command.env("TMPDIR", temporary.toString()).start()) {
      keel.await("^ready$");
      keel.signal(signal);

      assertThat(keel.awaitExit()).isEqualTo(signal.equals("INT") ? 130 : 143);
      assertThat(keel.output())
          .containsExactly("ready", "quit", "served", "stop above", "stop base");
      assertThat(keel.errors()).isEmpty();
      assertThat(temporary).isEmptyDirectory();
    }
  }

  @Test
  void theNextRunClearsWhatAKilledOneLeftButNotWhatALiveOneUses() throws IOException {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Keel.Builder command = Keel.run(folder).with("--headless").env("TMPDIR", temporary.toString());
    try (Keel alive = command.start();
        Keel killed = command.start()) {
      alive.ask();
      killed.ask();
      killed.signal("KILL");
      killed.awaitExit();
      try (Keel next = command.start()) {
        next.ask("k.reload console");
        next.quit();
      }

      assertThat(temporary.toFile().list())
          .singleElement()
          .asString()
          .startsWith("keel-run-" + alive.pid());
      assertThat(alive.ask("k.reload console"))
          .singleElement()
          .asString()
          .startsWith("Swapped console");
    }
  }

  @Test
  void withNoGameItSaysWhereToDropOneAndTheEndOfInputEndsNothing() throws IOException {
    try (Keel keel = Keel.command(folder, "run", "--headless").start()) {
      keel.closeInput();
      Path drop = Path.of(keel.await("^No game yet. Drop its jar into (.*)").group(1));
      assertThat(drop).isEqualTo(folder.resolve("home/.local/share/Keel/plugins"));
      Sources.jar("Game", "", "c.onProven(c.require(dev.keel.api.host.Engine.class)::quit);")
          .writeTo(drop.resolve("game.jar"));

      assertThat(keel.awaitExit()).isZero();
      assertThat(keel.output()).anyMatch(line -> line.startsWith("Added demo.Game"));
    }
  }

  @Test
  void theGamesNamePicksItsFolderAndSoItsUsersSettings() throws IOException {
    Sources.jar("Game", "", "say(c.settings().getInt(\"lives\"));")
        .file("application.conf", "game.name = \"Räuber: Teil II\"\nlives = 3")
        .writeTo(folder.resolve("game/game.jar"));
    Path own = Files.createDirectories(folder.resolve("home/.local/share/Räuber_ Teil II"));
    Files.write(
        own.resolve("settings.conf"), "\ufefflives = 9\r\n".getBytes(StandardCharsets.UTF_16LE));

    Keel keel =
        Keel.command(folder, "run", "--headless", "--frames=1", "--plugins=game")
            .env("LC_ALL", "POSIX")
            .finish();

    assertThat(keel.output()).containsExactly("9");
  }

  @Test
  void aScreenshotLeavesNoThreadThatHoldsItsCaller() {
    Keel keel =
        Keel.run(folder)
            .with("--headless", "-Drender.soft.threads=2")
            .exec("r.screenshot a.png", "k.reload console", "k.leaks", "e.quit")
            .finish();

    assertThat(keel.output()).endsWith("No retired class loader is alive.");
  }

  @Test
  void framesRunsExactlyThatMany() {
    Sources.jar("Game", "int n; public void stop() { say(n); }", "c.onUpdate(d -> n++);")
        .writeTo(folder.resolve("plugins/game.jar"));

    Keel keel = Keel.run(folder).with("--headless", "--fixed-step", "--frames", "1234").finish();

    assertThat(keel.output()).containsExactly("1234");
    assertThat(keel.awaitExit()).isZero();
  }

  @Test
  void aPluginThatExitsOrAThreadThatDiesIsNamedAndNothingHangs() {
    Sources.jar(
            "Game",
            "",
            """
            Thread worker = new Thread(() -> { throw new IllegalStateException("boom"); }, "worker");
            worker.start(); worker.join();
            c.onUpdate(d -> System.exit(7));""")
        .writeTo(folder.resolve("plugins/game.jar"));

    Keel keel = Keel.run(folder).with("--headless").finish();

    assertThat(keel.awaitExit()).isEqualTo(7);
    assertThat(keel.output()).hasSize(2);
    assertThat(keel.output().get(0))
        .startsWith("game.jar: the thread worker threw java.lang.IllegalStateException: boom");
    assertThat(keel.output().get(1)).contains("System.exit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | run --data file/below                | the folder file/below cannot be made
          1 | run --plugins file                   | the folder file cannot be made: a file is in the way
          1 | run --data .                         | settings.conf: line 2: window.width must be
          1 | run -D loop.stepRate=quick           | -D: loop.stepRate must be a number
          2 | run --frames many                    | 'many'
          2 | run --frames -1                      | --frames must be 0 or more
          2 | run --renderer vulkan                | vulkan
          2 | run --headless --renderer gl         | needs a window
          2 | run --headles                        | did you mean --headless?
          2 | run -D novalue                       | -D takes KEY=VALUE
          2 | dmeo                                 | did you mean demo?
          2 | demo arcad                           | did you mean arcade?
          """)
  void aFailureIsOneMessageAndAStatus(int status, String arguments, String message)
      throws IOException {
    Files.createFile(folder.resolve("file"));
    Files.writeString(folder.resolve("settings.conf"), "\nwindow.width = wide");

    Keel keel = Keel.command(folder, arguments.split(" ", -1)).finish();

    assertThat(keel.awaitExit()).isEqualTo(status);
    assertThat(keel.output()).isEmpty();
    assertThat(keel.errors())
        .hasSize(status)
        .first()
        .asString()
        .startsWith("keel: ")
        .contains(message);
  }
}
