package dev.keel.api.assets;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import dev.keel.api.state.Handle;
import org.jspecify.annotations.Nullable;

/**
 * Loads files in the background, once however many ask, and again when they change.
 *
 * <p>Each call that returns a handle adds a reference for the calling plugin, except that a {@code
 * start} which asks again after a swap adds none. An asset is unloaded when its last reference is
 * released, and a plugin's references end when it is removed.
 *
 * <p>A URI without a scheme is a path under {@code assets://}. A missing or bad file never throws:
 * it gives one message, and the asset loads as soon as the file is mended.
 *
 * <p>Frame thread only. Handles, references and loads in flight survive every swap.
 */
public interface Assets {
  /** Starts to load a texture. It can be drawn at once, and is invisible until it has loaded. */
  default Texture texture(String uri) {
    return load(uri, Texture.class).get();
  }

  /** Like {@link #texture(String)}. Each sampling of a file is an asset of its own. */
  Texture texture(String uri, Sampling sampling);

  /**
   * Starts to load a file.
   *
   * @param type {@code Texture}, {@code Image}, {@code Pixels}, {@code String}, {@code byte[]},
   *     {@code Config}, or the type of any published {@link AssetLoader}
   * @throws dev.keel.api.UsageException if the URI is malformed
   */
  default <T> Asset<T> load(String uri, Class<T> type) {
    return load(uri, type, ConfigFactory.empty());
  }

  /** Starts to load a file with options for its loader. Other options give another asset. */
  <T> Asset<T> load(String uri, Class<T> type, Config options);

  /**
   * Makes an asset of a value, which {@link #load} without options then finds in place of any file.
   * Doing it again changes the asset in place.
   *
   * @throws dev.keel.api.UsageException if the value is of a bundle's class, which a swap outdates
   */
  <T> Asset<T> add(String uri, Class<T> type, T value);

  /**
   * Holds up the frame until an asset is done, and returns its value.
   *
   * @throws dev.keel.api.UsageException if it has none, with the cause; a texture that failed has
   *     its placeholder
   */
  <T> T await(Asset<T> asset);

  /** The asset whose value is this texture, or null if there is none. */
  @Nullable Asset<Texture> assetOf(Texture texture);

  /**
   * Gives up one of the calling plugin's references.
   *
   * @param handle an {@link Asset}, or the texture that is the value of one
   * @throws dev.keel.api.UsageException if the plugin holds none
   */
  void release(Handle handle);

  /** The number of assets that are not done yet, whoever asked. */
  int pending();

  /** The share that is done of all that was asked for since {@link #pending} was last 0. */
  float progress();
}
