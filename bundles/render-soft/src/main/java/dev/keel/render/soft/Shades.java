package dev.keel.render.soft;

import dev.keel.api.draw.Colors;
import java.util.Arrays;

/** The colours across one triangle. */
final class Shades {
  // For alpha, red, green and blue, premultiplied: the value at the top corner, and its two steps
  private final double[] start = new double[4];
  private final double[] right = new double[4];
  private final double[] down = new double[4];
  private double originX;
  private double originY;
  private boolean flat;
  private boolean opaque;
  private int color;

  void bind(Triangle triangle) {
    int[] colors = triangle.colors;
    flat = colors[0] == colors[1] && colors[0] == colors[2];
    opaque = Colors.alpha(colors[0] & colors[1] & colors[2]) == 0xff;
    color = Argb.premultiplied(colors[0]);
    originX = triangle.x[0] - 0.5;
    originY = triangle.y[0] - 0.5;
    for (int channel = 0; !flat && channel < 4; channel++) {
      double first = level(colors[0], channel);
      double second = level(colors[1], channel);
      double third = level(colors[2], channel);
      start[channel] = first + 0.5;
      right[channel] = triangle.stepRight(first, second, third);
      down[channel] = triangle.stepDown(first, second, third);
    }
  }

  boolean isOpaque() {
    return opaque;
  }

  /** Stores the colour at the centre of each pixel of a span. */
  void read(int y, Span span, int[] into) {
    if (flat) {
      Arrays.fill(into, span.left, span.right, color);
      return;
    }
    double across = span.left - originX;
    double below = y - originY;
    double alpha = start[0] + across * right[0] + below * down[0];
    double red = start[1] + across * right[1] + below * down[1];
    double green = start[2] + across * right[2] + below * down[2];
    double blue = start[3] + across * right[3] + below * down[3];
    double alphaStep = right[0];
    double redStep = right[1];
    double greenStep = right[2];
    double blueStep = right[3];
    for (int x = span.left; x < span.right; x++) {
      int most = limit(alpha, 0xff);
      into[x] = most << 24 | limit(red, most) << 16 | limit(green, most) << 8 | limit(blue, most);
      alpha += alphaStep;
      red += redStep;
      green += greenStep;
      blue += blueStep;
    }
  }

  private static int limit(double value, int most) {
    return Math.max(0, Math.min(most, (int) value));
  }

  private static double level(int color, int channel) {
    int alpha = Colors.alpha(color);
    return channel == 0 ? alpha : (color >>> (32 - 8 * channel) & 0xff) * alpha / 255.0;
  }
}
