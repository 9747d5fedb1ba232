package dev.keel.api.assets;

import java.io.IOException;
import java.util.Map;

/**
 * Turns a file into a value. Any bundle may publish one; the one of highest rank that has the type
 * and accepts the file is used.
 *
 * <p>Worker threads call it, several at once, and so does the frame thread when it has to wait. If
 * its version leaves during a load, the result is dropped and the next version loads the file
 * again.
 *
 * @param <T> what it makes. Values of a bundle's own classes are made anew after each swap of it
 */
public interface AssetLoader<T> {
  /** The type that users ask for. */
  Class<T> type();

  /** Whether the file looks like its kind, by content if that can tell, or else by name. */
  default boolean accepts(AssetSource source) {
    return true;
  }

  /**
   * Decodes the file. Whatever this throws fails the one load, with a message, and nothing else.
   *
   * @throws IOException with the cause in plain words
   */
  T load(AssetSource source) throws IOException;

  /** What {@code keel inspect} calls such files. If empty, inspect does not use this loader. */
  default String kind() {
    return "";
  }

  /** For {@code keel inspect}: figures by name, in order; strings, numbers or lists of numbers. */
  default Map<String, Object> describe(T value) {
    return Map.of();
  }
}
