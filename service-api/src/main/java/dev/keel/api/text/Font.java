package dev.keel.api.text;

import dev.keel.api.UsageException;
import dev.keel.api.assets.Asset;
import dev.keel.api.assets.Assets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * One face of a font file, with the fonts to try for characters that it lacks. {@link #SANS} is
 * tried last in any case.
 *
 * <p>It is immutable, so any thread may use it. A swap keeps it, and so does a save unless it was
 * read by {@link Text#load}.
 *
 * @param face which of a collection's faces, from 0
 * @param axes the settings of a variable font by tag; those that the face lacks are ignored
 * @param fallbacks in order; their own fallbacks are put after them in this list
 */
public record Font(FontSource source, int face, Map<String, Float> axes, List<Font> fallbacks) {
  /** The most fallbacks of one font. */
  public static final int MAX_FALLBACKS = 255;

  /** DejaVu Sans: Latin, Greek, Cyrillic, Arabic, Hebrew and many symbols. */
  public static final Font SANS = of(FontSource.BuiltIn.SANS);

  /** DejaVu Sans Bold. */
  public static final Font BOLD = of(FontSource.BuiltIn.BOLD);

  /** DejaVu Sans Mono, whose characters all have one width. */
  public static final Font MONO = of(FontSource.BuiltIn.MONO);

  /** Checks and copies. */
  public Font {
    Objects.requireNonNull(source, "source");
    if (face < 0) {
      throw new UsageException("the faces of a font count from 0, so there is no face " + face);
    }
    for (Map.Entry<String, Float> axis : axes.entrySet()) {
      if (axis.getKey().length() != 4 || !Float.isFinite(axis.getValue())) {
        throw new UsageException(
            "an axis has a tag of four letters and a finite value, such as wght=700, not " + axis);
      }
    }
    axes = axes.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(axes));
    Set<Font> flat = new LinkedHashSet<>();
    for (Font font : fallbacks) {
      flat.add(new Font(font.source, font.face, font.axes, List.of()));
      flat.addAll(font.fallbacks);
    }
    if (flat.size() > MAX_FALLBACKS) {
      throw new UsageException(
          "a font has at most " + MAX_FALLBACKS + " fallbacks, not " + flat.size());
    }
    fallbacks = List.copyOf(flat);
  }

  /** The first face of a source. */
  public static Font of(FontSource source) {
    return new Font(source, 0, Map.of(), List.of());
  }

  /**
   * A font that follows its asset through reloads. Text in it is invisible while it loads, and in
   * the next font if it fails.
   */
  public static Font of(Asset<FontFile> asset) {
    return of(new FontSource.FromAsset(asset));
  }

  /** Starts to load a file as an asset; see {@link #of(Asset)}. */
  public static Font load(Assets assets, String uri) {
    return of(assets.load(uri, FontFile.class));
  }

  /** Another face of the same collection. */
  public Font withFace(int face) {
    return new Font(source, face, axes, fallbacks);
  }

  /** The same with one axis set, such as {@code withAxis("wght", 700)}. */
  public Font withAxis(String tag, float value) {
    Map<String, Float> changed = new TreeMap<>(axes);
    changed.put(tag, value);
    return new Font(source, face, changed, fallbacks);
  }

  /** The same with more fonts to try, after those that it has. */
  public Font withFallback(Font... more) {
    List<Font> all = new ArrayList<>(fallbacks);
    Collections.addAll(all, more);
    return new Font(source, face, axes, all);
  }
}
