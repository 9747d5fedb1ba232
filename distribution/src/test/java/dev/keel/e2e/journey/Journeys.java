package dev.keel.e2e.journey;

import static dev.keel.e2e.journey.Game.edit;
import static dev.keel.e2e.journey.Terminal.quote;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * From nothing to a shipped game, outside the checkout and in paths with spaces and accents. The
 * commands are those that {@code keel new} prints, pasted into a shell.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Journeys {
  /** A new project, and what it says to type there. */
  private record Project(Path folder, List<String> commands) {
    String command(String ending) {
      return commands.stream().filter(line -> line.endsWith(ending)).findFirst().orElseThrow();
    }
  }

  private Path desk;
  private Terminal terminal;
  private Path launcher;

  /** Gets Keel as a user would, somewhere in {@code folder}, and returns what starts it. */
  abstract Path obtainKeel(Terminal terminal, Path folder) throws Exception;

  @BeforeAll
  void install(@TempDir Path folder) throws Exception {
    desk = Files.createDirectory(folder.toRealPath().resolve("bureau de Zoë"));
    terminal = new Terminal(desk.resolve("shell"));
    launcher = obtainKeel(terminal, desk);
  }

  @Test
  void theStateIsCarriedThroughEveryKindOfEdit() throws Exception {
    Project project = create("Île d'été", "game");
    Path sources = project.folder.resolve("src/main/java/iledete");
    Path sea = sources.resolve("Sea.java");
    try (Display display = new Display();
        Keel keel = terminal.launch(project.folder, project.command(" dev")).on(display).start()) {
      Game game = new Game(keel);
      game.awaitStates("Play > Title");
      Sight.await("the autopilot to score", keel, () -> game.number("score") > 0);
      // While time stands still, any difference is the work of a swap.
      keel.ask("e.timeScale 0");
      String state = game.status();
      Sight.WATER.awaitOn(display, keel);

      edit(sources.resolve("View.java"), "WATER = 0x1789b8ff", "WATER = 0x2f9e6bff");
      keel.await("^Swapped iledete.IleDete ");
      Sight.water(0x2f9e6b).awaitOn(display, keel);
      assertThat(game.status()).as("after a constant").isEqualTo(state);

      edit(sea, "  int lives;", "  int lives;\n  int pearls = 7;");
      edit(sea, "+ score;", "+ score + \", pearls \" + pearls;");
      Sight.await("the new field", keel, () -> game.status().contains("pearls"));
      state = state.replace(", best", ", pearls 7, best");
      assertThat(game.status()).as("after a field").isEqualTo(state);

      Files.writeString(
          sources.resolve("Wind.java"), "package iledete; record Wind(String from) {}");
      edit(sea, "int pearls = 7;", "int pearls = 99;\n  Wind wind = new Wind(\"west\");");
      edit(sea, "+ pearls;", "+ pearls + \", wind \" + wind.from();");
      Sight.await("the new class", keel, () -> game.status().contains("wind"));
      state = state.replace(", best", ", wind west, best");
      assertThat(game.status()).as("after a class").isEqualTo(state);

      edit(sea, "roundTime += delta;", "roundTime += delta");
      int line = Files.readAllLines(sea).indexOf("    roundTime += delta") + 1;
      keel.await("Sea.java:" + line + ":.*';' expected");
      assertThat(game.status()).as("with a syntax error").isEqualTo(state);

      edit(sea, "roundTime += delta", "roundTime = roundTime + delta;");
      keel.await("^Swapped iledete.IleDete ");
      assertThat(game.status()).as("after mending it").isEqualTo(state);

      String fault = "if (delta > 0) throw new IllegalStateException(\"aground\");";
      edit(sea, "float drift =", fault + " float drift =");
      keel.await("^Swapped iledete.IleDete ");
      keel.send("e.timeScale 1");
      keel.await("is suspended.*IllegalStateException: aground");
      keel.await("at iledete.Sea.advance\\(Sea.java:\\d+\\)");
      keel.ask("e.timeScale 0");

      edit(sea, fault, "/* mended */");
      keel.await("^Swapped iledete.IleDete ");
      assertThat(game.status()).as("after an exception").isEqualTo(state);

      // A version that fails in its first frame has what it did to the state undone.
      edit(sea, "/* mended */", "lives = 42; Integer.parseInt(\"at once\");");
      keel.await("is suspended.*NumberFormatException");
      edit(sea, "lives = 42; Integer.parseInt(\"at once\");", "");
      keel.await("^Swapped iledete.IleDete ");
      assertThat(game.status()).as("after an exception in the first frame").isEqualTo(state);

      double time = game.number("time");
      keel.ask("e.timeScale 1", "c.wait 10");
      assertThat(game.number("time")).isGreaterThan(time);
      assertThat(keel.quit()).isZero();
      assertThat(keel.errors()).isEmpty();
    }
  }

  @Test
  void mavenVerifiesItAndItsJarRunsWhenDropped() throws Exception {
    Project project = create("2 mâts & \"${x}\"", "game");

    assertThat(terminal.run(project.folder, project.command("mvn verify")))
        .contains("Tests run: 3, Failures: 0, Errors: 0, Skipped: 0")
        .doesNotContain("[WARNING]");

    Path data = desk.resolve("données");
    try (Display display = new Display();
        Keel keel =
            terminal
                .launch(desk, quote(launcher) + " run --data " + quote(data))
                .on(display)
                .start()) {
      keel.ask("c.wait 2");
      Files.copy(
          project.folder.resolve("target/game-2-mats-x.jar"), data.resolve("plugins/game.jar"));

      Game game = new Game(keel);
      game.awaitStates("Play > Title");
      Sight.BOAT.awaitOn(display, keel);
      Sight.await("the autopilot to score", keel, () -> game.number("score") > 0);
      assertThat(keel.quit()).isZero();
      assertThat(keel.errors()).isEmpty();
    }
  }

  @Test
  void thePackagedGameRunsWithNoJavaAndTakesADroppedMod() throws Exception {
    Project project = create("Côte d'Or", "game");
    terminal.run(project.folder, project.command(" package"));
    Project mod = create("corsaires à bord", "mod");
    assertThat(terminal.run(mod.folder, mod.command("mvn verify")))
        .contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0");

    Path archive = only(project.folder.resolve("target/package"), ".tar.gz");
    assertThat(Files.size(archive)).isLessThanOrEqualTo(60_000_000);
    Path player = Files.createDirectory(desk.resolve("chez Léa"));
    terminal.run(player, "tar xzf " + quote(archive));
    Path unpacked = only(player, "");
    String noJava = "env -u JAVA_HOME PATH=" + quote(commandsWithoutJava()) + " ";
    assertThat(terminal.attempt(player, noJava + "java -version").status()).isEqualTo(127);

    try (Display display = new Display();
        Keel keel =
            terminal
                .launch(desk, noJava + quote(unpacked.resolve("Côte d'Or")))
                .on(display)
                .start()) {
      Sight.BOAT.awaitOn(display, keel);
      assertThat(Sight.PIRATE.isIn(display.capture())).isFalse();
      assertThat(Path.of("/proc/" + keel.pid() + "/exe").toRealPath()).startsWith(unpacked);

      Files.copy(
          mod.folder.resolve("target/corsaires-a-bord.jar"), unpacked.resolve("plugins/mod.jar"));

      keel.await("corsairesabord.CorsairesABord");
      Sight.PIRATE.awaitOn(display, keel);
      Sight.WATER.awaitOn(display, keel);
      assertThat(keel.errors()).isEmpty();
    }
  }

  private Project create(String name, String template) throws Exception {
    List<String> commands =
        terminal
            .run(desk, quote(launcher) + " new " + quote(name) + " --template " + template)
            .lines()
            .filter(line -> line.startsWith("  "))
            .map(String::strip)
            .toList();
    Path folder = Path.of(terminal.run(desk, commands.get(0) + "; pwd").strip());
    assertThat(folder).isEqualTo(desk.resolve(name));
    return new Project(folder, commands);
  }

  /** A folder with the system's commands, but none of Java's. */
  private Path commandsWithoutJava() throws IOException {
    Path bin = Files.createDirectory(desk.resolve("no java"));
    try (Stream<Path> commands = Files.list(Path.of("/usr/bin"))) {
      for (Path command : commands.toList()) {
        if (!command.getFileName().toString().startsWith("java")) {
          Files.createSymbolicLink(bin.resolve(command.getFileName()), command);
        }
      }
    }
    return bin;
  }

  /** The one entry of a folder whose name ends so. */
  static Path only(Path folder, String ending) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> found = entries.filter(entry -> entry.toString().endsWith(ending)).toList();
      assertThat(found).as("*%s in %s", ending, folder).hasSize(1);
      return found.get(0);
    }
  }
}
