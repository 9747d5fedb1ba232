package examples.arcade;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.joml.Vector2i;

/** Writes a TrueType font of straight-edged glyphs, with 1,000 units to the em. */
final class TrueTypeFile {
  private static final int EM = 1000;

  /** A table of big-endian numbers. */
  private static final class Table extends ByteArrayOutputStream {
    Table shorts(int... values) {
      for (int value : values) {
        write(value >> 8);
        write(value);
      }
      return this;
    }

    Table ints(int... values) {
      Arrays.stream(values).forEach(value -> shorts(value >> 16, value));
      return this;
    }

    Table padded() {
      writeBytes(new byte[-size() & 3]);
      return this;
    }

    int checksum() {
      ByteBuffer words = ByteBuffer.wrap(Arrays.copyOf(toByteArray(), (size() + 3) & ~3));
      int sum = 0;
      while (words.hasRemaining()) {
        sum += words.getInt();
      }
      return sum;
    }
  }

  private final String family;
  private final int ascent;
  private final int descent;
  private final Table outlines = new Table();
  private final Table offsets = new Table().ints(0);
  private final Table widths = new Table();
  private final SortedMap<Integer, Integer> characters = new TreeMap<>();
  private int glyphs;
  private int mostPoints;
  private int mostContours;

  TrueTypeFile(String family, int ascent, int descent) {
    this.family = family;
    this.ascent = ascent;
    this.descent = descent;
  }

  /** Adds one glyph for some characters. The first glyph stands for all that are missing. */
  void add(String forCharacters, int advance, List<List<Vector2i>> contours) {
    List<Vector2i> points = contours.stream().flatMap(List::stream).toList();
    IntSummaryStatistics across = points.stream().mapToInt(Vector2i::x).summaryStatistics();
    IntSummaryStatistics up = points.stream().mapToInt(Vector2i::y).summaryStatistics();
    if (!points.isEmpty()) {
      outlines.shorts(contours.size(), across.getMin(), up.getMin(), across.getMax(), up.getMax());
      int last = -1;
      for (List<Vector2i> contour : contours) {
        last += contour.size();
        outlines.shorts(last);
      }
      outlines.shorts(0); // No instructions.
      points.forEach(point -> outlines.write(1)); // On the curve.
      writeSteps(points, Vector2i::x);
      writeSteps(points, Vector2i::y);
    }
    offsets.ints(outlines.padded().size());
    widths.shorts(advance, points.isEmpty() ? 0 : across.getMin());
    forCharacters.chars().forEach(character -> characters.put(character, glyphs));
    mostPoints = Math.max(mostPoints, points.size());
    mostContours = Math.max(mostContours, contours.size());
    glyphs++;
  }

  byte[] toBytes() {
    SortedMap<String, Table> tables = tables();
    // 8 or more tables, and fewer than 16, for a binary search.
    Table file = new Table().ints(0x10000).shorts(tables.size(), 128, 3, 16 * tables.size() - 128);
    Table body = new Table();
    int head = 0;
    for (Map.Entry<String, Table> entry : tables.entrySet()) {
      int offset = 12 + 16 * tables.size() + body.padded().size();
      head = entry.getKey().equals("head") ? offset : head;
      file.writeBytes(entry.getKey().getBytes(US_ASCII));
      file.ints(entry.getValue().checksum(), offset, entry.getValue().size());
      body.writeBytes(entry.getValue().toByteArray());
    }
    file.writeBytes(body.padded().toByteArray());
    return ByteBuffer.wrap(file.toByteArray())
        .putInt(head + 8, 0xb1b0afba - file.checksum())
        .array();
  }

  private SortedMap<String, Table> tables() {
    SortedMap<String, Table> tables =
        new TreeMap<>(Map.of("glyf", outlines, "loca", offsets, "hmtx", widths));
    tables.put(
        "head",
        new Table()
            .ints(0x10000, 0x10000, 0, 0x5f0f3cf5)
            .shorts(3, EM)
            .ints(0, 0, 0, 0)
            .shorts(0, -descent, EM, ascent, 0, 8, 2, 1, 0));
    tables.put(
        "hhea",
        new Table()
            .ints(0x10000)
            .shorts(ascent, -descent, 0, EM, 0, 0, EM, 1, 0, 0, 0, 0, 0, 0, 0, glyphs));
    tables.put(
        "maxp",
        new Table()
            .ints(0x10000)
            .shorts(glyphs, mostPoints, mostContours, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0));
    tables.put("post", new Table().ints(0x30000, 0, 0, 0, 0, 0, 0, 0));

    // Format 12, for Unicode on Windows, with a range for each character.
    Table map = new Table().shorts(0, 1, 3, 10).ints(12).shorts(12, 0);
    map.ints(16 + 12 * characters.size(), 0, characters.size());
    characters.forEach((character, glyph) -> map.ints(character, character, glyph));
    tables.put("cmap", map);

    byte[] name = family.getBytes(UTF_16BE);
    Table names = new Table().shorts(0, 1, 18, 3, 1, 0x409, 1, name.length, 0);
    names.writeBytes(name);
    tables.put("name", names);
    return tables;
  }

  private void writeSteps(List<Vector2i> points, ToIntFunction<Vector2i> axis) {
    int before = 0;
    for (Vector2i point : points) {
      outlines.shorts(axis.applyAsInt(point) - before);
      before = axis.applyAsInt(point);
    }
  }
}
