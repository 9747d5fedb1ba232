package dev.keel.e2e.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.Pixels;
import dev.keel.api.render.Renderer;
import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.e2e.shapes.game.Sketch;
import dev.keel.testkit.PluginJar;
import dev.keel.testkit.TestEngine;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shapes example, sprite sheets and render targets, in whole engines. */
class ShapesIT {
  private static final int FRAMES = 150;

  @TempDir Path folder;

  @Test
  void theExampleIsTheSameWithOrWithoutReloads() {
    try (TestEngine engine = example(1280, 760)) {
      engine.step(5);
      engine.reload("dev.keel.shapes");
      engine.reload("render-soft");
      engine.reload("examples.shapes.Figures");
      int frames = (int) engine.frames();
      byte[] reloaded = engine.screenshot().bytes();
      assertThat(String.join("\n", engine.run("k.leaks"))).doesNotContain("is still in memory");

      engine.restart();
      engine.step(frames);
      assertThat(Arrays.mismatch(engine.screenshot().bytes(), reloaded)).isEqualTo(-1);
      engine.step(FRAMES - frames);
      engine.assertScreenshot("shapes");
    }
  }

  /** The trail is begun by one renderer, carried on by the other, and finished by a third. */
  @Test
  void bothRenderersShowTheExampleAlikeThroughSwitches() throws IOException {
    try (Display display = new Display(800, 600)) {
      Keel keel =
          Keel.demo(folder)
              .on(display)
              .with("shapes", "--fixed-step", "-D", "window.width=800", "-D", "window.height=480")
              .exec("c.wait 3", "r.renderer soft", "c.wait 2", "r.renderer gl", "c.wait 2")
              .exec("k.reload render-gl")
              .with("--frames", "18", "--screenshot", "gl.png")
              .finish();
      assertThat(keel.output()).anyMatch(line -> line.startsWith("Swapped render-gl"));
    }
    Pixels soft;
    try (TestEngine engine = example(800, 480)) {
      engine.step(18);
      soft = engine.screenshot();
    }

    BufferedImage gl = ImageIO.read(folder.resolve("gl.png").toFile());
    int far = 0;
    // The last card shows where samples lie, which is up to each renderer.
    for (int y = 0; y < 480; y++) {
      for (int x = 0; x < (y < 320 ? 800 : 600); x++) {
        far += distance(gl.getRGB(x, y), soft.get(x, y) >>> 8) > 6 ? 1 : 0;
      }
    }
    assertThat(far).isLessThan(10);
  }

  @Test
  void aSheetFollowsItsFileAndATargetIsReadBack() throws IOException {
    try (TestEngine engine =
        new TestEngine(PluginJar.of(Sketch.class))
            .set("window.width", 64)
            .set("window.height", 64)) {
      Path assets = Files.createDirectories(engine.dataFolder().resolve("assets/sketch"));
      BufferedImage tiles = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
      tiles.setRGB(0, 0, 2, 1, new int[] {0x00ff00, 0x0000ff}, 0, 2);
      ImageIO.write(tiles, "png", assets.resolve("tiles.png").toFile());
      String sheet =
          "image = tiles.png\nsmooth = false\ngrid { columns = 2, width = 1, height = 1 }\n";
      Files.writeString(assets.resolve("tiles.sheet"), sheet + "regions.chosen.cell = 0");
      engine.step(5);
      assertThat(engine.screenshot().get(7, 7)).isEqualTo(0x00ff00ff);

      // Screenshots draw the frame again, but must not add to the target again.
      engine.screenshot();
      engine.reload("render-soft");
      Sketch sketch = engine.kept(Sketch.class);
      Pixels tally = engine.service(Renderer.class).read(sketch.tally);
      assertThat(tally.get(3, 1)).isEqualTo(sketch.frames << 24 | 0xff);
      assertThat(tally.get(3, 2)).isZero();

      Files.writeString(assets.resolve("tiles.sheet"), sheet + "regions.chosen.cell = 1");
      engine.stepUntil(() -> engine.screenshot().get(0, 0) == 0x0000ffff);
    }
  }

  @Test
  void theSoftwareRendererSaysOnceThatItHasNoShaders() {
    Path jar = Keel.HOME.resolve("examples/shaders/plugins/shaders.jar");
    try (TestEngine engine = new TestEngine(PluginJar.of(jar))) {
      engine.step(5);
      engine.reload("render-soft");

      assertThat(engine.output()).filteredOn(line -> line.contains("has no shaders")).hasSize(1);
    }
  }

  private static TestEngine example(int width, int height) {
    return new TestEngine(PluginJar.of(Keel.HOME.resolve("examples/shapes/plugins/shapes.jar")))
        .set("window.width", width)
        .set("window.height", height);
  }

  private static int distance(int one, int other) {
    int most = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      most = Math.max(most, Math.abs((one >>> shift & 0xff) - (other >>> shift & 0xff)));
    }
    return most;
  }
}
