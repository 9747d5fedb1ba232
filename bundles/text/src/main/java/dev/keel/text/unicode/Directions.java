package dev.keel.text.unicode;

import java.util.Arrays;

/** The bidirectional algorithm (UAX #9). An odd level runs from right to left. */
public final class Directions {
  /** A base level that is taken from the text. */
  public static final int AUTO = -1;

  private Directions() {}

  /** Gives each character of one paragraph its level, and returns the paragraph's. */
  public static int resolve(char[] text, int length, int base, byte[] levels) {
    boolean plain = base <= 0;
    for (int i = 0; i < length && plain; i++) {
      plain = isPlain(text[i]);
    }
    if (plain || length == 0) {
      Arrays.fill(levels, 0, length, (byte) 0);
      return Math.max(0, base);
    }
    return new BidiParagraph(text, length, base).resolve(levels);
  }

  /** Rule L2: lists the first {@code count} items from left to right. */
  public static void reorder(byte[] levels, int count, int[] order) {
    int highest = 0;
    for (int i = 0; i < count; i++) {
      order[i] = i;
      highest = Math.max(highest, levels[i]);
    }
    for (int level = highest; level > 0; level--) {
      int start = 0;
      for (int i = 0; i <= count; i++) {
        if (i == count || levels[order[i]] < level) {
          reverse(order, start, i - 1);
          start = i + 1;
        }
      }
    }
  }

  /** Whether it is outside the blocks that run from right to left, and is no control for that. */
  static boolean isPlain(char c) {
    return c < 0x590
        || (c >= 0x900 && c < 0x200f)
        || (c >= 0x2010 && c < 0x202a)
        || (c >= 0x202f && c < 0x2066)
        || (c >= 0x206a && c < 0xd802)
        || (c >= 0xd804 && c < 0xd83a)
        || (c >= 0xd83c && c < 0xfb1d)
        || (c >= 0xfe00 && c < 0xfe70)
        || c >= 0xff00;
  }

  private static void reverse(int[] order, int first, int last) {
    for (int low = first, high = last; low < high; low++, high--) {
      int item = order[low];
      order[low] = order[high];
      order[high] = item;
    }
  }
}
