package dev.keel.e2e.render.scenes;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A picture that every renderer must draw.
 *
 * @param frames what to draw in consecutive frames; the last is compared
 * @param expected the last frame's colour at x, y, worked out without the draw list; or null where
 *     only the reference painter can tell
 * @param tolerance how far a channel may be from what is expected
 */
public record Scene(
    String name,
    int pixelsPerUnit,
    List<Consumer<Canvas>> frames,
    @Nullable IntBinaryOperator expected,
    int tolerance) {
  /** The size of every scene, in pixels. */
  public static final int WIDTH = 192;

  public static final int HEIGHT = 136;

  /** Every scene, with textures that nothing has drawn yet. */
  public static List<Scene> all() {
    return Stream.of(
            ShapeScenes.all(),
            BlendScenes.all(),
            TextureScenes.all(),
            TriangleScenes.all(),
            TargetScenes.all(),
            RandomScenes.all())
        .flatMap(List::stream)
        .toList();
  }

  public static Scene named(String name) {
    return all().stream().filter(scene -> scene.name.equals(name)).findFirst().orElseThrow();
  }

  static Scene exact(String name, Consumer<Canvas> drawing, IntBinaryOperator expected) {
    return new Scene(name, 1, List.of(drawing), expected, 0);
  }

  Scene within(int levels) {
    return new Scene(name, pixelsPerUnit, frames, expected, levels);
  }

  Scene dense(int scale) {
    return new Scene(name, scale, frames, expected, tolerance);
  }

  /** The same, after one more frame at its start. */
  Scene after(Consumer<Canvas> earlier) {
    List<Consumer<Canvas>> longer = Stream.concat(Stream.of(earlier), frames.stream()).toList();
    return new Scene(name, pixelsPerUnit, longer, expected, tolerance);
  }

  /** Gives a list this scene's size. */
  public void resize(DrawList list) {
    list.resize(WIDTH / pixelsPerUnit, HEIGHT / pixelsPerUnit, WIDTH, HEIGHT);
  }

  @Override
  public String toString() {
    return name;
  }
}
