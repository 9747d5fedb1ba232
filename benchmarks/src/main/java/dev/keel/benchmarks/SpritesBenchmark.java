package dev.keel.benchmarks;

import dev.keel.benchmarks.probe.SpritesProbe;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.file.Path;

/** Runs a {@link SpritesProbe} on {@code gl}, with a driver that does nothing. */
public final class SpritesBenchmark {
  private SpritesBenchmark() {}

  /** Takes the distribution's folder. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Bench.describeMachine();
    try (Bench bench = new Bench(Path.of(args[0]))) {
      JarBuilder.plugin(SpritesProbe.class).writeTo(bench.folder.resolve("plugins/probe.jar"));
      bench.run(true, "run", "--renderer=gl", "--fixed-step");
    }
  }
}
