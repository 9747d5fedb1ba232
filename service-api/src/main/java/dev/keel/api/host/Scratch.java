package dev.keel.api.host;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/**
 * Memory for one frame. All that it hands out is taken back when the next frame begins, so never
 * hold it in a field. Frame thread only. Only the kernel implements it.
 *
 * <p>Buffers are direct, zeroed, in native byte order and aligned to 16 bytes. Their position is 0
 * and their limit is what was asked for; the capacity is the next power of two. A frame that asks
 * for no more of each size than earlier frames did allocates nothing.
 *
 * <p>Asking for more in one frame than {@code loop.scratchMiB} gives a {@link
 * dev.keel.api.UsageException}.
 */
public interface Scratch {
  /** Lends {@code count} bytes. */
  ByteBuffer bytes(int count);

  /** Lends {@code count} floats. */
  FloatBuffer floats(int count);

  /** Lends {@code count} ints. */
  IntBuffer ints(int count);

  /** Lends an empty builder, as for a label that changes in every frame. */
  StringBuilder text();

  /** What the arena holds. This call allocates. */
  Usage usage();

  /**
   * The arena at one moment, in bytes. A builder counts with two for each character. It is a value:
   * any thread may hold it, across swaps.
   *
   * @param lastFrame what the last whole frame asked for
   * @param loans how many buffers and builders that was
   * @param peak the most that any frame has asked for
   * @param reserved the native memory that the arena holds
   * @param limit the most that a frame may ask for
   */
  record Usage(long lastFrame, int loans, long peak, long reserved, long limit) {}
}
