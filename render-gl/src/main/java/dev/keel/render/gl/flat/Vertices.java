package dev.keel.render.gl.flat;

/**
 * Vertices in memory: x, y, u and v as floats, then colour and {@link Style}. Every four are a
 * quad, which needs no indices of its own until triangles join it.
 */
final class Vertices {
  static final int WORDS_PER_VERTEX = 6;
  static final int WORDS_PER_QUAD = 4 * WORDS_PER_VERTEX;

  /** The room for the indices of triangles, to each quad that there is room for. */
  private static final int TRIANGLE_INDICES = 18;

  static final int MOST_INDICES_PER_QUAD = TRIANGLE_INDICES + 6;

  private final int[] words;
  private final short[] indices;
  private final int triangleRoom;
  private int size;
  private int written;

  /** The vertices from this one on are quads whose indices are not written. */
  private int firstUnwritten;

  Vertices(int quads) {
    words = new int[quads * WORDS_PER_QUAD];
    indices = new short[quads * MOST_INDICES_PER_QUAD];
    triangleRoom = quads * TRIANGLE_INDICES;
  }

  /** Writes the six indices of the quad that begins at a vertex, and returns where they end. */
  static int indexQuad(short[] indices, int at, int corner) {
    indices[at] = (short) corner;
    indices[at + 1] = (short) (corner + 1);
    indices[at + 2] = (short) (corner + 2);
    indices[at + 3] = (short) (corner + 2);
    indices[at + 4] = (short) (corner + 3);
    indices[at + 5] = (short) corner;
    return at + 6;
  }

  void add(float x, float y, float u, float v, int color, int style) {
    int at = size;
    words[at] = Float.floatToRawIntBits(x);
    words[at + 1] = Float.floatToRawIntBits(y);
    words[at + 2] = Float.floatToRawIntBits(u);
    words[at + 3] = Float.floatToRawIntBits(v);
    words[at + 4] = color;
    words[at + 5] = style;
    size = at + WORDS_PER_VERTEX;
  }

  boolean hasRoomFor(int quads) {
    return size + quads * WORDS_PER_QUAD <= words.length;
  }

  /** Writes the indices of the quads so far. Until {@link #endTriangles}, vertices are no quads. */
  void beginTriangles() {
    for (; firstUnwritten < count(); firstUnwritten += 4) {
      written = indexQuad(indices, written, firstUnwritten);
    }
  }

  /** Whether one triangle fits, and a fan of this many corners besides. */
  boolean hasRoomForFan(int corners) {
    return size + (corners + 3) * WORDS_PER_VERTEX <= words.length
        && written + 3 * corners <= triangleRoom;
  }

  void triangle(int a, int b, int c) {
    int at = written;
    indices[at] = (short) a;
    indices[at + 1] = (short) b;
    indices[at + 2] = (short) c;
    written = at + 3;
  }

  void endTriangles() {
    firstUnwritten = count();
  }

  int count() {
    return size / WORDS_PER_VERTEX;
  }

  int indexCount() {
    return written + (count() - firstUnwritten) / 4 * 6;
  }

  /** Whether it holds nothing else. */
  boolean isAllQuads() {
    return firstUnwritten == 0;
  }

  /** The storage itself, which is valid up to {@link #count}. */
  int[] words() {
    return words;
  }

  /** The storage itself, which is made valid up to {@link #indexCount}. */
  short[] indices() {
    beginTriangles();
    return indices;
  }

  void clear() {
    size = 0;
    written = 0;
    firstUnwritten = 0;
  }
}
