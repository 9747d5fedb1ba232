package dev.keel.e2e.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.Pixels;
import dev.keel.api.host.Bundles;
import dev.keel.api.host.Console;
import dev.keel.api.host.Scrollback;
import dev.keel.api.input.Key;
import dev.keel.api.text.Text;
import dev.keel.api.window.CursorMode;
import dev.keel.api.window.Window;
import dev.keel.e2e.console.game.Meadow;
import dev.keel.testkit.PluginJar;
import dev.keel.testkit.TestEngine;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The overlay in a stepped engine, where every frame can be looked at. */
class OverlayIT {
  private static final int WIDTH = 900;
  private static final int HEIGHT = 600;

  @RegisterExtension
  final TestEngine engine =
      new TestEngine(PluginJar.of(Meadow.class).with("assets/barn/hay.txt", "dry"))
          .set("window.width", WIDTH)
          .set("window.height", HEIGHT);

  @Test
  void theConsoleTakesTheKeyboardAndGivesItBack() {
    engine.set("window.cursor", "relative");
    assertThat(leastGarbageOfAFrame()).isZero();
    assertThat(engine.service(Text.class).statistics().faces()).isZero();

    engine.keyboard().press(Key.W);
    engine.keyboard().tap(Key.F2);
    engine.keyboard().release(Key.W);
    assertThat(window().cursorMode()).isEqualTo(CursorMode.NORMAL);
    enter("c.clear");
    enter("m.say");
    assertThat(engine.expectFailure(() -> enter("k.lsit"))).contains("Unknown command");
    engine.step(3);
    type("k.re", Key.TAB, Key.TAB);
    engine.assertScreenshot("console");

    type("", Key.ESCAPE);
    chord(Key.LEFT_CONTROL, Key.A);
    window().setClipboard("c.echo one\r\nc.echo two\n");
    type("", Key.BACKSPACE);
    chord(Key.LEFT_CONTROL, Key.V);
    assertThat(engine.output()).endsWith("one");
    enter("!");
    assertThat(engine.output()).endsWith("two!");

    type("e.set loop.unfocusedL", Key.TAB);
    type("a", Key.TAB, Key.ENTER);
    assertThat(engine.output()).endsWith("loop.unfocusedLimit = \"auto\"");

    tabCompletesSlotsAndUris();

    // Three presses within one frame, with a command before them.
    engine.keyboard().type("c.echo in time");
    for (Key key : List.of(Key.ENTER, Key.F2, Key.F2, Key.F2)) {
      engine.keyboard().press(key);
      engine.keyboard().release(key);
    }
    engine.step(10);
    assertThat(engine.output()).endsWith("in time");
    engine.keyboard().tap(Key.X);
    assertThat(window().cursorMode()).isEqualTo(CursorMode.RELATIVE);
    assertThat(engine.run("m.heard")).containsExactly("heard W X; W false");

    engine.restart();
    engine.set("console.key", "Alt+GRAVE").step();
    chord(Key.LEFT_ALT, Key.GRAVE);
    type("c.e", Key.UP, Key.UP, Key.UP, Key.ENTER);
    assertThat(engine.output()).endsWith("one");
  }

  @Test
  void noFrameOfASwapDiffersAndAllPartsWork() {
    engine.run("m.open", "m.say", "c.show", "c.clear");
    type("k.reload render-", Key.TAB);
    Pixels before = engine.screenshot();
    for (String bundle : List.of("text", "ui", "console", "shapes", "render-soft")) {
      var swap = engine.service(Bundles.class).reload(bundle);
      engine.step();
      while (!swap.isDone()) {
        assertThat(Arrays.equals(engine.screenshot().bytes(), before.bytes())).as(bundle).isTrue();
        engine.step();
      }
      assertThat(scrollback()).singleElement().asString().startsWith("Swapped " + bundle);
      engine.service(Console.class).clear();
    }

    engine.run("c.show toolbar", "c.show journal");
    assertThat(leastGarbageOfAFrame()).isZero();
    theJournalFindsAnEntryAndCopiesItWhole();
    theToolbarReloadsTheGame();
    noTextAndNoSizeOfWindowSuspendsIt();
    assertThat(engine.run("k.leaks")).containsExactly("No retired class loader is alive.");
  }

