package dev.keel.render.soft;

/** Reads a level along a line at any angle. */
final class SpanSampler {
  private SpanSampler() {}

  static void nearest(Level level, Span span, int[] into) {
    long u = Fixed.of(span.u * level.width);
    long v = Fixed.of(span.v * level.height);
    long uStep = Fixed.of(span.uStep * level.width);
    long vStep = Fixed.of(span.vStep * level.height);
    for (int x = span.left; x < span.right; x++, u += uStep, v += vStep) {
      into[x] =
          level.texels[level.row(Fixed.texel(v)) * level.width + level.column(Fixed.texel(u))];
    }
  }

  static void smooth(Level level, Span span, int[] into) {
    long u = Fixed.forFiltering(Fixed.of(span.u * level.width));
    long v = Fixed.forFiltering(Fixed.of(span.v * level.height));
    long uStep = Fixed.of(span.uStep * level.width);
    long vStep = Fixed.of(span.vStep * level.height);
    for (int x = span.left; x < span.right; x++, u += uStep, v += vStep) {
      into[x] = level.filter(u, v);
    }
  }
}
