package starter;

import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Run;
import dev.keel.api.draw.Texture;
import dev.keel.api.draw.TextureData;
import java.util.Arrays;
import org.joml.Matrix3x2f;

/**
 * Draws a {@link DrawList} in memory, in the plainest way: one thread, one pixel at a time, and the
 * nearest texel with no smoothing.
 */
final class Rasterizer {
  /** What shows where there is no texture. */
  private static final Texture WHITE = Texture.of(Pixels.generate(1, 1, (x, y) -> Colors.WHITE));

  /** Just past a pixel's centre, so that of two quads that meet there only one covers it. */
  private static final float CENTRE = 0.5f + 0.5f / DrawList.SUBPIXELS;

  private final DrawList list;

  /** 0xAARRGGBB, top row first, as a window takes it. Colours elsewhere are 0xRRGGBBAA. */
  private int[] frame = {};

  Rasterizer(DrawList list) {
    this.list = list;
  }

  int[] draw() {
    if (frame.length != list.pixelWidth() * list.pixelHeight()) {
      frame = new int[list.pixelWidth() * list.pixelHeight()];
    }
    Arrays.fill(frame, list.background() >>> 8);
    // A run is a row of quads, or of triangles, that share a transform, a clip and a blend mode.
    for (int i = 0; i < list.runCount(); i++) {
      Run run = list.run(i);
      for (int quad = run.first(); quad < run.end(); quad++) {
        fillQuad(run, quad, textureIn(list.textureSlot(quad)));
      }
      for (int index = 0; index < run.indexCount(); index += 3) {
        fillTriangle(
            run, new Triangle(run, run.firstIndex() + index), textureIn(run.textureSlot()));
      }
    }
    return frame;
  }

  Pixels screenshot() {
    int[] drawn = draw();
    int width = list.pixelWidth();
    return Pixels.generate(width, list.pixelHeight(), (x, y) -> (drawn[y * width + x] << 8) | 0xff);
  }

  void free() {
    frame = new int[0];
  }

  /** A quad is the square from 0, 0 to 1, 1, moved by a matrix. Each pixel is traced back to it. */
  private void fillQuad(Run run, int quad, TextureData texture) {
    Matrix3x2f place =
        new Matrix3x2f(
                list.acrossX(quad),
                list.acrossY(quad),
                list.downX(quad),
                list.downY(quad),
                list.x(quad),
                list.y(quad))
            .mulLocal(run.transform());
    Matrix3x2f back = place.invert(new Matrix3x2f());

    float reachX = (Math.abs(place.m00) + Math.abs(place.m10)) / 2;
    float reachY = (Math.abs(place.m01) + Math.abs(place.m11)) / 2;
    float middleX = place.m20 + (place.m00 + place.m10) / 2;
    float middleY = place.m21 + (place.m01 + place.m11) / 2;
    int left = (int) Math.max(run.clipLeft(), middleX - reachX);
    int right = (int) Math.min(run.clipRight(), middleX + reachX + 1);
    int top = (int) Math.max(run.clipTop(), middleY - reachY);
    int bottom = (int) Math.min(run.clipBottom(), middleY + reachY + 1);

    float u = list.u0(quad);
    float v = list.v0(quad);
    float spanU = list.u1(quad) - u;
    float spanV = list.v1(quad) - v;
    int tint = list.color(quad);
    for (int y = top; y < bottom; y++) {
      for (int x = left; x < right; x++) {
        float s = back.m00 * (x + CENTRE) + back.m10 * (y + CENTRE) + back.m20;
        float t = back.m01 * (x + CENTRE) + back.m11 * (y + CENTRE) + back.m21;
        if (s >= 0 && s < 1 && t >= 0 && t < 1) {
          paint(x, y, texture, u + s * spanU, v + t * spanV, tint, run.blend());
        }
      }
    }
  }

  private void fillTriangle(Run run, Triangle triangle, TextureData texture) {
    for (int y = triangle.top; y < triangle.bottom; y++) {
      for (int x = triangle.left; x < triangle.right; x++) {
        if (triangle.covers(x + CENTRE, y + CENTRE)) {
          paint(x, y, texture, triangle.u(), triangle.v(), triangle.color(), run.blend());
        }
      }
    }
  }

  private TextureData textureIn(int slot) {
    return (slot == DrawList.UNTEXTURED ? WHITE : list.texture(slot)).data();
  }

  private void paint(int x, int y, TextureData texture, float u, float v, int tint, Blend blend) {
    // A texture that is still loading has no pixels, and nor has a render target.
    if (!texture.pixels().isEmpty()) {
      boolean repeat = texture.sampling().repeat();
      int column = texel(u, texture.width(), repeat);
      int row = texel(v, texture.height(), repeat);
      int at = y * list.pixelWidth() + x;
      frame[at] = shade(texture.pixels().get(0).get(column, row), tint, frame[at], blend);
    }
  }

  private static int texel(float position, int size, boolean repeat) {
    int index = (int) Math.floor(position * size);
    return repeat ? Math.floorMod(index, size) : Math.max(0, Math.min(size - 1, index));
  }

  /** The pixel shader. Swap two channels here and save! */
  private static int shade(int texel, int tint, int below, Blend blend) {
    int alpha = times(Colors.alpha(texel), Colors.alpha(tint));
    int red = times(Colors.red(texel), Colors.red(tint));
    int green = times(Colors.green(texel), Colors.green(tint));
    int blue = times(Colors.blue(texel), Colors.blue(tint));
    return (mix(blend, red, alpha, (below >> 16) & 0xff) << 16)
        | (mix(blend, green, alpha, (below >> 8) & 0xff) << 8)
        | mix(blend, blue, alpha, below & 0xff);
  }

  /** One channel, by the formulas in {@link Blend}. */
  private static int mix(Blend blend, int color, int alpha, int below) {
    int source = times(color, alpha);
    return Math.min(
        255,
        switch (blend) {
          case ALPHA -> source + times(below, 255 - alpha);
          case ADD -> source + below;
          case MULTIPLY -> times(source, below) + times(below, 255 - alpha);
          case SCREEN -> source + times(below, 255 - source);
          case REPLACE -> source;
        });
  }

  /** Multiplies two numbers in which 255 stands for 1. */
  private static int times(int a, int b) {
    return (a * b + 127) / 255;
  }
}
