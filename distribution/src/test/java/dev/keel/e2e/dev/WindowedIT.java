package dev.keel.e2e.dev;

import static dev.keel.e2e.dev.Sandbox.GAME;
import static dev.keel.e2e.dev.Sandbox.game;
import static dev.keel.e2e.dev.Sandbox.probe;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowedIT {
  private static final String GREEN = "c.onDraw(canvas -> canvas.background(0x00ff00ff));";
  private static final int PANEL_EDGE = 0xff5470;

  @TempDir Path folder;

  @Test
  void theWindowShowsAProblemUntilItIsMendedAndAKeyRestartsTheGame() throws IOException {
    Sandbox project = new Sandbox(folder);
    project.write(GAME, game("1", GREEN));
    try (Display display = new Display();
        Keel keel = project.dev().on(display).start()) {
      String window = display.focus(keel);
      assertThat(probe(keel)).isEqualTo("1 1");

      project.write(GAME, game("tally.usse", GREEN));
      awaitPanel(keel, display, window, true);
      assertThat(corner(keep(display.capture(window), "compile-error"))).isEqualTo(0x00ff00);
      assertThat(probe(keel)).isEqualTo("2 1");
      project.write(GAME, game("1", GREEN));
      awaitPanel(keel, display, window, false);

      project.write(
          GAME, game("1", "c.onUpdate(d -> { tally.uses = 99; java.util.List.of().get(3); });"));
      keel.await("demo.Game is suspended, with its state kept: update threw .*Exception");
      keel.await("^    at demo.Game.lambda.*\\(Game.java:11\\)$");
      awaitPanel(keel, display, window, true);
      keep(display.capture(window), "exception");
      project.write(GAME, game("1", GREEN));
      awaitPanel(keel, display, window, false);
      assertThat(probe(keel)).isEqualTo("3 1");

      display.xdotool("key", "F5");
      keel.await("^Restarted demo.Game ");
      assertThat(probe(keel)).isEqualTo("1 1");
      assertThat(keel.quit()).isZero();
    }
  }

  @Test
  void anEngineModuleRunsWithTheDemoAndABrokenShaderKeepsTheOldRenderer() throws IOException {
    Path checkout = Keel.HOME.resolve("../../..").normalize();
    copy(checkout, "pom.xml", "render-gl/pom.xml", "render-gl/bnd.bnd", "render-gl/src/main");
    Path sources = folder.resolve("render-gl/src/main");
    Path shader = sources.resolve("resources/dev/keel/render/gl/sprite.frag");
    String main = Files.readString(shader).stripTrailing().replaceFirst("}$", "");

    try (Display display = new Display();
        Keel keel = Keel.command(folder, "dev", "render-gl").on(display).start()) {
      String window = display.window(keel);
      assertThat(keel.ask("k.list")).anyMatch(line -> line.matches(".*Arcade +active.*"));

      Files.writeString(shader, main + "fragment = vec4(0, 0, 1, 1); }");
      keel.await("^Swapped render-gl ");
      Sandbox.until(keel, "blue", () -> corner(display.capture(window)) == 0x0000ff);

      Files.writeString(shader, main + "fragment = nonsense; }");
      keel.await("rolled back: .*sprite.frag.*nonsense");
      assertThat(keel.ask("c.wait 3", "r.renderer")).anyMatch(l -> l.startsWith("Renderer: gl"));
      assertThat(corner(display.capture(window))).isEqualTo(0x0000ff);

      Files.writeString(shader, main + "}");
      keel.await("^Swapped render-gl ");
      Path plugin = sources.resolve("java/dev/keel/render/gl/GlPlugin.java");
      Files.writeString(
          plugin,
          Files.readString(plugin).replace("context) {", "context) { context.notice(\"edited\");"));
      keel.await("^edited$");
      assertThat(keel.quit()).isZero();
    }
  }

  @Test
  void aRendererProjectDrawsTheDemo() {
    assertThat(Keel.command(folder, "new", "mine", "--template", "renderer").finish().awaitExit())
        .isZero();
    Keel keel =
        Keel.command(folder, "dev", "mine", "--headless", "--frames", "6", "--fixed-step")
            .exec("c.wait 2", "r.renderer", "k.list")
            .finish();

    assertThat(keel.awaitExit()).isZero();
    assertThat(keel.output())
        .contains("Renderer: mine (on standby: soft)")
        .anyMatch(line -> line.matches(".*Arcade +active.*"));
  }

  private void copy(Path from, String... paths) throws IOException {
    for (String path : paths) {
      List<Path> files;
      try (Stream<Path> tree = Files.walk(from.resolve(path))) {
        files = tree.filter(Files::isRegularFile).toList();
      }
      for (Path file : files) {
        Path copy = folder.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  private static void awaitPanel(Keel keel, Display display, String window, boolean shown) {
    Sandbox.until(keel, "the panel", () -> hasPanel(display.capture(window)) == shown);
  }

  private static boolean hasPanel(BufferedImage image) {
    return IntStream.range(0, image.getHeight())
        .anyMatch(y -> (image.getRGB(1, y) & 0xffffff) == PANEL_EDGE);
  }

  private static int corner(BufferedImage image) {
    return image.getRGB(image.getWidth() / 4, image.getHeight() - 2) & 0xffffff;
  }

  private static BufferedImage keep(BufferedImage image, String name) throws IOException {
    ImageIO.write(image, "png", Keel.HOME.resolveSibling("dev-" + name + ".png").toFile());
    return image;
  }
}
