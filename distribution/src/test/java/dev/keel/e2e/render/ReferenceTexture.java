package dev.keel.e2e.render;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Texture;
import java.util.HashMap;
import java.util.Map;

/** A texture for the {@link ReferencePainter}, with each mipmap texel averaged from the pixels. */
final class ReferenceTexture {
  private final Texture texture;
  private final double[][] drawn;
  private final Map<Integer, double[]> levels = new HashMap<>();

  /**
   * @param drawn the premultiplied pixels of a render target, or null for any other texture
   */
  ReferenceTexture(Texture texture, double[][] drawn) {
    this.texture = texture;
    this.drawn = drawn;
  }

  /** Red, green, blue and alpha, from 0 to 1. */
  static double[] premultiplied(int color) {
    double alpha = Colors.alpha(color) / 255.0;
    return new double[] {
      Colors.red(color) / 255.0 * alpha,
      Colors.green(color) / 255.0 * alpha,
      Colors.blue(color) / 255.0 * alpha,
      alpha
    };
  }

  double nearest(double u, double v, int channel) {
    return texel(0, Math.floor(u * width(0)), Math.floor(v * height(0)), channel);
  }

  double filtered(double u, double v, double level, int channel) {
    if (level <= 0) {
      return bilinear(u, v, 0, channel);
    }
    int finer = (int) level;
    return mix(bilinear(u, v, finer, channel), bilinear(u, v, finer + 1, channel), level - finer);
  }

  private double bilinear(double u, double v, int level, int channel) {
    double x = u * width(level) - 0.5;
    double y = v * height(level) - 0.5;
    double left = Math.floor(x);
    double top = Math.floor(y);
    return mix(
        mix(texel(level, left, top, channel), texel(level, left + 1, top, channel), x - left),
        mix(
            texel(level, left, top + 1, channel),
            texel(level, left + 1, top + 1, channel),
            x - left),
        y - top);
  }

  private double texel(int level, double x, double y, int channel) {
    int at = address((int) y, height(level)) * width(level) + address((int) x, width(level));
    return levels.computeIfAbsent(level, this::average)[at * 4 + channel];
  }

  private double[] average(int level) {
    int blockWidth = texture.width() / width(level);
    int blockHeight = texture.height() / height(level);
    double[] texels = new double[width(level) * height(level) * 4];
    for (int y = 0; y < texture.height(); y++) {
      for (int x = 0; x < texture.width(); x++) {
        double[] color =
            drawn != null
                ? drawn[y * texture.width() + x]
                : premultiplied(texture.data().pixels().get(0).get(x, y));
        int at = y / blockHeight * width(level) + x / blockWidth;
        for (int i = 0; i < 4; i++) {
          texels[at * 4 + i] += color[i] / (blockWidth * blockHeight);
        }
      }
    }
    return texels;
  }

  private int address(int position, int size) {
    return texture.sampling().repeat()
        ? Math.floorMod(position, size)
        : Math.max(0, Math.min(size - 1, position));
  }

  private int width(int level) {
    return Math.max(1, texture.width() >> level);
  }

  private int height(int level) {
    return Math.max(1, texture.height() >> level);
  }

  private static double mix(double from, double to, double share) {
    // An undecided texel has no say where it has no share.
    return share < 1e-6 ? from : share > 1 - 1e-6 ? to : from + (to - from) * share;
  }
}
