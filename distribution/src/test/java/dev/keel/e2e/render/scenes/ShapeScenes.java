package dev.keel.e2e.render.scenes;

import static dev.keel.api.draw.Colors.BLACK;
import static dev.keel.api.draw.Colors.WHITE;
import static dev.keel.e2e.render.scenes.Paints.BLUE;
import static dev.keel.e2e.render.scenes.Paints.GREEN;
import static dev.keel.e2e.render.scenes.Paints.RED;
import static dev.keel.e2e.render.scenes.Paints.grey;
import static dev.keel.e2e.render.scenes.Paints.inside;
import static dev.keel.e2e.render.scenes.Paints.plain;
import static dev.keel.e2e.render.scenes.Paints.swatch;
import static dev.keel.e2e.render.scenes.Paints.swatches;
import static dev.keel.e2e.render.scenes.Scene.exact;

import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Camera2D;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import java.util.List;

/** Where things land: rectangles, rotation, layers, clips, the camera and text. */
final class ShapeScenes {
  private static final float QUARTER = (float) (Math.PI / 2);
  private static final String[] LETTER_F = {
    "#####", "#....", "#....", "####.", "#....", "#....", "#...."
  };
  private static final String[] BOX = {
    "#####", "#...#", "#...#", "#...#", "#...#", "#...#", "#####"
  };

  private ShapeScenes() {}

  static List<Scene> all() {
    return List.of(
        exact("background", canvas -> canvas.background(0x33669900), (x, y) -> 0x336699ff),
        rectangles(),
        halfPixels(),
        layers(),
        clips(),
        quarterTurn(),
        mirror(),
        diamond(),
        camera(),
        turnedCamera(),
        seams(),
        text(),
        hiDpi(),
        notFinite(),
        enormous(),
        manyQuads());
  }

  private static Scene rectangles() {
    return exact(
        "rectangles",
        canvas -> {
          canvas.color(RED).rect(10, 20, 30, 40).rect(100, 100, 0, 9);
          canvas.color(GREEN).rect(-5, -5, 10, 10).rect(500, 0, 10, 10);
          canvas.color(BLUE).rect(192, 136, -20, -10).rect(60.4f, 60.6f, 10.2f, 9.8f);
        },
        (x, y) -> {
          if (inside(x, y, 172, 126, 20, 10) || inside(x, y, 60, 61, 11, 9)) {
            return BLUE;
          }
          return inside(x, y, 10, 20, 30, 40) ? RED : inside(x, y, 0, 0, 5, 5) ? GREEN : BLACK;
        });
  }

  /** Every edge, of the quad and of its texels, runs through the centres of pixels. */
  private static Scene halfPixels() {
    Sprite odd = Sprite.of(swatches(13, 11, Sampling.NEAREST), 3, 2, 7, 5);
    return exact(
        "edges through pixel centres",
        canvas -> canvas.sprite(odd, 20, 20),
        (x, y) -> inside(x, y, 16, 17, 7, 5) ? swatch(x - 16 + 3, y - 17 + 2) : BLACK);
  }

  private static Scene layers() {
    return exact(
        "layers",
        canvas -> {
          canvas.layer(Integer.MAX_VALUE).color(RED).rect(0, 0, 10, 136);
          canvas.layer(0).color(WHITE).rect(0, 0, 30, 136);
          canvas.layer(Integer.MIN_VALUE).color(BLUE).rect(0, 0, 40, 136);
          canvas.layer(0).color(GREEN).rect(0, 0, 20, 136);
        },
        (x, y) -> x < 10 ? RED : x < 20 ? GREEN : x < 30 ? WHITE : x < 40 ? BLUE : BLACK);
  }

