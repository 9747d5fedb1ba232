package dev.keel.kernel;

import dev.keel.api.host.Engine;
import dev.keel.kernel.log.Notices;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Turns Ctrl-C and SIGTERM into an orderly shutdown on the frame thread. */
final class SignalHook implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 5000;
  private static final long BEAT_MILLIS = 50;

  private final Thread frameThread = Thread.currentThread();
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final Thread hook;

  SignalHook(Engine engine, Notices notices) {
    hook = new Thread(() -> await(engine, notices), "keel-shutdown");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void close() {
    stopped.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The hook is running, and ends now.
    }
  }

  private void await(Engine engine, Notices notices) {
    engine.quit();
    try {
      for (long waited = 0; waited < PATIENCE_MILLIS; waited += BEAT_MILLIS) {
        if (stopped.await(BEAT_MILLIS, TimeUnit.MILLISECONDS)) {
          return;
        } else if (isInsideExit()) {
          notices.warn("A plugin called System.exit, so no plugin is stopped; use Engine.quit");
          return;
        }
      }
      notices.stack("The engine did not stop in time", List.of(frameThread.getStackTrace()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean isInsideExit() {
    return stopped.getCount() > 0
        && Stream.of(frameThread.getStackTrace())
            .anyMatch(frame -> frame.getClassName().equals("java.lang.Shutdown"));
  }
}
