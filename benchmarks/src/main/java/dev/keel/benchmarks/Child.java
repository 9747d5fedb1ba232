package dev.keel.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A process whose output is read as it comes. */
final class Child implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 120;

  /** The lines that have been awaited or passed over. */
  final List<String> heard = new ArrayList<>();

  private final Process process;
  private final BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();

  /**
   * @param noOp whether to use Mesa's no-op driver
   */
  Child(Path folder, boolean noOp, List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    if (noOp) {
      builder.environment().put("GALLIUM_NOOP", "1");
    }
    process = builder.redirectErrorStream(true).start();
    new Thread(
            () -> {
              try {
                process.inputReader(UTF_8).lines().map(Optional::of).forEach(lines::add);
              } finally {
                lines.add(Optional.empty());
              }
            })
        .start();
  }

  void await(String line) throws IOException, InterruptedException {
    do {
      Optional<String> next = lines.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      if (next == null || next.isEmpty()) {
        throw new IOException("no \"" + line + "\" came after:\n" + String.join("\n", heard));
      }
      heard.add(next.get());
    } while (!heard.get(heard.size() - 1).equals(line));
  }

  void awaitSuccess() throws IOException, InterruptedException {
    if (process.waitFor() != 0) {
      await("success");
    }
  }

  @Override
  public void close() {
    process.toHandle().destroy();
    process.onExit().join();
  }
}
