package dev.keel.assets;

import dev.keel.api.Owner;
import dev.keel.api.UsageException;
import dev.keel.api.draw.Texture;
import dev.keel.api.state.Handle;
import dev.keel.api.state.HandleNames;
import dev.keel.api.support.DataFiles;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Names assets for saves, so the form is fixed for good. A name is {@code asset:} or {@code
 * texture:}, then the type, the options as JSON, the number of references and the URI, with a line
 * feed between each two.
 */
final class AssetNames implements HandleNames {
  private static final String ASSET = "asset:";
  private static final String TEXTURE = "texture:";

  private final Library library;

  AssetNames(Library library) {
    this.library = library;
  }

  @Override
  public @Nullable String nameOf(Handle handle) {
    Entry entry = library.entryOf(handle);
    if (entry == null) {
      return null;
    }
    AssetKey key = entry.key;
    return (handle instanceof Texture ? TEXTURE : ASSET)
        + String.join(
            "\n", key.type(), key.options(), Long.toString(entry.holds.most()), key.uri());
  }

  @Override
  public @Nullable Handle resolve(String name, Owner owner) {
    boolean texture = name.startsWith(TEXTURE);
    String[] parts = name.substring(name.indexOf(':') + 1).split("\n", 4);
    if (!(texture || name.startsWith(ASSET)) || parts.length < 4) {
      return null;
    }
    try {
      AssetKey key =
          library.keyOf(parts[3], parts[0], DataFiles.parseConfig(parts[1], "options.json"));
      if (texture && !key.isTexture()) {
        return null;
      }
      Entry entry =
          library
              .viewFor(owner)
              .restore(key, Math.max(1, Math.min(Integer.MAX_VALUE, Long.parseLong(parts[2]))));
      return texture ? entry.texture : entry.asset();
    } catch (IOException | UsageException | NumberFormatException e) {
      return null;
    }
  }
}
