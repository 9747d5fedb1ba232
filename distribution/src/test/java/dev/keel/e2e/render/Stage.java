package dev.keel.e2e.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.Pixels;
import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.e2e.render.probe.Probe;
import dev.keel.e2e.render.scenes.Scene;
import dev.keel.e2e.render.scenes.ScenePlayer;
import dev.keel.fixtures.JarBuilder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/** A running engine with a window the size of a scene, and the scene player as its game. */
final class Stage implements AutoCloseable {
  private final Path folder;
  private final Keel keel;

  private Stage(Path folder, Keel.Builder command, int pixelsPerUnit) {
    this.folder = folder;
    JarBuilder.plugin(ScenePlayer.class).writeTo(folder.resolve("plugins/scenes.jar"));
    keel =
        command
            .with("-D", "window.width=" + Scene.WIDTH / pixelsPerUnit)
            .with("-D", "window.height=" + Scene.HEIGHT / pixelsPerUnit)
            .with("-D", "window.scale=" + pixelsPerUnit)
            .with("-D", "loop.focusedLimit=500", "-D", "loop.unfocusedLimit=500")
            .start();
  }

  /** In a window, with the {@link Probe}. */
  static Stage on(Display display, Path folder, int pixelsPerUnit, String... options) {
    JarBuilder.plugin(Probe.class).writeTo(folder.resolve("plugins/probe.jar"));
    return new Stage(folder, Keel.run(folder).on(display).with(options), pixelsPerUnit);
  }

  /** With no display. */
  static Stage headless(Path folder, int pixelsPerUnit) {
    return new Stage(folder, Keel.run(folder).with("--headless"), pixelsPerUnit);
  }

  Keel keel() {
    return keel;
  }

  /** Plays a scene up to its last frame. */
  void play(Scene scene) {
    assertThat(keel.ask("scene " + scene.name(), "c.wait " + scene.frames().size())).isEmpty();
  }

  /** The name of the current renderer. */
  String renderer() {
    return answer("r.renderer").replaceAll("^Renderer: (\\w+).*", "$1");
  }

  void use(String renderer) {
    assertThat(answer("r.renderer " + renderer)).startsWith("Renderer: " + renderer);
  }

  /** The one line that a command prints, after the next frame has been drawn. */
  String answer(String command) {
    List<String> lines = keel.ask("c.wait 1", command);
    assertThat(lines).hasSize(1);
    return lines.get(0);
  }

  Pixels screenshot() {
    Path file = folder.resolve("shot.png");
    assertThat(answer("r.screenshot shot.png")).startsWith("Saved ");
    try {
      BufferedImage image = ImageIO.read(file.toFile());
      Files.delete(file);
      return Pictures.of(image);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    keel.close();
    assertThat(keel.errors()).isEmpty();
  }
}
