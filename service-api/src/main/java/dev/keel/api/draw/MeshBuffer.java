package dev.keel.api.draw;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.joml.Vector2i;

/**
 * The vertices or the indices of a {@link Mesh}, for renderers: native memory, and a record of what
 * has changed in it. A renderer makes one device buffer for each.
 *
 * <p>Frame thread only.
 */
public final class MeshBuffer {
  private static final int REMEMBERED_UPDATES = 16;

  private final int stride;
  private final int[] updates = new int[REMEMBERED_UPDATES * 2];

  /** Only ever read and written by absolute position. */
  ByteBuffer memory = ByteBuffer.allocateDirect(0);

  private ByteBuffer writerView = memory.duplicate();
  private ByteBuffer readerView = memory.asReadOnlyBuffer();
  private int count;
  private long revision;
  private long seen;

  MeshBuffer(int stride) {
    this.stride = stride;
  }

  /** The bytes of one element. */
  public int stride() {
    return stride;
  }

  /** The number of elements in use. */
  public int count() {
    return count;
  }

  /** The number of elements that there is room for. It never shrinks. */
  public int capacity() {
    return memory.capacity() / stride;
  }

  /** A number that rises with any update. */
  public long revision() {
    seen = revision;
    return revision;
  }

  /**
   * A range that covers all that was written after an earlier {@link #revision}.
   *
   * @param range receives the first element and the one after the last, both within {@link #count}
   * @return whether the range holds anything
   */
  public boolean changedSince(long earlier, Vector2i range) {
    if (revision - earlier > REMEMBERED_UPDATES) {
      range.set(0, count);
      return count > 0;
    }
    range.set(count, 0);
    for (long update = earlier; update < revision; update++) {
      int at = (int) (update % REMEMBERED_UPDATES) * 2;
      range.set(
          Math.min(range.x, updates[at]), Math.max(range.y, Math.min(count, updates[at + 1])));
    }
    return range.x < range.y;
  }

  /**
   * A direct, read-only view whose position and limit enclose the elements from {@code first} up to
   * {@code end}. The next call moves the same view.
   */
  public ByteBuffer read(int first, int end) {
    return readerView.clear().limit(end * stride).position(first * stride);
  }

  /** Sets the count. Elements that come into use are zero. */
  void resize(int wanted, int most) {
    if (wanted > capacity()) {
      int room = Math.min(most, Math.max(wanted, capacity() + capacity() / 2));
      ByteBuffer larger = ByteBuffer.allocateDirect(room * stride).order(ByteOrder.nativeOrder());
      memory = larger.put(0, memory, 0, count * stride);
      writerView = memory.duplicate();
      readerView = memory.asReadOnlyBuffer().order(ByteOrder.nativeOrder());
    } else {
      for (int at = count * stride; at < wanted * stride; at += Integer.BYTES) {
        memory.putInt(at, 0);
      }
    }
    if (wanted > count) {
      touch(count, wanted);
    }
    count = wanted;
  }

  ByteBuffer map(int first, int end) {
    touch(first, end);
    writerView.order(ByteOrder.nativeOrder());
    return writerView.clear().limit(end * stride).position(first * stride);
  }

  void write(int first, int[] source, int elements) {
    touch(first, first + elements);
    for (int i = 0; i < elements * stride / Integer.BYTES; i++) {
      memory.putInt(first * stride + i * Integer.BYTES, source[i]);
    }
  }

  void touch(int first, int end) {
    if (seen == revision) {
      int at = (int) (revision++ % REMEMBERED_UPDATES) * 2;
      updates[at] = first;
      updates[at + 1] = end;
    } else {
      // Nobody knows this revision yet, so a loop over single elements counts as one update.
      int at = (int) ((revision - 1) % REMEMBERED_UPDATES) * 2;
      updates[at] = Math.min(updates[at], first);
      updates[at + 1] = Math.max(updates[at + 1], end);
    }
  }
}
