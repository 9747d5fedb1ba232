package dev.keel.assets;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigSyntax;
import dev.keel.api.draw.Texture;
import dev.keel.assets.texture.TextureOptions;

/**
 * What makes two requests one asset.
 *
 * @param type the name of the value's class, which may be a bundle's
 * @param options as JSON with sorted keys
 */
record AssetKey(String uri, String type, String options) {
  private static final String NO_OPTIONS = "{}";

  static AssetKey of(String uri, String type, Config options) {
    if (options.isEmpty()) {
      return new AssetKey(uri, type, NO_OPTIONS);
    }
    Config normal =
        type.equals(Texture.class.getName()) ? TextureOptions.of(options).toConfig() : options;
    String json =
        normal.isEmpty()
            ? NO_OPTIONS
            : normal
                .resolve(ConfigResolveOptions.noSystem())
                .root()
                .render(ConfigRenderOptions.concise());
    return new AssetKey(uri, type, json);
  }

  boolean isTexture() {
    return type.equals(Texture.class.getName());
  }

  Config parsedOptions() {
    return options.equals(NO_OPTIONS)
        ? ConfigFactory.empty()
        : ConfigFactory.parseString(
            options, ConfigParseOptions.defaults().setSyntax(ConfigSyntax.JSON));
  }

  /** The type as a user would write it. */
  String typeLabel() {
    return type.equals(byte[].class.getName())
        ? "byte[]"
        : type.substring(Math.max(type.lastIndexOf('.'), type.lastIndexOf('$')) + 1);
  }

  /** The options for a list, with a space before them. */
  String optionsLabel() {
    return options.equals(NO_OPTIONS) ? "" : " " + options;
  }
}
