package dev.keel.e2e;

import dev.keel.testkit.TestEngine;
import java.util.List;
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
    engine.stepUntil(
        () -> {
          List<String> lines = engine.output();
          while (read < lines.size()) {
            if (pattern.matcher(lines.get(read++)).find()) {
              return true;
            }
          }
          return false;
        });
  }
}
