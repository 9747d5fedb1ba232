package dev.keel.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A temporary data folder, and the packaged engine run on it with a probe that measures. */
final class Bench implements AutoCloseable {
  final Path folder = Files.createTempDirectory("keel-benchmark-");
  private final Path home;

  /** Takes the distribution's folder. */
  Bench(Path home) throws IOException {
    this.home = home.toAbsolutePath();
  }

  static void describeMachine() {
    System.out.printf(
        "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
  }

  /**
   * Runs the engine to its end, and prints the probe's results: the lines that are indented.
   *
   * @param noOp whether to use Mesa's no-op driver, which shows the engine's own share
   */
  void run(boolean noOp, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(home.resolve("bin/keel").toString()));
    command.addAll(List.of(arguments));
    command.addAll(List.of("--data=" + folder, "-Dwindow.vsync=false"));
    ProcessBuilder engine = new ProcessBuilder(command);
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
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
