package dev.keel.testkit;

import dev.keel.api.Plugin;
import dev.keel.api.assets.Images;
import dev.keel.api.draw.Pixels;
import dev.keel.api.host.Bundles;
import dev.keel.api.host.CommandQueue;
import dev.keel.api.host.Settings;
import dev.keel.api.input.InputEvent;
import dev.keel.api.render.Renderer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A real, headless engine whose frames a test runs, each 1/60 s long.
 *
 * <pre>
 * &#64;RegisterExtension final TestEngine engine = new TestEngine(PluginJar.project(Game.class));
 *
 * &#64;Test void theShipMoves() {
 *   engine.keyboard().press(Key.RIGHT);
 *   engine.step(30);
 *   assertTrue(engine.kept(Game.class).x &gt; 0);
 * }
 * </pre>
 *
 * <p>It starts when it is first needed, and belongs to that thread. As an extension it is closed
 * after each test and begins afresh for the next; otherwise use try-with-resources. One runs at a
 * time in a JVM, and parallel tests take turns.
 *
 * <p>If a plugin throws or logs an error, a state cannot start, a jar is refused or rolled back, or
 * a command or setting is wrong, the call that ran that frame throws an {@link AssertionError} with
 * the stack trace; but see {@link #expectFailure}.
 */
public final class TestEngine implements BeforeEachCallback, AfterEachCallback, AutoCloseable {
  private static final int PATIENCE_FRAMES = 3600;
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final Queue<InputEvent> input = new ArrayDeque<>();
  private final Keyboard keyboard = new Keyboard(this, input);
  private final Mouse mouse = new Mouse(this, input);
  private final Path project;
  private Session session;

  /** What the next test begins with. */
  private Session blank;

  /** An engine with the shipped bundles and these jars, of which a later overrides an earlier. */
  public TestEngine(PluginJar... jars) {
    Class<?> test =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE).getCallerClass();
    project = Objects.requireNonNullElse(Home.projectOf(test), Path.of("").toAbsolutePath());
    session = new Session(Home.installation(), List.of(jars), input);
    blank = session;
  }

  // Jars and settings

  /**
   * Overrides a setting, as {@code -D key=value} does. A running engine's plugins are told before
   * the next frame.
   */
  public TestEngine set(String key, Object value) {
    if (session.isRunning()) {
      service(Settings.class).set(key, value.toString());
    }
    session.settings.put(key, value.toString());
    return this;
  }

  /**
   * Adds a jar, or swaps to it if it is another version of a bundle. A running engine runs the
   * frames in which the new version proves itself.
   */
  public TestEngine install(PluginJar jar) {
    if (session.isRunning()) {
      for (Path file : jar.writeTo(session.newFolder())) {
        await(file.getFileName() + " was not installed", service(Bundles.class).install(file));
      }
    }
    session.jars.add(jar);
    return this;
  }

  /** Swaps a plugin for a fresh copy of the same code, which loses all that it does not keep. */
  public void reload(Class<? extends Plugin> plugin) {
    reload(session.bundleOf(plugin));
  }

  /** Like {@link #reload(Class)}, for any bundle that {@code k.list} shows. */
  public void reload(String bundle) {
    await(bundle + " was not reloaded", service(Bundles.class).reload(bundle));
  }

  /** Ends the run in good order. The next has the same jars, settings and data folder. */
  public void restart() {
    resetDevices();
    session.stop();
  }

  /** The temporary folder for settings and saves. Asking for it does not start the engine. */
  public Path dataFolder() {
    return session.dataFolder();
  }

  // Frames

  /** Runs one frame. Loads and saves that it began have ended before the next. */
  public void step() {
    step(1);
  }

  /** Runs frames; 0 only starts the engine. */
  public void step(int frames) {
    if (frames < 0) {
      throw new IllegalArgumentException("cannot step " + frames + " frames");
    }
    session.run();
    for (int i = 0; i < frames; i++) {
      session.frame();
    }
  }

  /**
   * Runs frames until a condition holds, and returns how many. It fails once a minute of frames and
   * ten real seconds have both passed, which leaves time for other threads.
   */
  public int stepUntil(BooleanSupplier condition) {
    return stepUntil(condition, PATIENCE_FRAMES, PATIENCE_NANOS, "the condition did not hold");
  }

  /** Like {@link #stepUntil(BooleanSupplier)}, but fails after {@code maxFrames}. */
  public int stepUntil(BooleanSupplier condition, int maxFrames) {
    return stepUntil(condition, maxFrames, 0, "the condition did not hold");
  }

  /** How many frames have run since the engine started, those of swaps and commands included. */
  public long frames() {
    return session.run().context().clock().frame();
  }

  /** Whether the game has asked to quit, after which no frame can run. */
  public boolean hasQuit() {
    return session.run().kernel.hasEnded();
  }

  // Input and commands

  public Keyboard keyboard() {
    return keyboard;
  }

  public Mouse mouse() {
    return mouse;
  }

  /**
   * Runs console commands and the frames that they take, which are at least one.
   *
   * @return the lines printed meanwhile
   */
  public List<String> run(String... commands) {
    CommandQueue queue = service(CommandQueue.class);
    int first = session.transcript.size();
    List.of(commands).forEach(queue::submit);
    queue.submit(""); // The console takes it once the last command has had its effect.
    step();
    stepUntil(
        () -> hasQuit() || !session.run().kernel.hasQueuedCommands(),
        PATIENCE_FRAMES,
        PATIENCE_NANOS,
        "the commands did not end");
    return session.transcript.from(first);
  }

  // What can be seen

  /** Every line so far of the engine, the console and {@code System.out}, also once closed. */
  public List<String> output() {
    return session.transcript.from(0);
  }

  /**
   * A new, unstarted instance of a plugin, with a copy of the {@link dev.keel.api.Keep} fields as
   * they are now. Its other fields are as constructed, and changing it does not change the game.
   */
  public <P extends Plugin> P kept(Class<P> plugin) {
    P copy = session.run().copyOf(plugin);
    if (copy == null) {
      throw session.transcript.error("no plugin " + plugin.getName() + " has started");
    }
    return copy;
  }

  /**
   * A reference to a service, which outlasts swaps. The interface may be the game's own, if the
   * methods that are called take and return types of the JDK and the API.
   */
  public <T> T service(Class<T> service) {
    T reference = ServiceBridge.to(service, session::run);
    if (reference == null) {
      throw session.transcript.error("no bundle provides " + service.getName());
    }
    return reference;
  }

  /** The last frame. */
  public Pixels screenshot() {
    if (frames() == 0) {
      throw new IllegalStateException("no frame has been drawn yet; step first");
    }
    return service(Renderer.class).screenshot();
  }

  /** Like {@link #assertScreenshot(String, Tolerance)}, with {@link Tolerance#DEFAULT}. */
  public void assertScreenshot(String name) {
    assertScreenshot(name, Tolerance.DEFAULT);
  }

  /**
   * Compares the last frame with the project's {@code src/test/golden/NAME.png}. If they differ, it
   * writes the frame and the difference to {@code target/golden} and fails; with {@code
   * -Dkeel.golden=update} it records the frame as the golden image instead.
   */
  public void assertScreenshot(String name, Tolerance tolerance) {
    new GoldenImages(project, service(Images.class), GoldenImages.isUpdateRequested())
        .check(name, screenshot(), tolerance);
  }

  /**
   * Runs an action in which the engine has to report a failure. The action ends there, and the
   * engine goes on as it would for a player.
   *
   * @return what the engine said, with the stack trace
   */
  public String expectFailure(Runnable action) {
    if (session.isRunning()) {
      session.check();
    }
    try {
      action.run();
      session.check();
    } catch (Session.Failure failure) {
      return String.valueOf(failure.getMessage());
    }
    throw session.transcript.error("a failure was expected, but there was none");
  }

  // Life cycle

  /** Stops the engine and deletes its folders. It fails if a plugin throws on the way. */
  @Override
  public void close() {
    resetDevices();
    session.close();
  }

  /** For JUnit. */
  @Override
  public void beforeEach(ExtensionContext context) {
    if (session.isClosed()) {
      session = blank;
    }
    blank = session.copy();
  }

  /** For JUnit. */
  @Override
  public void afterEach(ExtensionContext context) {
    close();
  }

  private int stepUntil(BooleanSupplier condition, int maxFrames, long nanos, String problem) {
    session.run();
    long began = System.nanoTime();
    int frames = 0;
    while (!condition.getAsBoolean()) {
      if (frames >= maxFrames) {
        if (System.nanoTime() - began >= nanos) {
          throw session.transcript.error(problem + " within " + frames + " frames");
        }
        LockSupport.parkNanos(1_000_000); // It is waiting for another thread, if for anything.
      }
      session.frame();
      frames++;
    }
    return frames;
  }

  private void await(String problem, Future<Boolean> change) {
    if (!session.outcomeOf(change)) {
      throw session.transcript.error(problem);
    }
  }

  private void resetDevices() {
    input.clear();
    keyboard.reset();
    mouse.reset();
  }
}
