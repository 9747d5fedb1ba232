package dev.keel.assets.image;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A JPEG file's size and components, and the checks that its tables and scans fill them all. */
final class JpegFrame {
  /** A scan may cover every block in a few bytes, so their number must be bounded for time. */
  private static final int MAX_SCANS = 1000;

  private static final long MAX_BLOCK_VISITS = 1 << 28;

  private record Component(int id, int across, int down, int quantisation) {}

  final int width;
  final int height;

  private final boolean progressive;
  private final List<Component> components = new ArrayList<>();
  private final Set<Component> begun = new HashSet<>();
  private final int mostAcross;
  private final int mostDown;
  private int scans;
  private long blockVisits;

  JpegFrame(byte[] segment, boolean progressive) throws IOException {
    this.progressive = progressive;
    Cursor in = new Cursor(segment);
    int precision = in.u8();
    if (precision != 8) {
      throw new IOException(precision + "-bit JPEG is not supported; save it with 8 bits");
    }
    height = in.big(2);
    width = in.big(2);
    int count = in.u8();
    if (count != 1 && count != 3 && count != 4) {
      throw new IOException("a JPEG of " + count + " components is not supported");
    }
    for (int i = 0; i < count; i++) {
      int id = in.u8();
      int sampling = in.u8();
      components.add(new Component(id, sampling >> 4, sampling & 15, in.u8()));
    }
    mostAcross = components.stream().mapToInt(Component::across).max().orElseThrow();
    mostDown = components.stream().mapToInt(Component::down).max().orElseThrow();
    for (Component c : components) {
      if (Math.min(c.across, c.down) < 1 || Math.max(c.across, c.down) > 4) {
        throw JpegFile.damaged("a sampling factor is outside 1 to 4");
      } else if (mostAcross % c.across != 0 || mostDown % c.down != 0) {
        throw new IOException("JPEG with fractional subsampling is not supported");
      }
    }
  }

  int components() {
    return components.size();
  }

  /**
   * @param dataBytes the size of the coded data that follows the header
   * @param restarts the restart markers within it
   */
  void checkScan(byte[] header, JpegTables tables, int dataBytes, int restarts) throws IOException {
    Cursor in = new Cursor(header);
    int count = in.u8();
    if (count < 1 || count > components.size() || header.length != 4 + 2 * count) {
      throw JpegFile.damaged("the header of a scan is wrong");
    }
    boolean dc = !progressive || header[header.length - 3] == 0;
    boolean ac = !progressive || !dc;
    boolean firstDc = dc && (!progressive || (header[header.length - 1] & 0xf0) == 0);
    long units = 0;
    long blocks = 0;
    for (int i = 0; i < count; i++) {
      Component c = component(in.u8());
      int selectors = in.u8();
      tables.require(c.quantisation, firstDc ? selectors >> 4 : -1, ac ? selectors & 15 : -1);
      if (firstDc) {
        begun.add(c);
      } else if (!begun.contains(c)) {
        throw JpegFile.damaged("its scans are out of order");
      }
      units = count == 1 ? units(c.across, c.down) : units(1, 1);
      blocks += count == 1 ? units : units * c.across * c.down;
    }
    long leastBits = dc ? blocks * (ac ? 2 : 1) : 0;
    if (dataBytes * 8L < leastBits || restarts < tables.restartsIn(units)) {
      throw new IOException("it holds too few pixels for " + width + "x" + height);
    }
    blockVisits += blocks;
    if (++scans > MAX_SCANS || blockVisits > MAX_BLOCK_VISITS) {
      throw new IOException("it has more scans than the limit for its size, " + (scans - 1));
    }
  }

  void checkComplete() throws IOException {
    if (begun.size() < components.size()) {
      throw JpegFile.damaged("a component has no scan");
    }
  }

  private Component component(int id) throws IOException {
    return components.stream()
        .filter(c -> c.id == id)
        .findFirst()
        .orElseThrow(() -> JpegFile.damaged("a scan names an unknown component"));
  }

  private long units(int across, int down) {
    long columns = ((long) width * across + 8L * mostAcross - 1) / (8L * mostAcross);
    return columns * (((long) height * down + 8L * mostDown - 1) / (8L * mostDown));
  }
}
