package dev.keel.assets;

import dev.keel.api.assets.AssetLoader;
import dev.keel.api.assets.AssetSource;
import java.io.IOException;
import java.util.List;

/** A loader that takes any file. */
record PlainLoader<T>(Class<T> type, Reading<T> reading) implements AssetLoader<T> {
  /** Makes the value. */
  interface Reading<T> {
    T read(AssetSource source) throws IOException;
  }

  /** Those for bytes, text, and JSON or HOCON. */
  static List<AssetLoader<?>> all() {
    return List.of(
        new PlainLoader<>(byte[].class, AssetSource::bytes),
        new PlainLoader<>(String.class, AssetSource::text),
        new ConfigLoader());
  }

  @Override
  public T load(AssetSource source) throws IOException {
    return reading.read(source);
  }
}
