package dev.keel.text.font;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.Set;

/**
 * Converts a COLR table of the last draft of version 1, as tools wrote it in 2021, which HarfBuzz
 * would drop without a word. Its header lacks two offsets, and a transform holds its matrix where
 * the standard has an offset to it.
 */
final class DraftColorTable {
  private static final int HEADER = 34;

  // Where the header has its offsets.
  private static final int BASE_GLYPHS = 14;
  private static final int LAYERS = 18;
  private static final int[] OFFSETS = {4, 8, BASE_GLYPHS, LAYERS};

  private static final int GLYPH = 10;
  private static final int TRANSFORM = 12;
  private static final int MATRIX = 24;

  /** Layers, a colour, the three gradients and another colour glyph: the same in both. */
  private static final Set<Integer> LEAVES = Set.of(1, 2, 4, 6, 8, 11);

  private final ByteBuffer draft;
  private final BitSet seen = new BitSet();
  private final BitSet transforms = new BitSet();

  private DraftColorTable(ByteBuffer draft) {
    this.draft = draft;
  }

  /** It is a draft if something begins where the standard's header goes on. */
  static boolean isDraft(ByteBuffer table) {
    boolean overlaps = false;
    for (int i = 0; i < OFFSETS.length && table.limit() >= HEADER && table.getShort(0) == 1; i++) {
      overlaps |= table.getInt(OFFSETS[i]) > 0 && table.getInt(OFFSETS[i]) < HEADER;
    }
    return overlaps;
  }

  /** A new header, the whole draft, and the matrices. All other offsets are relative, and hold. */
  static byte[] convert(ByteBuffer table) throws IOException {
    DraftColorTable walk = new DraftColorTable(table);
    try {
      walk.visitList(BASE_GLYPHS, 6);
      walk.visitList(LAYERS, 4);
      ByteBuffer result =
          ByteBuffer.allocate(HEADER + table.limit() + MATRIX * walk.transforms.cardinality());
      result.put(0, table, 0, LAYERS + 4).put(HEADER, table, 0, table.limit());
      for (int field : OFFSETS) {
        result.putInt(field, table.getInt(field) == 0 ? 0 : table.getInt(field) + HEADER);
      }
      int matrix = HEADER + table.limit();
      for (int paint : walk.transforms.stream().toArray()) {
        result.put(matrix, table, paint + 4, MATRIX);
        result.putInt(HEADER + paint + 4, (matrix - HEADER - paint) << 8);
        matrix += MATRIX;
      }
      return result.array();
    } catch (IndexOutOfBoundsException e) {
      throw new IOException("the font is damaged: its table \"COLR\" points outside itself", e);
    }
  }

  /** Each entry of a list ends with the offset of a paint. */
  private void visitList(int field, int entrySize) throws IOException {
    int list = draft.getInt(field);
    for (int i = 0; list != 0 && i < draft.getInt(list); i++) {
      visit(list + draft.getInt(list + (i + 1) * entrySize));
    }
  }

  private void visit(int first) throws IOException {
    for (int paint = first; !seen.get(paint); paint += draft.getInt(paint) & 0xffffff) {
      int format = draft.get(paint) & 0xff;
      seen.set(paint);
      if (LEAVES.contains(format)) {
        return;
      } else if (format == TRANSFORM) {
        transforms.set(paint);
      } else if (format != GLYPH) {
        throw new IOException(
            "its table \"COLR\" follows a draft of the standard, with the paint format "
                + format
                + "; build the font again with newer tools");
      }
    }
  }
}
