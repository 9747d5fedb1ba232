package dev.keel.benchmarks.probe;

import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.UsageException;
import dev.keel.api.host.Engine;
import dev.keel.api.host.LogEntry;
import dev.keel.api.host.LogLevel;
import dev.keel.api.host.LogSink;
import dev.keel.api.host.Settings;
import dev.keel.api.window.Surface;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * Moves one build of a jar after another into a watched folder, and times what follows.
 *
 * <p>The first half of the swaps runs at 60 frames a second, as a developer would see it, and gives
 * the time from the whole jar on disk to the end of the new code's first frame. The second half
 * runs with no frame limit, so that no idle time hides what a swap adds to its frame.
 */
public final class SwapProbe implements Plugin, LogSink {
  private static final int SWAPS = 30;

  /** The number of builds that it needs. */
  public static final int BUILDS = 2 * SWAPS;

  private static final int LATENCY_TARGET_MILLIS = 100;
  private static final long WARM_UP = TimeUnit.SECONDS.toNanos(3);
  private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(400);

  private final List<Long> latencies = new ArrayList<>();
  private final List<Long> swapFrames = new ArrayList<>();
  private final List<Long> otherFrames = new ArrayList<>();
  private PluginContext context;
  private Engine engine;
  private Settings settings;
  private volatile boolean pluginStarted;
  private boolean dropped;
  private long droppedAt;
  private long nextDrop;
  private long lastFrameEnd;
  private int swaps;

  @Override
  public void start(PluginContext context) {
    this.context = context;
    engine = context.require(Engine.class);
    settings = context.require(Settings.class);
    context.require(Surface.class);
    context.publish(LogSink.class, this);
    context.on(Phase.FRAME_END, Integer.MIN_VALUE, delta -> frameEnded());
    limitFrames(60);
    nextDrop = System.nanoTime() + WARM_UP;
  }

  /** The log is how to learn of another bundle's start without adding code to that bundle. */
  @Override
  public void accept(LogEntry entry) {
    if (entry.origin().equals("kernel") && entry.message().startsWith("Started ")) {
      pluginStarted = true;
    } else if (entry.level() == LogLevel.ERROR) {
      engine.crash(new UsageException("a swap failed: " + entry.message()));
    }
  }

  @Override
  public LogLevel threshold() {
    return LogLevel.DEBUG;
  }

  private void frameEnded() {
    long now = System.nanoTime();
    long frame = now - lastFrameEnd;
    lastFrameEnd = now;
    if (dropped && pluginStarted) {
      dropped = false;
      nextDrop = now + PAUSE;
      if (swaps < SWAPS) {
        latencies.add(now - droppedAt);
      } else {
        swapFrames.add(frame);
      }
      if (++swaps == SWAPS) {
        limitFrames(0);
      } else if (swaps == BUILDS) {
        report();
        engine.quit();
      }
    } else if (!dropped && now - nextDrop >= 0) {
      drop();
    } else if (!dropped && swaps > SWAPS) {
      otherFrames.add(frame);
    }
  }

  private void drop() {
    Path folder = engine.dataFolder();
    pluginStarted = false;
    dropped = true;
    droppedAt = System.nanoTime();
    try {
      Files.move(
          folder.resolve("builds/" + swaps + ".jar"),
          folder.resolve("swapped/build.jar"),
          StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      engine.crash(e);
    }
  }

  private void limitFrames(int limit) {
    settings.set("loop.focusedLimit", Integer.toString(limit));
    settings.set("loop.unfocusedLimit", Integer.toString(limit));
  }

  private void report() {
    double latency = Percentiles.millis(latencies, 50);
    double ordinary = Percentiles.millis(otherFrames, 50);
    double added = Percentiles.millis(swapFrames, 50) - ordinary;
    int target = context.settings().getInt("probe.target");
    System.out.printf(
        Locale.ROOT,
        "  jar on disk to first frame: median %.1f ms, %.2f of the %d ms target; p90 %.1f ms; first %.1f ms%n"
            + "  added to its frame:         median %.1f ms, %.2f of the %d ms target; p90 %.1f ms%n"
            + "  an ordinary frame:          median %.2f ms%n",
        latency,
        latency / LATENCY_TARGET_MILLIS,
        LATENCY_TARGET_MILLIS,
        Percentiles.millis(latencies, 90),
        latencies.get(0) / 1e6,
        added,
        added / target,
        target,
        Percentiles.millis(swapFrames, 90) - ordinary,
        ordinary);
  }
}
