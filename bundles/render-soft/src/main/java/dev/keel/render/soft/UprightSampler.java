package dev.keel.render.soft;

/**
 * Reads a level for an upright quad, where every row uses the same columns. Filtering is done in
 * two steps: a row of texels is stretched once, and then serves every row of pixels near it.
 */
final class UprightSampler {
  private static final int NO_ROW = -1;

  private final int[] columns;
  private final int[] nextColumns;
  private final int[] weights;
  private int[] upper;
  private int[] lower;
  private int upperRow;
  private int lowerRow;

  private Level level = Level.NONE;
  private boolean smooth;
  private int left;
  private int right;
  private int top;
  private long topV;
  private long vStep;

  /** Whether pixels show consecutive texels, unmixed. */
  private boolean oneToOne;

  UprightSampler(int frameWidth) {
    columns = new int[frameWidth];
    nextColumns = new int[frameWidth];
    weights = new int[frameWidth];
    upper = new int[frameWidth];
    lower = new int[frameWidth];
  }

  void bind(Level level, boolean smooth, Quad quad) {
    this.level = level;
    this.smooth = smooth;
    left = quad.left;
    right = quad.right;
    top = quad.top;
    upperRow = NO_ROW;
    lowerRow = NO_ROW;
    double uPerPixel = (quad.u[2] - quad.u[0]) / (quad.x[2] - quad.x[0]);
    double vPerPixel = (quad.v[2] - quad.v[0]) / (quad.y[2] - quad.y[0]);
    topV = position(quad.v[0], vPerPixel, top - quad.y[0], level.height);
    vStep = Fixed.of(vPerPixel * level.height);
    chooseColumns(
        position(quad.u[0], uPerPixel, left - quad.x[0], level.width),
        Fixed.of(uPerPixel * level.width));
  }

  int left() {
    return left;
  }

  int right() {
    return right;
  }

  void read(int y, int[] into) {
    long v = topV + (y - top) * vStep;
    int row = level.row(Fixed.texel(v));
    int weight = smooth ? Fixed.weight(v) : 0;
    if (weight == 0 && (oneToOne || Math.abs(vStep) >= Fixed.ONE)) {
      stretch(row, into);
      return;
    }
    if (row != upperRow) {
      advanceTo(row);
    }
    if (weight == 0) {
      System.arraycopy(upper, left, into, left, right - left);
      return;
    }
    int nextRow = level.row(Fixed.texel(v) + 1);
    if (nextRow != lowerRow) {
      stretch(nextRow, lower);
      lowerRow = nextRow;
    }
    Rows.mix(upper, lower, weight, into, left, right);
  }

  void forget() {
    level = Level.NONE;
  }

  /** The position for a pixel whose edge is {@code pixels} from where the texture is at origin. */
  private long position(double origin, double perPixel, double pixels, int size) {
    return smooth
        ? Fixed.forFiltering(Fixed.of((origin + (pixels + 0.5) * perPixel) * size))
        : Fixed.of((origin + (pixels + 0.5 + Quad.BIAS) * perPixel) * size);
  }

  private void chooseColumns(long u, long step) {
    int first = level.column(Fixed.texel(u));
    int departures = 0;
    for (int x = left; x < right; x++, u += step) {
      columns[x] = level.column(Fixed.texel(u));
      departures |= columns[x] ^ (first + x - left);
      if (smooth) {
        nextColumns[x] = level.column(Fixed.texel(u) + 1);
        weights[x] = Fixed.weight(u);
        departures |= weights[x];
      }
    }
    oneToOne = departures == 0;
  }

  private void advanceTo(int row) {
    if (row == lowerRow) {
      int[] stretched = lower;
      lower = upper;
      upper = stretched;
      lowerRow = upperRow;
    } else {
      stretch(row, upper);
    }
    upperRow = row;
  }

  private void stretch(int row, int[] into) {
    int[] texels = level.texels;
    int start = row * level.width;
    if (oneToOne) {
      System.arraycopy(texels, start + columns[left], into, left, right - left);
    } else if (smooth) {
      for (int x = left; x < right; x++) {
        into[x] = Argb.mix(texels[start + columns[x]], texels[start + nextColumns[x]], weights[x]);
      }
    } else {
      for (int x = left; x < right; x++) {
        into[x] = texels[start + columns[x]];
      }
    }
  }
}
