package dev.keel.e2e;

import dev.keel.testkit.TestEngine;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

/** Reads a {@link TestEngine}'s output in order, as {@link Keel#await} does a process's. */
public final class Lookout {
  private final TestEngine engine;
  private int read;

  public Lookout(TestEngine engine) {
    this.engine = engine;
  }

  /** Runs frames until the next line in which {@code regex} is found. */
  public void await(String regex) {
    Pattern pattern = Pattern.compile(regex);
    long deadline = System.nanoTime() + Keel.PATIENCE.toNanos();
    while (deadline - System.nanoTime() > 0) {
      List<String> lines = engine.output();
      while (read < lines.size()) {
        if (pattern.matcher(lines.get(read++)).find()) {
          return;
        }
      }
      engine.step();
      // What has not come yet comes from another thread, which may want the core.
      LockSupport.parkNanos(1_000_000);
    }
    throw new AssertionError(
        "no line with " + regex + " in\n" + String.join("\n", engine.output()));
  }
}
