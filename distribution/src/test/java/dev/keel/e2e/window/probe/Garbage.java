package dev.keel.e2e.window.probe;

import com.sun.management.ThreadMXBean;
import dev.keel.api.Phase;
import dev.keel.api.PluginContext;
import dev.keel.api.input.Input;
import dev.keel.api.input.Key;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;

/** Measures what window and input allocate in a frame, with a label asked for as a HUD would. */
final class Garbage {
  private static final int FRAMES = 20;

  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final long[] bytes = new long[FRAMES];
  private long before;
  private int frames;

  Garbage(PluginContext context) {
    Input input = context.require(Input.class);
    Arrays.fill(bytes, -1);
    context.on(Phase.INPUT, 2000, delta -> before = threads.getCurrentThreadAllocatedBytes());
    context.on(
        Phase.INPUT,
        850,
        delta -> {
          input.label(Key.W);
          bytes[frames++ % FRAMES] = threads.getCurrentThreadAllocatedBytes() - before;
        });
  }

  /** The distinct amounts of the last frames. */
  List<Long> bytesPerFrame() {
    return Arrays.stream(bytes).distinct().boxed().toList();
  }
}
