package dev.keel.api.draw;

/** The columns or the rows of a {@link NineSlice} at one size: a border, tiles, and a border. */
final class Slices {
  /** Beyond this the tiles stretch, so that one call cannot fill the frame with quads. */
  private static final int MOST_TILES = 256;

  // Of the first border, a tile and the last border
  private final float[] sizes = new float[3];
  private final float[] sourceStarts = new float[3];
  private final float[] sourceSizes = new float[3];
  private int tiles;

  void cut(NineSlice slice, float start, float length, float before, float after, float size) {
    float fit = Math.min(1, length / (before + after + Float.MIN_NORMAL));
    sourceSizes[0] = before * fit;
    sourceSizes[2] = after * fit;
    sourceSizes[1] = Math.max(0, length - sourceSizes[0] - sourceSizes[2]);
    sourceStarts[0] = start;
    sourceStarts[1] = start + sourceSizes[0];
    sourceStarts[2] = start + length - sourceSizes[2];

    float scale = Math.min(slice.scale(), size / (before + after + Float.MIN_NORMAL));
    sizes[0] = before * scale;
    sizes[2] = after * scale;
    float middle = Math.max(0, size - sizes[0] - sizes[2]);
    float natural = sourceSizes[1] * slice.scale();
    boolean repeats = slice.tiled() && natural > 0;
    tiles = repeats ? Math.max(1, Math.min(MOST_TILES, Math.round(middle / natural))) : 1;
    sizes[1] = middle / tiles;
    if (!repeats && middle > natural && slice.sprite().texture().sampling().smooth()) {
      // Or smoothing would stretch half a texel of each border over the middle.
      float inset = Math.min(0.5f, sourceSizes[1] / 2);
      sourceStarts[1] += inset;
      sourceSizes[1] -= 2 * inset;
    }
  }

  int count() {
    return tiles + 2;
  }

  float size(int index) {
    return sizes[part(index)];
  }

  float sourceStart(int index) {
    return sourceStarts[part(index)];
  }

  float sourceSize(int index) {
    return sourceSizes[part(index)];
  }

  private int part(int index) {
    return index == 0 ? 0 : index <= tiles ? 1 : 2;
  }
}
