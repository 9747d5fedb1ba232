package dev.keel.assets.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks the structure of a JPEG file and makes a plain copy of it for stb, so that native code
 * sees only segments that have been checked, and is never left to guess.
 */
final class JpegFile {
  private static final int BASELINE = 0xc0;
  private static final int EXTENDED = 0xc1;
  private static final int PROGRESSIVE = 0xc2;
  private static final int HUFFMAN = 0xc4;
  private static final int START = 0xd8;
  private static final int END = 0xd9;
  private static final int SCAN = 0xda;
  private static final int QUANTISATION = 0xdb;
  private static final int LINES = 0xdc;
  private static final int RESTARTS = 0xdd;
  private static final int JFIF = 0xe0;
  private static final int EXIF = 0xe1;
  private static final int ADOBE = 0xee;

  /** Far more than the scans that are allowed can need. */
  private static final int MAX_SEGMENTS = 10_000;

  /** A segment's content, and for a scan where its coded data lies in the file. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Segment(int marker, byte[] content, int start, int length, int restarts) {}

  final ImageLayout layout;
  final JpegFrame frame;

  private final Cursor in;
  private final List<Segment> segments = new ArrayList<>();
  private @Nullable Orientation orientation;
  private @Nullable Segment header;
  private boolean jfif;
  private int adobeTransform = -1;

  JpegFile(byte[] file) throws IOException {
    in = new Cursor(file);
    if (in.big(2) != (0xff00 | START)) {
      throw damaged("its JPEG signature is missing");
    }
    for (int marker = nextMarker(); marker != END; marker = nextMarker()) {
      read(marker);
    }
    if (header == null) {
      throw damaged("it has no frame header");
    }
    try {
      frame = new JpegFrame(header.content, header.marker == PROGRESSIVE);
      layout = orientation().layout(ImageFormat.RGBA8, frame.width, frame.height);
      check();
    } catch (EOFException e) {
      throw damaged("a segment is too short");
    }
  }

  static IOException damaged(String how) {
    return new IOException("it is damaged: " + how);
  }

  Orientation orientation() {
    return Objects.requireNonNullElse(orientation, Orientation.UPRIGHT);
  }

  /** No less than {@link #copyTo} writes. */
  int copyBytes() {
    return segments.stream().mapToInt(s -> 4 + s.content.length + s.length).sum() + 32;
  }

  void copyTo(ByteBuffer out) {
    out.order(ByteOrder.BIG_ENDIAN).putShort((short) (0xff00 | START));
    put(out, ADOBE, ("Adobe\0d\0\0\0\0" + (char) transform()).getBytes(ISO_8859_1));
    for (Segment segment : segments) {
      put(out, segment.marker, segment.content);
      out.put(in.bytes(), segment.start, segment.length);
    }
    out.putShort((short) (0xff00 | END));
  }

  /** In Adobe's terms: 0 for RGB or CMYK as they are, 1 for YCbCr, 2 for YCCK. */
  private int transform() {
    if (frame.components() == 4) {
      return adobeTransform > 0 ? 2 : 0;
    }
    return adobeTransform == 0 && !jfif ? 0 : 1;
  }

  private static void put(ByteBuffer out, int marker, byte[] content) {
    out.putShort((short) (0xff00 | marker)).putShort((short) (content.length + 2)).put(content);
  }

  private static boolean isRestart(int marker) {
    return marker >= 0xd0 && marker <= 0xd7;
  }

  /** Passes over padding and stray bytes, which cameras write. */
  private int nextMarker() throws IOException {
    for (int previous = 0, next = in.u8(); ; previous = next, next = in.u8()) {
      if (previous == 0xff && next > 1 && next != 0xff && !isRestart(next)) {
        return next;
      }
    }
  }

  private void read(int marker) throws IOException {
    int length = in.big(2) - 2;
    if (length < 0 || marker == START) {
      throw damaged("there is no segment at byte " + (in.position() - 4));
    } else if (segments.size() == MAX_SEGMENTS) {
      throw new IOException("it has more than the limit of " + MAX_SEGMENTS + " segments");
    }
    int start = in.skip(length);
    byte[] content = Arrays.copyOfRange(in.bytes(), start, start + length);
    switch (marker) {
      case BASELINE, EXTENDED, PROGRESSIVE -> {
        if (header != null) {
          throw damaged("it has two frame headers");
        }
        header = new Segment(marker, content, 0, 0, 0);
        segments.add(header);
      }
      case HUFFMAN, QUANTISATION, RESTARTS -> segments.add(new Segment(marker, content, 0, 0, 0));
      case SCAN -> segments.add(scan(content));
      case LINES -> setHeight(content);
      case 0xc3 -> throw unsupported("lossless JPEG");
      case 0xc5, 0xc6, 0xc7, 0xde -> throw unsupported("hierarchical JPEG");
      case 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf -> throw unsupported("arithmetic-coded JPEG");
      case 0xf7 -> throw unsupported("JPEG-LS");
      default -> readMetadata(marker, content);
    }
  }

  private static IOException unsupported(String kind) {
    return new IOException(kind + " is not supported; save it as baseline or progressive JPEG");
  }

  private void readMetadata(int marker, byte[] content) {
    if (marker == JFIF && Cursor.has(content, 0, "JFIF\0")) {
      jfif = true;
    } else if (marker == EXIF && Cursor.has(content, 0, Exif.SIGNATURE) && orientation == null) {
      orientation = Exif.orientation(content);
    } else if (marker == ADOBE && Cursor.has(content, 0, "Adobe") && content.length >= 12) {
      adobeTransform = content[11];
    }
  }

  /** A scanner that does not know the height at the outset writes 0, and gives it after a scan. */
  private void setHeight(byte[] lines) {
    if (header != null && lines.length == 2 && Cursor.has(header.content, 1, "\0\0")) {
      System.arraycopy(lines, 0, header.content, 1, 2);
    }
  }

  private Segment scan(byte[] content) throws IOException {
    if (header == null) {
      throw damaged("a scan comes before the frame header");
    }
    byte[] file = in.bytes();
    int start = in.position();
    int restarts = 0;
    for (int at = start; at < file.length - 1; at++) {
      if (file[at] == (byte) 0xff) {
        int next = file[at + 1] & 0xff;
        if (isRestart(next)) {
          restarts++;
        } else if (next != 0 && next != 0xff) {
          in.seek(at);
          return new Segment(SCAN, content, start, at - start, restarts);
        }
      }
    }
    throw Cursor.cutShort();
  }

  private void check() throws IOException {
    JpegTables tables = new JpegTables();
    for (Segment segment : segments) {
      switch (segment.marker) {
        case HUFFMAN -> tables.defineHuffman(segment.content);
        case QUANTISATION -> tables.defineQuantisation(segment.content);
        case RESTARTS -> tables.defineRestarts(segment.content);
        case SCAN -> frame.checkScan(segment.content, tables, segment.length, segment.restarts);
        default -> {}
      }
    }
    frame.checkComplete();
  }
}