  private static Scene clips() {
    Texture texture = swatches(192, 136, Sampling.SMOOTH);
    Sprite white = Sprite.of(Texture.of(plain(4, 4, WHITE)));
    return exact(
        "clips",
        canvas -> {
          canvas.clip(10.5f, 20.5f, 30, 50).image(texture, 0, 0);
          canvas.clip(100, -10, 500, 30).sprite(white, 150, 10, 0.7f, 100);
          canvas.clip(50, 50, 0, 9).rect(0, 0, 192, 136).clip(50, 50, -9, -9).rect(0, 0, 192, 136);
          canvas.noClip().color(RED).rect(0, 130, 192, 6);
        },
        (x, y) -> {
          if (inside(x, y, 10, 20, 30, 50)) {
            return swatch(x, y);
          }
          return inside(x, y, 100, 0, 92, 20) ? WHITE : y >= 130 ? RED : BLACK;
        });
  }

  /** Clockwise, so the top row of the sprite becomes its right column. */
  private static Scene quarterTurn() {
    Sprite sprite = Sprite.of(swatches(9, 5, Sampling.NEAREST));
    return exact(
        "quarter turn",
        canvas -> {
          canvas.sprite(sprite.withPivot(0, 0), 50, 10, QUARTER, 4);
          canvas.sprite(sprite, 100, 100, QUARTER, 1);
        },
        (x, y) -> {
          if (inside(x, y, 30, 10, 20, 36)) {
            return swatch((y - 10) / 4, (49 - x) / 4);
          }
          return inside(x, y, 97, 95, 5, 9) ? swatch(y - 95, 101 - x) : BLACK;
        });
  }

  private static Scene mirror() {
    Sprite sprite = Sprite.of(swatches(8, 6, Sampling.NEAREST));
    return exact(
        "mirror",
        canvas -> canvas.sprite(sprite, 40, 32, 0, -3, 2).sprite(sprite, 100, 32, 0, 1, -1),
        (x, y) -> {
          if (inside(x, y, 28, 26, 24, 12)) {
            return swatch((51 - x) / 3, (y - 26) / 2);
          }
          return inside(x, y, 96, 29, 8, 6) ? swatch(x - 96, 34 - y) : BLACK;
        });
  }

  private static Scene diamond() {
    Sprite square = Sprite.of(Texture.of(plain(1, 1, GREEN)));
    return exact(
        "eighth turn",
        canvas -> canvas.sprite(square, 96, 68, QUARTER / 2, (float) (80.5 * Math.sqrt(2))),
        (x, y) -> Math.abs(x + 0.5 - 96) + Math.abs(y + 0.5 - 68) < 80.5 ? GREEN : BLACK);
  }

  private static Scene camera() {
    return exact(
        "camera",
        canvas -> {
          canvas.camera(new Camera2D().lookAt(1000, -500).zoom(3));
          canvas.clip(0, 0, 120, 136).color(RED).rect(1000, -505, 10, 4);
          canvas.noCamera().color(BLUE).rect(0, 0, 8, 8);
        },
        (x, y) -> inside(x, y, 96, 53, 24, 12) ? RED : inside(x, y, 0, 0, 8, 8) ? BLUE : BLACK);
  }

  /** With the camera turned clockwise, what is to its right appears above the middle. */
  private static Scene turnedCamera() {
    return exact(
        "turned camera",
        canvas -> canvas.camera(new Camera2D().zoom(2).rotation(QUARTER)).rect(10, 0, 20, 5),
        (x, y) -> inside(x, y, 96, 8, 10, 40) ? WHITE : BLACK);
  }

  /** Adding shows both a gap and an overlap, and the sheet's red border shows any bleeding. */
  private static Scene seams() {
    Pixels sheet = plain(30, 30, RED);
    sheet.paste(7, 11, plain(10, 10, grey(50)));
    Sprite tile = Sprite.of(Texture.of(sheet, Sampling.NEAREST), 7, 11, 10, 10).withPivot(0, 0);
    Sprite whole = Sprite.of(Texture.of(plain(10, 10, grey(50))));
    return exact(
        "tiles without seams",
        canvas -> {
          canvas.blend(Blend.ADD);
          tile(canvas.camera(new Camera2D().lookAt(0.5f, 0.5f)), tile);
          tile(canvas.camera(new Camera2D().lookAt(0.499f, 3.21f).zoom(1.37f)), tile);
          tile(canvas.camera(new Camera2D().zoom(0.9f).rotation(0.3f)), whole);
        },
        (x, y) -> grey(150));
  }

