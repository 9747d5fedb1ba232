package dev.keel.assets.image;

import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import java.io.IOException;

/** Decodes Truevision TGA: grey, palette and true colour, plain or run-length coded. */
final class TgaDecoder {
  private static final String FOOTER = "TRUEVISION-XFILE.\0";
  private static final int HEADER_BYTES = 18;
  private static final int EXTENSION_BYTES = 495;
  private static final int LONGEST_RUN = 128;

  // Image types.
  private static final int INDEXED = 1;
  private static final int TRUE_COLOUR = 2;
  private static final int GREY = 3;
  private static final int RUNS = 8;

  // What an extension area says of alpha. Below these, it is not alpha at all.
  private static final int STRAIGHT = 3;
  private static final int PREMULTIPLIED = 4;

  private final Cursor in;
  private final int type;
  private final int firstEntry;
  private final int entryBits;
  private final int bits;
  private final int alphaBits;
  private final Orientation orientation;
  private final ImageLayout layout;
  private final int[] palette;

  private TgaDecoder(byte[] file) throws IOException {
    in = new Cursor(file);
    int idBytes = in.u8();
    boolean hasPalette = in.u8() != 0;
    type = in.u8();
    firstEntry = in.little(2);
    int entries = in.little(2);
    entryBits = in.u8();
    in.skip(4); // Its place on a screen.
    int width = in.little(2);
    int height = in.little(2);
    bits = in.u8();
    int descriptor = in.u8();
    if (descriptor >> 6 != 0) {
      throw new IOException("interleaved TGA is not supported");
    }
    alphaBits = descriptor & 15;
    orientation = new Orientation(false, (descriptor & 0x10) != 0, (descriptor & 0x20) == 0);
    layout = ImageLayout.of(ImageFormat.RGBA8, width, height);
    in.skip(idBytes);
    palette = new int[is(INDEXED) ? entries : 0];
    for (int i = 0; i < palette.length; i++) {
      palette[i] = colour(entryBits);
    }
    if (hasPalette && !is(INDEXED)) {
      in.skip((long) entries * bytes(entryBits));
    }
  }

  /** TGA has no signature, so this is only likely: whether the header's fields fit together. */
  static boolean matches(byte[] file) {
    if (file.length < HEADER_BYTES || (file[1] & ~1) != 0) {
      return false;
    }
    return switch (file[2] & ~RUNS) {
      case INDEXED -> file[1] == 1 && isColour(file[7]) && (file[16] == 8 || file[16] == 16);
      case TRUE_COLOUR -> isColour(file[16]);
      case GREY -> file[16] == 8 || file[16] == 16 || (file[16] == 1 && file[2] == GREY);
      default -> false;
    };
  }

  /** Whether it ends with the signature that the format's second version added. */
  static boolean isSigned(byte[] file) {
    return Cursor.has(file, file.length - FOOTER.length(), FOOTER);
  }

  static Image decode(byte[] file) throws IOException {
    TgaDecoder decoder = new TgaDecoder(file);
    return decoder.bits == 1 ? decoder.readBits() : decoder.read();
  }

  private static boolean isColour(int bits) {
    return bits == 15 || bits == 16 || bits == 24 || bits == 32;
  }

  private static int bytes(int bits) {
    return (bits + 7) / 8;
  }

  private boolean is(int kind) {
    return (type & ~RUNS) == kind;
  }

  private Image read() throws IOException {
    boolean runs = (type & RUNS) != 0;
    long count = (long) layout.width() * layout.height();
    in.require(runs ? count / LONGEST_RUN * (1 + bytes(bits)) : count * bytes(bits));
    byte[] pixels = new byte[layout.bytes()];
    int step = orientation.step(layout);
    int left = runs ? 0 : Integer.MAX_VALUE; // Of the packet, which may cross lines.
    boolean repeats = false;
    int colour = 0;
    for (int y = 0; y < layout.height(); y++) {
      int first = orientation.first(layout, y);
      for (int x = 0; x < layout.width(); x++, left--) {
        if (left == 0) {
          int packet = in.u8();
          repeats = packet >= LONGEST_RUN;
          left = packet % LONGEST_RUN + 1;
          colour = pixel();
        } else if (!repeats) {
          colour = pixel();
        }
        Rgba.set(pixels, first + x * step, colour);
      }
    }
    settleAlpha(pixels);
    return new Image(layout, pixels, bits + "bpp", true);
  }

  /** Black and white, eight pixels to a byte, with each line in bytes of its own. */
  private Image readBits() throws IOException {
    int pitch = bytes(layout.width());
    int start = in.skip((long) pitch * layout.height());
    byte[] pixels = new byte[layout.bytes()];
    int step = orientation.step(layout);
    for (int y = 0; y < layout.height(); y++) {
      int first = orientation.first(layout, y);
      for (int x = 0; x < layout.width(); x++) {
        int grey = 255 * Rgba.packed(in.bytes(), start + y * pitch, x, 1);
        Rgba.set(pixels, first + x * step, Rgba.grey(grey, 255));
      }
    }
    return new Image(layout, pixels, "1bpp", true);
  }

  private int pixel() throws IOException {
    if (is(INDEXED)) {
      int index = in.little(bytes(bits)) - firstEntry;
      return index >= 0 && index < palette.length ? palette[index] : Rgba.BLACK;
    }
    return is(GREY) ? Rgba.grey(in.u8(), bits == 16 ? in.u8() : 255) : colour(bits);
  }

  private int colour(int size) throws IOException {
    int stored = in.little(bytes(size));
    if (size > 16) {
      return stored << 8 | (size == 32 ? stored >>> 24 : 255);
    }
    boolean clear = size == 16 && alphaBits > 0 && stored >> 15 == 0;
    return Rgba.of(
        Rgba.widen(stored >> 10 & 31, 31),
        Rgba.widen(stored >> 5 & 31, 31),
        Rgba.widen(stored & 31, 31),
        clear ? 0 : 255);
  }

  /**
   * Writers often store real alpha without declaring it, and as often fill unused alpha with zeros,
   * so what the header and the extension area say is weighed against the pixels.
   */
  private void settleAlpha(byte[] pixels) throws IOException {
    int meaning = alphaMeaning();
    boolean denied = meaning >= 0 && meaning < STRAIGHT;
    boolean doubtful = denied || (meaning < 0 && alphaBits < 8);
    if ((denied && alphaBits == 0) || (doubtful && Rgba.isInvisible(pixels))) {
      Rgba.makeOpaque(pixels);
    } else if (meaning == PREMULTIPLIED) {
      for (int at = 0; at < pixels.length; at++) {
        int alpha = pixels[at | 3] & 0xff;
        if (at % Rgba.BYTES != 3 && alpha != 0) {
          pixels[at] = (byte) Math.min(255, Rgba.widen(pixels[at] & 0xff, alpha));
        }
      }
    }
  }

  /** The last field of the extension area, or -1 if there is none. */
  private int alphaMeaning() throws IOException {
    byte[] file = in.bytes();
    int footer = file.length - FOOTER.length() - 8;
    if (!isSigned(file) || footer < HEADER_BYTES) {
      return -1;
    }
    in.seek(footer);
    int area = in.little(4);
    boolean present = area >= HEADER_BYTES && area <= footer - EXTENSION_BYTES;
    return present ? file[area + EXTENSION_BYTES - 1] & 0xff : -1;
  }
}
