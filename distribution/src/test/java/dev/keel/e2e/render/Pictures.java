package dev.keel.e2e.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Pixels;
import dev.keel.e2e.render.scenes.Scene;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Works out what a scene should look like, and compares pictures. */
final class Pictures {
  private Pictures() {}

  static Pixels of(BufferedImage image) {
    return Pixels.generate(
        image.getWidth(), image.getHeight(), (x, y) -> Integer.rotateLeft(image.getRGB(x, y), 8));
  }

  /** From the scene's formula, or else from the reference painter. */
  static Pixels expected(Scene scene) {
    if (scene.expected() != null) {
      return Pixels.generate(Scene.WIDTH, Scene.HEIGHT, scene.expected());
    }
    DrawList list = new DrawList();
    scene.resize(list);
    scene.frames().get(scene.frames().size() - 1).accept(new Canvas(list));
    return new ReferencePainter(list).paint();
  }

  static void assertShows(Pixels actual, Scene scene) {
    assertClose(scene.name(), actual, expected(scene), scene.tolerance());
  }

  /** Holds every pixel to the tolerance, but for the few that {@code expected} leaves undecided. */
  static void assertClose(String what, Pixels actual, Pixels expected, int tolerance) {
    assertThat(actual.toString()).as(what).isEqualTo(expected.toString());
    List<String> wrong = new ArrayList<>();
    int undecided = 0;
    for (int y = 0; y < actual.height(); y++) {
      for (int x = 0; x < actual.width(); x++) {
        if (expected.get(x, y) == ReferencePainter.UNDECIDED) {
          undecided++;
        } else if (distance(actual.get(x, y), expected.get(x, y)) > tolerance) {
          wrong.add(
              String.format(
                  Locale.ROOT,
                  "%d,%d is %08x, not %08x",
                  x,
                  y,
                  actual.get(x, y),
                  expected.get(x, y)));
        }
      }
    }
    assertThat(wrong.stream().limit(5)).as("%s: %d wrong pixels", what, wrong.size()).isEmpty();
    assertThat(undecided)
        .as("%s: undecided pixels", what)
        .isLessThan(actual.width() * actual.height() / 5);
  }

  /** A copy that is undecided wherever {@code mask} is. */
  static Pixels masked(Pixels picture, Pixels mask) {
    return Pixels.generate(
        picture.width(),
        picture.height(),
        (x, y) ->
            mask.get(x, y) == ReferencePainter.UNDECIDED
                ? ReferencePainter.UNDECIDED
                : picture.get(x, y));
  }

  private static int distance(int one, int other) {
    int most = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      most = Math.max(most, Math.abs((one >>> shift & 0xff) - (other >>> shift & 0xff)));
    }
    return most;
  }
}
