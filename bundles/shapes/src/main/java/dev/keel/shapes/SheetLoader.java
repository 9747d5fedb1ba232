package dev.keel.shapes;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValue;
import dev.keel.api.UsageException;
import dev.keel.api.assets.AssetLoader;
import dev.keel.api.assets.AssetSource;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import dev.keel.api.shapes.SpriteAnimation;
import dev.keel.api.shapes.SpriteAnimation.Frame;
import dev.keel.api.shapes.SpriteAnimation.Mode;
import dev.keel.api.shapes.SpriteSheet;
import dev.keel.api.support.DataFiles;
import dev.keel.api.support.PlainText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;

/** Loads a sprite sheet's description, which is HOCON, and asks for its image. */
final class SheetLoader implements AssetLoader<SpriteSheet> {
  /** A step that the API may refuse, in words that lack the file and line. */
  private interface Step<T> {
    T run() throws IOException;
  }

  @Override
  public Class<SpriteSheet> type() {
    return SpriteSheet.class;
  }

  @Override
  public SpriteSheet load(AssetSource source) throws IOException {
    Config file = DataFiles.parseConfig(source.text(), source.uri());
    Section root =
        Section.of(
            "a sheet",
            file.root(),
            "image",
            "smooth",
            "mipmaps",
            "pivot",
            "grid",
            "regions",
            "animations");
    String image = root.text("image");
    Config sampling =
        root.values()
            .withOnlyKey("smooth")
            .withFallback(root.values().withOnlyKey("mipmaps"))
            .toConfig();
    Texture texture =
        at(root.get("image"), () -> source.dependOn(image, Texture.class, sampling).get());
    float[] pivot = root.has("pivot") ? root.numbers("pivot", 2) : new float[] {0.5f, 0.5f};
    SpriteSheet grid =
        root.has("grid") ? grid(texture, root.get("grid"), pivot) : SpriteSheet.of(texture);

    Map<String, Sprite> regions = new HashMap<>();
    for (String name : names(root, "regions")) {
      ConfigValue value = Section.of("regions", root.get("regions")).get(name);
      regions.put(name, at(value, () -> region(grid, name, value, pivot)));
    }
    SpriteSheet named = new SpriteSheet(texture, grid.columns(), grid.cells(), regions, Map.of());

    Map<String, SpriteAnimation> animations = new HashMap<>();
    for (String name : names(root, "animations")) {
      ConfigValue value = Section.of("animations", root.get("animations")).get(name);
      animations.put(name, at(value, () -> animation(named, name, value)));
    }
    return new SpriteSheet(texture, grid.columns(), grid.cells(), regions, animations);
  }

  private static Iterable<String> names(Section root, String key) throws IOException {
    return root.has(key)
        ? new TreeSet<>(Section.of(key, root.get(key)).values().keySet())
        : List.of();
  }

  private static SpriteSheet grid(Texture texture, ConfigValue value, float[] pivot)
      throws IOException {
    Section grid =
        Section.of("the grid", value, "columns", "rows", "width", "height", "margin", "spacing");
    SpriteSheet sheet =
        at(
            value,
            () ->
                SpriteSheet.grid(
                    texture,
                    grid.whole("columns"),
                    grid.whole("rows", 1),
                    grid.whole("width"),
                    grid.whole("height"),
                    grid.whole("margin", 0),
                    grid.whole("spacing", 0)));
    List<Sprite> cells =
        sheet.cells().stream().map(cell -> cell.withPivot(pivot[0], pivot[1])).toList();
    return new SpriteSheet(texture, sheet.columns(), cells, Map.of(), Map.of());
  }

  private static Sprite region(SpriteSheet sheet, String name, ConfigValue value, float[] usual)
      throws IOException {
    Section region =
        Section.of("the region " + PlainText.quote(name), value, "rect", "cell", "pivot");
    if (region.has("rect") == region.has("cell")) {
      throw Section.refusal(value, region.name() + " needs either rect or cell");
    }
    float[] pivot = region.has("pivot") ? region.numbers("pivot", 2) : usual;
    if (region.has("cell")) {
      return sheet.cell(region.whole("cell")).withPivot(pivot[0], pivot[1]);
    }
    float[] rect = region.numbers("rect", 4);
    if (rect[2] <= 0 || rect[3] <= 0) {
      throw Section.refusal(value, region.name() + " needs a width and height above 0");
    }
    return Sprite.of(sheet.texture(), rect[0], rect[1], rect[2], rect[3])
        .withPivot(pivot[0], pivot[1]);
  }

  private static SpriteAnimation animation(SpriteSheet sheet, String name, ConfigValue value)
      throws IOException {
    Section animation =
        Section.of(
            "the animation " + PlainText.quote(name), value, "frames", "fps", "seconds", "mode");
    if (animation.has("fps") == animation.has("seconds")) {
      throw Section.refusal(value, animation.name() + " needs either fps or seconds");
    } else if (animation.has("fps") && animation.number("fps") <= 0) {
      throw Section.refusal(value, animation.name() + " needs an fps above 0");
    }
    List<ConfigValue> listed = animation.list("frames");
    float[] seconds = animation.has("seconds") ? animation.numbers("seconds", listed.size()) : null;
    List<Frame> frames = new ArrayList<>();
    for (ConfigValue frame : listed) {
      Sprite sprite =
          frame.unwrapped() instanceof String region
              ? sheet.region(region)
              : sheet.cell(Section.whole("a frame", frame));
      frames.add(
          new Frame(
              sprite, seconds == null ? 1 / animation.number("fps") : seconds[frames.size()]));
    }
    return new SpriteAnimation(frames, animation.has("mode") ? mode(animation) : Mode.LOOP);
  }

  private static Mode mode(Section animation) throws IOException {
    String text = animation.text("mode");
    return switch (text.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "")) {
      case "loop" -> Mode.LOOP;
      case "once" -> Mode.ONCE;
      case "pingpong" -> Mode.PING_PONG;
      default ->
          throw Section.refusal(
              animation.get("mode"),
              "mode is loop, once or pingPong, not " + PlainText.quote(text));
    };
  }

  private static <T> T at(ConfigValue place, Step<T> step) throws IOException {
    try {
      return step.run();
    } catch (UsageException e) {
      throw Section.refusal(place, String.valueOf(e.getMessage()));
    }
  }
}
