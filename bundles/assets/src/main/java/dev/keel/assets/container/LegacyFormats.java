package dev.keel.assets.container;

import dev.keel.assets.container.Channels.Field;
import dev.keel.assets.container.Channels.Numbers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The formats of a DDS file without a DX10 header: four letters, a number, or bit masks. */
final class LegacyFormats {
  private static final int FLAGS = 80;
  private static final int FOUR_CC = 84;
  private static final int BIT_COUNT = 88;
  private static final int MASKS = 92;

  private static final int HAS_ALPHA = 0x1;
  private static final int ONLY_ALPHA = 0x2;
  private static final int HAS_FOUR_CC = 0x4;
  private static final int PALETTE = 0x8 | 0x20;
  private static final int RGB = 0x40;
  private static final int YUV = 0x200;
  private static final int LUMINANCE = 0x20000;
  private static final int BUMP_LUMINANCE = 0x40000;
  private static final int BUMP = 0x80000;

  private LegacyFormats() {}

  /** The format's four letters, or its number in decimal; empty if the masks describe it. */
  static String code(Header header) {
    int code = header.i32(FOUR_CC);
    int flags = header.i32(FLAGS);
    boolean masked = (flags & (ONLY_ALPHA | PALETTE | RGB | YUV | LUMINANCE | BUMP)) != 0;
    if (code == 0 || (masked && (flags & HAS_FOUR_CC) == 0)) {
      return "";
    }
    String letters = new String(header.file(), FOUR_CC, 4, StandardCharsets.ISO_8859_1);
    return letters.matches("[!-~][ -~]{3}") ? letters : Integer.toUnsignedString(code);
  }

  static Encoding find(Header header) throws IOException {
    String code = code(header);
    if (code.isEmpty()) {
      return masked(header);
    }
    return Encoding.named(
        switch (code) {
          case "DXT1" -> "BC1_UNORM";
          case "DXT2", "DXT3" -> "BC2_UNORM";
          case "DXT4", "DXT5" -> "BC3_UNORM";
          case "ATI1", "BC4U" -> "BC4_UNORM";
          case "BC4S" -> "BC4_SNORM";
          case "ATI2", "BC5U" -> "BC5_UNORM";
          case "BC5S" -> "BC5_SNORM";
          case "BC6H" -> "BC6H_UF16";
          case "BC7L", "3621698" -> "BC7_UNORM"; // The number is "BC7" and a zero byte.
          case "36" -> "R16G16B16A16_UNORM";
          case "110" -> "R16G16B16A16_SNORM";
          case "111" -> "R16_FLOAT";
          case "112" -> "R16G16_FLOAT";
          case "113" -> "R16G16B16A16_FLOAT";
          case "114" -> "R32_FLOAT";
          case "115" -> "R32G32_FLOAT";
          case "116" -> "R32G32B32A32_FLOAT";
          default -> throw Header.unsupported("FourCC " + code);
        });
  }

  private static Encoding masked(Header header) throws IOException {
    int flags = header.i32(FLAGS);
    if ((flags & PALETTE) != 0) {
      throw Header.unsupported("indices into a palette");
    }
    if ((flags & (YUV | BUMP_LUMINANCE)) != 0) {
      throw Header.unsupported((flags & YUV) != 0 ? "YUV" : "a bump map with luminance");
    }
    int bits = header.i32(BIT_COUNT);
    if (bits != 8 && bits != 16 && bits != 24 && bits != 32) {
      throw Header.unsupported(Integer.toUnsignedString(bits) + " bits a pixel");
    }
    boolean signed = (flags & BUMP) != 0;
    boolean hasAlpha = (flags & (HAS_ALPHA | ONLY_ALPHA)) != 0 || (flags & (RGB | LUMINANCE)) == 0;
    int red = header.i32(MASKS);
    int green = header.i32(MASKS + 4);
    int blue = header.i32(MASKS + 8);
    int alpha = hasAlpha ? header.i32(MASKS + 12) : 0;

    if (signed && alpha == 0xC0000000) {
      throw Header.unsupported("A2W10V10U10");
    }

    if ((flags & LUMINANCE) != 0 && bits > 16 && isPackedGrey(header, hasAlpha ? 2 : 1)) {
      bits = hasAlpha ? 16 : 8;
    }

    List<Field> fields = new ArrayList<>();
    if ((flags & (ONLY_ALPHA | RGB | LUMINANCE)) == ONLY_ALPHA) {
      add(fields, 'A', alpha);
    } else if ((flags & LUMINANCE) != 0 || (!signed && green == 0 && blue == 0)) {
      // Direct3D 9 has no format of red alone, so a lone red mask is grey too.
      if (bits == 8 && alpha == 0xFF00) {
        bits = 16; // Some writers count the grey bits only.
      } else if (bits <= 16 && (red == 0 || (red | alpha) >>> bits != 0)) {
        // Others leave the masks out, or give those of a 32-bit pixel.
        alpha = bits == 16 && hasAlpha ? 0xFF00 : 0;
        red = ((1 << bits) - 1) & ~alpha;
      }
      add(fields, 'L', red);
      add(fields, 'A', alpha);
    } else {
      add(fields, 'R', red);
      add(fields, 'G', green);
      add(fields, 'B', blue);
      add(fields, 'A', bits < 32 && alpha >>> bits << bits == alpha ? 0 : alpha);
    }
    String name = name(fields, bits) + (signed ? "_SNORM" : "_UNORM");
    return Encoding.of(
        name, new Channels(fields, signed ? Numbers.SIGNED : Numbers.UNSIGNED, bits / 8));
  }

  /** Pillow 9 describes grey as it would colour, so only the file's length tells. */
  private static boolean isPackedGrey(Header header, int bytes) {
    return header.file().length - Dds.LEGACY_END
        == header.u32(Dds.WIDTH) * header.u32(Dds.HEIGHT) * bytes;
  }

  private static void add(List<Field> fields, char channel, int mask) throws IOException {
    if (mask != 0) {
      int shift = Integer.numberOfTrailingZeros(mask);
      int bits = Integer.bitCount(mask);
      if (shift + bits + Integer.numberOfLeadingZeros(mask) != Integer.SIZE) {
        throw new IOException("its bit masks are damaged: one has a gap");
      }
      if (bits > 16) {
        throw Header.unsupported("whole numbers of " + bits + " bits");
      }
      fields.add(new Field(channel, shift, bits));
    }
  }

  /** Names the fields from the lowest bits up, as DXGI does, and checks that they fit. */
  private static String name(List<Field> fields, int bits) throws IOException {
    StringBuilder name = new StringBuilder();
    int end = 0;
    for (Field field : fields.stream().sorted(Comparator.comparingInt(Field::shift)).toList()) {
      if (field.shift() < end) {
        throw new IOException("its bit masks are damaged: two overlap");
      }
      if (field.shift() > end) {
        name.append('X').append(field.shift() - end);
      }
      name.append(field.channel()).append(field.bits());
      end = field.shift() + field.bits();
    }
    if (end == 0 || end > bits) {
      throw new IOException("its bit masks are damaged: they do not describe " + bits + " bits");
    }
    return end < bits ? name + "X" + (bits - end) : name.toString();
  }
}
