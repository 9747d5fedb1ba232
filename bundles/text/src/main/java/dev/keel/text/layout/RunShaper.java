package dev.keel.text.layout;

import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memPutShort;
import static org.lwjgl.system.MemoryUtil.nmemFree;
import static org.lwjgl.system.MemoryUtil.nmemReallocChecked;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_BUFFER_CONTENT_TYPE_GLYPHS;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_DIRECTION_LTR;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_DIRECTION_RTL;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_clear_contents;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_get_content_type;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_get_length;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_set_direction;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_set_language;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_set_script;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_unicode_funcs_get_default;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_unicode_mirroring;
import static org.lwjgl.util.harfbuzz.HarfBuzz.nhb_buffer_add_utf16;
import static org.lwjgl.util.harfbuzz.HarfBuzz.nhb_buffer_get_glyph_infos;
import static org.lwjgl.util.harfbuzz.HarfBuzz.nhb_buffer_get_glyph_positions;
import static org.lwjgl.util.harfbuzz.HarfBuzz.nhb_shape;

import dev.keel.api.text.Rows;
import dev.keel.text.font.Face;
import dev.keel.text.font.ResolvedStyle;
import dev.keel.text.unicode.Marks;
import org.lwjgl.util.harfbuzz.hb_glyph_info_t;
import org.lwjgl.util.harfbuzz.hb_glyph_position_t;

/** Shapes characters of one script and direction with one face. It makes no garbage. */
final class RunShaper implements AutoCloseable {
  // The columns of shaped glyphs, which are in the order of the text whatever its direction.
  static final int FACE = 0;
  static final int ID = 1;
  static final int CLUSTER = 2;
  static final int ADVANCE = 3;
  static final int OFFSET_X = 4;
  static final int OFFSET_Y = 5;
  static final int COLUMNS = 6;

  /** HarfBuzz looks at five code points on either side, to join letters across the edge. */
  private static final int CONTEXT = 10;

  private static final char REPLACEMENT = 0xfffd;

  private final long buffer = hb_buffer_create();
  private long text = NULL;
  private int capacity;

  /** Appends the glyphs for a range. A glyph that the face lacks has the id 0. */
  void shape(Paragraph paragraph, int start, int end, ResolvedStyle style, int face, Rows into) {
    int first = into.count();
    if (style.faces().get(face).harfBuzz() == NULL) {
      lookUp(paragraph, start, end, style, style.faces().get(face), into);
    } else {
      shapeOpenType(paragraph, start, end, style, style.faces().get(face), into);
    }
    for (int row = first; row < into.count(); row++) {
      into.setInteger(row, FACE, face);
    }
  }

  @Override
  public void close() {
    hb_buffer_destroy(buffer);
    nmemFree(text);
  }

  private void shapeOpenType(
      Paragraph paragraph, int start, int end, ResolvedStyle style, Face face, Rows into) {
    int from = Math.max(0, start - CONTEXT);
    int length = Math.min(paragraph.length, end + CONTEXT) - from;
    if (length > capacity) {
      int grown = Math.max(length, 2 * capacity);
      text = nmemReallocChecked(text, 2L * grown);
      capacity = grown;
    }
    for (int i = 0; i < length; i++) {
      memPutShort(text + 2L * i, (short) shown(paragraph.chars[from + i]));
    }
    boolean reversed = paragraph.levels[start] % 2 == 1;
    hb_buffer_clear_contents(buffer);
    // HarfBuzz takes a lone surrogate as the replacement character.
    nhb_buffer_add_utf16(buffer, text, length, start - from, end - start);
    hb_buffer_set_direction(buffer, reversed ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer, paragraph.scripts[start]);
    if (style.language() != NULL) {
      hb_buffer_set_language(buffer, style.language());
    }
    nhb_shape(face.harfBuzz(), buffer, style.featureAddress(), style.featureCount());

    int count = hb_buffer_get_length(buffer);
    long infos = nhb_buffer_get_glyph_infos(buffer, NULL);
    long positions = nhb_buffer_get_glyph_positions(buffer, NULL);
    if (positions == NULL || hb_buffer_get_content_type(buffer) != HB_BUFFER_CONTENT_TYPE_GLYPHS) {
      // It has given up on a font whose rules never end.
      lookUp(paragraph, start, end, style, face, into);
      return;
    }
    float scale = style.scaleOf(face);
    into.reserve(into.count() + count);
    int cluster = start;
    for (int i = 0; i < count; i++) {
      long at = reversed ? count - 1 - i : i;
      long info = infos + at * hb_glyph_info_t.SIZEOF;
      long position = positions + at * hb_glyph_position_t.SIZEOF;
      // Everything after this counts on clusters that rise from the start.
      cluster = i == 0 ? start : Math.max(cluster, from + hb_glyph_info_t.ncluster(info));
      int row = into.add();
      into.setInteger(row, ID, hb_glyph_info_t.ncodepoint(info));
      into.setInteger(row, CLUSTER, cluster);
      into.setNumber(row, ADVANCE, hb_glyph_position_t.nx_advance(position) * scale);
      into.setNumber(row, OFFSET_X, hb_glyph_position_t.nx_offset(position) * scale);
      into.setNumber(row, OFFSET_Y, -hb_glyph_position_t.ny_offset(position) * scale);
    }
  }

  /** One glyph for each code point, and none for those that only steer. */
  private static void lookUp(
      Paragraph paragraph, int start, int end, ResolvedStyle style, Face face, Rows into) {
    int cluster = start;
    for (int i = start; i < end; ) {
      int codePoint = Character.codePointAt(paragraph.chars, i, end);
      cluster = paragraph.has(i, Marks.GRAPHEME) ? i : cluster;
      i += Character.charCount(codePoint);
      int type = Character.getType(codePoint);
      if (type == Character.SURROGATE) {
        codePoint = REPLACEMENT;
      } else if (type == Character.CONTROL) {
        codePoint = shown((char) codePoint);
      } else if (paragraph.levels[start] % 2 == 1) {
        codePoint = hb_unicode_mirroring(hb_unicode_funcs_get_default(), codePoint);
      }
      boolean hidden = type == Character.FORMAT || (codePoint >= 0xfe00 && codePoint <= 0xfe0f);
      int glyph = face.glyphOf(hidden ? ' ' : codePoint);
      int row = into.add();
      into.setInteger(row, ID, glyph);
      into.setInteger(row, CLUSTER, cluster);
      into.setNumber(row, ADVANCE, hidden ? 0 : face.advanceOf(glyph) * style.scaleOf(face));
      into.setNumber(row, OFFSET_X, 0);
      into.setNumber(row, OFFSET_Y, 0);
    }
  }

  private static char shown(char c) {
    return c == '\t' ? ' ' : Character.isISOControl(c) ? REPLACEMENT : c;
  }
}
