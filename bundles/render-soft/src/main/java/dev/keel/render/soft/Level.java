package dev.keel.render.soft;

/** The texels of a texture at one size, top row first. */
final class Level {
  /** Stands in where no texture is being read. */
  static final Level NONE = new Level(1, 1, false);

  final int width;
  final int height;
  final int[] texels;
  private final boolean repeat;

  Level(int width, int height, boolean repeat) {
    this.width = width;
    this.height = height;
    this.repeat = repeat;
    this.texels = new int[width * height];
  }

  /** The column that shows at any whole position, inside the texture or not. */
  int column(int position) {
    return address(position, width);
  }

  /** The row that shows at any whole position, inside the texture or not. */
  int row(int position) {
    return address(position, height);
  }

  /** Mixes the four texels round a point that was moved {@linkplain Fixed#forFiltering for it}. */
  int filter(long u, long v) {
    int left = column(Fixed.texel(u));
    int right = column(Fixed.texel(u) + 1);
    int upper = row(Fixed.texel(v)) * width;
    int lower = row(Fixed.texel(v) + 1) * width;
    return Argb.mix(
        texels[upper + left],
        texels[upper + right],
        texels[lower + left],
        texels[lower + right],
        Fixed.weight(u),
        Fixed.weight(v));
  }

  /** The filtered alpha, from 0 to 255, at a point counted from the centre of the first texel. */
  float alpha(long u, long v) {
    int left = column(Fixed.texel(u));
    int right = column(Fixed.texel(u) + 1);
    int upper = row(Fixed.texel(v)) * width;
    int lower = row(Fixed.texel(v) + 1) * width;
    float across = Fixed.fraction(u);
    float above = mix(texels[upper + left] >>> 24, texels[upper + right] >>> 24, across);
    float below = mix(texels[lower + left] >>> 24, texels[lower + right] >>> 24, across);
    return mix(above, below, Fixed.fraction(v));
  }

  private static float mix(float from, float to, float share) {
    return from + (to - from) * share;
  }

  private int address(int position, int size) {
    if (position >= 0 && position < size) {
      return position;
    }
    if (repeat) {
      return Math.floorMod(position, size);
    }
    return position < 0 ? 0 : size - 1;
  }
}
