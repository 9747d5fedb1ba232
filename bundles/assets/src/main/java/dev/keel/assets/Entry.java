package dev.keel.assets;

import dev.keel.api.Owner;
import dev.keel.api.assets.Asset;
import dev.keel.api.draw.Texture;
import dev.keel.api.draw.TextureData;
import dev.keel.assets.texture.TextureOptions;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that is known about one asset. A swap hands it over, but for the work in flight. */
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
  final Holds holds;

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

  /** The bundle that gave it its value in code, in place of a file. */
  @Nullable Owner adder;

  /** The bundle whose classes the value may be of. */
  @Nullable Owner maker;

  /** Whether it counts as pending. */
  boolean awaited;

  /** A problem that is not told before {@link #confirmedAt}, as the file may be half saved. */
  @Nullable String suspicion;

  long confirmedAt;

  /** Why the file cannot be loaded, while its last good bytes are being tried. */
  @Nullable String fileProblem;

  /** The job that is queued, running, or done and waiting for its upload and its dependencies. */
  @Nullable LoadJob job;

  Entry(AssetKey key) {
    this(
        key,
        new Asset.Control<>(key.uri(), key.typeLabel()),
        key.isTexture() ? new Texture(blank(key)) : null,
        new Holds());
    control.setValue(texture, null);
  }

  Entry(AssetKey key, Asset.Control<Object> control, @Nullable Texture texture, Holds holds) {
    this.key = key;
    this.control = control;
    this.texture = texture;
    this.holds = holds;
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

  /** Whether it has had a value, has none now, and has the bytes from which that was made. */
  boolean canFallBack() {
    return texture == null && state() != Asset.State.READY && !control.source().isEmpty();
  }

  static TextureData blank(AssetKey key) {
    return TextureData.blank(key.uri(), TextureOptions.of(key.parsedOptions()).sampling());
  }
}
