package dev.keel.text.font;

import dev.keel.api.assets.Asset;
import dev.keel.api.text.Font;
import dev.keel.api.text.FontFile;
import dev.keel.api.text.FontSource;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The faces that are open. */
final class Faces implements AutoCloseable {
  private record Variant(int index, Map<String, Float> axes) {}

  private record Key(FontFile file, Variant variant) {}

  private final FreeTypeLibrary library;
  private final Map<Key, Face> open = new HashMap<>();
  private final BuiltInFonts builtIn;
  private final Consumer<String> warnings;
  private final Set<FontFile> reported = Collections.newSetFromMap(new WeakHashMap<>());

  /** The ids of closed faces that have prebaked glyphs. It keeps no file alive. */
  private final Map<FontFile, Map<Variant, Long>> prebaked = new WeakHashMap<>();

  private long opened;

  Faces(FreeTypeLibrary library, BuiltInFonts builtIn, Consumer<String> warnings) {
    this.warnings = warnings;
    this.builtIn = builtIn;
    this.library = library;
  }

  int count() {
    return open.size();
  }

  /** What a source holds now, which for an asset may be nothing. */
  @Nullable FontFile fileOf(FontSource source) {
    if (source instanceof FontSource.FromAsset from) {
      return valueOf(from.asset()) instanceof FontFile file ? file : null;
    } else if (source instanceof FontSource.BuiltIn name) {
      return builtIn.get(name);
    }
    return (FontFile) source;
  }

  /** A save from a file can put an asset of any type in a style, so callers check what they get. */
  static @Nullable Object valueOf(@Nullable Asset<?> asset) {
    return asset != null && asset.isReady() ? asset.get() : null;
  }

  /** Null, after one warning, if it cannot be opened. */
  @Nullable Face open(FontFile file, Font font) {
    Key key = new Key(file, new Variant(font.face(), font.axes()));
    Face face = open.get(key);
    if (face != null) {
      return face;
    }
    try {
      int count = file.faces().size();
      if (font.face() >= count) {
        throw new IOException("it has no face " + font.face() + "; the last is " + (count - 1));
      }
      Long id = prebaked.getOrDefault(file, Map.of()).get(key.variant());
      face = new Face(id == null ? opened++ : id, library, file, font.face(), font.axes());
      open.put(key, face);
    } catch (IOException e) {
      if (reported.add(file)) {
        warnings.accept(file.name() + ": " + e.getMessage() + "; the next font is used");
      }
    }
    return face;
  }

  /** Closes those that nobody has marked as in use since the last time. */
  void sweep() {
    for (Iterator<Map.Entry<Key, Face>> faces = open.entrySet().iterator(); faces.hasNext(); ) {
      Map.Entry<Key, Face> entry = faces.next();
      Key key = entry.getKey();
      Face face = entry.getValue();
      if (!face.inUse) {
        if (face.prebaked) {
          prebaked
              .computeIfAbsent(key.file(), file -> new HashMap<>())
              .put(key.variant(), face.id());
        }
        face.close();
        faces.remove();
      }
      face.inUse = false;
    }
  }

  @Override
  public void close() {
    open.values().forEach(Face::close);
    open.clear();
  }
}
