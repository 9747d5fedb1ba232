package dev.keel.benchmarks.probe;

import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.UsageException;
import dev.keel.api.assets.Asset;
import dev.keel.api.assets.Assets;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Texture;
import dev.keel.api.host.Engine;
import dev.keel.api.window.Surface;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times frames before and while it loads textures, which it draws as they arrive. Then it saves
 * over one of the files, and times how long the new picture takes to show.
 */
public final class TexturesProbe implements Plugin {
  /** The number of files that it needs, from {@code 0.png} up. */
  public static final int TEXTURES = 200;

  private static final int WARM_UP_FRAMES = 120;
  private static final int QUIET_FRAMES = 240;
  private static final int EDITS = 20;
  private static final int FRAMES_BETWEEN_EDITS = 20;
  private static final double FRAME_TARGET_MILLIS = 4;
  private static final double RELOAD_TARGET_MILLIS = 200;

  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private final List<Texture> textures = new ArrayList<>();
  private final List<Frame> quiet = new ArrayList<>();
  private final List<Frame> loading = new ArrayList<>();
  private final List<Long> reloads = new ArrayList<>();
  private Assets assets;
  private Engine engine;
  private long began;
  private long beganBefore;
  private long beganOnProcessor;
  private long askedAt;
  private long loadedAt;
  private long editedAt;
  private int revision;
  private int pause;

  /**
   * How long a frame took by the clock, how much of that the frame thread was running, and how long
   * after the frame before it began, which takes in a collection between the two.
   */
  private record Frame(long elapsed, long running, long interval) {}

  @Override
  public void start(PluginContext context) {
    assets = context.require(Assets.class);
    engine = context.require(Engine.class);
    context.require(Surface.class);
    List<String> uris = IntStream.range(0, TEXTURES).mapToObj(i -> i + ".png").toList();
    List<Texture> standIns =
        Stream.generate(() -> Texture.of(Pixels.generate(16, 16, (x, y) -> 0xffffff80)))
            .limit(TEXTURES)
            .toList();
    context.on(
        Phase.INPUT,
        Integer.MAX_VALUE,
        delta -> {
          beganBefore = began;
          began = System.nanoTime();
          beganOnProcessor = threads.getCurrentThreadCpuTime();
        });
    context.onUpdate(
        delta -> {
          if (context.clock().frame() == WARM_UP_FRAMES + QUIET_FRAMES) {
            askedAt = System.nanoTime();
            for (int i = 0; i < TEXTURES; i++) {
              textures.add(assets.texture(uris.get(i)));
            }
          }
        });
    context.onDraw(
        canvas -> {
          for (int i = 0; i < TEXTURES; i++) {
            // As many quads and textures in every frame, so that only the loading differs.
            boolean loaded = i < textures.size() && textures.get(i).width() > 1;
            int row = i / 20;
            canvas.image(loaded ? textures.get(i) : standIns.get(i), i % 20 * 16, row * 16, 16, 16);
          }
        });
    context.on(Phase.FRAME_END, Integer.MIN_VALUE, delta -> frameEnded(context.clock().frame()));
  }

  private void frameEnded(long number) {
    long now = System.nanoTime();
    long running = threads.getCurrentThreadCpuTime() - beganOnProcessor;
    Frame frame = new Frame(now - began, running, began - beganBefore);
    if (textures.isEmpty()) {
      if (number >= WARM_UP_FRAMES) {
        quiet.add(frame);
      }
    } else if (loadedAt == 0) {
      loading.add(frame);
      loadedAt = assets.pending() == 0 ? now : 0;
    } else {
      edit(now);
    }
  }

  private void edit(long now) {
    Asset<Texture> edited = Objects.requireNonNull(assets.assetOf(textures.get(1)));
    if (editedAt != 0 && edited.revision() > revision) {
      reloads.add(now - editedAt);
      editedAt = 0;
      pause = 0;
      if (reloads.size() == EDITS) {
        report();
        engine.quit();
      }
    } else if (editedAt == 0 && pause++ == FRAMES_BETWEEN_EDITS) {
      revision = edited.revision();
      Path folder = engine.dataFolder().resolve("assets");
      try {
        Files.write(
            folder.resolve("1.png"),
            Files.readAllBytes(folder.resolve(reloads.size() % 2 == 0 ? "6.png" : "11.png")));
      } catch (IOException e) {
        engine.crash(e);
      }
      editedAt = System.nanoTime();
    }
  }

  private void report() {
    if (textures.stream().anyMatch(texture -> texture.width() < 256)) {
      engine.crash(new UsageException("a texture did not load"));
      return;
    }
    System.out.printf(
        Locale.ROOT,
        "  %d textures loaded in %d frames, %.2f s%n",
        TEXTURES,
        loading.size(),
        (loadedAt - askedAt) / 1e9);
    reportFrames("running", Frame::running);
    reportFrames("elapsed", Frame::elapsed);
    System.out.printf(
        Locale.ROOT,
        "  longest time from one frame's start to the next: %.0f ms (with no loading, %.0f ms)%n",
        millis(loading.stream().map(Frame::interval), 100),
        millis(quiet.stream().map(Frame::interval), 100));
    double worst = millis(reloads.stream(), 100);
    System.out.printf(
        Locale.ROOT,
        "  saved 512x512 file to its first frame: median %.0f ms; worst %.0f ms, %.2f of the %.0f ms target%n",
        millis(reloads.stream(), 50),
        worst,
        worst / RELOAD_TARGET_MILLIS,
        RELOAD_TARGET_MILLIS);
  }

  private void reportFrames(String label, Function<Frame, Long> time) {
    double usual = millis(quiet.stream().map(time), 50);
    double worst = millis(loading.stream().map(time), 100) - usual;
    System.out.printf(
        Locale.ROOT,
        "  %s time added to a frame of %.1f ms: median %.1f ms; p95 %.1f ms; worst %.1f ms, %.2f of the %.0f ms target (with no loading, worst %.1f ms)%n",
        label,
        usual,
        millis(loading.stream().map(time), 50) - usual,
        millis(loading.stream().map(time), 95) - usual,
        worst,
        worst / FRAME_TARGET_MILLIS,
        FRAME_TARGET_MILLIS,
        millis(quiet.stream().map(time), 100) - usual);
  }

  private static double millis(Stream<Long> nanos, int percentile) {
    return Percentiles.millis(nanos.toList(), percentile);
  }
}
