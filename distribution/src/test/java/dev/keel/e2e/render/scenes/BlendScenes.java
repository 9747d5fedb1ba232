package dev.keel.e2e.render.scenes;

import static dev.keel.api.draw.Colors.WHITE;
import static dev.keel.e2e.render.scenes.Paints.grey;
import static dev.keel.e2e.render.scenes.Paints.rgb;
import static dev.keel.e2e.render.scenes.Paints.swatch;
import static dev.keel.e2e.render.scenes.Paints.swatches;
import static dev.keel.e2e.render.scenes.Scene.exact;

import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;

/** How colours combine: the formulas of {@link Blend}, and tints. */
final class BlendScenes {
  private BlendScenes() {}

  static List<Scene> all() {
    List<Scene> scenes = new ArrayList<>();
    scenes.addAll(mode(Blend.ALPHA, (s, a, d) -> s + d * (1 - a)));
    scenes.addAll(mode(Blend.ADD, (s, a, d) -> s + d));
    scenes.addAll(mode(Blend.MULTIPLY, (s, a, d) -> s * d + d * (1 - a)));
    scenes.addAll(mode(Blend.SCREEN, (s, a, d) -> s + d * (1 - s)));
    scenes.addAll(mode(Blend.REPLACE, (s, a, d) -> s));
    scenes.add(tint());
    scenes.add(alternatingModes());
    return scenes;
  }

  /** The same bands of colour over swatches, as rectangles and then as a texture. */
  private static List<Scene> mode(Blend blend, Formula formula) {
    Texture below = swatches(Scene.WIDTH, Scene.HEIGHT, Sampling.NEAREST);
    Texture bands = Texture.of(Pixels.generate(1, Scene.HEIGHT, (x, y) -> band(y)));
    IntBinaryOperator expected = (x, y) -> apply(formula, band(y), swatch(x, y));
    Consumer<Canvas> rectangles =
        canvas -> {
          canvas.image(below, 0, 0).blend(blend);
          for (int y = 0; y < Scene.HEIGHT; y++) {
            canvas.color(band(y)).rect(0, y, Scene.WIDTH, 1);
          }
        };
    Consumer<Canvas> texture =
        canvas -> canvas.image(below, 0, 0).blend(blend).image(bands, 0, 0, 192, 136);
    String name = "blend " + blend.name().toLowerCase(Locale.ROOT);
    return List.of(
        exact(name + " of rectangles", rectangles, expected).within(1),
        exact(name + " of a texture", texture, expected).within(1));
  }

  /** From clear at the top to opaque at the bottom. */
  private static int band(int y) {
    return (swatch(y, 3 * y) & 0xffffff00) | Math.min(255, 2 * y);
  }

  private static Scene tint() {
    Texture texture = swatches(Scene.WIDTH, Scene.HEIGHT, Sampling.SMOOTH);
    return exact(
            "tint",
            canvas -> canvas.background(grey(100)).color(0xff803399).image(texture, 0, 0),
            (x, y) ->
                rgb(
                    Colors.red(swatch(x, y)) * 0.6 + 40,
                    Colors.green(swatch(x, y)) * 0.6 * 128 / 255 + 40,
                    Colors.blue(swatch(x, y)) * 0.6 * 0.2 + 40))
        .within(1);
  }

  /** 100, plus 100, times a fifth, screened with a fifth, and then covered by a fifth of white. */
  private static Scene alternatingModes() {
    return exact(
            "one mode after another",
            canvas -> {
              canvas.blend(Blend.REPLACE).color(grey(100)).rect(0, 0, 192, 136);
              canvas.blend(Blend.ADD).rect(0, 0, 192, 136);
              canvas.blend(Blend.MULTIPLY).color(grey(51)).rect(0, 0, 192, 136);
              canvas.blend(Blend.SCREEN).rect(0, 0, 192, 136);
              canvas.blend(Blend.ALPHA).color(Colors.withAlpha(WHITE, 0.2f)).rect(0, 0, 192, 136);
            },
            (x, y) -> grey(51 + (51 + 40 * 0.8) * 0.8))
        .within(1);
  }

  private static int apply(Formula formula, int source, int below) {
    double alpha = Colors.alpha(source) / 255.0;
    double[] channels = new double[3];
    for (int i = 0; i < 3; i++) {
      int shift = 24 - 8 * i;
      double color = (source >>> shift & 0xff) / 255.0;
      channels[i] = 255 * formula.of(color * alpha, alpha, (below >>> shift & 0xff) / 255.0);
    }
    return rgb(channels[0], channels[1], channels[2]);
  }

  private interface Formula {
    double of(double premultiplied, double alpha, double below);
  }
}
