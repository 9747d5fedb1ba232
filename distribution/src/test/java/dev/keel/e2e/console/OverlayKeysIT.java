package dev.keel.e2e.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.e2e.console.game.Meadow;
import dev.keel.fixtures.JarBuilder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real keys, in a real window, with what the X server shows. */
class OverlayKeysIT {
  private static final int WIDTH = 800;
  private static final int HEIGHT = 600;
  private static final int ROW = 16;

  @TempDir Path folder;
  private Display display;
  private Keel keel;
  private String window;

  @Test
  void keysWorkTheConsoleAndReloadsChangeOnlyTheLinesThatReportThem() throws IOException {
    JarBuilder.plugin(Meadow.class).writeTo(folder.resolve("plugins/meadow.jar"));
    try (Display screen = new Display(1024, 768);
        Keel engine =
            Keel.run(folder)
                .on(screen)
                .with("-Dwindow.width=" + WIDTH, "-Dwindow.height=" + HEIGHT)
                .with("-Dconsole.notices=auto", "-Dloop.focusedLimit=30")
                .start()) {
      display = screen;
      keel = engine;
      window = display.focus(keel);
      BufferedImage game = still();

      keysOpenCompleteAndRun();
      reloadsKeepTheHalfTypedLine();

      display.xdotool("key", "Escape");
      until(shown -> changedRows(game, shown).isEmpty());
      display.xdotool("key", "x");
      assertThat(heardOnce(" x")).isEqualTo("heard W w X x; W false");

      theToolbarSwitchesTheWireframe(game);
      aSuspensionShowsOnScreenAndNoNoticeInAScreenshot(game);
      theFunctionKeysWork();
    }
  }

  private void keysOpenCompleteAndRun() {
    display.xdotool("keydown", "w", "key", "F2", "keyup", "w");
    display.xdotool("type", "--delay", "0", "c.ec\tfrom the keys\rk.why render-s\t\r");
    keel.await("^from the keys$");
    keel.await("^render-soft ");
  }

  private void reloadsKeepTheHalfTypedLine() {
    keel.ask("c.clear");
    BufferedImage empty = still();
    display.xdotool("type", "--delay", "0", "c.echo half a lin");
    display.xdotool("key", "Left", "Left", "Left", "F12");
    keel.await("^Dumped the journal");
    leaveTwoLines();
    BufferedImage before = still();
    assertThat(changedRows(empty, before)).as("the prompt").anyMatch(y -> y > 230 && y < 280);

    List<String> bundles = List.of("text", "ui", "console", "render-gl");
    for (String bundle : bundles) {
      keel.send("k.reload " + bundle);
      keel.await("^Swapped " + bundle);
    }

    // Each adds its command and its outcome below the two lines that were there, and may wrap.
    List<Integer> changed = changedRows(before, still());
    int top = changed.get(0);
    assertThat(top).isBetween(10 + 2 * ROW, 10 + 3 * ROW);
    assertThat(changed.get(changed.size() - 1) - top).isBetween(7 * ROW, 11 * ROW);
    leaveTwoLines();
    assertThat(changedRows(before, still())).isEmpty();

    display.xdotool("type", "new\r");
    keel.await("^half a newlin$");
    assertThat(keel.ask("k.leaks")).containsExactly("No retired class loader is alive.");
  }

  private void theToolbarSwitchesTheWireframe(BufferedImage game) {
    display.xdotool("key", "F4");
    until(shown -> !changedRows(game, shown).isEmpty());
    for (boolean on : List.of(true, false)) {
      display.xdotool("mousemove", "--window", window, "" + (WIDTH - 290), "" + (HEIGHT - 20));
      display.xdotool("click", "1");
      until(shown -> changedRows(leftHalf(game), leftHalf(shown)).isEmpty() != on);
      assertThat(keel.ask("e.get render.gl.wireframe"))
          .containsExactly("render.gl.wireframe = " + on);
    }
    display.xdotool("key", "F4");
    until(shown -> changedRows(game, shown).isEmpty());
  }

  private void aSuspensionShowsOnScreenAndNoNoticeInAScreenshot(BufferedImage game)
      throws IOException {
    keel.send("m.fail");
    keel.await("is suspended");
    BufferedImage shown = display.capture(window);
    for (int tries = 0;
        shown.getRGB(WIDTH - 40, HEIGHT - 20) == shown.getRGB(20, HEIGHT - 20);
        tries++) {
      assertThat(tries).isLessThan(200);
      keel.ask("c.wait 2");
      shown = display.capture(window);
    }
    keel.ask("k.start meadow", "r.screenshot shot.png");
    assertThat(changedRows(game, ImageIO.read(folder.resolve("shot.png").toFile()))).isEmpty();
  }

  private void theFunctionKeysWork() throws IOException {
    keel.ask("c.hide");
    display.xdotool("key", "ctrl+F12");
    keel.await("AssertionError: this assertion failed on purpose");
    display.xdotool("key", "F11", "F12");
    Path dump = Path.of(keel.await("^Dumped the journal to (.*dump-2.txt)").group(1));
    assertThat(Files.readString(dump)).contains("> c.echo from the keys", "failed on purpose");
    assertThat(keel.ask("r.fullscreen")).containsExactly("Window mode: windowed");
    display.focus(keel);
    display.xdotool("key", "shift+F12");
    assertThat(keel.awaitExit()).isZero();
    assertThat(keel.data().resolve("console-history.txt"))
        .content()
        .endsWith("c.echo from the keys\nk.why render-soft\nc.echo half a newlin\n");
  }

  private void leaveTwoLines() {
    keel.send("c.clear");
    keel.send("c.echo stays");
    keel.await("^stays$");
  }

  /** The game's account of its input, once that has this in it. */
  private String heardOnce(String last) {
    String heard = "";
    for (int tries = 0; tries < 1000 && !heard.contains(last); tries++) {
      heard = keel.ask("m.heard").get(0);
    }
    return heard;
  }

  /** The screen, once two looks at it agree. */
  private BufferedImage still() {
    BufferedImage[] last = {look()};
    until(
        shown -> {
          boolean same = changedRows(last[0], shown).isEmpty();
          last[0] = shown;
          return same;
        });
    return last[0];
  }

  private void until(Predicate<BufferedImage> condition) {
    for (int tries = 0; !condition.test(look()); tries++) {
      assertThat(tries).as("%s", keel).isLessThan(200);
    }
  }

  /** The screen some frames from now. The game counts them where the scrollback does not show. */
  private BufferedImage look() {
    try {
      Files.createFile(folder.resolve("knock"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    keel.await("^four frames later$");
    return display.capture(window);
  }

  private static BufferedImage leftHalf(BufferedImage image) {
    return image.getSubimage(0, 0, WIDTH / 2, HEIGHT);
  }

  private static List<Integer> changedRows(BufferedImage one, BufferedImage other) {
    int width = one.getWidth();
    List<Integer> rows = new ArrayList<>();
    for (int y = 0; y < HEIGHT; y++) {
      if (!Arrays.equals(
          one.getRGB(0, y, width, 1, null, 0, width),
          other.getRGB(0, y, width, 1, null, 0, width))) {
        rows.add(y);
      }
    }
    return rows;
  }
}
