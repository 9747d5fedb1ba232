package dev.keel.api.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The runs of the frame or of one pass, by rising layer and within a layer as recorded. */
final class Runs {
  private final List<Run> runs = new ArrayList<>();
  private long[] order = new long[16];
  private int count;
  private boolean ordered = true;

  int count() {
    return count;
  }

  Run get(int index) {
    if (!ordered) {
      Arrays.sort(order, 0, count);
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
}