  private static void tile(Canvas canvas, Sprite tile) {
    for (int y = -160; y < 160; y += 10) {
      for (int x = -160; x < 160; x += 10) {
        canvas.sprite(tile, x, y);
      }
    }
  }

  private static Scene text() {
    return exact(
        "debug font",
        canvas -> canvas.color(GREEN).debugText("F F\r\n\uD83D\uDE00F", 10, 20, 3),
        (x, y) -> {
          int column = Math.floorDiv(x - 10, 3);
          int row = Math.floorDiv(y - 20, 3);
          boolean lit =
              dot(LETTER_F, column, row)
                  || dot(LETTER_F, column - 12, row)
                  || dot(BOX, column, row - 10)
                  || dot(LETTER_F, column - 6, row - 10);
          return lit ? GREEN : BLACK;
        });
  }

  private static boolean dot(String[] glyph, int column, int row) {
    return inside(column, row, 0, 0, 5, 7) && glyph[row].charAt(column) == '#';
  }

  private static Scene hiDpi() {
    Texture fine = swatches(40, 40, Sampling.SMOOTH);
    return exact(
            "two pixels to a unit",
            canvas -> {
              canvas.clip(0, 0, 25, 68).image(fine, 10, 5, 20, 20).noClip();
              canvas.color(RED).rect(canvas.width() - 0.5f, 0, 0.5f, canvas.height());
              canvas.camera(new Camera2D().lookAt(7, 7)).color(BLUE).rect(7, 7, 3, 4);
            },
            (x, y) -> {
              if (inside(x, y, 20, 10, 30, 40)) {
                return swatch(x - 20, y - 10);
              }
              return x == 191 ? RED : inside(x, y, 96, 68, 6, 8) ? BLUE : BLACK;
            })
        .dense(2);
  }

  private static Scene notFinite() {
    Texture texture = swatches(8, 8, Sampling.SMOOTH.withRepeat().withMipmaps());
    Sprite sprite = Sprite.of(texture);
    return exact(
        "numbers that are not finite",
        canvas -> {
          for (float bad :
              new float[] {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY}) {
            canvas.rect(bad, 0, 50, 50).rect(0, bad, 50, 50).rect(9, 9, bad, 9).rect(9, 9, 9, bad);
            canvas.sprite(sprite, 50, 50, bad, 1).sprite(sprite, 50, 50, 1, bad);
            canvas.sprite(Sprite.of(texture, bad, 0, 8, 8), 50, 50);
            canvas.sprite(Sprite.of(texture, 0, bad, 8, 8), 50, 50, 1, 1);
            canvas.camera(new Camera2D().lookAt(bad, 0)).rect(0, 0, 50, 50).noCamera();
          }
          canvas.color(RED).rect(0, 0, 4, 4);
        },
        (x, y) -> inside(x, y, 0, 0, 4, 4) ? RED : BLACK);
  }

  private static Scene enormous() {
    Sprite green = Sprite.of(Texture.of(plain(1, 1, GREEN)));
    return exact(
        "enormous quads",
        canvas -> {
          canvas.color(BLUE).rect(-1e30f, -1e30f, 2e30f, 2e30f);
          canvas.color(RED).rect(20, 10, Float.MAX_VALUE, 10).rect(3e9f, 0, 3e9f, 100);
          canvas.color(WHITE).clip(0, 100, 192, 36).sprite(green, 0, 0, 0.4f, 1e12f);
        },
        (x, y) -> y >= 100 ? GREEN : inside(x, y, 20, 10, 192, 10) ? RED : BLUE);
  }

  /** More than fit in one batch. */
  private static Scene manyQuads() {
    return exact(
        "a quad for each pixel",
        canvas -> {
          for (int y = 0; y < Scene.HEIGHT; y++) {
            for (int x = 0; x < Scene.WIDTH; x++) {
              canvas.color(swatch(x, y)).rect(x, y, 1, 1);
            }
          }
        },
        Paints::swatch);
  }
}
