package dev.keel.shapes;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Geometry;
import dev.keel.api.draw.Run;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import org.joml.Vector2d;

/** What the triangles of a list come to at the centre of each pixel, with no rounding. */
final class Picture {
  static final int SIZE = 64;

  /** Off the centre by a hair, so that no point lies on an edge. */
  private static final double CENTRE_X = 0.5 + 1.3e-5;

  private static final double CENTRE_Y = 0.5 + 0.7e-5;

  /** For each pixel: premultiplied red, green, blue and alpha, from 0 to 1. */
  private final double[][] colors = new double[SIZE * SIZE][4];

  Picture(DrawList list) {
    for (int index = 0; index < list.runCount(); index++) {
      Run run = list.run(index);
      for (int at = 0; at < run.indexCount(); at += 3) {
        paint(run, run.firstIndex() + at);
      }
    }
  }

  /** The share of each pixel that Java 2D finds inside a shape, from 8 by 8 smooth samples. */
  static double[] coverage(java.awt.Shape shape) {
    BufferedImage image = new BufferedImage(8 * SIZE, 8 * SIZE, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(8, 8);
    graphics.setColor(Color.WHITE);
    graphics.fill(shape);
    int[] samples = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    double[] coverage = new double[SIZE * SIZE];
    for (int at = 0; at < samples.length; at++) {
      coverage[at / (64 * SIZE) * SIZE + at % (8 * SIZE) / 8] += (samples[at] >>> 24) / 255.0 / 64;
    }
    return coverage;
  }

  double[] color(int x, int y) {
    return colors[y * SIZE + x];
  }

  double alpha(int x, int y) {
    return color(x, y)[3];
  }

  double[] alphas() {
    return Arrays.stream(colors).mapToDouble(color -> color[3]).toArray();
  }

  double total() {
    return Arrays.stream(alphas()).sum();
  }

  double greatest() {
    return Arrays.stream(alphas()).max().orElseThrow();
  }

  private void paint(Run run, int position) {
    Geometry geometry = run.geometry();
    Vector2d[] corner = new Vector2d[3];
    int[] color = new int[3];
    for (int i = 0; i < 3; i++) {
      int vertex = geometry.index(position + i);
      double x = geometry.x(vertex);
      double y = geometry.y(vertex);
      corner[i] =
          new Vector2d(
              run.transform().m00() * x + run.transform().m10() * y + run.transform().m20(),
              run.transform().m01() * x + run.transform().m11() * y + run.transform().m21());
      color[i] = Colors.multiply(geometry.color(vertex), run.tint());
    }
    Vector2d low = new Vector2d(corner[0]).min(corner[1]).min(corner[2]).max(new Vector2d());
    Vector2d high = new Vector2d(corner[0]).max(corner[1]).max(corner[2]);
    double area = turn(corner[0], corner[1], corner[2].x, corner[2].y);
    for (int y = (int) low.y; y < Math.min(SIZE, high.y); y++) {
      for (int x = (int) low.x; x < Math.min(SIZE, high.x); x++) {
        double a = turn(corner[1], corner[2], x + CENTRE_X, y + CENTRE_Y) / area;
        double b = turn(corner[2], corner[0], x + CENTRE_X, y + CENTRE_Y) / area;
        if (a > 0 && b > 0 && a + b < 1) {
          blend(color(x, y), color, a, b);
        }
      }
    }
  }

  private static void blend(double[] below, int[] color, double a, double b) {
    double[] source = new double[4];
    for (int i = 0; i < 4; i++) {
      source[i] =
          a * level(color[0], i) + b * level(color[1], i) + (1 - a - b) * level(color[2], i);
    }
    Arrays.setAll(below, i -> source[i] + below[i] * (1 - source[3]));
  }

  private static double level(int color, int channel) {
    double alpha = Colors.alpha(color) / 255.0;
    return channel == 3 ? alpha : (color >>> (24 - 8 * channel) & 0xff) / 255.0 * alpha;
  }

  private static double turn(Vector2d from, Vector2d to, double x, double y) {
    return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
  }
}
