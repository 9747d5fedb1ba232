package dev.keel.assets.texture;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import dev.keel.api.UsageException;
import dev.keel.api.draw.Sampling;
import dev.keel.api.support.PlainText;
import dev.keel.api.support.Suggestions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How a texture is loaded.
 *
 * @param keepPixels whether its pixels stay in memory, where they can be updated
 */
public record TextureOptions(Sampling sampling, boolean keepPixels) {
  private static final TextureOptions DEFAULT = new TextureOptions(Sampling.SMOOTH, false);
  private static final List<String> KEYS = List.of("smooth", "repeat", "mipmaps", "keepPixels");

  /** Throws a {@link UsageException} for an unknown key or a wrong value. */
  public static TextureOptions of(Config options) {
    if (options.isEmpty()) {
      return DEFAULT;
    }
    for (String key : options.root().keySet()) {
      if (!KEYS.contains(key)) {
        throw new UsageException(
            "a texture has no option " + PlainText.quote(key) + Suggestions.didYouMean(key, KEYS));
      }
    }
    Sampling sampling =
        new Sampling(
            flag(options, "smooth", true),
            flag(options, "repeat", false),
            flag(options, "mipmaps", false));
    return new TextureOptions(sampling, flag(options, "keepPixels", false));
  }

  /** Only what differs from the default, so that equal options give equal text. */
  public Config toConfig() {
    Map<String, Boolean> values = new HashMap<>();
    List<Boolean> own = flags();
    List<Boolean> usual = DEFAULT.flags();
    for (int i = 0; i < KEYS.size(); i++) {
      if (!own.get(i).equals(usual.get(i))) {
        values.put(KEYS.get(i), own.get(i));
      }
    }
    return values.isEmpty() ? ConfigFactory.empty() : ConfigFactory.parseMap(values);
  }

  private List<Boolean> flags() {
    return List.of(sampling.smooth(), sampling.repeat(), sampling.mipmaps(), keepPixels);
  }

  private static boolean flag(Config options, String key, boolean otherwise) {
    try {
      return options.hasPath(key) ? options.getBoolean(key) : otherwise;
    } catch (ConfigException e) {
      throw new UsageException("the texture option " + key + " takes true or false");
    }
  }
}
