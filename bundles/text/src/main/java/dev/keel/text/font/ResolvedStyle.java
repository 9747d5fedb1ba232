package dev.keel.text.font;

import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_SCRIPT_INVALID;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_feature_from_string;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_language_from_string;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_script_from_string;

import dev.keel.api.assets.Asset;
import dev.keel.api.text.Box;
import dev.keel.api.text.Font;
import dev.keel.api.text.FontFile;
import dev.keel.api.text.FontMetrics;
import dev.keel.api.text.FontSource;
import dev.keel.api.text.GlyphMetrics;
import dev.keel.api.text.Hyphenation;
import dev.keel.api.text.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lwjgl.util.harfbuzz.hb_feature_t;

/** A style with its faces open, and its options in the form that HarfBuzz takes. */
public final class ResolvedStyle {
  /** Below this, sizes are taken to be in a world's units, where rounding would ruin them. */
  private static final float LEAST_ROUNDED = 8;

  private final TextStyle style;
  private final List<Font> fonts = new ArrayList<>();
  private final @Nullable FontFile[] files;
  private final long language;
  private final int script;
  private final hb_feature_t.@Nullable Buffer features;
  private final List<Face> faces = new ArrayList<>();
  private @Nullable Hyphenation hyphenation;
  private FontMetrics metrics = new FontMetrics(0, 0, 0, 0, 0, 0, 0, 0);
  private Object stamp = new Object();
  private boolean color;
  private boolean hasEllipsis;
  private float tabWidth;
  private boolean replacedFaces;

  long lastUsed;

  ResolvedStyle(TextStyle style) {
    this.style = style;
    fonts.add(style.font());
    fonts.addAll(style.font().fallbacks());
    fonts.add(Font.SANS);
    files = new FontFile[fonts.size()];
    Locale locale = style.locale();
    language =
        locale.getLanguage().isEmpty() ? NULL : hb_language_from_string(locale.toLanguageTag());
    script = style.script().isEmpty() ? HB_SCRIPT_INVALID : hb_script_from_string(style.script());
    features = features(style);
  }

  public TextStyle style() {
    return style;
  }

  /** Another object whenever a font or the patterns have changed. */
  public Object stamp() {
    return stamp;
  }

  /** In the order in which they are tried. There is at least one. */
  public List<Face> faces() {
    return faces;
  }

  /** The canvas's units to one of a face's. */
  public float scaleOf(Face face) {
    return style.size() / face.unitsPerEm();
  }

  public FontMetrics metrics() {
    return metrics;
  }

  public @Nullable Hyphenation hyphenation() {
    return hyphenation;
  }

  /** Whether its first font is on its way, so that others only stand in for it. */
  public boolean isLoading() {
    return style.font().source() instanceof FontSource.FromAsset from
        && from.asset().state() == Asset.State.LOADING;
  }

  /** Whether none of its assets is still on its way. */
  public boolean isSettled() {
    boolean settled = style.hyphenation() == null || style.hyphenation().isDone();
    for (int i = 0; i < fonts.size(); i++) {
      settled &=
          !(fonts.get(i).source() instanceof FontSource.FromAsset from) || from.asset().isDone();
    }
    return settled;
  }

  public boolean hasColorFace() {
    return color;
  }

  /** Three dots in a font's own style look better than another font's ellipsis. */
  public String ellipsis() {
    return hasEllipsis ? "…" : "...";
  }

  public float tabWidth() {
    return tabWidth;
  }

  public long language() {
    return language;
  }

  /** {@code HB_SCRIPT_INVALID} if it goes by the characters. */
  public int script() {
    return script;
  }

  public long featureAddress() {
    return features == null ? NULL : features.address();
  }

  public int featureCount() {
    return features == null ? 0 : features.remaining();
  }

  public GlyphMetrics glyph(int codePoint) {
    Face face = faces.stream().filter(f -> f.glyphOf(codePoint) != 0).findFirst().orElse(first());
    int id = face.glyphOf(codePoint);
    float scale = scaleOf(face);
    Box ink = face.inkOf(id);
    return new GlyphMetrics(
        id,
        face.advanceOf(id) * scale,
        new Box(ink.x() * scale, ink.y() * scale, ink.width() * scale, ink.height() * scale));
  }

  /** Follows the assets. It allocates nothing if they have not changed. */
  void refresh(Faces open) {
    Hyphenation patterns =
        Faces.valueOf(style.hyphenation()) instanceof Hyphenation loaded ? loaded : null;
    boolean changed = faces.isEmpty() || patterns != hyphenation;
    for (int i = 0; i < files.length; i++) {
      FontFile file = open.fileOf(fonts.get(i).source());
      changed |= file != files[i];
      files[i] = file;
    }
    if (!changed) {
      return;
    }
    hyphenation = patterns;
    replacedFaces |= !faces.isEmpty();
    stamp = new Object();
    faces.clear();
    color = false;
    for (int i = 0; i < files.length; i++) {
      FontFile file = files[i];
      Face face = file == null ? null : open.open(file, fonts.get(i));
      if (face != null && !faces.contains(face)) {
        faces.add(face);
        color |= face.hasColor();
      }
    }
    measure();
  }

  /** Whether it has let go of faces since it was last asked. */
  boolean takeChange() {
    boolean replaced = replacedFaces;
    replacedFaces = false;
    return replaced;
  }

  private Face first() {
    return faces.get(0);
  }

  private void measure() {
    Face face = first();
    FontMetrics units = face.metrics();
    float scale = scaleOf(face);
    float height = units.lineHeight() * scale * style.lineSpacing();
    float ascent = units.ascent() * scale;
    float descent = units.descent() * scale;
    boolean rounded = style.size() >= LEAST_ROUNDED;
    height = rounded ? Math.round(height) : height;
    float baseline = (height + ascent - descent) / 2;
    metrics =
        new FontMetrics(
            ascent,
            descent,
            height,
            rounded ? Math.round(baseline) : baseline,
            units.capHeight() * scale,
            units.xHeight() * scale,
            units.underline() * scale,
            units.underlineThickness() * scale);
    hasEllipsis = face.glyphOf('…') != 0 || face.glyphOf('.') == 0;
    int space = face.glyphOf(' ');
    float spaceWidth = space == 0 ? style.size() / 4 : face.advanceOf(space) * scale;
    tabWidth = 4 * (spaceWidth + style.letterSpacing());
  }

  private static hb_feature_t.@Nullable Buffer features(TextStyle style) {
    List<String> names = new ArrayList<>();
    if (style.letterSpacing() != 0) {
      names.addAll(List.of("-liga", "-clig"));
    }
    if (!style.features().isEmpty()) {
      names.addAll(List.of(style.features().split(",", -1)));
    }
    if (names.isEmpty()) {
      return null;
    }
    hb_feature_t.Buffer features = hb_feature_t.create(names.size());
    for (int i = 0; i < names.size(); i++) {
      hb_feature_from_string(names.get(i).strip(), features.get(i));
    }
    return features;
  }
}
