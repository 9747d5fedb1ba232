package dev.keel.text.font;

import dev.keel.api.text.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Resolves styles, and closes the faces of those that have gone out of use. */
public final class Styles implements AutoCloseable {
  private static final int MAX_STYLES = 2048;

  /** An animated axis opens a face in each frame. */
  private static final int USUAL_FACES = 64;

  private final Faces faces;
  private final Map<TextStyle, ResolvedStyle> byValue = new HashMap<>();

  /** Hashing a style is slow and makes garbage, and most are the same objects in each frame. */
  private final IdentityHashMap<TextStyle, ResolvedStyle> byIdentity = new IdentityHashMap<>();

  private final List<ResolvedStyle> all = new ArrayList<>();
  private int faceLimit = USUAL_FACES;

  public Styles(FreeTypeLibrary library, BuiltInFonts builtIn, Consumer<String> warnings) {
    faces = new Faces(library, builtIn, warnings);
  }

  public int openFaces() {
    return faces.count();
  }

  /** The result's faces are open until the next call of any method here. */
  public ResolvedStyle resolve(TextStyle style, long frame) {
    ResolvedStyle resolved = byIdentity.get(style);
    if (resolved == null) {
      resolved = byValue.get(style);
      if (resolved == null) {
        makeRoom(frame);
        resolved = new ResolvedStyle(style);
        byValue.put(style, resolved);
        all.add(resolved);
      }
      if (byIdentity.size() >= 2 * MAX_STYLES) {
        byIdentity.clear();
      }
      byIdentity.put(style, resolved);
    }
    resolved.lastUsed = frame;
    resolved.refresh(faces);
    return resolved;
  }

  /** Forgets the styles that were last used before a frame. If none were, it allocates nothing. */
  public void expire(long before) {
    boolean changed = false;
    for (int i = 0; i < all.size(); i++) {
      changed |= all.get(i).lastUsed < before || all.get(i).takeChange();
    }
    if (changed) {
      sweep(before);
    }
  }

  @Override
  public void close() {
    faces.close();
  }

  private void makeRoom(long frame) {
    if (all.size() >= MAX_STYLES || faces.count() >= faceLimit) {
      sweep(frame - 1);
      if (all.size() >= MAX_STYLES * 3 / 4) {
        sweep(Long.MAX_VALUE);
      }
      faceLimit = Math.max(USUAL_FACES, 2 * faces.count());
    }
  }

  private void sweep(long before) {
    all.removeIf(style -> style.lastUsed < before);
    byValue.values().removeIf(style -> style.lastUsed < before);
    byIdentity.values().removeIf(style -> style.lastUsed < before);
    for (ResolvedStyle style : all) {
      style.faces().forEach(face -> face.inUse = true);
    }
    faces.sweep();
  }
}
