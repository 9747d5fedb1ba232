package dev.keel.e2e.render.scenes;

import static dev.keel.api.draw.Colors.BLACK;
import static dev.keel.api.draw.Colors.WHITE;
import static dev.keel.e2e.render.scenes.Paints.BLUE;
import static dev.keel.e2e.render.scenes.Paints.GREEN;
import static dev.keel.e2e.render.scenes.Paints.RED;
import static dev.keel.e2e.render.scenes.Paints.grey;
import static dev.keel.e2e.render.scenes.Paints.inside;
import static dev.keel.e2e.render.scenes.Paints.plain;
import static dev.keel.e2e.render.scenes.Paints.rgb;
import static dev.keel.e2e.render.scenes.Paints.swatch;
import static dev.keel.e2e.render.scenes.Paints.swatches;
import static dev.keel.e2e.render.scenes.Scene.exact;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** How textures are stored, read and updated. */
final class TextureScenes {
  private TextureScenes() {}

  static List<Scene> all() {
    return List.of(
        ownSize(),
        subRectangle(),
        alphaTexture(),
        smoothing(),
        noFringe(),
        repeat(),
        smoothRepeat(),
        mipmaps(),
        mipmapLevels(),
        partialUpdate(),
        alphaUpdate(),
        updatedMipmaps(),
        manyUpdates(),
        manyTextures());
  }

  private static Scene ownSize() {
    Texture texture = swatches(101, 77, Sampling.SMOOTH.withMipmaps());
    return exact(
        "smooth texture at its own size",
        canvas -> canvas.image(texture, -7, 70),
        (x, y) -> inside(x, y, -7, 70, 101, 77) ? swatch(x + 7, y - 70) : BLACK);
  }

  private static Scene subRectangle() {
    Sprite sprite = Sprite.of(swatches(50, 30, Sampling.NEAREST), 11, 7, 20, 10).withPivot(0, 1);
    return exact(
        "sub-rectangle",
        canvas -> canvas.sprite(sprite, 30, 100, 0, 5),
        (x, y) ->
            inside(x, y, 30, 50, 100, 50) ? swatch(11 + (x - 30) / 5, 7 + (y - 50) / 5) : BLACK);
  }

  /** A width that is no multiple of four catches a wrong row alignment. */
  private static Scene alphaTexture() {
    Texture texture = Texture.of(alphas(51, 7, (x, y) -> x * 5 - y * (x / 10)));
    return exact(
            "alpha texture",
            canvas -> canvas.background(BLUE).color(RED).image(texture, 0, 0),
            (x, y) -> {
              int alpha = inside(x, y, 0, 0, 51, 7) ? x * 5 - y * (x / 10) : 0;
              return rgb(alpha, 0, 255 - alpha);
            })
        .within(1);
  }

  /** Red rises across and green downwards, from one texel's centre to the next. */
  private static Scene smoothing() {
    Texture texture = Texture.of(Pixels.generate(2, 2, (x, y) -> rgb(255 * x, 255 * y, 0)));
    return exact(
            "smoothing",
            canvas -> canvas.image(texture, 0, 0, 192, 136),
            (x, y) -> rgb(255 * ((x + 0.5) / 96 - 0.5), 255 * ((y + 0.5) / 68 - 0.5), 0))
        .within(2);
  }

  /** The green of the clear texel must not show. */
  private static Scene noFringe() {
    Texture texture = Texture.of(Pixels.generate(2, 1, (x, y) -> x == 0 ? 0x00ff0000 : RED));
    return exact(
            "no fringe from clear texels",
            canvas -> canvas.image(texture, 0, 0, 192, 136),
            (x, y) -> rgb(255 * ((x + 0.5) / 96 - 0.5), 0, 0))
        .within(1);
  }

  private static Scene repeat() {
    Texture tiled = swatches(7, 5, Sampling.NEAREST.withRepeat());
    Texture clamped = swatches(7, 5, Sampling.NEAREST);
    return exact(
        "repeat and clamp",
        canvas -> {
          canvas.sprite(Sprite.of(tiled, -20, -30, 96, 136).withPivot(0, 0), 0, 0);
          canvas.sprite(Sprite.of(clamped, -20, -30, 96, 136).withPivot(0, 0), 96, 0);
        },
        (x, y) ->
            x < 96
                ? swatch(Math.floorMod(x - 20, 7), Math.floorMod(y - 30, 5))
                : swatch(Math.max(0, Math.min(6, x - 116)), Math.max(0, Math.min(4, y - 30))));
  }

  /** Across the texture's edge, the last texel is mixed with the first. */
  private static Scene smoothRepeat() {
    Pixels stripes = Pixels.generate(2, 1, (x, y) -> x == 0 ? BLACK : WHITE);
    Sprite sprite = Sprite.of(Texture.of(stripes, Sampling.SMOOTH.withRepeat()), 0, 0, 6, 1);
    return exact(
            "smooth repeat",
            canvas -> canvas.sprite(sprite, 96, 68, 0, 32, 136),
            (x, y) -> grey(255 * Math.abs(((x + 0.5) / 32 + 0.5) % 2 - 1)))
        .within(1);
  }

