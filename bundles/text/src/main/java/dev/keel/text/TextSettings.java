package dev.keel.text;

import com.typesafe.config.Config;

/**
 * The section {@code text} of the settings.
 *
 * @param atlasBytes the bound on the atlas's pages
 * @param cacheCharacters the bound on cached layouts
 */
record TextSettings(long atlasBytes, boolean hinting, double gamma, long cacheCharacters) {
  static TextSettings of(Config settings) {
    return new TextSettings(
        settings.getLong("text.atlas.memory") << 20,
        settings.getBoolean("text.hinting"),
        settings.getDouble("text.gamma"),
        settings.getLong("text.cache.characters"));
  }
}
