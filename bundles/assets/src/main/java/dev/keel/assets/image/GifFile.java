package dev.keel.assets.image;

import dev.keel.api.image.ImageLayout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The blocks of a whole GIF file, read without unpacking anything. */
final class GifFile {
  private static final int EXTENSION = 0x21;
  private static final int PATCH = 0x2c;
  private static final int TRAILER = 0x3b;

  private static final int PLAIN_TEXT = 0x01;
  private static final int CONTROL = 0xf9;
  private static final int APPLICATION = 0xff;

  private static final int MAX_PATCHES = 10 * ImageLayout.MAX_FRAMES;

  /**
   * How a patch is shown.
   *
   * @param delay in milliseconds
   * @param transparent an index, or -1
   */
  record Control(int disposal, int delay, int transparent) {}

  /** Where a colour table lies in the file. */
  record Table(int start, int colours) {}

  /** What GIF calls an image: a rectangle that is painted over what is there. */
  record Patch(
      int left,
      int top,
      int width,
      int height,
      boolean interlaced,
      Table table,
      Control control,
      int data) {
    long area() {
      return (long) width * height;
    }

    boolean overlaps(Patch other) {
      return left < other.left + other.width
          && other.left < left + width
          && top < other.top + other.height
          && other.top < top + height;
    }
  }

  private static final Control NO_CONTROL = new Control(0, 0, -1);

  final List<Patch> patches = new ArrayList<>();
  final int width;
  final int height;

  private final Cursor in;
  private final Table global;
  private Control control = NO_CONTROL;
  private boolean controlled;
  private int repeats = -1;

  GifFile(byte[] file) throws IOException {
    in = new Cursor(file);
    in.skip(6);
    int screenWidth = in.little(2);
    int screenHeight = in.little(2);
    int flags = in.u8();
    in.skip(2); // The background colour and the pixels' aspect, which browsers ignore too.
    global = table(flags, new Table(0, 0));
    for (int block = in.u8(); block != TRAILER; block = in.u8()) {
      switch (block) {
        case EXTENSION -> readExtension();
        case PATCH -> readPatch();
        case 0 -> {} // Some writers end a block twice.
        default ->
            throw new IOException(
                "it is damaged: there is no block at byte " + (in.position() - 1));
      }
    }
    boolean sizeless = screenWidth == 0 && screenHeight == 0 && !patches.isEmpty();
    width = sizeless ? patches.get(0).left + patches.get(0).width : screenWidth;
    height = sizeless ? patches.get(0).top + patches.get(0).height : screenHeight;
  }

  static boolean matches(byte[] file) {
    return Cursor.has(file, 0, "GIF87a") || Cursor.has(file, 0, "GIF89a");
  }

  /** As {@link Image#plays} has it. The file counts the times after the first. */
  int plays() {
    return repeats < 0 ? 1 : repeats == 0 ? 0 : repeats + 1;
  }

  boolean hasDelays() {
    return patches.stream().anyMatch(patch -> patch.control.delay > 0);
  }

  /**
   * Whether a patch other than the last ends a frame, in a file that has delays. One without delay
   * is a part of the next frame, unless it is a whole picture that would never be seen otherwise.
   */
  boolean endsTimedFrame(int index) {
    Patch patch = patches.get(index);
    return patch.control.delay > 0 || (fillsScreen(patch) && fillsScreen(patches.get(index + 1)));
  }

  private boolean fillsScreen(Patch patch) {
    return patch.left == 0 && patch.top == 0 && patch.width >= width && patch.height >= height;
  }

  /**
   * Whether each patch is a frame although none has a delay. Patches without delay normally add up
   * to one picture, but not if the file loops. Nor do they if one paints over the first and the
   * file has another sign of an animation tool: delays set to 0, a table for a patch, or the
   * version that cannot set delays.
   */
  boolean isUntimedAnimation() {
    if (hasDelays()) {
      return false;
    }
    boolean repaints = patches.stream().skip(1).anyMatch(patch -> patch.overlaps(patches.get(0)));
    boolean ownTables = patches.stream().anyMatch(patch -> !patch.table.equals(global));
    return repeats >= 0
        || (repaints && (controlled || ownTables || Cursor.has(in.bytes(), 0, "GIF87a")));
  }

  private Table table(int flags, Table otherwise) throws IOException {
    int colours = 2 << (flags & 7);
    return (flags & 0x80) == 0 ? otherwise : new Table(in.skip(3L * colours), colours);
  }

  private void readPatch() throws IOException {
    int left = in.little(2);
    int top = in.little(2);
    int across = in.little(2);
    int down = in.little(2);
    int flags = in.u8();
    if ((across == 0 || down == 0) && in.remaining() == 1) {
      return; // An empty patch may lack its data too.
    } else if (patches.size() == MAX_PATCHES) {
      throw new IOException("it has more than the limit of " + MAX_PATCHES + " images");
    }
    Table table = table(flags, global);
    boolean interlaced = (flags & 0x40) != 0;
    patches.add(new Patch(left, top, across, down, interlaced, table, control, in.skip(1)));
    control = NO_CONTROL;
    skipData();
  }

  private void readExtension() throws IOException {
    int label = in.u8();
    int start = in.position();
    skipData();
    int end = in.position();
    in.seek(start);
    if (label == CONTROL && in.u8() >= 4) {
      int flags = in.u8();
      int delay = 10 * in.little(2);
      control = new Control(flags >> 2 & 7, delay, (flags & 1) == 0 ? -1 : in.u8());
      controlled = true;
    } else if (label == PLAIN_TEXT) {
      control = NO_CONTROL;
    } else if (label == APPLICATION
        && (Cursor.has(in.bytes(), start, "\13NETSCAPE2.0")
            || Cursor.has(in.bytes(), start, "\13ANIMEXTS1.0"))) {
      readLoop();
    }
    in.seek(end);
  }

  private void readLoop() throws IOException {
    in.skip(in.u8());
    for (int size = in.u8(); size > 0; size = in.u8()) {
      int end = in.position() + size;
      if (size >= 3 && in.u8() == 1) {
        repeats = in.little(2);
      }
      in.seek(end);
    }
  }

  private void skipData() throws IOException {
    for (int size = in.u8(); size > 0; size = in.u8()) {
      in.skip(size);
    }
  }
}
