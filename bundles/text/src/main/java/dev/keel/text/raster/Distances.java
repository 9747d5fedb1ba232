package dev.keel.text.raster;

import static dev.keel.text.raster.Recipe.FIELD_SPREAD;

import java.util.Arrays;

/**
 * Makes a signed distance field from coverage of a higher resolution. It finds the points at which
 * the edge passes between two samples, and each lowers the distances of the texels around it. Going
 * by coverage takes contours that overlap, and this is several times quicker than FreeType's way.
 */
final class Distances {
  /** The samples to a texel, each way. */
  static final int SAMPLES = 4;

  private static final float HALF = 127.5f;

  private float[] squares = {};

  void measure(GlyphImage coverage, GlyphImage field) {
    int left = Math.floorDiv(coverage.left, SAMPLES) - FIELD_SPREAD;
    int top = Math.floorDiv(coverage.top, SAMPLES) - FIELD_SPREAD;
    int width = Math.floorDiv(coverage.left + coverage.width, SAMPLES) + 1 + FIELD_SPREAD - left;
    int height = Math.floorDiv(coverage.top + coverage.height, SAMPLES) + 1 + FIELD_SPREAD - top;
    field.reset(left, top, width, height, false);
    if (squares.length < width * height) {
      squares = new float[width * height];
    }
    Arrays.fill(squares, 0, width * height, FIELD_SPREAD * FIELD_SPREAD);

    // From the field's corner to the coverage's, in samples.
    int offsetX = coverage.left - left * SAMPLES;
    int offsetY = coverage.top - top * SAMPLES;
    for (int y = -1; y < coverage.height; y++) {
      for (int x = -1; x < coverage.width; x++) {
        int here = sample(coverage, x, y);
        int right = sample(coverage, x + 1, y);
        int below = sample(coverage, x, y + 1);
        if ((here > HALF) != (right > HALF)) {
          addEdge(offsetX + x + (HALF - here) / (right - here), offsetY + y, field);
        }
        if ((here > HALF) != (below > HALF)) {
          addEdge(offsetX + x, offsetY + y + (HALF - here) / (below - here), field);
        }
      }
    }
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        float covered = middle(coverage, x * SAMPLES - offsetX, y * SAMPLES - offsetY);
        // Right at the edge the points lie too far apart, and coverage itself tells the distance.
        float distance =
            Math.abs(covered) < 0.45f
                ? covered * 2 / SAMPLES
                : Math.copySign((float) Math.sqrt(squares[y * width + x]), covered);
        field.bytes[y * width + x] = (byte) Math.round(HALF + HALF * distance / FIELD_SPREAD);
      }
    }
  }

  /** Takes a point in samples, where the first sample's centre is at 0. */
  private void addEdge(float sampleX, float sampleY, GlyphImage field) {
    float x = (sampleX + 0.5f) / SAMPLES - 0.5f;
    float y = (sampleY + 0.5f) / SAMPLES - 0.5f;
    int left = Math.max(0, (int) x - FIELD_SPREAD + 1);
    int right = Math.min(field.width - 1, (int) x + FIELD_SPREAD);
    int bottom = Math.min(field.height - 1, (int) y + FIELD_SPREAD);
    for (int row = Math.max(0, (int) y - FIELD_SPREAD + 1); row <= bottom; row++) {
      float down = (row - y) * (row - y);
      for (int column = left, at = row * field.width + left; column <= right; column++, at++) {
        float square = down + (column - x) * (column - x);
        if (square < squares[at]) {
          squares[at] = square;
        }
      }
    }
  }

  /** The mean of the four samples around a texel's centre, from -0.5 for none to 0.5 for full. */
  private static float middle(GlyphImage coverage, int firstX, int firstY) {
    int x = firstX + SAMPLES / 2;
    int y = firstY + SAMPLES / 2;
    int upper = sample(coverage, x - 1, y - 1) + sample(coverage, x, y - 1);
    return (upper + sample(coverage, x - 1, y) + sample(coverage, x, y)) / (4 * 255f) - 0.5f;
  }

  private static int sample(GlyphImage image, int x, int y) {
    boolean inside = x >= 0 && y >= 0 && x < image.width && y < image.height;
    return inside ? image.bytes[y * image.width + x] & 0xff : 0;
  }
}
