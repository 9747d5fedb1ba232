package dev.keel.text.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.support.PlainText;
import dev.keel.api.support.TextFiles;
import dev.keel.api.text.FontFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the kinds of font file apart, and catches what FreeType would pass over or refuse. */
final class FontFormats {
  static final int MAX_FACES = 256;

  private static final String COLLECTION = "ttcf";
  private static final Set<String> OPEN_TYPE = Set.of("\0\1\0\0", "OTTO", "true", COLLECTION);
  private static final Set<String> PACKED = Set.of("wOFF", "wOF2");
  private static final int BDF_HEAD = 4096;

  /** Some writers count the padding of the last table and do not write it. */
  private static final int PADDING = 3;

  private FontFormats() {}

  static boolean isFont(byte[] file) {
    return OPEN_TYPE.contains(tag(file, 0)) || PACKED.contains(tag(file, 0)) || isBdf(file);
  }

  /** Returns the bytes that FreeType is to read. */
  static byte[] prepare(byte[] file) throws IOException {
    if (file.length > FontFile.MAX_BYTES) {
      throw new IOException("larger than the limit of " + (FontFile.MAX_BYTES >> 20) + " MiB");
    } else if (OPEN_TYPE.contains(tag(file, 0))) {
      checkDirectories(file);
      return tag(file, 0).equals(COLLECTION) ? file : withStandardColors(file);
    } else if (PACKED.contains(tag(file, 0))) {
      throw new IOException(
          "a WOFF font is packed for the web; convert it to TrueType or OpenType");
    } else if (isBdf(file)) {
      return tidyBdf(file);
    }
    throw new IOException(
        file.length == 0 ? "it is empty" : "not a TrueType, OpenType or BDF font");
  }

  private static boolean isBdf(byte[] file) {
    String head =
        new String(file, 0, Math.min(file.length, BDF_HEAD), ISO_8859_1).replace("\0", "");
    return head.contains("STARTFONT")
        && Pattern.compile("\\W*(COMMENT[^\r\n]*+\\s++)*+STARTFONT\\s").matcher(head).lookingAt();
  }

  /** FreeType knows no byte-order mark, no UTF-16, no indentation and no open last line. */
  private static byte[] tidyBdf(byte[] file) throws IOException {
    String text;
    try {
      text = TextFiles.decode(file, "", FontFile.MAX_BYTES);
    } catch (IOException legacy) {
      text = new String(file, ISO_8859_1); // The format's own encoding, for names and comments.
    }
    StringBuilder tidy = new StringBuilder(text.length() + 1);
    text.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("COMMENT"))
        .forEach(line -> tidy.append(line).append('\n'));
    if (tidy.lastIndexOf("\nENDFONT") < 0) {
      throw new IOException("the font is cut short: it has no ENDFONT");
    }
    return tidy.toString().getBytes(UTF_8);
  }

  /** FreeType takes a table that overhangs the file as absent, and the glyphs then as blank. */
  private static void checkDirectories(byte[] file) throws IOException {
    if (!tag(file, 0).equals(COLLECTION)) {
      checkDirectory(file, 0);
      return;
    }
    long faces = unsigned(file, 8);
    if (faces < 1 || faces > MAX_FACES) {
      throw new IOException("a collection has 1 to " + MAX_FACES + " faces, not " + faces);
    }
    for (int face = 0; face < faces; face++) {
      checkDirectory(file, unsigned(file, 12 + 4L * face));
    }
  }

  private static void checkDirectory(byte[] file, long start) throws IOException {
    long tables = unsigned(file, start + 4) >>> 16;
    for (long entry = start + 12; entry < start + 12 + 16 * tables; entry += 16) {
      long length = unsigned(file, entry + 12);
      long end = unsigned(file, entry + 8) + length;
      String name = tag(file, (int) entry);
      // Tools that strip a signature often leave its entry.
      if (length > 0 && end > file.length + PADDING && !name.equals("DSIG")) {
        throw new IOException(
            ("the font is cut short or damaged: its table " + PlainText.quote(name))
                + (" ends at byte " + end + " of " + file.length));
      }
    }
  }

  /** A converted table goes to the end of the file. */
  private static byte[] withStandardColors(byte[] file) throws IOException {
    long tables = unsigned(file, 4) >>> 16;
    for (int entry = 12; entry < 12 + 16 * tables; entry += 16) {
      long start = unsigned(file, entry + 8);
      long length = unsigned(file, entry + 12);
      if (tag(file, entry).equals("COLR") && start + length <= file.length) {
        ByteBuffer table = ByteBuffer.wrap(file).slice((int) start, (int) length);
        if (DraftColorTable.isDraft(table)) {
          byte[] converted = DraftColorTable.convert(table);
          int end = (file.length + PADDING) & ~PADDING;
          ByteBuffer result =
              ByteBuffer.allocate(end + converted.length).put(file).put(end, converted);
          return result.putInt(entry + 8, end).putInt(entry + 12, converted.length).array();
        }
      }
    }
    return file;
  }

  private static long unsigned(byte[] file, long at) throws IOException {
    if (at + 4 > file.length) {
      throw new IOException("the font is cut short or damaged: it ends in its list of tables");
    }
    return Integer.toUnsignedLong(ByteBuffer.wrap(file).getInt((int) at));
  }

  private static String tag(byte[] file, int at) {
    return file.length < at + 4 ? "" : new String(file, at, 4, ISO_8859_1);
  }
}
