package dev.keel.kernel;

import dev.keel.api.Contribution;
import dev.keel.kernel.log.Notices;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;

/**
 * Starts the bundles for the sake of what they publish, as a command-line tool does. No frame runs,
 * standard input is not read, and the data folder is a temporary one whatever the launch says.
 */
public final class Errand {
  private Errand() {}

  /**
   * Does a task on the calling thread, which is the frame thread, and stops the bundles again.
   *
   * @param notices takes what the engine has to say, except why it failed
   * @param task is given what is published under {@code type}, the highest rank first
   * @return the task's exit status, or 1 if the engine failed
   */
  public static <T> int run(
      Launch launch, PrintStream notices, Class<T> type, ToIntFunction<List<T>> task) {
    AtomicInteger status = new AtomicInteger();
    Kernel kernel = new Kernel(launch, new Notices(notices, System.err));
    try (kernel) {
      kernel.runErrand(
          tenants -> {
            tenants.settle();
            List<T> values = tenants.track(type).all().stream().map(Contribution::value).toList();
            status.set(task.applyAsInt(values));
          });
    }
    return kernel.status() != 0 ? kernel.status() : status.get();
  }
}
