package dev.keel.render.soft;

import dev.keel.api.draw.DistanceField;

/** Reads a texture by the formula of {@link DistanceField}. */
final class FieldSampler {
  // Coverage is alpha * slope + offset, with alpha and coverage from 0 to 255
  private float slope;
  private float fillOffset;
  private float wholeOffset;
  private int outlineColor;

  void bind(DistanceField field, double texelsPerPixel) {
    float ramp = field.ramp((float) texelsPerPixel);
    slope = field.range() / ramp;
    fillOffset = 255 * (0.5f - field.edge() * slope) + 0.5f;
    wholeOffset = fillOffset + 255 * field.outline() / ramp;
    outlineColor = Argb.premultiplied(field.outlineColor());
  }

  /** Turns the figure's colour at each pixel of a span into what is drawn there. */
  void shade(MipChain chain, Span span, int[] colors) {
    Level level = chain.level(0);
    boolean smooth = chain.sampling().smooth();
    long u = Fixed.of(span.u * level.width) - (smooth ? Fixed.ONE / 2 : 0);
    long v = Fixed.of(span.v * level.height) - (smooth ? Fixed.ONE / 2 : 0);
    long uStep = Fixed.of(span.uStep * level.width);
    long vStep = Fixed.of(span.vStep * level.height);
    long mask = smooth ? -1 : -Fixed.ONE;
    for (int x = span.left; x < span.right; x++, u += uStep, v += vStep) {
      float scaled = level.alpha(u & mask, v & mask) * slope;
      int fill = Math.max(0, Math.min(255, (int) (scaled + fillOffset)));
      int whole = Math.max(0, Math.min(255, (int) (scaled + wholeOffset)));
      colors[x] = Argb.add(Argb.scale(colors[x], fill), Argb.scale(outlineColor, whole - fill));
    }
  }
}
