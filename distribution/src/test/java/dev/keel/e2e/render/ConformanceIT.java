package dev.keel.e2e.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.keel.api.draw.Pixels;
import dev.keel.e2e.Display;
import dev.keel.e2e.render.scenes.Scene;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds both renderers to what each scene should look like, to each other, and to the screen. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ConformanceIT {
  private final Map<Integer, Rig> rigs = new HashMap<>();
  private Path folder;

  @BeforeAll
  void chooseFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  @AfterAll
  void closeRigs() {
    assertAll(rigs.values().stream().map(rig -> rig::close));
  }

  @ParameterizedTest
  @MethodSource("dev.keel.e2e.render.scenes.Scene#all")
  void bothRenderersDraw(Scene scene) {
    Rig rig =
        rigs.computeIfAbsent(
            scene.pixelsPerUnit(), scale -> new Rig(folder.resolve("scale" + scale), scale));
    Pixels expected = Pictures.expected(scene);
    Pixels gl = rig.show("gl", scene);
    Pixels soft = rig.show("soft", scene);
    rig.headless.play(scene);

    Pictures.assertClose(scene + " with gl", gl, expected, scene.tolerance());
    Pictures.assertClose(scene + " with soft", soft, expected, scene.tolerance());
    Pictures.assertClose(
        scene + ", gl against soft", gl, Pictures.masked(soft, expected), scene.tolerance());
    Pictures.assertClose(scene + " headless", rig.headless.screenshot(), soft, 0);
  }

  /** One engine in a window and one headless, at one pixel density. */
  private static final class Rig {
    private final Display display = new Display(320, 240);
    private final Stage windowed;
    private final Stage headless;
    private String window;

    Rig(Path folder, int scale) {
      windowed =
          Stage.on(display, folder.resolve("windowed"), scale, "-D", "render.soft.threads=3");
      headless = Stage.headless(folder.resolve("headless"), scale);
    }

    /** Returns the screenshot, having checked it against the screen. */
    Pixels show(String renderer, Scene scene) {
      windowed.use(renderer);
      windowed.play(scene);
      Pixels screenshot = windowed.screenshot();
      if (window == null) {
        window = display.window(windowed.keel());
      }
      Pictures.assertClose(
          scene + " on screen with " + renderer,
          Pictures.of(display.capture(window)),
          screenshot,
          0);
      assertThat(windowed.answer("probe.state")).isEqualTo("{}");
      return screenshot;
    }

    void close() {
      assertAll(windowed::close, headless::close, display::close);
    }
  }
}
