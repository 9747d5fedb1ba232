package dev.keel.assets.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.keel.api.draw.Pixels;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes 8-bit RGBA PNG files. Each row gets the filter that leaves the smallest differences. */
final class PngEncoder {
  private static final int CHUNK_BYTES = 1 << 16;
  private static final byte TRUE_COLOUR_WITH_ALPHA = 6;

  private final ByteArrayOutputStream file = new ByteArrayOutputStream();
  private final ByteBuffer data = ByteBuffer.allocate(CHUNK_BYTES);

  private PngEncoder() {}

  static byte[] encode(Pixels pixels) {
    Deflater deflater = new Deflater();
    try {
      return new PngEncoder().write(pixels, deflater);
    } finally {
      deflater.end();
    }
  }

  private byte[] write(Pixels pixels, Deflater deflater) {
    file.writeBytes(PngChunks.SIGNATURE.getBytes(ISO_8859_1));
    data.putInt(pixels.width()).putInt(pixels.height());
    data.put(new byte[] {8, TRUE_COLOUR_WITH_ALPHA, 0, 0, 0});
    flush("IHDR");
    byte[] row = new byte[(pixels.width() + 1) * Rgba.BYTES];
    byte[] above = new byte[row.length];
    byte[][] filtered = new byte[PngFilter.COUNT][1 + pixels.width() * Rgba.BYTES];
    for (int y = 0; y < pixels.height(); y++) {
      for (int x = 0; x < pixels.width(); x++) {
        Rgba.set(row, x + 1, pixels.get(x, y));
      }
      deflater.setInput(smallest(row, above, filtered));
      while (!deflater.needsInput()) {
        drain(deflater);
      }
      System.arraycopy(row, 0, above, 0, row.length);
    }
    deflater.finish();
    while (!deflater.finished()) {
      drain(deflater);
    }
    flush("IDAT");
    flush("IEND");
    return file.toByteArray();
  }

  private static byte[] smallest(byte[] row, byte[] above, byte[][] filtered) {
    int best = 0;
    long least = Long.MAX_VALUE;
    for (int filter = 0; filter < PngFilter.COUNT; filter++) {
      long cost = PngFilter.apply(filter, row, above, Rgba.BYTES, filtered[filter]);
      if (cost < least) {
        least = cost;
        best = filter;
      }
    }
    return filtered[best];
  }

  private void drain(Deflater deflater) {
    if (!data.hasRemaining()) {
      flush("IDAT");
    }
    deflater.deflate(data);
  }

  private void flush(String type) {
    int length = data.position();
    ByteBuffer chunk = ByteBuffer.allocate(length + 12);
    chunk.putInt(length).put(type.getBytes(ISO_8859_1)).put(data.flip());
    CRC32 crc = new CRC32();
    crc.update(chunk.array(), 4, length + 4);
    file.writeBytes(chunk.putInt((int) crc.getValue()).array());
    data.clear();
  }
}
