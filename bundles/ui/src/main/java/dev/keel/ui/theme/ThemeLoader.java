package dev.keel.ui.theme;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import dev.keel.api.UsageException;
import dev.keel.api.assets.AssetLoader;
import dev.keel.api.assets.AssetSource;
import dev.keel.api.draw.NineSlice;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import dev.keel.api.support.DataFiles;
import dev.keel.api.support.Hocon;
import dev.keel.api.support.PlainText;
import dev.keel.api.support.Suggestions;
import dev.keel.api.text.Font;
import dev.keel.api.text.FontFile;
import dev.keel.api.ui.Ink;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Skin;
import dev.keel.api.ui.Theme;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a theme from HOCON or JSON. Every complaint names the line. */
public final class ThemeLoader implements AssetLoader<Theme> {
  private static final List<String> SECTIONS =
      List.of("base", "scale", "font", "colors", "metrics", "skins", "palette");
  private static final List<String> SKIN_KEYS =
      List.of("image", "border", "scale", "tiled", "smooth");

  private static final Pattern BARE_COLOR =
      Pattern.compile("[^#\"/]*[=:][ \\t]*+(#\\p{XDigit}{3,8})\\b");

  @Override
  public Class<Theme> type() {
    return Theme.class;
  }

  @Override
  public Theme load(AssetSource source) throws IOException {
    String text = source.text();
    refuseBareColors(text, source.uri());
    ConfigObject file = section(DataFiles.parseConfig(text, source.uri()).root(), SECTIONS, "key");
    Theme theme = file.containsKey("base") ? base(file.get("base")) : Theme.DARK;
    // The value being applied, for when the API refuses it.
    ConfigValue at = file;
    try {
      if (file.containsKey("scale")) {
        at = file.get("scale");
        theme = theme.scaled(number(at));
      }
      if (file.containsKey("font")) {
        at = file.get("font");
        theme = theme.with(font(source, at));
      }
      for (Map.Entry<Ink, ConfigValue> entry :
          entries(file, "colors", Ink.values(), "colour").entrySet()) {
        theme = theme.with(entry.getKey(), color(entry.getValue()));
      }
      for (Map.Entry<Metric, ConfigValue> entry :
          entries(file, "metrics", Metric.values(), "metric").entrySet()) {
        at = entry.getValue();
        theme = theme.with(entry.getKey(), number(at));
      }
      for (Map.Entry<Skin, ConfigValue> entry :
          entries(file, "skins", Skin.values(), "skin").entrySet()) {
        at = entry.getValue();
        theme = theme.with(entry.getKey(), skin(source, section(at, SKIN_KEYS, "key")));
      }
    } catch (UsageException e) {
      throw new IOException(Hocon.where(at.origin()) + ": " + e.getMessage(), e);
    }
    return theme;
  }

