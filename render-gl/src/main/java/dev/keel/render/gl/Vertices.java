package dev.keel.render.gl;

/** Vertices in memory, four to a quad: x, y, u and v as floats, then colour and {@link Style}. */
final class Vertices {
  static final int WORDS_PER_VERTEX = 6;
  static final int WORDS_PER_QUAD = 4 * WORDS_PER_VERTEX;

  private final int[] words;
  private int size;

  Vertices(int quads) {
    words = new int[quads * WORDS_PER_QUAD];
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

  int quadCount() {
    return size / WORDS_PER_QUAD;
  }

  /** The storage itself, which is valid up to {@link #quadCount}. */
  int[] words() {
    return words;
  }

  void clear() {
    size = 0;
  }
}
