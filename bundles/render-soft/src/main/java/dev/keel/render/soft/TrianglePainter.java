package dev.keel.render.soft;

import dev.keel.api.draw.Blend;
import dev.keel.api.draw.DistanceField;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Run;

/** Paints the part of a triangle that lies in a band. */
final class TrianglePainter {
  private static final double TESTED = 0.5 + Quad.BIAS;

  private final Frame frame;
  private final Triangle triangle = new Triangle();
  private final Shades shades = new Shades();
  private final Span span = new Span();
  private final FieldSampler fieldSampler = new FieldSampler();

  TrianglePainter(Frame frame) {
    this.frame = frame;
  }

  void paint(Band band, Run run, int position) {
    if (triangle.place(run, position)) {
      paint(band, run, run.textureSlot(), Double.NaN);
    }
  }

  /** Paints a quad as two triangles, which can be tested off the centres of pixels. */
  void paintHalves(Band band, Run run, Quad quad, int color, int slot) {
    double texelsPerPixel =
        slot == DrawList.UNTEXTURED ? 0 : quad.texelsPerPixel(frame.texture(slot).level(0));
    for (int half = 0; half < 2; half++) {
      if (triangle.place(quad, half, color)) {
        paint(band, run, slot, texelsPerPixel);
      }
    }
  }

  /**
   * Paints the triangle that has been placed.
   *
   * @param texelsPerPixel NaN to take the triangle's own
   */
  private void paint(Band band, Run run, int slot, double texelsPerPixel) {
    int top = Math.max(run.clipTop(), Quad.firstPixel(triangle.y[0] - band.sampleY));
    int bottom = Math.min(run.clipBottom(), Quad.firstPixel(triangle.y[2] - band.sampleY));
    top = Math.max(top, band.top);
    bottom = Math.min(bottom, band.bottom);
    shades.bind(triangle);
    if (slot != DrawList.UNTEXTURED) {
      map(band, run, frame.texture(slot), texelsPerPixel, top, bottom);
      return;
    }
    Blend blend = Band.simplest(run.blend(), shades.isOpaque());
    for (int y = top; y < bottom; y++) {
      if (!triangle.cross(y + TESTED + band.sampleY, band.sampleX, run, span)) {
        continue;
      }
      if (blend == Blend.REPLACE) {
        shades.read(y, span, band.row(y));
      } else {
        shades.read(y, span, band.colors);
        band.blend(blend, y, span.left, span.right);
      }
    }
  }

  private void map(Band band, Run run, MipChain chain, double given, int top, int bottom) {
    double[] u = triangle.u;
    double[] v = triangle.v;
    span.uStep = triangle.stepRight(u[0], u[1], u[2]);
    span.vStep = triangle.stepRight(v[0], v[1], v[2]);
    double uDown = triangle.stepDown(u[0], u[1], u[2]);
    double vDown = triangle.stepDown(v[0], v[1], v[2]);
    Level full = chain.level(0);
    double texelsPerPixel =
        Double.isNaN(given)
            ? Math.max(texels(full, span.uStep, span.vStep), texels(full, uDown, vDown))
            : given;
    DistanceField field = run.distanceField();
    if (field == null) {
      band.texture.bind(chain, texelsPerPixel);
    } else {
      fieldSampler.bind(field, texelsPerPixel);
    }
    for (int y = top; y < bottom; y++) {
      if (!triangle.cross(y + TESTED + band.sampleY, band.sampleX, run, span)) {
        continue;
      }
      double across = span.left + TESTED - triangle.x[0];
      double below = y + TESTED - triangle.y[0];
      span.u = u[0] + across * span.uStep + below * uDown;
      span.v = v[0] + across * span.vStep + below * vDown;
      shades.read(y, span, band.colors);
      if (field == null) {
        band.texture.readSpan(span, band.texels);
        Rows.multiply(band.texels, band.colors, span.left, span.right);
      } else {
        fieldSampler.shade(chain, span, band.colors);
      }
      band.blend(run.blend(), y, span.left, span.right);
    }
  }

  private static double texels(Level level, double u, double v) {
    double across = u * level.width;
    double down = v * level.height;
    return Math.sqrt(across * across + down * down);
  }
}
