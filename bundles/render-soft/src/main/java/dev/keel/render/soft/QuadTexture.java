package dev.keel.render.soft;

/**
 * A texture as one quad or triangle shows it: chooses the mipmap levels and the way to read them.
 */
final class QuadTexture {
  private final UprightSampler finer;
  private final UprightSampler coarser;
  private final int[] coarserTexels;
  private Level finerLevel = Level.NONE;
  private Level coarserLevel = Level.NONE;
  private boolean smooth;

  /** The coarser level's share, out of 256. */
  private int weight;

  QuadTexture(int frameWidth) {
    finer = new UprightSampler(frameWidth);
    coarser = new UprightSampler(frameWidth);
    coarserTexels = new int[frameWidth];
  }

  void bind(MipChain chain, Quad quad) {
    bind(chain, chain.sampling().mipmaps() ? quad.texelsPerPixel(chain.level(0)) : 1);
    if (quad.upright) {
      finer.bind(finerLevel, smooth, quad);
      if (weight > 0) {
        coarser.bind(coarserLevel, smooth, quad);
      }
    }
  }

  /** Prepares for {@link #readSpan} alone. */
  void bind(MipChain chain, double texelsPerPixel) {
    int sixteenths =
        chain.sampling().mipmaps() && texelsPerPixel > 1
            ? (int) Math.rint(Math.log(texelsPerPixel) * (16 / Math.log(2)))
            : 0;
    smooth = chain.sampling().smooth() || sixteenths > 0;
    finerLevel = chain.level(sixteenths / 16);
    coarserLevel = chain.level(sixteenths / 16 + 1);
    weight = coarserLevel == finerLevel ? 0 : sixteenths % 16 * 16;
  }

  /** Stores the texels of one row of an upright quad, each at its pixel's column. */
  void readUpright(int y, int[] into) {
    finer.read(y, into);
    if (weight > 0) {
      coarser.read(y, coarserTexels);
      Rows.mix(into, coarserTexels, weight, into, finer.left(), finer.right());
    }
  }

  /** Stores the texels of one row of a triangle or a turned quad, each at its pixel's column. */
  void readSpan(Span span, int[] into) {
    if (!smooth) {
      SpanSampler.nearest(finerLevel, span, into);
      return;
    }
    SpanSampler.smooth(finerLevel, span, into);
    if (weight > 0) {
      SpanSampler.smooth(coarserLevel, span, coarserTexels);
      Rows.mix(into, coarserTexels, weight, into, span.left, span.right);
    }
  }

  /** Lets go of the texels, which may be large and never drawn again. */
  void forget() {
    finerLevel = Level.NONE;
    coarserLevel = Level.NONE;
    finer.forget();
    coarser.forget();
  }
}
