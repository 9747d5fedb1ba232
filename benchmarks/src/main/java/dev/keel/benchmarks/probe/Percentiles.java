package dev.keel.benchmarks.probe;

import java.util.List;

/** Sums up timings. */
public final class Percentiles {
  private Percentiles() {}

  /** The time in milliseconds that this percentage of the timings stays within. */
  public static double millis(List<Long> nanos, int percentile) {
    int index = Math.min(nanos.size() - 1, nanos.size() * percentile / 100);
    return nanos.stream().sorted().toList().get(index) / 1e6;
  }
}
