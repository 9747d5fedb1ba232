package dev.keel.e2e.render;

import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Run;
import dev.keel.api.draw.Texture;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.joml.Matrix3x2fc;

/**
 * The contract of {@link DrawList}, followed pixel by pixel in double precision. It shares no code
 * and no method with the renderers: it solves each quad for each pixel.
 */
final class ReferencePainter {
  /** The colour of a pixel so near an edge that rounding may put it on either side. */
  static final int UNDECIDED = 0;

  private static final double BIAS = 0.5 / DrawList.SUBPIXELS;

  private final DrawList list;
  private final Map<Texture, ReferenceTexture> textures = new HashMap<>();

  ReferencePainter(DrawList list) {
    this.list = list;
  }

  Pixels paint() {
    int width = list.pixelWidth();
    double[][] frame = new double[width * list.pixelHeight()][];
    Arrays.setAll(frame, i -> ReferenceTexture.premultiplied(list.background()));
    for (int index = 0; index < list.runCount(); index++) {
      Run run = list.run(index);
      for (int quad = run.first(); quad < run.end(); quad++) {
        Shape shape = shapeOf(run, quad);
        for (int y = run.clipTop(); y < run.clipBottom(); y++) {
          for (int x = run.clipLeft(); x < run.clipRight(); x++) {
            paintPixel(run.blend(), quad, shape, x, y, frame[y * width + x]);
          }
        }
      }
    }
    return Pixels.generate(width, list.pixelHeight(), (x, y) -> colorOf(frame[y * width + x]));
  }

  private void paintPixel(Blend blend, int quad, Shape shape, int x, int y, double[] pixel) {
    double px = x + 0.5 + BIAS;
    double py = y + 0.5 + BIAS;
    double depth = shape.depth(px, py);
    if (depth < -shape.doubt()) {
      return;
    }
    double[] source = ReferenceTexture.premultiplied(list.color(quad));
    if (depth < shape.doubt() || !applyTexture(quad, shape, px, py, source)) {
      Arrays.fill(pixel, Double.NaN);
      return;
    }
    for (int i = 0; i < 3; i++) {
      double s = source[i];
      double d = pixel[i];
      pixel[i] =
          switch (blend) {
            case ALPHA -> s + d * (1 - source[3]);
            case ADD -> Math.min(1, s + d);
            case MULTIPLY -> s * d + d * (1 - source[3]);
            case SCREEN -> s + d * (1 - s);
            case REPLACE -> s;
          };
    }
  }

  /** Multiplies by the texture, and returns false if it is in doubt which texel shows. */
  private boolean applyTexture(int quad, Shape shape, double x, double y, double[] source) {
    if (list.textureSlot(quad) == DrawList.UNTEXTURED) {
      return true;
    }
    Texture texture = list.texture(list.textureSlot(quad));
    ReferenceTexture reference = textures.computeIfAbsent(texture, ReferenceTexture::new);
    double uSize = (double) list.u1(quad) - list.u0(quad);
    double vSize = (double) list.v1(quad) - list.v0(quad);
    double shrink =
        Math.max(
            Math.abs(uSize) * texture.width() / Math.hypot(shape.acrossX, shape.acrossY),
            Math.abs(vSize) * texture.height() / Math.hypot(shape.downX, shape.downY));
    double level =
        texture.sampling().mipmaps() ? Math.rint(16 * Math.log(shrink) / Math.log(2)) / 16 : 0;
    boolean filtered = texture.sampling().smooth() || level > 0;
    double back = filtered && shape.isUpright() ? BIAS : 0;
    double u = list.u0(quad) + shape.s(x - back, y - back) * uSize;
    double v = list.v0(quad) + shape.t(x - back, y - back) * vSize;
    double doubt = shape.doubt() * Math.max(1, shrink);
    if (!filtered
        && (nearWhole(u * texture.width(), doubt) || nearWhole(v * texture.height(), doubt))) {
      return false;
    }
    for (int i = 0; i < 4; i++) {
      source[i] *= filtered ? reference.filtered(u, v, level, i) : reference.nearest(u, v, i);
    }
    return true;
  }

  private Shape shapeOf(Run run, int quad) {
    float x = list.x(quad);
    float y = list.y(quad);
    double[] origin = corner(run, x, y);
    double[] across = corner(run, x + list.acrossX(quad), y + list.acrossY(quad));
    double[] down = corner(run, x + list.downX(quad), y + list.downY(quad));
    return new Shape(
        origin[0],
        origin[1],
        across[0] - origin[0],
        across[1] - origin[1],
        down[0] - origin[0],
        down[1] - origin[1]);
  }

  private static double[] corner(Run run, double x, double y) {
    Matrix3x2fc m = run.transform();
    return DoubleStream.of(m.m00() * x + m.m10() * y + m.m20(), m.m01() * x + m.m11() * y + m.m21())
        .map(value -> Math.rint(value * DrawList.SUBPIXELS) / DrawList.SUBPIXELS)
        .toArray();
  }

  private static boolean nearWhole(double value, double distance) {
    return Math.abs(value - Math.rint(value)) < distance;
  }

  private static int colorOf(double[] pixel) {
    return Double.isNaN(pixel[0])
        ? UNDECIDED
        : Colors.rgba((float) pixel[0], (float) pixel[1], (float) pixel[2], 1);
  }

  private record Shape(
      double x, double y, double acrossX, double acrossY, double downX, double downY) {
    double s(double px, double py) {
      return ((px - x) * downY - (py - y) * downX) / area();
    }

    double t(double px, double py) {
      return ((py - y) * acrossX - (px - x) * acrossY) / area();
    }

    /** How many pixels a point lies inside the nearest edge; negative outside. */
    double depth(double px, double py) {
      double s = s(px, py);
      double t = t(px, py);
      return Math.abs(area())
          * Math.min(
              Math.min(s, 1 - s) / Math.sqrt(downX * downX + downY * downY),
              Math.min(t, 1 - t) / Math.sqrt(acrossX * acrossX + acrossY * acrossY));
    }

    /** The fourth corner of a turned quad is rounded by itself, so it is no exact parallelogram. */
    double doubt() {
      return isUpright() ? BIAS / 8 : 2.5 / DrawList.SUBPIXELS;
    }

    boolean isUpright() {
      return acrossY == 0 && downX == 0;
    }

    private double area() {
      return acrossX * downY - acrossY * downX;
    }
  }
}
