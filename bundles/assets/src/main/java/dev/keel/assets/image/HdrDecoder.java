package dev.keel.assets.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import dev.keel.api.support.PlainText;
import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decodes Radiance pictures: flat, or with either kind of run-length coding, in any orientation.
 */
final class HdrDecoder {
  private static final int MAX_HEADER = 1 << 20;
  private static final Pattern RESOLUTION =
      Pattern.compile("([-+])([XY]) *(\\d{1,9}) +([-+])(?!\\2)[XY] *(\\d{1,9})");

  private final Cursor in;

  private HdrDecoder(byte[] file) {
    in = new Cursor(file);
  }

  static boolean matches(byte[] file) {
    return Cursor.has(file, 0, "#?RADIANCE") || Cursor.has(file, 0, "#?RGBE");
  }

  static Image decode(byte[] file) throws IOException {
    return new HdrDecoder(file).read();
  }

  private Image read() throws IOException {
    Matcher size = readHeader();
    boolean columns = size.group(2).equals("X");
    Orientation orientation =
        new Orientation(
            columns,
            size.group(columns ? 1 : 4).equals("-"),
            size.group(columns ? 4 : 1).equals("+"));
    int lines = Integer.parseInt(size.group(3));
    int length = Integer.parseInt(size.group(5));
    ImageLayout layout = orientation.layout(ImageFormat.RGB9E5, length, lines);
    in.require(4L * lines);
    Expansion.check(in.bytes(), layout.bytes());
    byte[] pixels = new byte[layout.bytes()];
    int[] line = new int[length];
    int step = orientation.step(layout);
    for (int y = 0; y < lines; y++) {
      readLine(line);
      int first = orientation.first(layout, y);
      for (int x = 0; x < length; x++) {
        Rgba.set(pixels, first + x * step, line[x]);
      }
    }
    return Rgbe.toImage(layout, pixels);
  }

  private Matcher readHeader() throws IOException {
    for (String line = text(); !line.isEmpty(); line = text()) {
      if (line.startsWith("FORMAT=") && !line.endsWith("32-bit_rle_rgbe")) {
        throw new IOException(PlainText.quote(line) + " is not supported; save it as RGBE");
      }
    }
    String line = text();
    Matcher size = RESOLUTION.matcher(line);
    if (!size.matches()) {
      throw new IOException("it is damaged: " + PlainText.quote(line) + " is not a size");
    }
    return size;
  }

  private String text() throws IOException {
    int start = in.position();
    while (in.u8() != '\n') {
      if (in.position() > MAX_HEADER) {
        throw new IOException("its header is longer than the limit of 1 MiB");
      }
    }
    return new String(in.bytes(), start, in.position() - start, ISO_8859_1).strip();
  }

  private void readLine(int[] line) throws IOException {
    int start = in.position();
    int mark = in.big(4);
    if (line.length < 8 || line.length > 0x7fff || mark >>> 15 != 0x0202 << 1) {
      in.seek(start);
      readPixels(line);
    } else if ((mark & 0xffff) == line.length) {
      for (int channel = 0; channel < 4; channel++) {
        readChannel(line);
      }
    } else {
      throw new IOException("it is damaged: a line has the wrong length");
    }
  }

  /** In the older coding, the colour 1, 1, 1 is a digit of how often the last pixel repeats. */
  private void readPixels(int[] line) throws IOException {
    int shift = 0;
    for (int x = 0; x < line.length; ) {
      int pixel = in.big(4);
      if (pixel >>> 8 != 0x010101 || x == 0) {
        line[x++] = pixel;
        shift = 0;
      } else {
        long count = (pixel & 0xffL) << shift;
        if (shift > 8 || count > line.length - x) {
          throw badRun();
        }
        Arrays.fill(line, x, x + (int) count, line[x - 1]);
        x += (int) count;
        shift += 8;
      }
    }
  }

  /** Shifts one more channel into each pixel. */
  private void readChannel(int[] line) throws IOException {
    for (int x = 0; x < line.length; ) {
      int code = in.u8();
      boolean repeats = code > 128;
      int count = repeats ? code - 128 : code;
      if (count == 0 || count > line.length - x) {
        throw badRun();
      }
      int start = in.skip(repeats ? 1 : count);
      for (int i = 0; i < count; i++, x++) {
        line[x] = line[x] << 8 | (in.bytes()[repeats ? start : start + i] & 0xff);
      }
    }
  }

  private static IOException badRun() {
    return new IOException("it is damaged: a run does not fit its line");
  }
}
