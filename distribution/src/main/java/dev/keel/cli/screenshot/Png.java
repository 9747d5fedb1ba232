package dev.keel.cli.screenshot;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.keel.api.draw.Pixels;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Encodes a frame with the JDK alone, since a package need not have stb. */
final class Png {
  private static final byte[] SIGNATURE = HexFormat.of().parseHex("89504e470d0a1a0a");

  private static final byte GREY = 0;
  private static final byte RGBA = 6;
  private static final int NO_FILTER = 0;

  private Png() {}

  static byte[] encode(Pixels pixels) throws IOException {
    int channels = pixels.format().bytes();
    int pitch = pixels.width() * channels;
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    try (OutputStream deflated = new DeflaterOutputStream(rows)) {
      for (int y = 0; y < pixels.height(); y++) {
        deflated.write(NO_FILTER);
        deflated.write(pixels.bytes(), y * pitch, pitch);
      }
    }
    ByteBuffer header = ByteBuffer.allocate(13).putInt(pixels.width()).putInt(pixels.height());
    header.put((byte) Byte.SIZE).put(channels == 1 ? GREY : RGBA);

    ByteArrayOutputStream file = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(file);
    out.write(SIGNATURE);
    chunk(out, "IHDR", header.array());
    chunk(out, "IDAT", rows.toByteArray());
    chunk(out, "IEND", new byte[0]);
    return file.toByteArray();
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    CRC32 crc = new CRC32();
    crc.update(type.getBytes(US_ASCII));
    crc.update(data);
    out.writeInt(data.length);
    out.writeBytes(type);
    out.write(data);
    out.writeInt((int) crc.getValue());
  }
}
