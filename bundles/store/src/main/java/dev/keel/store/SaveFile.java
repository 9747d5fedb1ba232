package dev.keel.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.host.Snapshot;
import dev.keel.api.store.SlotInfo;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.time.Instant;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** The envelope of a save, as docs/saves.md gives it: a header and a body, each with a checksum. */
final class SaveFile {
  /** The file is not a whole save. The message completes "the file ...". */
  static final class DamagedException extends IOException {
    private static final long serialVersionUID = 1;

    DamagedException(String cause) {
      super("is damaged: " + cause);
    }
  }

  /** The file is sound, and of a format that this release does not know. */
  static final class NewerVersionException extends IOException {
    private static final long serialVersionUID = 1;

    NewerVersionException(int version) {
      super(
          "is in version "
              + version
              + " of the format, from a newer Keel; this one knows version "
              + VERSION);
    }
  }

  /**
   * @param size of the whole file
   */
  record Header(
      String slot, Instant time, String description, long size, int bodyLength, int bodyChecksum) {
    SlotInfo describe(String name) {
      return new SlotInfo(name, time, size, description, null);
    }
  }

  static final int VERSION = 1;

  /** As in PNG, these show a transfer that dropped the eighth bit or changed line endings. */
  private static final byte[] MAGIC = {(byte) 0x89, 'K', 'S', 'V', '\r', '\n', 0x1a, '\n'};

  /** The magic, the version and the header's length. */
  private static final int PREFIX = MAGIC.length + 2 * Short.BYTES;

  private static final int BLOCK = 1 << 20;

  private SaveFile() {}

  static byte[] wrap(String slot, Instant time, String description, byte[] body) {
    byte[] name = slot.getBytes(UTF_8);
    byte[] text = description.getBytes(UTF_8);
    int length = 2 * Long.BYTES + Integer.BYTES + 2 * Short.BYTES + name.length + text.length;
    ByteBuffer file = ByteBuffer.allocate(PREFIX + length + Integer.BYTES + body.length);
    file.put(MAGIC).putShort((short) VERSION).putShort((short) length);
    file.putLong(time.toEpochMilli()).putLong(body.length).putInt(checksum(body, body.length));
    file.putShort((short) name.length).put(name).putShort((short) text.length).put(text);
    file.putInt(checksum(file.array(), file.position()));
    return file.put(body).array();
  }

  /** Reads from the start of the file, and stops before the body. */
  static Header readHeader(SeekableByteChannel file) throws IOException {
    byte[] prefix = read(file, new byte[PREFIX], 0);
    if (!Arrays.equals(prefix, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
      throw new DamagedException("it does not begin as a save does");
    }
    int version = ByteBuffer.wrap(prefix).getChar(MAGIC.length);
    int end = PREFIX + ByteBuffer.wrap(prefix).getChar(MAGIC.length + Short.BYTES);
    ByteBuffer header =
        ByteBuffer.wrap(read(file, Arrays.copyOf(prefix, end + Integer.BYTES), PREFIX));
    // The checksum comes first, or one wrong bit would pass for a newer version.
    if (header.getInt(end) != checksum(header.array(), end) || version == 0) {
      throw new DamagedException("the checksum of its header is wrong");
    } else if (version > VERSION) {
      throw new NewerVersionException(version);
    }
    try {
      return parse(header.position(PREFIX).limit(end), file.size() - file.position(), file.size());
    } catch (BufferUnderflowException e) {
      throw new DamagedException("its header is too short");
    }
  }

  /** Reads on from the header. */
  static byte[] readBody(SeekableByteChannel file, Header header) throws IOException {
    byte[] body = read(file, new byte[header.bodyLength()], 0);
    if (checksum(body, body.length) != header.bodyChecksum()) {
      throw new DamagedException("its checksum is wrong");
    }
    return body;
  }

  /** What follows the description is for later releases to use. */
  private static Header parse(ByteBuffer header, long available, long size)
      throws DamagedException {
    Instant time = Instant.ofEpochMilli(header.getLong());
    long length = header.getLong();
    if (length < 0 || length > Snapshot.MAX_BYTES) {
      throw new DamagedException(
          "it is larger than the limit of " + (Snapshot.MAX_BYTES >> 20) + " MiB");
    } else if (length > available) {
      throw new DamagedException("it is cut short");
    }
    int checksum = header.getInt();
    String slot = text(header);
    return new Header(slot, time, text(header), size, (int) length, checksum);
  }

  private static String text(ByteBuffer header) {
    byte[] bytes = new byte[header.getChar()];
    header.get(bytes);
    return new String(bytes, UTF_8);
  }

  /** In blocks, as the JDK reads through native memory of the same size, which the thread keeps. */
  private static byte[] read(SeekableByteChannel file, byte[] into, int from) throws IOException {
    for (int at = from; at < into.length; ) {
      int count = file.read(ByteBuffer.wrap(into, at, Math.min(BLOCK, into.length - at)));
      if (count < 0) {
        throw new DamagedException(file.size() == 0 ? "it is empty" : "it is cut short");
      }
      at += count;
    }
    return into;
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
