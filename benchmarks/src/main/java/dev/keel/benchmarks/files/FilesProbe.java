package dev.keel.benchmarks.files;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.files.VirtualFiles;
import dev.keel.api.host.Engine;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/** Times a first mount in a cold JVM, look-ups, and how soon an edit is reported. */
public final class FilesProbe implements Plugin {
  public static final int ENTRIES = 100_000;
  public static final int LOOSE = 2_000;

  private static final int EDITS = 21;

  /** The path of a file in the pack, or among the loose files. */
  public static String name(int i) {
    return "world/region-" + i / 1000 + "/cell-" + i / 100 + "/texture-" + i + ".png";
  }

  @Override
  public void start(PluginContext context) {
    VirtualFiles files = context.require(VirtualFiles.class);
    Engine engine = context.require(Engine.class);
    Runnable measuring =
        () -> {
          try {
            measure(files, engine.dataFolder());
            engine.quit();
          } catch (IOException | InterruptedException e) {
            engine.crash(e);
          }
        };
    context.onProven(() -> new Thread(measuring).start());
  }

  private static void measure(VirtualFiles files, Path data)
      throws IOException, InterruptedException {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long cpu = threads.getCurrentThreadCpuTime();
    long start = System.nanoTime();
    files.mount("big://", data.resolve("big.zip"), 0);
    files.readBytes("big://" + name(ENTRIES - 1));
    double mount = millisSince(start);
    cpu = threads.getCurrentThreadCpuTime() - cpu;
    print(
        "Mount of 100,000 entries, and a read: %.0f ms (%.0f ms of CPU), %.2f of the 1 s target",
        mount, cpu / 1e6, mount / 1000);
    print("info in the pack: %.1f us", lookUp(files, "big://", ENTRIES));
    print("info in a folder: %.1f us", lookUp(files, "assets://", LOOSE));

    double[] delays = new double[EDITS];
    Random random = new Random(1);
    for (int n = 0; n < EDITS; n++) {
      Thread.sleep(200 + random.nextInt(50));
      long before = files.changes();
      start = System.nanoTime();
      Files.writeString(data.resolve("assets/" + name(random.nextInt(LOOSE))), "edit " + n);
      while (files.changes() == before) {
        Thread.sleep(1);
      }
      delays[n] = millisSince(start);
    }
    Arrays.sort(delays);
    print(
        "An edit among 2,000 files is reported after: median %.0f ms, worst %.0f ms, %.2f of the 200 ms for a reload",
        delays[EDITS / 2], delays[EDITS - 1], delays[EDITS - 1] / 200);
  }

  private static double lookUp(VirtualFiles files, String scheme, int count) throws IOException {
    long start = System.nanoTime();
    for (int i = 0; i < ENTRIES; i++) {
      if (!files.exists(scheme + name(i % count))) {
        throw new FileNotFoundException(scheme + name(i % count));
      }
    }
    return millisSince(start) * 1000 / ENTRIES;
  }

  private static double millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e6;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private static void print(String format, Object... values) {
    System.out.println("  " + String.format(Locale.ROOT, format, values));
  }
}
