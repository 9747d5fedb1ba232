package dev.keel.kernel;

import dev.keel.api.Contribution;
import dev.keel.api.Plugin;
import dev.keel.api.host.LogEntry;
import dev.keel.api.host.LogLevel;
import dev.keel.api.host.LogSink;
import dev.keel.kernel.log.LogRouter;
import dev.keel.kernel.log.Notices;
import dev.keel.kernel.osgi.Revision;
import dev.keel.kernel.plugin.StateCopy;
import dev.keel.kernel.plugin.Tenant;
import dev.keel.kernel.plugin.Tenants;
import java.io.PrintStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An engine whose caller runs its frames, as a test does. The thread that starts it is its frame
 * thread. It reads no standard input and handles no signal.
 *
 * <p>The log and the handler of uncaught exceptions belong to the process, so run one at a time.
 * Once closed it has left nothing in either.
 */
public final class SteppedKernel implements AutoCloseable {
  /** Takes what the process logged while no engine ran. */
  private static final class Discard implements LogSink {
    @Override
    public void accept(LogEntry entry) {}

    @Override
    public LogLevel threshold() {
      return LogLevel.CRASH;
    }
  }

  private final Thread.@Nullable UncaughtExceptionHandler outerHandler =
      Thread.getDefaultUncaughtExceptionHandler();
  private final Kernel kernel;
  private final LogSink log;
  private @Nullable Tenants tenants;

  /**
   * Starts the bundles and runs no frame. If that fails, the engine {@link #hasEnded}.
   *
   * @param notices takes the lines that the engine has to say
   * @param log hears all that is logged until the engine is closed, beside any journal
   */
  public SteppedKernel(Launch launch, PrintStream notices, LogSink log) {
    this.log = log;
    LogRouter.SHARED.connect(List.of(new Discard()), thrown -> {});
    LogRouter.SHARED.connect(List.of(log), thrown -> {});
    kernel = new Kernel(launch, new Notices(notices, notices));
    Thread.setDefaultUncaughtExceptionHandler(kernel::reportUncaught);
    kernel.beforeBundles(
        all -> {
          tenants = all;
          all.provide(LogSink.class, log);
        });
    kernel.start((engine, bundles) -> {});
  }

  /**
   * Runs a frame, unless the run has ended, and returns whether it did. A plugin that threw in it
   * has been suspended or rolled back on return.
   */
  public boolean frame() {
    boolean ran = kernel.frame();
    if (ran) {
      tenants().settle();
    }
    return ran;
  }

  /** Whether it could not start, has crashed, was asked to quit or has run its frames. */
  public boolean hasEnded() {
    return kernel.hasEnded();
  }

  /** Whether a command line has yet to be taken by the console. */
  public boolean hasQueuedCommands() {
    return kernel.hasQueuedCommands();
  }

  /** Publishes an object of the caller's from the next frame on. No bundle can outrank it. */
  public <T> void provide(Class<T> type, T value) {
    tenants().provide(type, value);
  }

  /** What is published under a type now, the highest rank first. */
  public <T> List<Contribution<T>> published(Class<T> type) {
    return tenants().published(type);
  }

  /** The class of this name in the current version of a bundle, or null if no bundle has one. */
  public @Nullable Class<?> findClass(String name) throws ClassNotFoundException {
    Revision revision = revisionWith(name);
    return revision == null ? null : revision.bundle().loadClass(name);
  }

  /** The name of the bundle that has a class, or null if none has. */
  public @Nullable String bundleOf(String className) {
    Revision revision = revisionWith(className);
    return revision == null ? null : revision.image().name();
  }

  /**
   * Sets the kept fields of {@code target} from those of the engine's plugin of the same name.
   *
   * @return false if there is no such plugin, or it has never started
   */
  public boolean copyState(Plugin target) {
    return StateCopy.into(target, tenants());
  }

  /** Stops the bundles, as at the end of any run. */
  @Override
  public void close() {
    kernel.close();
    // The router still has what was logged after the journal left.
    LogRouter.SHARED.connect(List.of(log), thrown -> {});
    LogRouter.SHARED.connect(List.of(), thrown -> {});
    Thread.setDefaultUncaughtExceptionHandler(outerHandler);
  }

  /** Two jars may have one class, so the one that names it as a plugin goes first. */
  private @Nullable Revision revisionWith(String className) {
    Revision found = null;
    for (Tenant tenant : tenants().all()) {
      Revision revision = tenant.revision();
      if (revision != null
          && revision.image().code().classes().contains(className)
          && (found == null || revision.image().plugins().contains(className))) {
        found = revision;
      }
    }
    return found;
  }

  private Tenants tenants() {
    return Objects.requireNonNull(tenants, "the engine has not started");
  }
}
