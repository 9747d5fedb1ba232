package dev.keel.testkit;

import dev.keel.api.Plugin;
import dev.keel.api.input.InputEvent;
import dev.keel.api.support.TextFiles;
import dev.keel.kernel.osgi.ScratchFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** One test's use of an engine: its jars, settings, folders and output, over one run or several. */
final class Session implements AutoCloseable {
  /** What the engine has reported. */
  static final class Failure extends AssertionError {
    private static final long serialVersionUID = 1;

    Failure(String message) {
      super(message);
    }
  }

  final List<PluginJar> jars;
  final Map<String, String> settings = new LinkedHashMap<>();
  final Transcript transcript = new Transcript();
  private final Path home;
  private final Queue<InputEvent> input;
  private @Nullable ScratchFolder scratch;
  private @Nullable Path data;
  private @Nullable Run run;
  private boolean closed;

  Session(Path home, List<PluginJar> jars, Queue<InputEvent> input) {
    this.home = home;
    this.jars = new ArrayList<>(jars);
    this.input = input;
  }

  /** A new session with the same jars and settings. */
  Session copy() {
    Session copy = new Session(home, jars, input);
    copy.settings.putAll(settings);
    return copy;
  }

  boolean isRunning() {
    return run != null;
  }

  boolean isClosed() {
    return closed;
  }

  /** A path that has not been used, and is deleted with the session. */
  Path newFolder() {
    if (closed) {
      throw new IllegalStateException("the engine has been closed");
    }
    try {
      if (scratch == null) {
        scratch = new ScratchFolder(Path.of(System.getProperty("java.io.tmpdir")));
      }
      return Files.createDirectory(scratch.next(""));
    } catch (IOException e) {
      throw new UncheckedIOException("no temporary folder: " + TextFiles.cause(e), e);
    }
  }

  Path dataFolder() {
    if (data == null || closed) {
      data = newFolder();
    }
    return data;
  }

  /** The run, which starts now if it has not. */
  Run run() {
    Run current = run;
    if (current == null) {
      try {
        current =
            new Run(Run.plan(home, newFolder(), dataFolder(), jars, settings), transcript, input);
      } catch (IOException e) {
        throw new UncheckedIOException(home + ": " + TextFiles.cause(e), e);
      }
      run = current;
      check();
    }
    current.checkThread();
    return current;
  }

  void frame() {
    // The kernel clears the flag, which is how JUnit ends a test that has timed out.
    if (Thread.interrupted()) {
      throw transcript.error("the test was interrupted");
    }
    boolean ran = run().kernel.frame();
    check();
    if (!ran) {
      throw transcript.error("no frame can run: the engine has ended");
    }
  }

  /** Runs frames until a change to the bundles has succeeded or failed. */
  boolean outcomeOf(Future<Boolean> change) {
    while (!change.isDone()) {
      frame();
    }
    try {
      return change.get();
    } catch (ExecutionException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  String bundleOf(Class<? extends Plugin> plugin) {
    String bundle = run().kernel.bundleOf(plugin.getName());
    if (bundle == null) {
      throw transcript.error("no bundle has the plugin " + plugin.getName());
    }
    return bundle;
  }

  /** Throws what has gone wrong since the last call. */
  void check() {
    String failures = transcript.takeFailures();
    if (!failures.isEmpty()) {
      throw new Failure(failures);
    }
  }

  void stop() {
    Run ending = run;
    run = null;
    if (ending != null) {
      ending.close();
    }
    check();
  }

  @Override
  public void close() {
    closed = true;
    try {
      stop();
    } finally {
      if (scratch != null) {
        scratch.close();
        scratch = null;
      }
    }
  }
}
