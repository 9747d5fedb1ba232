package dev.keel.shapes;

import java.util.Arrays;

/** Sorts items by a key each. Unlike {@link Arrays#sort}, it never allocates once it has grown. */
final class Ordering {
  private long[] keys = new long[64];
  private int[] items = new int[64];
  private int[] spare = new int[64];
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
      spare = new int[2 * count];
    }
    keys[count] = key;
    items[count] = count;
    count++;
  }

  /** Items with equal keys stay in the order in which they were added. */
  void sort() {
    sort(0, count);
  }

  int item(int rank) {
    return items[rank];
  }

  long key(int rank) {
    return keys[items[rank]];
  }

  private void sort(int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(from, middle);
    sort(middle, to);
    if (key(middle - 1) <= key(middle)) {
      return;
    }
    System.arraycopy(items, from, spare, from, middle - from);
    for (int left = from, right = middle, at = from; left < middle; at++) {
      items[at] = right == to || keys[spare[left]] <= key(right) ? spare[left++] : items[right++];
    }
  }
}