  /** Lines on every fourth column, shrunk four times: they vanish, unless mipmaps average them. */
  private static Scene mipmaps() {
    Pixels lines = Pixels.generate(256, 256, (x, y) -> x % 4 == 0 ? WHITE : BLACK);
    Texture plain = Texture.of(lines);
    Texture smooth = Texture.of(lines, Sampling.SMOOTH.withMipmaps());
    Texture sharp = Texture.of(lines, Sampling.NEAREST.withMipmaps());
    return exact(
            "mipmaps",
            canvas -> {
              canvas.background(BLUE).image(plain, 0, 0, 64, 64).image(smooth, 64, 0, 64, 64);
              canvas.image(sharp, 128, 0, 64, 64).image(sharp, 0, 64, 512, 512);
            },
            (x, y) -> {
              if (y >= 64) {
                return x / 2 % 4 == 0 ? WHITE : BLACK;
              }
              return x < 64 ? BLACK : grey(255 / 4.0);
            })
        .within(1);
  }

  /** Shrunk by the root of 2, and only downwards: halfway between stripes and their average. */
  private static Scene mipmapLevels() {
    Pixels stripes = Pixels.generate(64, 64, (x, y) -> x % 2 == 0 ? grey(200) : BLACK);
    Texture texture = Texture.of(stripes, Sampling.SMOOTH.withMipmaps());
    return exact(
            "between two mipmap levels",
            canvas -> canvas.image(texture, 0, 0, 64, (float) (64 / Math.sqrt(2))),
            (x, y) -> inside(x, y, 0, 0, 64, 45) ? grey(x % 2 == 0 ? 150 : 50) : BLACK)
        .within(1);
  }

  /** A clear patch also ends a renderer's belief that the texture is opaque. */
  private static Scene partialUpdate() {
    Texture texture = swatches(60, 50, Sampling.NEAREST);
    return exact(
            "partial update",
            canvas -> {
              texture.update(3, 5, plain(7, 9, RED));
              canvas.background(BLUE).image(texture, 0, 0);
              texture.update(50, 45, plain(10, 5, Colors.TRANSPARENT));
            },
            (x, y) -> {
              if (x >= 60 || y >= 50 || inside(x, y, 50, 45, 10, 5)) {
                return BLUE;
              }
              return inside(x, y, 3, 5, 7, 9) ? RED : swatch(x, y);
            })
        .after(canvas -> canvas.image(texture, 0, 0));
  }

  private static Scene alphaUpdate() {
    Texture texture = Texture.of(new Pixels(33, 20, PixelFormat.ALPHA));
    return exact(
            "partial update of an alpha texture",
            canvas -> {
              texture.update(5, 6, alphas(3, 7, (x, y) -> 40 * x + 10 * y));
              canvas.image(texture, 0, 0);
            },
            (x, y) -> inside(x, y, 5, 6, 3, 7) ? grey(40 * (x - 5) + 10 * (y - 6)) : BLACK)
        .after(canvas -> canvas.image(texture, 0, 0));
  }

  private static Scene updatedMipmaps() {
    Texture texture = Texture.of(plain(128, 128, RED), Sampling.SMOOTH.withMipmaps());
    return exact(
            "partial update with mipmaps",
            canvas -> {
              texture.update(32, 64, plain(32, 16, GREEN));
              canvas.image(texture, 0, 0, 32, 32);
            },
            (x, y) -> inside(x, y, 8, 16, 8, 4) ? GREEN : inside(x, y, 0, 0, 32, 32) ? RED : BLACK)
        .after(canvas -> canvas.image(texture, 0, 0, 32, 32));
  }

  /** More updates than a texture remembers, in a frame that does not draw it. */
  private static Scene manyUpdates() {
    Texture texture = Texture.of(plain(100, 100, RED));
    return exact(
            "many updates",
            canvas -> canvas.image(texture, 0, 0),
            (x, y) -> x >= 100 || y >= 100 ? BLACK : x == y ? GREEN : RED)
        .after(
            canvas -> {
              for (int i = 0; i < 100; i++) {
                texture.update(i, i, plain(1, 1, GREEN));
              }
            })
        .after(canvas -> canvas.image(texture, 0, 0));
  }

  /** Each quad hides most of the last, so a batch that changed their order would show. */
  private static Scene manyTextures() {
    List<Texture> textures =
        IntStream.range(0, 21).mapToObj(i -> Texture.of(plain(2, 2, swatch(i, 2 * i)))).toList();
    return exact(
        "many textures in turn",
        canvas -> {
          for (int x = 0; x < Scene.WIDTH; x++) {
            canvas.color(WHITE).image(textures.get(x % 21), x, 0, 50, 136);
            canvas.color(RED).rect(x, 100, 1, 36);
          }
        },
        (x, y) -> y >= 100 ? RED : swatch(x % 21, x % 21 * 2));
  }

  private static Pixels alphas(int width, int height, IntBinaryOperator alpha) {
    Pixels pixels = new Pixels(width, height, PixelFormat.ALPHA);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        pixels.set(x, y, alpha.applyAsInt(x, y));
      }
    }
    return pixels;
  }
}
