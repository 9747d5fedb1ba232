package dev.keel.api.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The runs of the frame or of one pass, by rising layer and within a layer as recorded. */
final class Runs {
  private final List<Run> runs = new ArrayList<>();
  private long[] order = new long[16];
  private long[] spare = new long[16];
  private int count;
  private boolean ordered = true;

  int count() {
    return count;
  }

  Run get(int index) {
    if (!ordered) {
      sort(0, count);
      ordered = true;
    }
    return runs.get((int) order[index]);
  }

  Run add(Run state) {
    if (count == runs.size()) {
      runs.add(new Run());
    }
    if (count == order.length) {
      order = Arrays.copyOf(order, count * 2);
      spare = new long[count * 2];
    }
    Run run = runs.get(count);
    run.copyState(state);
    order[count] = (long) run.layer << 32 | count;
    ordered &= count == 0 || order[count - 1] < order[count];
    count++;
    return run;
  }

  void confine(int pixelWidth, int pixelHeight) {
    for (int i = 0; i < count; i++) {
      runs.get(i).confine(pixelWidth, pixelHeight);
    }
  }

  void clear() {
    for (int i = 0; i < count; i++) {
      runs.get(i).forget();
    }
    count = 0;
    ordered = true;
  }

  /** A merge sort. {@link Arrays#sort} allocates for input that is partly in order, as this is. */
  private void sort(int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(from, middle);
    sort(middle, to);
    if (order[middle - 1] < order[middle]) {
      return;
    }
    System.arraycopy(order, from, spare, from, middle - from);
    for (int left = from, right = middle, at = from; left < middle; at++) {
      order[at] = right == to || spare[left] < order[right] ? spare[left++] : order[right++];
    }
  }
}
