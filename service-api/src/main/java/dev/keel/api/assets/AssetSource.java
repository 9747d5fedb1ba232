package dev.keel.api.assets;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.keel.api.support.TextFiles;
import java.io.IOException;

/**
 * The file that an {@link AssetLoader} is to decode. It is valid on the loader's thread, until the
 * loader returns. Only the engine implements it.
 */
public interface AssetSource {
  /** The file's URI. */
  String uri();

  /** The file's content, to be read only. */
  byte[] bytes();

  /** The content as text, in any encoding that {@link TextFiles} takes. */
  default String text() throws IOException {
    return TextFiles.decode(bytes(), uri());
  }

  /** What was passed to {@link Assets#load(String, Class, Config)}, or else empty. */
  Config options();

  /**
   * Reads another file that is part of this asset, which reloads when either changes.
   *
   * @param uri a URI, or a path relative to this file
   */
  byte[] read(String uri) throws IOException;

  /**
   * Asks for an asset that this one refers to. This one holds it, and is not done before it is. It
   * may not have a value yet, so keep the handle.
   *
   * @param uri a URI, or a path relative to this file
   */
  default <T> Asset<T> dependOn(String uri, Class<T> type) {
    return dependOn(uri, type, ConfigFactory.empty());
  }

  /** Like {@link #dependOn(String, Class)}, with options for that asset's loader. */
  <T> Asset<T> dependOn(String uri, Class<T> type, Config options);
}
