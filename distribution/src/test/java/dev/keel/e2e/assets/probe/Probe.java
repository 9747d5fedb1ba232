package dev.keel.e2e.assets.probe;

import com.sun.management.ThreadMXBean;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.keel.api.Keep;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.assets.Asset;
import dev.keel.api.assets.AssetLoader;
import dev.keel.api.assets.Assets;
import dev.keel.api.console.Command;
import dev.keel.api.console.Parameter;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Playback;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import dev.keel.api.files.VirtualFiles;
import dev.keel.api.image.Image;
import dev.keel.api.render.Renderer;
import dev.keel.api.store.Store;
import dev.keel.api.store.StoreListener;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.LongStream;

/** A game that loads what it is told to, and draws its textures in a row of cells. */
public final class Probe implements Plugin {
  public static final int CELL = 32;

  private static final Map<String, Class<?>> TYPES =
      Map.of(
          "png",
          Texture.class,
          "gif",
          Texture.class,
          "dds",
          Texture.class,
          "txt",
          String.class,
          "conf",
          Config.class,
          "json",
          Config.class,
          "level",
          Level.class);
  private static final Parameter<String> URI = Parameter.text("URI", "");
  private static final Parameter<String> REST = Parameter.rest("REST", "").orElse("");

  @Keep private final Map<String, Asset<?>> held = new LinkedHashMap<>();
  @Keep private final Map<String, Sprite> sprites = new LinkedHashMap<>();
  @Keep private final Map<String, String> awaited = new HashMap<>();
  @Keep private final List<Sprite> row = new ArrayList<>();
  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final long[] garbage = new long[41];
  private long allocated;

  /** Assets whose value the game takes for granted in every frame. */
  @Keep private final List<Asset<?>> insisted = new ArrayList<>();

  private PluginContext context;
  private Assets assets;

  @Override
  public void start(PluginContext context) {
    this.context = context;
    assets = context.require(Assets.class);
    context.publish(AssetLoader.class, new LevelLoader());
    context.onDraw(this::draw);
    context.onUpdate(
        delta -> {
          if (!awaited.isEmpty()) {
            awaited.entrySet().removeIf(this::hasArrived);
          }
        });
    context.on(Phase.FRAME_END, 0, delta -> weighFrame());
    Renderer renderer = context.require(Renderer.class);
    command("load", (uri, options) -> load(uri, options));
    command("show", (uri, rest) -> describe(held.get(uri)));
    command("until", (uri, text) -> String.valueOf(awaited.put(uri, text)));
    command("await", (uri, rest) -> String.valueOf(assets.await(held.get(uri))));
    command("release", (uri, rest) -> release(uri));
    command("progress", (uri, rest) -> assets.pending() + " " + assets.progress());
    command("color", (uri, rest) -> colorOf(renderer, uri));
    command("add", (uri, color) -> add(uri, Integer.parseUnsignedInt(color, 16)));
    command("paint", (uri, color) -> paint(uri, Integer.parseUnsignedInt(color, 16)));
    command("play", (uri, how) -> play(sprites.get(uri).texture().playback(), how));
    command(
        "pixels",
        (uri, rest) -> Integer.toHexString(assets.await(assets.load(uri, Pixels.class)).get(0, 0)));
    command("image", (uri, rest) -> assets.await(assets.load(uri, Image.class)).toString());
    command(
        "garbage",
        (uri, rest) ->
            String.valueOf(LongStream.of(garbage).sorted().toArray()[garbage.length / 2]));
    Store store = context.require(Store.class);
    context.publish(StoreListener.class, job -> System.out.println("store " + job));
    command("save", (slot, rest) -> store.save(slot).toString());
    command("restore", (slot, rest) -> store.load(slot).toString());
    command("insist", (uri, rest) -> String.valueOf(insisted.add(held.get(uri))));
    context.onUpdate(
        delta -> {
          for (int i = 0; i < insisted.size(); i++) {
            insisted.get(i).get();
          }
        });
    VirtualFiles files = context.require(VirtualFiles.class);
    command("mount", (folder, rest) -> mount(files, Path.of(folder)));
    command("sprite", (uri, rest) -> sprites.get(uri).width() + "x" + sprites.get(uri).height());
  }

  private void command(String name, BinaryOperator<String> action) {
    context.publish(
        Command.class,
        Command.named("t." + name)
            .takes(URI, REST)
            .runs(call -> call.print(action.apply(call.get(URI), call.get(REST)))));
  }

  private String load(String uri, String options) {
    Asset<?> asset =
        assets.load(
            uri,
            TYPES.get(uri.substring(uri.lastIndexOf('.') + 1)),
            ConfigFactory.parseString(options));
    boolean same = held.put(uri, asset) == asset;
    if (asset.toString().endsWith("Texture") && !sprites.containsKey(uri)) {
      sprites.put(uri, Sprite.of((Texture) asset.get()).withPivot(0, 0));
      row.add(sprites.get(uri));
    }
    return same ? "same" : "new";
  }

  private static String mount(VirtualFiles files, Path folder) {
    try {
      return files.mount("assets://", folder, 1000).uri();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String release(String uri) {
    assets.release(sprites.containsKey(uri) ? sprites.get(uri).texture() : held.get(uri));
    return "released";
  }

  private String add(String uri, int color) {
    assets.add(uri, Texture.class, Texture.of(Pixels.generate(4, 4, (x, y) -> color)));
    return "added";
  }

  private String paint(String uri, int color) {
    Texture texture = sprites.get(uri).texture();
    texture.update(0, 0, Pixels.generate(texture.width(), texture.height(), (x, y) -> color));
    return "painted";
  }

  private static String play(Playback playback, String how) {
    switch (how) {
      case "pause" -> playback.pause();
      case "once" -> playback.setLooping(false);
      case "play" -> playback.play();
      default -> {}
    }
    return playback.frame() + " of " + playback.frames() + (playback.isPlaying() ? " playing" : "");
  }

  private boolean hasArrived(Map.Entry<String, String> wish) {
    String now = describe(held.get(wish.getKey()));
    if (now.contains(wish.getValue())) {
      System.out.println("arrived " + wish.getKey() + " " + now);
    }
    return now.contains(wish.getValue());
  }

  private String describe(Asset<?> asset) {
    Object value = asset.isReady() ? asset.get() : "-";
    if (value instanceof Texture texture) {
      value = texture.width() + "x" + texture.height();
    } else if (value instanceof Config config) {
      value = config.root().unwrapped();
    } else if (asset.isReady() && asset.uri().endsWith(".level")) {
      value = Level.class.cast(value);
    }
    return asset.state()
        + " "
        + asset.revision()
        + " "
        + value
        + (asset.problem() == null ? "" : " !" + asset.problem());
  }

  private String colorOf(Renderer renderer, String uri) {
    int cell = row.indexOf(sprites.get(uri));
    return String.format(Locale.ROOT, "%08x", renderer.screenshot().get(cell * CELL + 2, 2));
  }

  private void weighFrame() {
    long now = threads.getCurrentThreadAllocatedBytes();
    garbage[(int) (context.clock().frame() % garbage.length)] = now - allocated;
    allocated = now;
  }

  private void draw(Canvas canvas) {
    canvas.background(0x203040ff);
    for (int cell = 0; cell < row.size(); cell++) {
      Sprite sprite = row.get(cell);
      canvas.sprite(sprite, cell * CELL, 0, 0, CELL / sprite.width(), CELL / sprite.height());
    }
  }
}
