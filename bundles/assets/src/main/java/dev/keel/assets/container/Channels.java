package dev.keel.assets.container;

import dev.keel.api.image.ImageFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where the samples of an uncompressed pixel lie, and how to move them into an image format. */
final class Channels {
  enum Numbers {
    UNSIGNED,
    SIGNED,
    FLOAT
  }

  /**
   * A run of bits, counted from the lowest of the pixel's first byte.
   *
   * @param channel R, G, B or A; L for grey; D for depth, which reads as red; X for unused bits
   */
  record Field(char channel, int shift, int bits) {}

  private static final Pattern FIELD = Pattern.compile("([RGBALDX])(\\d+)");

  private final Numbers numbers;
  private final int pixelBytes;
  private final ImageFormat format;
  private final int sampleBytes;

  /** The source of red, green, blue and alpha. */
  private final @Nullable Field[] sources = new Field[4];

  Channels(List<Field> fields, Numbers numbers, int pixelBytes) {
    this.numbers = numbers;
    this.pixelBytes = pixelBytes;
    int widest = 0;
    for (Field field : fields) {
      switch (field.channel()) {
        case 'X' -> {
          continue;
        }
        case 'L' -> Arrays.fill(sources, 0, 3, field);
        case 'D' -> sources[0] = field;
        default -> sources["RGBA".indexOf(field.channel())] = field;
      }
      widest = Math.max(widest, field.bits());
    }
    if (numbers == Numbers.FLOAT) {
      format = widest > 16 ? ImageFormat.RGBA32F : ImageFormat.RGBA16F;
    } else if (widest > 8) {
      format = ImageFormat.RGBA16;
    } else if (sources[2] != null || sources[3] != null) {
      format = ImageFormat.RGBA8;
    } else {
      format = sources[1] != null ? ImageFormat.RG8 : ImageFormat.R8;
    }
    sampleBytes = Math.max(1, format.blockBytes() / 4);
  }

  /**
   * Reads a name such as {@code R10G10B10A2_UNORM}. Integers count as their normalised twins, and a
   * typeless format as floats if its samples have 32 bits.
   *
   * @param highFirst whether the name begins with the highest bits, as Vulkan's packed formats do
   */
  static Channels parse(String name, boolean highFirst) {
    List<MatchResult> parts = new ArrayList<>(FIELD.matcher(name).results().toList());
    if (highFirst) {
      Collections.reverse(parts);
    }
    List<Field> fields = new ArrayList<>();
    int shift = 0;
    for (MatchResult part : parts) {
      int bits = Integer.parseInt(part.group(2));
      fields.add(new Field(part.group(1).charAt(0), shift, bits));
      shift += bits;
    }
    Numbers numbers = Numbers.UNSIGNED;
    if (name.endsWith("FLOAT") || name.endsWith("32_TYPELESS")) {
      numbers = Numbers.FLOAT;
    } else if (name.endsWith("_SNORM") || name.endsWith("_SINT")) {
      numbers = Numbers.SIGNED;
    }
    return new Channels(fields, numbers, shift / 8);
  }

  int pixelBytes() {
    return pixelBytes;
  }

  /** The smallest format that loses nothing. */
  ImageFormat format() {
    return format;
  }

  /** Whether a pixel is one of {@link #format} already. */
  boolean areInPlace() {
    for (int channel = 0; channel < format.blockBytes() / sampleBytes; channel++) {
      Field field = sources[channel];
      if (field == null || !isVerbatim(field) || field.shift() != channel * field.bits()) {
        return false;
      }
    }
    return pixelBytes == format.blockBytes();
  }

  /** Converts a row, a channel at a time. */
  void unpack(byte[] row, int pixels, byte[] out, int to) {
    int step = format.blockBytes();
    for (int channel = 0; channel < step / sampleBytes; channel++) {
      Field field = sources[channel];
      int at = to + channel * sampleBytes;
      if (field == null) {
        int missing = channel == 3 ? opaque() : 0;
        for (int x = 0; x < pixels; x++) {
          put(out, at + x * step, missing);
        }
      } else if (isVerbatim(field)) {
        for (int part = 0; part < sampleBytes; part++) {
          int from = field.shift() / 8 + part;
          for (int x = 0; x < pixels; x++) {
            out[at + part + x * step] = row[from + x * pixelBytes];
          }
        }
      } else {
        for (int x = 0; x < pixels; x++) {
          put(out, at + x * step, widen(get(row, x * pixelBytes, field), field.bits()));
        }
      }
    }
  }

  private boolean isVerbatim(Field field) {
    return numbers != Numbers.SIGNED && field.shift() % 8 == 0 && field.bits() == sampleBytes * 8;
  }

  private int opaque() {
    return switch (format) {
      case RGBA16F -> 0x3C00;
      case RGBA32F -> Float.floatToIntBits(1);
      default -> -1;
    };
  }

  private int widen(long sample, int bits) {
    if (numbers == Numbers.FLOAT) {
      // Floats of 10 and 11 bits are halves without the sign and the last digits.
      return (int) sample << (15 - bits);
    }
    long range = (1L << bits) - 1;
    if (numbers == Numbers.SIGNED && bits > 1) {
      long signed = (sample << (64 - bits)) >> (64 - bits);
      sample = Math.max(0, signed + range / 2);
      range--;
    }
    return (int) ((sample * ((1L << (sampleBytes * 8)) - 1) + range / 2) / range);
  }

  private static long get(byte[] row, int pixel, Field field) {
    long bits = 0;
    for (int i = (field.shift() + field.bits() - 1) / 8; i >= field.shift() / 8; i--) {
      bits = (bits << 8) | (row[pixel + i] & 0xFF);
    }
    return (bits >> (field.shift() % 8)) & ((1L << field.bits()) - 1);
  }

  private void put(byte[] out, int at, int sample) {
    for (int part = 0; part < sampleBytes; part++) {
      out[at + part] = (byte) (sample >> (part * 8));
    }
  }
}
