package dev.keel.kernel.swap;

import dev.keel.kernel.keep.Boundary;
import dev.keel.kernel.keep.Capture;
import dev.keel.kernel.osgi.HostExports;
import dev.keel.kernel.osgi.Revision;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Does ahead, off the frame thread, the class loading that a commit would otherwise wait for. */
final class Preloader implements Boundary {
  private static final Preloader BOUNDARY = new Preloader();
  private static final long REHEARSAL_DELAY = TimeUnit.MILLISECONDS.toNanos(1500);

  private Preloader() {}

  /** Warms up the state walker for the first swap, once start-up no longer needs the processor. */
  static void rehearseSoon() {
    Thread thread =
        new Thread(
            () -> {
              LockSupport.parkNanos(REHEARSAL_DELAY);
              Capture.warmUp();
            },
            "keel-rehearsal");
    thread.setDaemon(true);
    thread.start();
  }

  static void preload(Change change) {
    if (change.incoming != null) {
      change.incoming.preload();
      prepareWalker(change.incoming);
    }
    if (change.outgoing != null) {
      prepareWalker(change.outgoing);
    }
  }

  @Override
  public boolean isPermanent(Class<?> type) {
    return HostExports.isPermanent(type);
  }

  @Override
  public @Nullable Object export(Object value) {
    return null;
  }

  @Override
  public @Nullable Object resolve(Object token) {
    return null;
  }

  private static void prepareWalker(Revision revision) {
    revision.plugins().forEach(plugin -> Capture.prepare(plugin.getDeclaringClass(), BOUNDARY));
  }
}
