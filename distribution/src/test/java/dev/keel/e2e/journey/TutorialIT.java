package dev.keel.e2e.journey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md block by block, in a window and with real keys. */
class TutorialIT {
  private static final Sight LAGOON = Sight.water(0x12a594);
  private static final String SWAPPED = "^Swapped coincoast.CoinCoast ";

  @TempDir Path folder;
  private Page page;
  private Terminal terminal;
  private Path project;

  @Test
  void everyStepDoesWhatThePageSays() throws Exception {
    page = new Page(Path.of("../docs/tutorial.md"));
    terminal = new Terminal(folder.resolve("shell"));
    terminal.addToPath(Keel.HOME.resolve("bin"));
    List<String> start = page.next("sh");
    String entered = terminal.run(folder, start.get(0) + " >/dev/null; " + start.get(1) + "; pwd");
    project = Path.of(entered.strip());

    try (Display display = new Display()) {
      try (Keel keel = terminal.launch(project, start.get(2)).on(display).start()) {
        Game game = new Game(keel);
        game.awaitStates("Play > Title");
        display.focus(keel);
        changeAColour(game, display);
        addARule(game);
        makeAMistake(game);
        addAState(game, display);
        assertThat(keel.quit()).isZero();
      }
      test();
      ship(display);
    }
    assertThat(page.isDone()).isTrue();
  }

  private void changeAColour(Game game, Display display) throws Exception {
    Sight.WATER.awaitOn(display, game.keel());
    double time = game.number("time");
    page.applyTo(project);
    game.keel().await(SWAPPED);
    LAGOON.awaitOn(display, game.keel());
    assertThat(game.number("time")).isGreaterThan(time);
  }

  private void addARule(Game game) throws Exception {
    page.applyTo(project);
    game.keel().await(SWAPPED);
    Sight.await("a fourth life", game.keel(), () -> game.number("lives") > 3);

    page.applyTo(project);
    Sight.await(
        "the setting",
        game.keel(),
        () -> game.keel().ask("e.get boat.speed").toString().contains("600"));
  }

  private void makeAMistake(Game game) throws Exception {
    page.applyTo(project);
    page.next("text").forEach(line -> game.keel().await("^" + Pattern.quote(line) + "$"));
    double time = game.number("time");
    Sight.await("the old code to go on", game.keel(), () -> game.number("time") > time);

    page.applyTo(project);
    game.keel().await(SWAPPED);
  }

  private void addAState(Game game, Display display) throws Exception {
    page.applyTo(project);
    game.keel().await(SWAPPED);
    page.applyTo(project);
    game.keel().await(SWAPPED);

    display.xdotool("key", "space");
    game.awaitStates("Play");
    display.xdotool("keydown", "Left");
    Sight.await("the boat to be steered", game.keel(), () -> game.number("boat") < 100);
    display.xdotool("keyup", "Left", "key", "p");
    game.awaitStates("Play > Pause");
    String paused = game.status();
    game.keel().ask("c.wait 10");
    assertThat(game.status()).isEqualTo(paused);
    display.xdotool("key", "p");
    Sight.await("the game to go on", game.keel(), () -> !game.status().equals(paused));
  }

  private void test() throws Exception {
    page.applyTo(project);
    Path golden = project.resolve("src/test/golden/sailing.png");
    byte[] before = Files.readAllBytes(golden);

    assertThat(terminal.run(project, String.join("\n", page.next("sh"))))
        .contains("Tests run: 4, Failures: 0, Errors: 0, Skipped: 0");
    assertThat(Files.readAllBytes(golden)).isNotEqualTo(before);
  }

  private void ship(Display display) throws Exception {
    List<String> commands = page.next("sh");
    terminal.run(project, commands.get(0));
    try (Keel keel = terminal.launch(project, commands.get(1)).on(display).start()) {
      LAGOON.awaitOn(display, keel);
      Sight.BOAT.awaitOn(display, keel);
    }
  }
}
