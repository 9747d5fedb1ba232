package dev.keel.kernel;

import dev.keel.api.host.Engine;
import dev.keel.kernel.log.Notices;
import dev.keel.kernel.log.Text;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns Ctrl-C, SIGTERM and a plugin's {@code System.exit} into an orderly stop on the frame
 * thread.
 *
 * <p>Signals are handled directly where the runtime allows it. A shutdown hook alone would run
 * beside the hooks of libraries, one of which frees LWJGL's callbacks while plugins still use them.
 */
final class ShutdownSignals implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ShutdownSignals.class);
  private static final Map<String, Integer> STATUS = Map.of("HUP", 129, "INT", 130, "TERM", 143);
  private static final long PATIENCE_MILLIS = 5000;
  private static final long BEAT_MILLIS = 50;

  private final Thread frameThread = Thread.currentThread();
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final AtomicInteger status = new AtomicInteger();
  private final Engine engine;
  private final Notices notices;

  ShutdownSignals(Engine engine, Notices notices) {
    this.engine = engine;
    this.notices = notices;
    Runtime.getRuntime().addShutdownHook(new Thread(this::exiting, "keel-shutdown"));
    STATUS.forEach(this::handle);
  }

  /** The customary exit status for the signal that came, or 0 if none did. */
  int status() {
    return status.get();
  }

  /** Notes that the engine has stopped. */
  @Override
  public void close() {
    stopped.countDown();
  }

  /** By reflection, because javac's warning about {@code sun.misc} cannot be turned off. */
  private void handle(String name, int exitStatus) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      InvocationHandler call =
          (proxy, method, arguments) -> {
            signalled(exitStatus);
            return null;
          };
      Object handler = Proxy.newProxyInstance(null, new Class<?>[] {handlerType}, call);
      signal
          .getMethod("handle", signal, handlerType)
          .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      LOG.debug("SIG{} is left to the shutdown hook: {}", name, Text.describe(e));
    }
  }

  private void signalled(int exitStatus) {
    if (status.compareAndSet(0, exitStatus) && !stop()) {
      System.exit(exitStatus);
    }
  }

  private void exiting() {
    if (status.get() == 0) {
      stop();
    }
  }

  /** Asks the frame thread to stop, and returns whether it has. */
  private boolean stop() {
    engine.quit();
    try {
      for (long waited = 0; waited < PATIENCE_MILLIS; waited += BEAT_MILLIS) {
        if (stopped.await(BEAT_MILLIS, TimeUnit.MILLISECONDS)) {
          return true;
        } else if (isInsideExit()) {
          notices.warn("A plugin called System.exit, so no plugin is stopped; use Engine.quit");
          return false;
        }
      }
      notices.stack("The engine did not stop in time", List.of(frameThread.getStackTrace()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }

  private boolean isInsideExit() {
    return Stream.of(frameThread.getStackTrace())
            .anyMatch(frame -> frame.getClassName().equals("java.lang.Shutdown"))
        && stopped.getCount() > 0;
  }
}