  @Test
  void noticesShowEvenWithoutText() {
    engine.set("window.width", 440).set("window.height", 260).set("console.notices", "on");
    engine.run("m.warn", "m.warn", "k.stop store", "c.wait 15");
    engine.assertScreenshot("notices");

    engine.run("c.wait 500", "k.stop ui", "k.stop text", "m.warn", "c.wait 15");
    engine.assertScreenshot("notices-without-text");
    assertThat(engine.expectFailure(() -> engine.run("c.show"))).contains("needs the bundle ui");

    engine.run("c.wait 500");
    Pixels bare = engine.screenshot();
    engine.set("console.screenshot", engine.dataFolder().resolve("last.png").toString());
    engine.run("m.warn", "c.wait 15");
    assertThat(Arrays.equals(engine.screenshot().bytes(), bare.bytes())).isTrue();
  }

  private void tabCompletesSlotsAndUris() {
    engine.run("s.save quick", "s.save \"Über the hill\"", "m.load");
    assertThat(completed("s.load q")).isEqualTo("s.load quick ");
    assertThat(completed("s.delete ü")).isEqualTo("s.delete \"Über the hill\" ");
    assertThat(completed("d.reload hay")).isEqualTo("d.reload assets://barn/hay.txt ");
    assertThat(completed("d.mounts us")).isEqualTo("d.mounts user://");
    assertThat(completed("d.mounts ba")).isEqualTo("d.mounts barn/");
    assertThat(completed("d.mounts assets://barn/")).isEqualTo("d.mounts assets://barn/hay.txt ");
    assertThat(completed("d.mounts ../")).isEqualTo("d.mounts ../");
  }

  /** The line as Tab leaves it, cut out of the prompt. */
  private String completed(String typed) {
    type(typed, Key.TAB);
    chord(Key.LEFT_CONTROL, Key.A);
    chord(Key.LEFT_CONTROL, Key.X);
    return window().clipboard();
  }

  private void theJournalFindsAnEntryAndCopiesItWhole() {
    click(400, 374);
    type("TORN");
    engine.reload("console");
    click(200, 405);
    click(535, 494);
    assertThat(window().clipboard()).contains("WARN", "No map", "IllegalStateException: torn");
  }

  private void theToolbarReloadsTheGame() {
    click(WIDTH - 44, 204);
    engine.stepUntil(
        () -> scrollback().stream().anyMatch(l -> l.matches("Swapped .*Meadow .*")), 60);
  }

  /** The test kit fails the test if a bundle throws. */
  private void noTextAndNoSizeOfWindowSuspendsIt() {
    Console console = engine.service(Console.class);
    console.print("w".repeat(100_000) + "\n\ud800 \0 \u202e\t<a href>\n".repeat(3000));
    for (int[] size : new int[][] {{1, 1}, {40, 700}, {700, 40}, {WIDTH, HEIGHT}}) {
      engine.set("window.width", size[0]).set("window.height", size[1]);
      type("", Key.PAGE_UP, Key.TAB);
    }
    click(WIDTH - 310 - 225, 291);
    assertThat(window().clipboard().lines()).hasSize(Scrollback.CAPACITY);
  }

  private void click(float x, float y) {
    engine.mouse().click(x, y);
    engine.step(3);
  }

  private Window window() {
    return engine.service(Window.class);
  }

  private List<String> scrollback() {
    Scrollback lines = engine.service(Scrollback.class);
    return LongStream.range(lines.first(), lines.end())
        .mapToObj(n -> lines.line(n).text())
        .toList();
  }

  private long leastGarbageOfAFrame() {
    engine.run("m.least");
    engine.step(40);
    return Long.parseLong(engine.run("m.least").get(0).substring("least ".length()));
  }

  private void enter(String line) {
    type(line, Key.ENTER);
  }

  private void type(String text, Key... keys) {
    engine.keyboard().type(text);
    for (Key key : keys) {
      engine.keyboard().tap(key);
    }
    engine.step(3);
  }

  private void chord(Key modifier, Key key) {
    engine.keyboard().press(modifier);
    engine.keyboard().tap(key);
    engine.keyboard().release(modifier);
    engine.step(3);
  }
}
