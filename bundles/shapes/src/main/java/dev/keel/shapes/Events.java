package dev.keel.shapes;

import java.util.Arrays;

/** A heap of edges by the time, of 0 or more, at which each is due. */
final class Events {
  private long[] heap = new long[64];
  private int count;

  void clear() {
    count = 0;
  }

  boolean isEmpty() {
    return count == 0;
  }

  float firstTime() {
    return Float.intBitsToFloat((int) (heap[0] >> 32));
  }

  void add(float time, int edge) {
    if (count == heap.length) {
      heap = Arrays.copyOf(heap, 2 * count);
    }
    long event = (long) Float.floatToRawIntBits(time) << 32 | edge;
    int at = count++;
    for (; at > 0 && heap[(at - 1) / 2] > event; at = (at - 1) / 2) {
      heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = event;
  }

  /** Removes the first, and returns its edge. */
  int take() {
    int edge = (int) heap[0];
    long moved = heap[--count];
    int at = 0;
    for (int child = 1; child < count; at = child, child = 2 * at + 1) {
      if (child + 1 < count && heap[child + 1] < heap[child]) {
        child++;
      }
      if (heap[child] >= moved) {
        break;
      }
      heap[at] = heap[child];
    }
    heap[at] = moved;
    return edge;
  }
}
