package dev.keel.files.layer;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Reads streams whose stated size may be a lie. */
public final class Streams {
  private static final int FIRST_ARRAY = 16 << 20;
  private static final int BLOCK = 1 << 20;

  private Streams() {}

  /**
   * Reads to the end, or up to {@code most} bytes. Memory is taken as the data arrives.
   *
   * @param expected the likely size, which saves copying if it is right
   */
  public static byte[] readAll(InputStream in, long expected, int most) throws IOException {
    int goal = (int) Math.min(expected, most);
    byte[] bytes = new byte[Math.min(goal, FIRST_ARRAY)];
    int filled = 0;
    while (filled < most) {
      if (filled == bytes.length) {
        int next = in.read();
        if (next < 0) {
          break;
        }
        int bound = filled < goal ? goal : most;
        bytes = Arrays.copyOf(bytes, (int) Math.min(bound, filled * 4L + 64));
        bytes[filled++] = (byte) next;
        continue;
      }
      // In blocks, as the JDK reads through native memory that the thread then keeps.
      int count = in.read(bytes, filled, Math.min(BLOCK, bytes.length - filled));
      if (count < 0) {
        break;
      }
      filled += count;
    }
    return filled == bytes.length ? bytes : Arrays.copyOf(bytes, filled);
  }
}
