package dev.keel.e2e.render;

import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.DistanceField;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Pass;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.RenderTarget;
import dev.keel.api.draw.Run;
import dev.keel.api.draw.Texture;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.joml.Matrix3x2fc;

/**
 * The contract of {@link DrawList}, followed pixel by pixel in double precision. It shares no code
 * and no method with the renderers: it solves each quad and triangle for each pixel.
 */
final class ReferencePainter {
  /** The colour of a pixel so near an edge that rounding may put it on either side. */
  static final int UNDECIDED = 0;

  private static final double BIAS = 0.5 / DrawList.SUBPIXELS;

  /** How near an edge a pixel's centre may be when its samples lie on both sides. */
  private static final double SAMPLE_REACH = 0.71;

  private final DrawList list;
  private final Map<RenderTarget, double[][]> targets = new HashMap<>();
  private final Map<Texture, ReferenceTexture> textures = new HashMap<>();

  ReferencePainter(DrawList list) {
    this.list = list;
  }

  /** Paints one frame, in which every render target starts clear. */
  Pixels paint() {
    for (int index = 0; index < list.passCount(); index++) {
      Pass pass = list.pass(index);
      RenderTarget target = pass.target();
      if (pass.clears() || !targets.containsKey(target)) {
        targets.put(target, filled(target.width() * target.height(), pass.background()));
      }
      for (int run = 0; run < pass.runCount(); run++) {
        paint(pass.run(run), targets.get(target), target.width(), target.samples() > 1);
      }
      textures.remove(target.texture());
    }
    int width = list.pixelWidth();
    double[][] frame = filled(width * list.pixelHeight(), list.background());
    for (int run = 0; run < list.runCount(); run++) {
      paint(list.run(run), frame, width, false);
    }
    return Pixels.generate(width, list.pixelHeight(), (x, y) -> colorOf(frame[y * width + x]));
  }

  private static double[][] filled(int count, int color) {
    double[][] pixels = new double[count][];
    Arrays.setAll(pixels, i -> ReferenceTexture.premultiplied(color));
    return pixels;
  }

  private void paint(Run run, double[][] pixels, int width, boolean multisampled) {
    for (int quad = run.first(); quad < run.end(); quad++) {
      Shape shape = shapeOf(run, quad);
      double doubt = multisampled && !shape.isUpright() ? SAMPLE_REACH : shape.doubt();
      for (int y = run.clipTop(); y < run.clipBottom(); y++) {
        for (int x = run.clipLeft(); x < run.clipRight(); x++) {
          paintPixel(
              run, quad, shape, doubt, x + 0.5 + BIAS, y + 0.5 + BIAS, pixels[y * width + x]);
        }
      }
    }
    for (int at = 0; at < run.indexCount(); at += 3) {
      ReferenceTriangle triangle = new ReferenceTriangle(run, run.firstIndex() + at);
      double doubt = multisampled ? SAMPLE_REACH : 1.0 / 64;
      for (int y = run.clipTop(); y < run.clipBottom(); y++) {
        for (int x = run.clipLeft(); x < run.clipRight(); x++) {
          paintPixel(run, triangle, doubt, x + 0.5 + BIAS, y + 0.5 + BIAS, pixels[y * width + x]);
        }
      }
    }
  }

  private void paintPixel(
      Run run, int quad, Shape shape, double doubt, double x, double y, double[] pixel) {
    double depth = shape.depth(x, y);
    if (depth < -doubt) {
      return;
    }
    double[] source = ReferenceTexture.premultiplied(list.color(quad));
    if (list.textureSlot(quad) != DrawList.UNTEXTURED) {
      Texture texture = list.texture(list.textureSlot(quad));
      double uSize = (double) list.u1(quad) - list.u0(quad);
      double vSize = (double) list.v1(quad) - list.v0(quad);
      double shrink =
          Math.max(
              Math.abs(uSize) * texture.width() / Math.hypot(shape.acrossX, shape.acrossY),
              Math.abs(vSize) * texture.height() / Math.hypot(shape.downX, shape.downY));
      double back = isFiltered(texture, shrink) && shape.isUpright() ? BIAS : 0;
      double u = list.u0(quad) + shape.s(x - back, y - back) * uSize;
      double v = list.v0(quad) + shape.t(x - back, y - back) * vSize;
      applyTexture(run, texture, u, v, shrink, shape.doubt(), source);
    }
    blend(run.blend(), source, depth < doubt, pixel);
  }

  private void paintPixel(
      Run run, ReferenceTriangle triangle, double doubt, double x, double y, double[] pixel) {
    double depth = triangle.depth(x, y);
    if (!(depth >= -doubt)) {
      return;
    }
    double[] source = triangle.at(x, y);
    if (run.textureSlot() != DrawList.UNTEXTURED) {
      Texture texture = list.texture(run.textureSlot());
      double shrink = triangle.texelsPerPixel(texture.width(), texture.height());
      applyTexture(run, texture, source[4], source[5], shrink, 1.0 / 64, source);
    }
    blend(run.blend(), source, depth < doubt, pixel);
  }

  private static void blend(Blend blend, double[] source, boolean undecided, double[] pixel) {
    for (int i = 0; i < 4; i++) {
      double s = undecided ? Double.NaN : source[i];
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

  /** Multiplies by the texture, or by NaN if it is in doubt which texel shows. */
  private void applyTexture(
      Run run, Texture texture, double u, double v, double shrink, double doubt, double[] source) {
    ReferenceTexture reference =
        textures.computeIfAbsent(
            texture, key -> new ReferenceTexture(key, targets.get(key.data().target())));
    DistanceField field = run.distanceField();
    if (field != null) {
      applyField(field, reference.filtered(u, v, 0, 3), shrink, source);
      return;
    }
    double reach = doubt * Math.max(1, shrink);
    boolean undecided =
        nearWhole(u * texture.width(), reach) || nearWhole(v * texture.height(), reach);
    for (int i = 0; i < 4; i++) {
      source[i] *=
          isFiltered(texture, shrink)
              ? reference.filtered(u, v, levelOf(texture, shrink), i)
              : undecided ? Double.NaN : reference.nearest(u, v, i);
    }
  }

  private static void applyField(
      DistanceField field, double alpha, double shrink, double[] source) {
    double distance = (alpha - field.edge()) * field.range();
    double widest = 2 * (field.edge() * field.range() - field.outline());
    double ramp = Math.max(1.0 / 256, Math.min(shrink + field.softness(), widest));
    double fill = Math.max(0, Math.min(1, 0.5 + distance / ramp));
    double whole = Math.max(0, Math.min(1, 0.5 + (distance + field.outline()) / ramp));
    double[] outline = ReferenceTexture.premultiplied(field.outlineColor());
    for (int i = 0; i < 4; i++) {
      source[i] = source[i] * fill + outline[i] * (whole - fill);
    }
  }

  private static boolean isFiltered(Texture texture, double shrink) {
    return texture.sampling().smooth() || levelOf(texture, shrink) > 0;
  }

  private static double levelOf(Texture texture, double shrink) {
    return texture.sampling().mipmaps() ? Math.rint(16 * Math.log(shrink) / Math.log(2)) / 16 : 0;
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

  static double[] corner(Run run, double x, double y) {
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
