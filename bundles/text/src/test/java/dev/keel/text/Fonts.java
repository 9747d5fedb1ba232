package dev.keel.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Makes font files. */
final class Fonts {
  static final char FIRST_IDEOGRAPH = 0x4e00;

  /** A pixel font of 4 by 6, with an L, a space and a full stop. */
  static final String BDF =
      """
      STARTFONT 2.1
      FONT -keel-Dots-Medium-R-Normal--6-60-72-72-C-40-ISO10646-1
      SIZE 6 72 72
      FONTBOUNDINGBOX 4 6 0 -1
      STARTPROPERTIES 6
      FAMILY_NAME "Dots"
      PIXEL_SIZE 6
      CHARSET_REGISTRY "ISO10646"
      CHARSET_ENCODING "1"
      FONT_ASCENT 5
      FONT_DESCENT 1
      ENDPROPERTIES
      CHARS 3
      STARTCHAR space
      ENCODING 32
      SWIDTH 666 0
      DWIDTH 4 0
      BBX 1 1 0 0
      BITMAP
      00
      ENDCHAR
      STARTCHAR period
      ENCODING 46
      SWIDTH 333 0
      DWIDTH 2 0
      BBX 1 1 0 0
      BITMAP
      80
      ENDCHAR
      STARTCHAR L
      ENCODING 76
      SWIDTH 666 0
      DWIDTH 4 0
      BBX 3 3 0 0
      BITMAP
      80
      80
      E0
      ENDCHAR
      ENDFONT
      """;

  private Fonts() {}

  static byte[] dejaVu() throws IOException {
    try (InputStream in = Fonts.class.getResourceAsStream("fonts/DejaVuSans.ttf")) {
      return in.readAllBytes();
    }
  }

  /**
   * A TrueType font of ideographs that are one em wide. Each has a bar and a grid of squares that
   * spells its number, so no two look alike. With {@code color}, the first is the second in red
   * under the third in half-clear blue.
   */
  static byte[] ideographs(int count, boolean color) {
    int glyphs = count + 1;
    ByteBuffer outlines = ByteBuffer.allocate(glyphs * 400);
    ByteBuffer places = ByteBuffer.allocate(4 * (glyphs + 1));
    ByteBuffer advances = ByteBuffer.allocate(4 * glyphs);
    for (int glyph = 0; glyph < glyphs; glyph++) {
      places.putInt(outlines.position());
      shorts(advances, 1024, 0);
      outline(outlines, glyph);
    }
    places.putInt(outlines.position());
    Map<String, ByteBuffer> tables = new TreeMap<>();
    tables.put("glyf", outlines);
    tables.put("loca", places);
    tables.put("hmtx", advances);
    tables.put(
        "head",
        table(
            1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 0, 1024, 0, 0, 0, 0, 0, 0, 0, 0, 0, -128, 1024, 896,
            0, 8, 2, 1, 0));
    tables.put("hhea", table(1, 0, 896, -128, 0, 1024, 0, 0, 1024, 1, 0, 0, 0, 0, 0, 0, 0, glyphs));
    tables.put("maxp", table(1, 0, glyphs, 68, 17, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0));
    tables.put(
        "cmap",
        table(
            0,
            1,
            3,
            10,
            0,
            12,
            12,
            0,
            0,
            28,
            0,
            0,
            0,
            1,
            0,
            FIRST_IDEOGRAPH,
            0,
            FIRST_IDEOGRAPH + count - 1,
            0,
            1));
    if (color) {
      tables.put("COLR", table(0, 1, 0, 14, 0, 20, 2, 1, 0, 2, 2, 0, 3, 1));
      tables.put("CPAL", table(0, 2, 1, 2, 0, 14, 0, 0x0000, 0xffff, 0xff00, 0x0080));
    }
    ByteBuffer file = ByteBuffer.allocate(outlines.position() + 8 * glyphs + 1024);
    shorts(file, 1, 0, tables.size(), 0, 0, 0);
    int offset = 12 + 16 * tables.size();
    for (Map.Entry<String, ByteBuffer> table : tables.entrySet()) {
      int length = table.getValue().position();
      file.put(table.getKey().getBytes(ISO_8859_1)).putInt(0).putInt(offset).putInt(length);
      file.put(offset, table.getValue().array(), 0, length);
      offset += (length + 3) & ~3;
    }
    return Arrays.copyOf(file.array(), offset);
  }

  private static void outline(ByteBuffer into, int number) {
    int contours = 1 + Integer.bitCount(number);
    int[] points = new int[8 * contours];
    rectangle(points, 0, 0, -128, 1024, 0);
    for (int bit = 0, contour = 1; bit < 16; bit++) {
      if ((number >> bit & 1) != 0) {
        int left = bit % 4 * 256;
        int bottom = 640 - bit / 4 * 192;
        rectangle(points, contour++, left, bottom, left + 192, bottom + 128);
      }
    }
    shorts(into, contours, 0, -128, 1024, 768);
    for (int contour = 0; contour < contours; contour++) {
      shorts(into, 4 * contour + 3);
    }
    shorts(into, 0);
    for (int point = 0; point < 4 * contours; point++) {
      into.put((byte) 1);
    }
    for (int axis = 0; axis < 2; axis++) {
      for (int at = axis; at < points.length; at += 2) {
        shorts(into, points[at] - (at < 2 ? 0 : points[at - 2]));
      }
    }
  }

  private static void rectangle(
      int[] points, int contour, int left, int bottom, int right, int top) {
    int[] corners = {left, bottom, left, top, right, top, right, bottom};
    System.arraycopy(corners, 0, points, 8 * contour, 8);
  }

  private static ByteBuffer table(int... words) {
    return shorts(ByteBuffer.allocate(2 * words.length), words);
  }

  private static ByteBuffer shorts(ByteBuffer into, int... words) {
    for (int word : words) {
      into.putShort((short) word);
    }
    return into;
  }
}
