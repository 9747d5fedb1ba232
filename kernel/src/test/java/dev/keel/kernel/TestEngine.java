package dev.keel.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.host.BundleInfo;
import dev.keel.api.host.Bundles;
import dev.keel.api.host.Engine;
import dev.keel.fixtures.JarBuilder;
import dev.keel.kernel.log.Notices;
import dev.keel.kernel.settings.Assignment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A real kernel on real Felix, which the test's thread steps frame by frame. */
final class TestEngine implements AutoCloseable {
  final Path shipped;
  final Path plugins;
  final Path data;
  final List<Assignment> overrides = new ArrayList<>();

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private Kernel kernel;
  private int read;
  Engine engine;
  Bundles bundles;

  TestEngine(Path folder) throws IOException {
    shipped = Files.createDirectories(folder.resolve("shipped"));
    plugins = Files.createDirectories(folder.resolve("more plugins"));
    data = Files.createDirectories(folder.resolve("data"));
  }

  TestEngine set(String key, String value) {
    overrides.add(new Assignment(key, value, "-D"));
    return this;
  }

  Path drop(String name, JarBuilder jar) {
    return jar.writeTo(plugins.resolve(name));
  }

  /** Returns whether it started. */
  boolean tryStart() {
    List<Assignment> options = List.of(new Assignment("loop.fixedStep", "true", "--fixed-step"));
    Launch launch =
        new Launch(shipped, List.of(plugins), data, List.of(), options, overrides, List.of());
    kernel =
        new Kernel(
            launch,
            new Notices(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8)));
    return kernel.start(
        (started, control) -> {
          engine = started;
          bundles = control;
        });
  }

  /** Starts, and runs until the first versions have proved themselves. */
  void start() {
    assertThat(tryStart()).as(this::toString).isTrue();
    frames(4);
  }

  boolean tryFrame() {
    return kernel.frame();
  }

  void frames(int count) {
    for (int i = 0; i < count; i++) {
      if (!kernel.frame()) {
        throw new AssertionError("the engine has ended; " + this);
      }
    }
  }

  void until(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError("waited in vain for " + what + "; " + this);
      }
      frames(1);
      LockSupport.parkNanos(1_000_000);
    }
  }

  /** Runs frames until another line has {@code regex} in it, and returns that line. */
  String await(String regex) {
    Pattern pattern = Pattern.compile(regex);
    until(
        regex,
        () -> {
          List<String> lines = lines();
          while (read < lines.size()) {
            if (pattern.matcher(lines.get(read++)).find()) {
              return true;
            }
          }
          return false;
        });
    return lines().get(read - 1);
  }

  boolean outcome(Future<Boolean> change) {
    until("an outcome", change::isDone);
    return ((CompletableFuture<Boolean>) change).join();
  }

  void reload(String name) {
    assertThat(outcome(bundles.reload(name))).as(this::toString).isTrue();
  }

  /** Lets the worker look at the folders once more, and at all that it has to do about them. */
  void flush() {
    Path marker = drop("flush.jar", JarBuilder.library().file("flush.txt", ""));
    await("^Added flush ");
    assertThat(outcome(bundles.uninstall("flush"))).isTrue();

    try {
      Files.delete(marker);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    until(
        "the marker to go", () -> bundles.list().stream().noneMatch(b -> b.name().equals("flush")));
  }

  BundleInfo info(String name) {
    return bundles.list().stream().filter(b -> b.name().equals(name)).findFirst().orElseThrow();
  }

  /** Whole lines of standard output. */
  List<String> lines() {
    String text = out.toString(UTF_8);
    return text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
  }

  List<String> linesWith(String text) {
    return lines().stream().filter(line -> line.contains(text)).toList();
  }

  /** What plugins have said with {@code say}, in order. */
  List<String> said() {
    return lines().stream()
        .filter(line -> line.startsWith("> "))
        .map(line -> line.substring(2))
        .toList();
  }

  /** What plugins say while {@code action} runs. */
  List<String> saidDuring(Runnable action) {
    int before = said().size();
    action.run();
    return said().subList(before, said().size());
  }

  List<String> nextFrame() {
    return saidDuring(() -> frames(1));
  }

  List<String> errors() {
    return err.toString(UTF_8).lines().toList();
  }

  int status() {
    return kernel.status();
  }

  @Override
  public void close() {
    if (kernel != null) {
      kernel.close();
    }
  }

  @Override
  public String toString() {
    List<String> lines = lines();
    List<String> tail = lines.subList(Math.max(0, lines.size() - 10), lines.size());
    Stream<String> notices = lines.stream().filter(line -> !line.startsWith("> "));
    return String.join("\n", Stream.concat(notices, tail.stream()).toList()) + "\n" + errors();
  }
}
