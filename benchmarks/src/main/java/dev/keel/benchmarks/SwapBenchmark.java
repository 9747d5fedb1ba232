package dev.keel.benchmarks;

import dev.keel.benchmarks.probe.SwapProbe;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs the demo with a {@link SwapProbe}, for the game and the renderer, on two GL drivers. */
public final class SwapBenchmark {
  private record Subject(String label, String jar, int targetMillis) {}

  private static final List<Subject> SUBJECTS =
      List.of(
          new Subject("game", "examples/arcade/plugins/arcade.jar", 8),
          new Subject("render-gl", "plugins/keel-render-gl.jar", 16));

  private SwapBenchmark() {}

  /** Takes the distribution's folder. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path home = Path.of(args[0]).toAbsolutePath();
    Bench.describeMachine();
    for (boolean noOp : new boolean[] {false, true}) {
      for (Subject subject : SUBJECTS) {
        System.out.println("\n" + subject.label() + (noOp ? ", Mesa's no-op driver" : ""));
        measure(home, subject, noOp);
      }
    }
  }

  private static void measure(Path home, Subject subject, boolean noOp)
      throws IOException, InterruptedException {
    try (Bench bench = new Bench(home)) {
      Path folder = bench.folder;
      for (int i = 0; i < SwapProbe.BUILDS; i++) {
        JarBuilder.copyOf(home.resolve(subject.jar()))
            .file("build.txt", Integer.toString(i))
            .writeTo(folder.resolve("builds/" + i + ".jar"));
      }
      JarBuilder.plugin(SwapProbe.class)
          .file("reference.conf", "probe.target = " + subject.targetMillis())
          .writeTo(folder.resolve("plugins/probe.jar"));
      bench.run(noOp, "demo", "--plugins=" + folder.resolve("swapped"));
    }
  }
}
