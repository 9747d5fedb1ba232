package dev.keel.e2e.demo;

import dev.keel.api.draw.Pixels;
import dev.keel.e2e.Keel;
import dev.keel.testkit.PluginJar;
import dev.keel.testkit.TestEngine;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;

/** The shipped examples under the test kit. */
final class Examples {
  private Examples() {}

  /** An engine with one example in a small window. */
  static TestEngine engine(String name) {
    Path jar = Keel.HOME.resolve("examples/" + name + "/plugins/" + name + ".jar");
    return new TestEngine(PluginJar.of(jar)).set("window.width", 640).set("window.height", 360);
  }

  /** The line that a command prints and that begins with {@code start}. */
  static String answer(TestEngine engine, String command, String start) {
    List<String> lines = engine.run(command);
    return lines.stream()
        .filter(line -> line.startsWith(start))
        .findFirst()
        .orElseThrow(() -> new AssertionError(command + " printed " + lines));
  }

  /** What {@code arcade.status} says. */
  static String status(TestEngine engine) {
    return answer(engine, "arcade.status", "tick ");
  }

  /** The example's stack, as {@code g.states} shows it. */
  static String states(TestEngine engine) {
    return answer(engine, "g.states", "examples.").replaceFirst("\\S+ ", "");
  }

  /** The next frame. */
  static BufferedImage frame(TestEngine engine) {
    engine.step();
    Pixels pixels = engine.screenshot();
    BufferedImage image =
        new BufferedImage(pixels.width(), pixels.height(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < pixels.height(); y++) {
      for (int x = 0; x < pixels.width(); x++) {
        image.setRGB(x, y, pixels.get(x, y) >>> 8);
      }
    }
    return image;
  }
}
