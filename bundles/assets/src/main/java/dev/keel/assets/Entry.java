package dev.keel.assets;

import dev.keel.api.Owner;
import dev.keel.api.assets.Asset;
import dev.keel.api.draw.Texture;
import dev.keel.api.draw.TextureData;
import dev.keel.assets.texture.TextureOptions;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that is known about one asset. It is kept, but for the work in flight, which begins again.
 */
final class Entry {
  /** What is still to be done. */
  enum Need {
    NOTHING,
    /** The value is to be made again from the last good bytes. */
    REMAKE,
    /** The file is to be read. */
    LOAD
  }

  final AssetKey key;
  final Asset.Control<Object> control;
  final Holds holds = new Holds();

  /** The value, if it is a texture. */
  final @Nullable Texture texture;

  /** The texture's pictures; none while it shows nothing or the placeholder. */
  List<TextureData> frames = List.of();

  /** The order of arrival, or 0 while only a loader at work knows of it. */
  long number;

  Need need = Need.NOTHING;
  List<Entry> dependencies = List.of();
  int dependents;

  /** The stamp of each file that its latest load asked for. Workers read it. */
  volatile Map<String, String> stamps = Map.of();

  /** Whether the value came from code. */
  boolean added;

  /** The bundle whose classes the value may be of. */
  @Nullable Owner maker;

  /** Whether it counts as pending. */
  boolean awaited;

  /** A problem that is not told before {@link #confirmedAt}, as the file may be half saved. */
  @Nullable String suspicion;

  long confirmedAt;

  /** The job that is queued, running, or done and waiting for its upload and its dependencies. */
  transient @Nullable LoadJob job;

  Entry(AssetKey key) {
    this.key = key;
    control = new Asset.Control<>(key.uri(), key.typeLabel());
    texture = key.isTexture() ? new Texture(blank()) : null;
    control.setValue(texture, null);
  }

  Asset<Object> asset() {
    return control.asset();
  }

  Asset.State state() {
    return control.asset().state();
  }

  boolean isReferenced() {
    return dependents > 0 || !holds.isEmpty();
  }

  TextureData blank() {
    return TextureData.blank(key.uri(), textureOptions().sampling());
  }

  TextureOptions textureOptions() {
    return TextureOptions.of(key.parsedOptions());
  }
}
