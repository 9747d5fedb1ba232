package dev.keel.tools.scaffold;

import java.awt.image.BufferedImage;
import java.util.function.DoubleBinaryOperator;

/** A picture that is painted shape over shape. A shape is a signed distance, negative inside. */
final class Sheet {
  /** Gives 0xRRGGBBAA for a point. */
  interface Paint {
    int at(double x, double y);
  }

  private final int width;
  private final int height;

  /** Red, green, blue and alpha of each pixel, premultiplied. */
  private final double[][] pixels;

  Sheet(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new double[width * height][4];
  }

  Sheet fill(DoubleBinaryOperator shape, int color) {
    return fill(shape, (x, y) -> color);
  }

  Sheet fill(DoubleBinaryOperator shape, Paint paint) {
    for (int i = 0; i < pixels.length; i++) {
      int row = i / width;
      double x = i % width + 0.5;
      double y = row + 0.5;
      int color = paint.at(x, y);
      double cover = Math.max(0, Math.min(1, 0.5 - shape.applyAsDouble(x, y)));
      double alpha = cover * (color & 0xff) / 255;
      for (int channel = 0; channel < 4; channel++) {
        int value = channel == 3 ? 255 : (color >>> (24 - 8 * channel)) & 0xff;
        pixels[i][channel] = value * alpha + pixels[i][channel] * (1 - alpha);
      }
    }
    return this;
  }

  /** Fills a shape, with a line of ink around it. */
  Sheet inked(DoubleBinaryOperator shape, int ink, Paint paint) {
    return fill(grown(shape, 3.5), ink).fill(shape, paint);
  }

  BufferedImage image() {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < pixels.length; i++) {
      double alpha = pixels[i][3];
      int argb = (int) Math.round(alpha);
      for (int channel = 0; channel < 3; channel++) {
        argb = (argb << 8) | (alpha < 0.5 ? 0 : (int) Math.round(pixels[i][channel] * 255 / alpha));
      }
      image.setRGB(i % width, i / width, argb);
    }
    return image;
  }

  static DoubleBinaryOperator grown(DoubleBinaryOperator shape, double by) {
    return (x, y) -> shape.applyAsDouble(x, y) - by;
  }

  static DoubleBinaryOperator both(DoubleBinaryOperator one, DoubleBinaryOperator other) {
    return (x, y) -> Math.max(one.applyAsDouble(x, y), other.applyAsDouble(x, y));
  }

  static DoubleBinaryOperator ellipse(double cx, double cy, double rx, double ry) {
    return (x, y) -> (length((x - cx) / rx, (y - cy) / ry) - 1) * Math.min(rx, ry);
  }

  /** Through the corners x0, y0, x1, y1 and so on. Two corners give a line. */
  static DoubleBinaryOperator polygon(double... corners) {
    return (x, y) -> {
      double nearest = Double.MAX_VALUE;
      boolean inside = false;
      for (int i = 0; i < corners.length; i += 2) {
        int next = (i + 2) % corners.length;
        double px = x - corners[i];
        double py = y - corners[i + 1];
        double ex = corners[next] - corners[i];
        double ey = corners[next + 1] - corners[i + 1];
        double along = Math.max(0, Math.min(1, (px * ex + py * ey) / (ex * ex + ey * ey)));
        nearest = Math.min(nearest, length(px - along * ex, py - along * ey));
        inside ^= (py < 0) != (py < ey) && px < ex * py / ey;
      }
      return inside ? -nearest : nearest;
    };
  }

  static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }
}
