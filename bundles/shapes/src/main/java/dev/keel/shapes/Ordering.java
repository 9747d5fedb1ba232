package dev.keel.shapes;

import java.util.Arrays;

/**
 * Sorts items by a key of 0 or more each. Unlike {@link Arrays#sort}, it never allocates once it
 * has grown.
 */
final class Ordering {
  /** Up to here, counting the digits would take longer than inserting each item. */
  private static final int FEW = 64;

  private final int[] starts = new int[256];
  private long[] keys = new long[64];
  private int[] items = new int[64];
  private long[] spareKeys = new long[64];
  private int[] spareItems = new int[64];
  private int count;

  void clear() {
    count = 0;
  }

  int count() {
    return count;
  }

  /** Adds the next item, counted from 0. */
  void add(long key) {
    if (count == keys.length) {
      keys = Arrays.copyOf(keys, 2 * count);
      items = Arrays.copyOf(items, 2 * count);
      spareKeys = new long[2 * count];
      spareItems = new int[2 * count];
    }
    keys[count] = key;
    items[count] = count;
    count++;
  }

  /** Items with equal keys stay in the order in which they were added. */
  void sort() {
    if (count <= FEW) {
      insertEach();
      return;
    }
    long differing = 0;
    for (int at = 1; at < count; at++) {
      differing |= keys[at] ^ keys[0];
    }
    while (differing != 0) {
      int shift = Long.numberOfTrailingZeros(differing);
      sortByDigit(shift);
      differing &= ~(0xffL << shift);
    }
  }

  int item(int rank) {
    return items[rank];
  }

  long key(int rank) {
    return keys[rank];
  }

  private void insertEach() {
    for (int next = 1; next < count; next++) {
      long key = keys[next];
      int item = items[next];
      int at = next;
      for (; at > 0 && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        items[at] = items[at - 1];
      }
      keys[at] = key;
      items[at] = item;
    }
  }

  private void sortByDigit(int shift) {
    long[] fromKeys = keys;
    int[] fromItems = items;
    keys = spareKeys;
    items = spareItems;
    spareKeys = fromKeys;
    spareItems = fromItems;
    Arrays.fill(starts, 0);
    for (int at = 0; at < count; at++) {
      starts[(int) (fromKeys[at] >>> shift) & 0xff]++;
    }
    for (int digit = 0, start = 0; digit < starts.length; digit++) {
      int size = starts[digit];
      starts[digit] = start;
      start += size;
    }
    for (int at = 0; at < count; at++) {
      int to = starts[(int) (fromKeys[at] >>> shift) & 0xff]++;
      keys[to] = fromKeys[at];
      items[to] = fromItems[at];
    }
  }
}
