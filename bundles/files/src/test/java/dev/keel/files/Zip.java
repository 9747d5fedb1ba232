package dev.keel.files;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes zip files byte by byte, so that they can be as odd or as wrong as real ones. */
final class Zip {
  /** What the headers say. */
  static final class Entry {
    byte[] name;
    byte[] data;
    byte[] extra = {};
    int flags = 1 << 11;
    int method = 8;
    int unixMode;
    int crc;
    long size;
    long offset = -1;
  }

  private final List<Entry> entries = new ArrayList<>();
  private boolean zip64;

  /** Takes names and texts in turn. */
  static Zip of(String... namesAndTexts) {
    Zip zip = new Zip();
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      zip.add(namesAndTexts[i], namesAndTexts[i + 1].getBytes(UTF_8), entry -> {});
    }
    return zip;
  }

  Zip add(String name, byte[] content, Consumer<Entry> change) {
    Entry entry = new Entry();
    entry.name = name.getBytes(UTF_8);
    entry.size = content.length;
    entry.crc = crc(content);
    Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
    deflater.setInput(content);
    deflater.finish();
    byte[] packed = new byte[content.length * 2 + 64];
    entry.data = Arrays.copyOf(packed, deflater.deflate(packed));
    deflater.end();
    change.accept(entry);
    entries.add(entry);
    return this;
  }

  Zip stored(String name, byte[] content) {
    return add(
        name,
        content,
        entry -> {
          entry.method = 0;
          entry.data = content;
        });
  }

  Zip zip64() {
    zip64 = true;
    return this;
  }

  static int crc(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return (int) crc.getValue();
  }

  byte[] bytes() {
    int room = entries.stream().mapToInt(e -> e.data.length + 2 * e.name.length + 200).sum();
    ByteBuffer out = ByteBuffer.allocate(room + 100).order(LITTLE_ENDIAN);
    long[] offsets = new long[entries.size()];
    for (int i = 0; i < offsets.length; i++) {
      Entry entry = entries.get(i);
      offsets[i] = entry.offset < 0 ? out.position() : entry.offset;
      common(out.putInt(0x04034b50), entry).putChar((char) 0).put(entry.name).put(entry.data);
    }
    int start = out.position();
    for (int i = 0; i < offsets.length; i++) {
      Entry entry = entries.get(i);
      common(out.putInt(0x02014b50).putChar((char) (entry.unixMode == 0 ? 20 : 0x314)), entry);
      out.putChar((char) (entry.extra.length + (zip64 ? 28 : 0))).putChar((char) 0).putInt(0);
      out.putInt(entry.unixMode << 16).putInt(zip64 ? -1 : (int) offsets[i]);
      out.put(entry.name).put(entry.extra);
      if (zip64) {
        out.putInt(24 << 16 | 1).putLong(entry.size).putLong(entry.data.length).putLong(offsets[i]);
      }
    }
    int end = out.position();
    if (zip64) {
      out.putInt(0x06064b50).putLong(44).putInt(45 << 16 | 45).putLong(0);
      out.putLong(offsets.length).putLong(offsets.length).putLong(end - start).putLong(start);
      out.putInt(0x07064b50).putInt(0).putLong(end).putInt(1);
    }
    out.putInt(0x06054b50).putInt(0).putChar((char) offsets.length).putChar((char) offsets.length);
    out.putInt(zip64 ? -1 : end - start).putInt(zip64 ? -1 : start).putChar((char) 0);
    byte[] bytes = new byte[out.position()];
    out.get(0, bytes);
    return bytes;
  }

  /** From the version needed to the name's length. The date is left at zero, as some tools do. */
  private ByteBuffer common(ByteBuffer out, Entry entry) {
    out.putChar((char) 20).putChar((char) entry.flags).putChar((char) entry.method).putInt(0);
    out.putInt(entry.crc).putInt(zip64 ? -1 : entry.data.length);
    return out.putInt(zip64 ? -1 : (int) entry.size).putChar((char) entry.name.length);
  }
}
