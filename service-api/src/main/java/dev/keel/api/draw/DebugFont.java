package dev.keel.api.draw;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The fixed-width dot font of {@link Canvas#debugText}. Any thread may measure with it. */
public final class DebugFont {
  /** The dots from one character to the next, spacing included. */
  public static final int WIDTH = 6;

  /** The dots from one line to the next, spacing included. */
  public static final int HEIGHT = 10;

  private static final int COLUMNS = 16;
  private static final int ROWS = 6;
  private static final char BOX = 127;

  // A clear dot around each cell keeps a neighbour from showing at fractional positions.
  private static final int CELL_WIDTH = WIDTH + 2;
  private static final int CELL_HEIGHT = HEIGHT + 2;

  private DebugFont() {}

  /** The width in dots of the longest line of {@code text}. */
  public static int width(CharSequence text) {
    int longest = 0;
    int column = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\n') {
        column = 0;
      } else if (advances(text, i)) {
        longest = Math.max(longest, ++column);
      }
    }
    return longest * WIDTH;
  }

  static boolean advances(CharSequence text, int index) {
    char letter = text.charAt(index);
    return letter != '\r'
        && !(index > 0 && Character.isSurrogatePair(text.charAt(index - 1), letter));
  }

  static void crop(DrawList list, char letter) {
    int glyph = (letter < ' ' || letter > BOX ? BOX : letter) - ' ';
    int left = glyph % COLUMNS * CELL_WIDTH + 1;
    int top = glyph / COLUMNS * CELL_HEIGHT + 1;
    float width = COLUMNS * CELL_WIDTH;
    float height = ROWS * CELL_HEIGHT;
    list.cropLast(left / width, top / height, (left + WIDTH) / width, (top + HEIGHT) / height);
  }

  /** Reads the sheet: characters 32 to 127 in rows of 16, where {@code #} is a dot. */
  static Texture createTexture() {
    Pixels pixels = new Pixels(COLUMNS * CELL_WIDTH, ROWS * CELL_HEIGHT, PixelFormat.ALPHA);
    List<String> sheet = readSheet();
    for (int y = 0; y < sheet.size(); y++) {
      String line = sheet.get(y);
      for (int x = line.indexOf('#'); x >= 0; x = line.indexOf('#', x + 1)) {
        pixels.set(
            x / WIDTH * CELL_WIDTH + x % WIDTH + 1,
            y / HEIGHT * CELL_HEIGHT + y % HEIGHT + 1,
            Colors.WHITE);
      }
    }
    return Texture.of(pixels, Sampling.NEAREST);
  }

  private static List<String> readSheet() {
    try (InputStream in = DebugFont.class.getResourceAsStream("debug-font.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), US_ASCII).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
