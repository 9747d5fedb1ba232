package dev.keel.api.text;

import dev.keel.api.assets.Asset;
import java.util.Objects;

/** Where a {@link Font} has its bytes from. */
public sealed interface FontSource permits FontFile, FontSource.BuiltIn, FontSource.FromAsset {
  /** The fonts that come with the provider. */
  enum BuiltIn implements FontSource {
    SANS,
    BOLD,
    MONO
  }

  /** Whatever an asset holds at the time. */
  record FromAsset(Asset<FontFile> asset) implements FontSource {
    /** Refuses null. */
    public FromAsset {
      Objects.requireNonNull(asset, "asset");
    }
  }
}
