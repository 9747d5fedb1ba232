package dev.keel.files.layer;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.support.PlainText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Reads and checks the directory of a zip file. The JDK's {@code ZipFile} will not do: it holds the
 * file open, takes one encoding for all names, cannot tell a link, and trusts the stated sizes.
 */
final class ZipDirectory {
  private static final int MAGIC = 0x02014b50;
  private static final int HEADER = 46;
  private static final int ZIP64_FIELD = 0x0001;
  private static final int TIME_FIELD = 0x5455;
  private static final int UNICODE_PATH_FIELD = 0x7075;
  private static final int UTF8_FLAG = 1 << 11;
  private static final int UNIX = 3;
  private static final int MACOS = 19;
  private static final long IN_ZIP64_FIELD = 0xffffffffL;

  private final Path file;
  private final ZipEnd end;
  private final ByteBuffer records;

  private ZipDirectory(Path file, ZipEnd end) throws IOException {
    this.file = file;
    this.end = end;
    records = ZipEnd.read(file, end.start(), end.length());
  }

  /** Every entry, under its name as written. */
  static List<ZipMember> read(Path file) throws IOException {
    long size = Files.size(file);
    List<ZipMember> members = new ZipDirectory(file, ZipEnd.of(file, size)).members();
    checkSizes(members, size);
    return members;
  }

  /** By the directory's length, since some tools let the count wrap at 65,536. */
  private List<ZipMember> members() throws IOException {
    List<ZipMember> members = new ArrayList<>();
    for (int at = 0; at < records.limit(); ) {
      if (records.limit() - at < HEADER || records.getInt(at) != MAGIC) {
        throw ZipEnd.incomplete();
      }
      int next =
          at
              + HEADER
              + records.getChar(at + 28)
              + records.getChar(at + 30)
              + records.getChar(at + 32);
      if (next > records.limit()) {
        throw ZipEnd.incomplete();
      } else if (members.size() == Limits.ENTRIES) {
        throw ZipEnd.tooMany();
      }
      members.add(member(at));
      at = next;
    }
    return members;
  }

  private ZipMember member(int at) throws IOException {
    ByteBuffer wide = field(at, ZIP64_FIELD);
    long size = number(at + 24, wide);
    long packed = number(at + 20, wide);
    long offset = number(at + 42, wide);
    long room = end.start() - end.shift() - ZipMember.LOCAL_HEADER;
    if (offset > room || packed > room - offset) {
      throw ZipEnd.incomplete();
    }
    int system = records.get(at + 5);
    boolean link = (system == UNIX || system == MACOS) && records.getInt(at + 38) >>> 28 == 0xa;
    ByteBuffer time = field(at, TIME_FIELD);
    boolean exact = time != null && time.limit() >= 5 && (time.get(0) & 1) != 0;
    return new ZipMember(
        file,
        name(at),
        offset + end.shift(),
        packed,
        size,
        records.getInt(at + 16),
        records.getChar(at + 10),
        (records.getChar(at + 8) & 1) != 0,
        link,
        exact,
        exact && time != null ? time.getInt(1) : records.getInt(at + 12));
  }

  private long number(int at, @Nullable ByteBuffer wide) throws IOException {
    long value = Integer.toUnsignedLong(records.getInt(at));
    if (value == IN_ZIP64_FIELD && wide != null && wide.remaining() >= Long.BYTES) {
      value = wide.getLong();
    }
    if (value < 0) {
      throw ZipEnd.incomplete();
    }
    return value;
  }

  /** macOS writes UTF-8 and does not say so. Windows Explorer writes the old DOS code page. */
  private String name(int at) {
    byte[] bytes = records.array();
    int from = records.arrayOffset() + at + HEADER;
    int length = records.getChar(at + 28);
    String bytewise = new String(bytes, from, length, ISO_8859_1);
    if (Names.isAscii(bytewise) && records.getChar(at + 30) == 0) {
      return bytewise;
    }
    ByteBuffer unicode = field(at, UNICODE_PATH_FIELD);
    if (unicode != null && unicode.limit() > 5) {
      CRC32 crc = new CRC32();
      crc.update(bytes, from, length);
      if ((int) crc.getValue() == unicode.getInt(1)) {
        return UTF_8.decode(unicode.position(5)).toString();
      }
    }
    String text = new String(bytes, from, length, UTF_8);
    return (records.getChar(at + 8) & UTF8_FLAG) != 0 || text.indexOf('\ufffd') < 0
        ? text
        : new String(bytes, from, length, Charset.forName("IBM437"));
  }

  /** One of the extra fields of the record at {@code at}. */
  private @Nullable ByteBuffer field(int at, int id) {
    int from = at + HEADER + records.getChar(at + 28);
    int to = from + records.getChar(at + 30);
    while (to - from >= 4) {
      int length = Math.min(records.getChar(from + 2), to - from - 4);
      if (records.getChar(from) == id) {
        return records.slice(from + 4, length).order(LITTLE_ENDIAN);
      }
      from += 4 + length;
    }
    return null;
  }

  /** Refuses a bomb before a byte of it is unpacked. */
  private static void checkSizes(List<ZipMember> members, long fileSize) throws IOException {
    List<ZipMember> inOrder = new ArrayList<>(members);
    inOrder.sort(Comparator.comparingLong(ZipMember::offset));
    long free = 0;
    long unpacked = 0;
    for (ZipMember member : inOrder) {
      if (member.offset() < free) {
        throw new IOException("its entries overlap, so it is damaged or a zip bomb");
      } else if (!member.isPlausible()) {
        throw new IOException(
            "damaged: " + PlainText.quote(member.name()) + " states a size that cannot be true");
      } else if (member.size() > Limits.UNPACKED_BYTES - unpacked) {
        throw new IOException(
            "unpacks to more than the limit of " + (Limits.UNPACKED_BYTES >> 30) + " GiB");
      }
      free = member.offset() + ZipMember.LOCAL_HEADER + member.packed();
      unpacked += member.size();
    }
    if (unpacked > Limits.BOMB_BYTES && unpacked / fileSize > Limits.BOMB_RATIO) {
      throw new IOException(
          ("unpacks to " + (unpacked >> 20) + " MiB, more than the limit of " + Limits.BOMB_RATIO)
              + " times its size, like a zip bomb");
    }
  }
}
