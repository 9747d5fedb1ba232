package dev.keel.e2e.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.e2e.window.probe.Probe;
import dev.keel.e2e.window.probe.Saboteur;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The engine, running the {@link Probe} in a window of 320 by 240. */
final class Game implements AutoCloseable {
  static final String NAME = "Comet Run";
  static final String PROBE = "probe.jar";

  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Keel keel;
  private int questions;

  private Game(Keel keel) {
    this.keel = keel;
  }

  static Game on(Desk desk, Path folder, String... options) {
    return in(Map.of("DISPLAY", desk.name()), folder, options);
  }

  static Game in(Map<String, String> environment, Path folder, String... options) {
    JarBuilder.plugin(Probe.class).writeTo(folder.resolve("plugins").resolve(PROBE));
    Keel.Builder builder = Keel.run(folder).with(options);
    Stream.of(
            "game.name=" + NAME,
            "window.width=320",
            "window.height=240",
            "loop.unfocusedLimit=auto")
        .forEach(setting -> builder.with("-D", setting));
    environment.forEach(builder::env);
    return new Game(builder.start());
  }

  /** Asks the probe, once all that the X server has sent until now has been polled. */
  String ask(String question) {
    String tag = "answer-" + ++questions;
    keel.send("c.wait 1");
    keel.send("probe " + tag + " " + question);
    return URLDecoder.decode(keel.await("^" + tag + " (.*);$").group(1), UTF_8);
  }

  /** Has the probe make a call, and waits for the frame that carries it out. */
  void tell(String order) {
    ask(order);
    ask("frame");
  }

  void expect(String question, String answer) {
    try {
      await(() -> ask(question), answer);
    } catch (AssertionError e) {
      throw new AssertionError(question + ": " + e.getMessage() + "\n" + keel, e);
    }
  }

  /** Reads one of the probe's logs until it begins with {@code start}, and returns all of it. */
  String collect(String log, String start) {
    StringBuilder all = new StringBuilder();
    await(
        () -> {
          String text =
              all.append(all.isEmpty() ? "" : " ")
                  .append(ask(log))
                  .toString()
                  .strip()
                  .replaceAll(" +", " ");
          return text.substring(0, Math.min(text.length(), start.length()));
        },
        start);
    return all.toString().strip();
  }

  /** Empties the probe's logs. */
  void forget() {
    command("c.wait 2");
    Stream.of("events", "frames", "steps", "motion").forEach(this::ask);
  }

  /** Holds the engine between two frames while {@code input} runs. */
  void withinOneFrame(Runnable input) {
    Path go = keel.data().resolve("go-" + questions);
    ask("stallUntil " + encode(go.toString()));
    try {
      keel.await("^stalled$");
      input.run();
    } finally {
      go.toFile().mkdir();
    }
  }

  /** Runs a console command to its end, and returns what it printed. */
  String command(String line) {
    return String.join("\n", keel.ask(line));
  }

  void reload(String bundle) {
    assertThat(command("k.reload " + bundle)).contains("Swapped");
  }

  /** Drops in a version of a shipped bundle that runs for a frame and is then rolled back. */
  void failToReplace(String bundle) {
    String saboteur = Saboteur.class.getName().replace('.', '/') + ".class";
    try {
      Path jar =
          JarBuilder.copyOf(Keel.shipped(bundle))
              .file(
                  saboteur,
                  Files.readAllBytes(JarBuilder.locationOf(Saboteur.class).resolve(saboteur)))
              .edit(
                  JarBuilder.PLUGIN_LIST,
                  list -> (new String(list, UTF_8) + Saboteur.class.getName()).getBytes(UTF_8))
              .writeTo(keel.plugins().resolve("broken.jar"));
      keel.await("broken.jar: rolled back: .*sabotaged");
      Files.delete(jar);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path settingsFile() {
    return keel.data().resolve("settings.conf");
  }

  /** Quits, and does as {@link #awaitCleanExit}. */
  String quit() {
    keel.send("e.quit");
    return awaitCleanExit();
  }

  /** Expects status 0 and nothing on standard error, and returns standard output. */
  String awaitCleanExit() {
    assertThat(keel.awaitExit()).as("%s", keel).isZero();
    assertThat(keel.errors()).isEmpty();
    return String.join("\n", keel.output());
  }

  @Override
  public void close() {
    keel.close();
  }

  /** Asks again and again. Each answer takes a frame or a process, so this does not spin. */
  static <T> void await(Supplier<T> actual, T expected) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    T last = actual.get();
    while (!expected.equals(last) && System.nanoTime() - deadline < 0) {
      last = actual.get();
    }
    assertThat(last).isEqualTo(expected);
  }

  /** Makes one console word of any text. */
  static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }
}
