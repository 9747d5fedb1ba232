package dev.keel.text.raster;

import static org.lwjgl.util.freetype.FreeType.FT_PIXEL_MODE_BGRA;
import static org.lwjgl.util.freetype.FreeType.FT_PIXEL_MODE_GRAY2;
import static org.lwjgl.util.freetype.FreeType.FT_PIXEL_MODE_GRAY4;
import static org.lwjgl.util.freetype.FreeType.FT_PIXEL_MODE_MONO;

import java.nio.ByteBuffer;
import org.lwjgl.util.freetype.FT_Bitmap;

/** Reads FreeType's bitmaps, and scales and thickens those that a font has no outlines for. */
final class Bitmaps {
  private Bitmaps() {}

  static void read(FT_Bitmap bitmap, int left, int top, GlyphImage into) {
    int mode = bitmap.pixel_mode();
    int width = bitmap.width();
    int rows = bitmap.rows();
    int pitch = Math.abs(bitmap.pitch());
    ByteBuffer source = bitmap.buffer(pitch * rows);
    into.reset(left, top, source == null ? 0 : width, rows, mode == FT_PIXEL_MODE_BGRA);
    int bits =
        mode == FT_PIXEL_MODE_MONO
            ? 1
            : mode == FT_PIXEL_MODE_GRAY2 ? 2 : mode == FT_PIXEL_MODE_GRAY4 ? 4 : 8;
    int line = width * into.channels();
    for (int y = 0; y < rows && source != null; y++) {
      int row = (bitmap.pitch() < 0 ? rows - 1 - y : y) * pitch;
      if (bits == 8) {
        source.get(row, into.bytes, y * line, Math.min(line, pitch));
        continue;
      }
      int most = (1 << bits) - 1;
      for (int x = 0; x < width && x * bits / 8 < pitch; x++) {
        int value = source.get(row + x * bits / 8) >> (8 - bits - x * bits % 8) & most;
        into.bytes[y * line + x] = (byte) (value * 255 / most);
      }
    }
  }

  /** Averages by area, so a whole factor keeps the dots of a pixel font square and sharp. */
  static void scale(GlyphImage from, float factor, GlyphImage into) {
    int left = (int) Math.floor(from.left * factor);
    int top = (int) Math.floor(from.top * factor);
    into.reset(
        left,
        top,
        (int) Math.ceil((from.left + from.width) * factor) - left,
        (int) Math.ceil((from.top + from.height) * factor) - top,
        from.color);
    int channels = from.channels();
    for (int y = 0; y < into.height; y++) {
      float y0 = (top + y) / factor - from.top;
      float y1 = (top + y + 1) / factor - from.top;
      for (int x = 0; x < into.width; x++) {
        float x0 = (left + x) / factor - from.left;
        float x1 = (left + x + 1) / factor - from.left;
        for (int channel = 0; channel < channels; channel++) {
          float mean = sum(from, channel, x0, y0, x1, y1) * factor * factor;
          into.bytes[(y * into.width + x) * channels + channel] =
              (byte) Math.min(255, Math.round(mean));
        }
      }
    }
  }

  /** Grows coverage by a square, which suits a pixel font. */
  static void thicken(GlyphImage from, int by, GlyphImage into) {
    into.reset(from.left - by, from.top - by, from.width + 2 * by, from.height + 2 * by, false);
    for (int y = 0; y < from.height; y++) {
      System.arraycopy(from.bytes, y * from.width, into.bytes, y * into.width, from.width);
    }
    for (int done = 0; done < 2 * by; ) {
      int step = Math.min(done + 1, 2 * by - done);
      smear(into, step);
      smear(into, step * into.width);
      done += step;
    }
  }

  /** Adds one coverage to another, as far as it lies inside that. */
  static void unite(GlyphImage from, GlyphImage into) {
    int right = Math.min(from.left + from.width, into.left + into.width);
    int bottom = Math.min(from.top + from.height, into.top + into.height);
    for (int y = Math.max(from.top, into.top); y < bottom; y++) {
      for (int x = Math.max(from.left, into.left); x < right; x++) {
        int at = (y - into.top) * into.width + x - into.left;
        int added = from.bytes[(y - from.top) * from.width + x - from.left] & 0xff;
        into.bytes[at] = (byte) Math.max(into.bytes[at] & 0xff, added);
      }
    }
  }

  private static void smear(GlyphImage image, int distance) {
    byte[] bytes = image.bytes;
    for (int at = image.width * image.height - 1; at >= distance; at--) {
      bytes[at] = (byte) Math.max(bytes[at] & 0xff, bytes[at - distance] & 0xff);
    }
  }

  private static float sum(GlyphImage image, int channel, float x0, float y0, float x1, float y1) {
    float sum = 0;
    int channels = image.channels();
    for (int y = Math.max(0, (int) y0); y < image.height && y < y1; y++) {
      float rowShare = Math.min(y1, y + 1) - Math.max(y0, y);
      for (int x = Math.max(0, (int) x0); x < image.width && x < x1; x++) {
        float share = rowShare * (Math.min(x1, x + 1) - Math.max(x0, x));
        sum += share * (image.bytes[(y * image.width + x) * channels + channel] & 0xff);
      }
    }
    return sum;
  }
}
