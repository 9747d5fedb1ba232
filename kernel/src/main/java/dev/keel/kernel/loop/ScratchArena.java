package dev.keel.kernel.loop;

import com.typesafe.config.Config;
import dev.keel.api.UsageException;
import dev.keel.api.host.Scratch;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The {@link Scratch} arena. A buffer cannot be pointed at other memory, so a plain bump allocator
 * would make an object for each loan. This one carves pieces of a power of two from large blocks,
 * and lends the same pieces again in the next frame.
 */
public final class ScratchArena implements Scratch {
  private static final int ALIGNMENT = 16;
  private static final int BLOCK = 256 << 10;
  private static final int MAX_KEPT_TEXT = 16 << 10;
  private static final byte[] ZEROS = new byte[8192];

  private record Piece(ByteBuffer bytes, FloatBuffer floats, IntBuffer ints) {}

  private final Thread frameThread = Thread.currentThread();

  /** By the logarithm of their size. */
  private final List<List<Piece>> pieces = new ArrayList<>();

  private final int[] lent = new int[Integer.SIZE];
  private final List<StringBuilder> builders = new ArrayList<>();
  private ByteBuffer block = ByteBuffer.allocate(0);
  private int lentBuilders;
  private long limit;
  private long used;
  private int loans;
  private long lastUsed;
  private int lastLoans;
  private long peak;
  private long reserved;

  public ScratchArena() {
    for (int i = 0; i < lent.length; i++) {
      pieces.add(new ArrayList<>());
    }
  }

  /** Takes the {@code loop} section. */
  public void configure(Config loop) {
    limit = loop.getLong("scratchMiB") << 20;
  }

  /** Takes everything back. */
  public void beginFrame() {
    for (int i = 0; i < lentBuilders; i++) {
      StringBuilder builder = builders.get(i);
      used += 2L * builder.length();
      builder.setLength(0);
      if (builder.capacity() > MAX_KEPT_TEXT) {
        builder.trimToSize();
      }
    }
    lastUsed = used;
    lastLoans = loans;
    peak = Math.max(peak, used);
    used = 0;
    loans = 0;
    lentBuilders = 0;
    Arrays.fill(lent, 0);
    // Rounding up at most doubles a frame's need, so more than that is left from other frames.
    if (reserved > 2 * limit + BLOCK) {
      pieces.forEach(List::clear);
      block = ByteBuffer.allocate(0);
      reserved = 0;
    }
  }

  @Override
  public ByteBuffer bytes(int count) {
    return lend(count, 1).bytes().limit(count);
  }

  @Override
  public FloatBuffer floats(int count) {
    return lend(count, Float.BYTES).floats().clear().limit(count);
  }

  @Override
  public IntBuffer ints(int count) {
    return lend(count, Integer.BYTES).ints().clear().limit(count);
  }

  @Override
  public StringBuilder text() {
    admit(0);
    if (lentBuilders == builders.size()) {
      builders.add(new StringBuilder(64));
    }
    return builders.get(lentBuilders++);
  }

  @Override
  public Usage usage() {
    return new Usage(lastUsed, lastLoans, Math.max(peak, used), reserved, limit);
  }

  private Piece lend(int count, int unit) {
    if (count < 0) {
      throw new UsageException("a scratch buffer cannot have " + count + " elements");
    }
    admit((long) count * unit);
    int size = count * unit;
    int log = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(size, ALIGNMENT) - 1);
    List<Piece> ofSize = pieces.get(log);
    if (lent[log] == ofSize.size()) {
      ofSize.add(carve(1 << log));
    }
    Piece piece = ofSize.get(lent[log]++);
    ByteBuffer bytes = piece.bytes().clear().order(ByteOrder.nativeOrder());
    for (int at = 0; at < size; at += ZEROS.length) {
      bytes.put(at, ZEROS, 0, Math.min(ZEROS.length, size - at));
    }
    return piece;
  }

  private void admit(long size) {
    if (!Thread.currentThread().equals(frameThread)) {
      throw new UsageException(
          "the scratch arena is the frame thread's, not "
              + Thread.currentThread().getName()
              + "'s");
    }
    // Even an empty loan takes a piece, so their number is bounded too.
    if (used + size > limit || (long) loans * ALIGNMENT >= limit) {
      throw new UsageException(
          ("the scratch arena has lent " + used + " bytes in " + loans + " loans this frame,")
              + (" and " + size + " more would pass its " + (limit >> 20) + " MiB;")
              + " raise loop.scratchMiB");
    }
    used += size;
    loans++;
  }

  private Piece carve(int size) {
    ByteBuffer memory;
    if (size > BLOCK / 8) {
      memory = reserve(size);
    } else {
      if (block.remaining() < size) {
        block = reserve(BLOCK);
      }
      memory = block.slice(block.position(), size);
      block.position(block.position() + size);
    }
    memory.order(ByteOrder.nativeOrder());
    return new Piece(memory, memory.asFloatBuffer(), memory.asIntBuffer());
  }

  private ByteBuffer reserve(int size) {
    ByteBuffer memory =
        ByteBuffer.allocateDirect(size + ALIGNMENT).alignedSlice(ALIGNMENT).slice(0, size);
    reserved += size;
    return memory;
  }
}