  /** The parser takes such a colour for a comment, and then complains of a later line. */
  private static void refuseBareColors(String text, String name) throws IOException {
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher bare = BARE_COLOR.matcher(lines.get(i));
      if (bare.lookingAt()) {
        throw new IOException(
            name
                + ": line "
                + (i + 1)
                + ": # begins a comment, so write the colour in quotes: \""
                + bare.group(1)
                + "\"");
      }
    }
  }

  private static Theme base(ConfigValue value) throws IOException {
    return switch (string(value, "dark or light").toLowerCase(Locale.ROOT)) {
      case "dark" -> Theme.DARK;
      case "light" -> Theme.LIGHT;
      default -> throw wrong(value, "dark or light");
    };
  }

  /** A file, or a list of a file and its fallbacks. */
  private static Font font(AssetSource source, ConfigValue value) throws IOException {
    if (!(value instanceof ConfigList list) || list.isEmpty()) {
      return Font.of(source.dependOn(string(value, "the path of a font"), FontFile.class));
    }
    Font font = font(source, list.get(0));
    for (ConfigValue fallback : list.subList(1, list.size())) {
      font = font.withFallback(font(source, fallback));
    }
    return font;
  }

  private static NineSlice skin(AssetSource source, ConfigObject skin) throws IOException {
    if (!skin.containsKey("image") || !skin.containsKey("border")) {
      throw new IOException(Hocon.where(skin.origin()) + ": a skin needs an image and a border");
    }
    ConfigValue border = skin.get("border");
    float[] sides = new float[4];
    for (int side = 0; side < sides.length; side++) {
      sides[side] =
          number(border instanceof ConfigList list && list.size() == 4 ? list.get(side) : border);
    }
    Config sampling = ConfigFactory.parseMap(Map.of("smooth", flag(skin, "smooth", true)));
    Texture texture =
        source
            .dependOn(string(skin.get("image"), "the path of an image"), Texture.class, sampling)
            .get();
    float scale = skin.containsKey("scale") ? number(skin.get("scale")) : 1;
    return new NineSlice(
        Sprite.of(texture),
        sides[0],
        sides[1],
        sides[2],
        sides[3],
        scale,
        flag(skin, "tiled", false));
  }

  private static int color(ConfigValue value) throws IOException {
    String expected = "a colour in quotes, such as \"#3b6ff0\" or \"#3b6ff080\"";
    String text = string(value, expected);
    long color = text.startsWith("#") ? HexColors.parse(text) : -1;
    if (color < 0) {
      throw wrong(value, expected);
    }
    return (int) color;
  }

  private static <E extends Enum<E>> Map<E, ConfigValue> entries(
      ConfigObject file, String name, E[] constants, String what) throws IOException {
    Map<String, E> byKey = new LinkedHashMap<>();
    for (E constant : constants) {
      byKey.put(keyOf(constant), constant);
    }
    Map<E, ConfigValue> found = new TreeMap<>();
    if (file.containsKey(name)) {
      section(file.get(name), byKey.keySet(), what)
          .forEach((key, value) -> found.put(byKey.get(key), value));
    }
    return found;
  }

  /** {@code TEXT_SIZE} as {@code textSize}. */
  private static String keyOf(Enum<?> constant) {
    StringBuilder key = new StringBuilder(constant.name().toLowerCase(Locale.ROOT));
    for (int at = key.indexOf("_"); at >= 0; at = key.indexOf("_")) {
      key.deleteCharAt(at).setCharAt(at, Character.toUpperCase(key.charAt(at)));
    }
    return key.toString();
  }

  private static ConfigObject section(ConfigValue value, Collection<String> keys, String what)
      throws IOException {
    if (!(value instanceof ConfigObject object)) {
      throw wrong(value, "a section in { and }");
    }
    for (Map.Entry<String, ConfigValue> entry : new TreeMap<>(object).entrySet()) {
      if (!keys.contains(entry.getKey())) {
        throw new IOException(
            Hocon.where(entry.getValue().origin())
                + ": a theme has no "
                + what
                + " "
                + PlainText.quote(entry.getKey())
                + Suggestions.didYouMean(entry.getKey(), keys));
      }
    }
    return object;
  }

  private static boolean flag(ConfigObject section, String key, boolean unset) throws IOException {
    ConfigValue value = section.get(key);
    if (value == null) {
      return unset;
    }
    try {
      return section.toConfig().getBoolean(key);
    } catch (ConfigException e) {
      throw wrong(value, "true or false");
    }
  }

  private static float number(ConfigValue value) throws IOException {
    if (value.unwrapped() instanceof Number number) {
      return number.floatValue();
    }
    throw wrong(value, "a number");
  }

  private static String string(ConfigValue value, String expected) throws IOException {
    if (value.unwrapped() instanceof String text) {
      return text;
    }
    throw wrong(value, expected);
  }

  private static IOException wrong(ConfigValue value, String expected) {
    return new IOException(
        Hocon.where(value.origin())
            + ": expected "
            + expected
            + ", not "
            + PlainText.quote(String.valueOf(value.unwrapped())));
  }
}
