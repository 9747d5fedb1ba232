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
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The faces that are open. */
final class Faces implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Faces.class);

  private record Key(FontFile file, int index, Map<String, Float> axes) {}

  private final FreeTypeLibrary library;
  private final Map<Key, Face> open = new HashMap<>();
  private final BuiltInFonts builtIn;
  private final Set<FontFile> reported = Collections.newSetFromMap(new WeakHashMap<>());
  private long opened;

  Faces(FreeTypeLibrary library, BuiltInFonts builtIn) {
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
    Key key = new Key(file, font.face(), font.axes());
    Face face = open.get(key);
    if (face != null) {
      return face;
    }
    try {
      int count = file.faces().size();
      if (font.face() >= count) {
        throw new IOException("it has no face " + font.face() + "; the last is " + (count - 1));
      }
      face = new Face(opened++, library, file, font.face(), font.axes());
      open.put(key, face);
    } catch (IOException e) {
      if (reported.add(file)) {
        LOG.warn("{}: {}; the next font is used", file.name(), e.getMessage());
      }
    }
    return face;
  }

  /** Closes those that nobody has marked as in use since the last time. */
  void sweep(boolean pinnedToo) {
    for (Iterator<Face> faces = open.values().iterator(); faces.hasNext(); ) {
      Face face = faces.next();
      if (!face.inUse && (pinnedToo || !face.pinned)) {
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
