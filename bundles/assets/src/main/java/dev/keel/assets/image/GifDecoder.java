package dev.keel.assets.image;

import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import dev.keel.assets.image.GifFile.Patch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

/** Paints a GIF's patches into whole frames, as a viewer would show them. */
final class GifDecoder {
  private static final int TO_BACKGROUND = 2;
  private static final int TO_PREVIOUS = 3;

  /** What some writers put for {@link #TO_PREVIOUS}. */
  private static final int TO_PREVIOUS_BIT = 4;

  /** The first row and the spacing of each pass. */
  private static final int[][] INTERLACED = {{0, 8}, {4, 8}, {2, 4}, {1, 2}};

  private static final int[][] PLAIN = {{0, 1}};

  /** Bounds the time: patches that share a frame cost no memory, so its limit does not. */
  private static final long MAX_PAINTED = 1L << 29;

  private final byte[] file;
  private final GifFile gif;
  private final boolean timed;
  private final boolean untimed;
  private final GifLzw lzw;
  private final List<Integer> delays = new ArrayList<>();
  private final ImageLayout layout;
  private final byte[] pixels;
  private final byte[] indices;
  private byte[] covered = {};
  private int frame;

  private GifDecoder(byte[] file) throws IOException {
    this.file = file;
    gif = new GifFile(file);
    timed = gif.hasDelays();
    untimed = gif.isUntimedAnimation();
    lzw = new GifLzw(file);
    for (int i = 0; i < gif.patches.size(); i++) {
      if (endsFrame(i)) {
        delays.add(gif.patches.get(i).control().delay());
      }
    }
    if (delays.isEmpty()) {
      delays.add(0);
    }
    layout = new ImageLayout(ImageFormat.RGBA8, gif.width, gif.height, 1, 1, 1, 1, delays.size());
    LongSummaryStatistics areas = gif.patches.stream().mapToLong(Patch::area).summaryStatistics();
    if (areas.getSum() > MAX_PAINTED) {
      throw new IOException("its images hold more than the limit of " + MAX_PAINTED + " pixels");
    }
    Expansion.check(file, Math.max(layout.bytes(), areas.getSum() * Rgba.BYTES));
    pixels = new byte[layout.bytes()];
    indices = new byte[(int) Math.max(0, areas.getMax())];
  }

  static Image decode(byte[] file) throws IOException {
    return new GifDecoder(file).read();
  }

  private boolean endsFrame(int patch) {
    return untimed || patch == gif.patches.size() - 1 || (timed && gif.endsTimedFrame(patch));
  }

  private Image read() throws IOException {
    for (int i = 0; i < gif.patches.size(); i++) {
      Patch patch = gif.patches.get(i);
      int disposal = patch.control().disposal();
      boolean restores = disposal == TO_PREVIOUS || disposal == TO_PREVIOUS_BIT;
      int rowBytes = visibleWidth(patch) * Rgba.BYTES;
      int rows = rowBytes == 0 ? 0 : Math.min(patch.height(), gif.height - patch.top());
      if (restores && covered.length < rows * (long) rowBytes) {
        covered = new byte[rows * rowBytes];
      }
      for (int y = 0; restores && y < rows; y++) {
        System.arraycopy(pixels, first(patch, y) * Rgba.BYTES, covered, y * rowBytes, rowBytes);
      }
      paint(patch);
      if (i == gif.patches.size() - 1) {
        break;
      } else if (endsFrame(i)) {
        int size = layout.slicePitch(0);
        System.arraycopy(pixels, frame * size, pixels, (frame + 1) * size, size);
        frame++;
      }
      for (int y = 0; y < rows; y++) {
        int at = first(patch, y) * Rgba.BYTES;
        if (restores) {
          System.arraycopy(covered, y * rowBytes, pixels, at, rowBytes);
        } else if (disposal == TO_BACKGROUND) {
          Arrays.fill(pixels, at, at + rowBytes, (byte) 0);
        }
      }
    }
    if (layout.frames() > 1 && gif.patches.stream().noneMatch(GifDecoder::usesTransparency)) {
      Rgba.makeOpaque(pixels);
    }
    return new Image(layout, pixels, "8bpp", true).timed(delays, gif.plays());
  }

  /** An animation in which no patch does has no alpha, so that what it leaves bare is black. */
  private static boolean usesTransparency(Patch patch) {
    return patch.control().transparent() >= 0 || patch.control().disposal() >= TO_BACKGROUND;
  }

  private void paint(Patch patch) throws IOException {
    int visible = visibleWidth(patch);
    if (visible == 0 || patch.height() == 0) {
      return;
    }
    int count = lzw.unpack(patch.data(), indices, (int) patch.area());
    int[] palette = palette(patch.table());
    int transparent = patch.control().transparent();
    int row = 0;
    for (int[] pass : patch.interlaced() ? INTERLACED : PLAIN) {
      for (int y = pass[0]; y < patch.height(); y += pass[1], row += patch.width()) {
        int length = patch.top() + y < gif.height ? Math.min(visible, count - row) : 0;
        for (int x = 0, first = first(patch, y); x < length; x++) {
          int index = indices[row + x] & 0xff;
          if (index != transparent) {
            Rgba.set(pixels, first + x, palette[index]);
          }
        }
      }
    }
  }

  /**
   * A file with no table at all gets black and white first, as the standard advises, then greys.
   */
  private int[] palette(GifFile.Table table) throws IOException {
    if (table.colours() == 0) {
      return IntStream.range(0, 256).map(i -> Rgba.grey(i == 1 ? 255 : i, 255)).toArray();
    }
    Cursor in = new Cursor(file);
    in.seek(table.start());
    return Rgba.palette(in, table.colours());
  }

  private int visibleWidth(Patch patch) {
    return Math.max(0, Math.min(patch.width(), gif.width - patch.left()));
  }

  /** The index of the first pixel of a patch's row, in the frame that is being painted. */
  private int first(Patch patch, int y) {
    return (frame * gif.height + patch.top() + y) * gif.width + patch.left();
  }
}
