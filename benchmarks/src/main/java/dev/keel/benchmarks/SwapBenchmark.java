package dev.keel.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.benchmarks.probe.SwapProbe;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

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
    System.out.printf(
        "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (boolean noOp : new boolean[] {false, true}) {
      for (Subject subject : SUBJECTS) {
        System.out.println("\n" + subject.label() + (noOp ? ", Mesa's no-op driver" : ""));
        measure(home, subject, noOp);
      }
    }
  }

  private static void measure(Path home, Subject subject, boolean noOp)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("keel-benchmark-");
    try {
      for (int i = 0; i < SwapProbe.BUILDS; i++) {
        JarBuilder.copyOf(home.resolve(subject.jar()))
            .file("build.txt", Integer.toString(i))
            .writeTo(folder.resolve("builds/" + i + ".jar"));
      }
      JarBuilder.plugin(SwapProbe.class)
          .file("reference.conf", "probe.target = " + subject.targetMillis())
          .writeTo(folder.resolve("plugins/probe.jar"));
      ProcessBuilder engine =
          new ProcessBuilder(
              home.resolve("bin/keel").toString(),
              "demo",
              "--data=" + folder,
              "--plugins=" + folder.resolve("swapped"),
              "-Dwindow.vsync=false");
      if (noOp) {
        engine.environment().put("GALLIUM_NOOP", "1");
      }
      Process process = engine.redirectErrorStream(true).start();
      List<String> lines = process.inputReader(UTF_8).lines().toList();
      List<String> results = lines.stream().filter(line -> line.startsWith("  ")).toList();
      if (process.waitFor() != 0 || results.isEmpty()) {
        throw new IOException("the engine failed:\n" + String.join("\n", lines));
      }
      results.forEach(System.out::println);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
