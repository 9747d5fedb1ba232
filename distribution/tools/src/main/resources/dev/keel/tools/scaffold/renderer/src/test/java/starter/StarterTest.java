package starter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Pixels;
import dev.keel.api.render.Renderer;
import dev.keel.testkit.PluginJar;
import dev.keel.testkit.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import starter.scene.TestCard;

/** Holds the renderer to the engine's own, in a real engine with no window. */
class StarterTest {
  @RegisterExtension
  final TestEngine engine =
      new TestEngine(PluginJar.project(Starter.class), PluginJar.of(TestCard.class))
          .set("window.width", 160)
          .set("window.height", 90);

  @Test
  void itTakesOverWhenAskedAndDrawsWhatTheSoftwareRendererDoes() {
    engine.step();
    assertEquals("soft", engine.service(Renderer.class).name());
    Pixels expected = engine.screenshot();

    engine.run("r.renderer " + Starter.NAME);

    assertEquals(Starter.NAME, engine.service(Renderer.class).name());
    Pixels drawn = engine.screenshot();
    for (int y = 0; y < expected.height(); y++) {
      for (int x = 0; x < expected.width(); x++) {
        assertArrayEquals(channels(expected, x, y), channels(drawn, x, y), 2, "at " + x + ", " + y);
      }
    }
  }

  private static float[] channels(Pixels pixels, int x, int y) {
    int color = pixels.get(x, y);
    return new float[] {Colors.red(color), Colors.green(color), Colors.blue(color)};
  }
}
