package dev.keel.text.font;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.util.freetype.FreeType.FT_Done_Face;
import static org.lwjgl.util.freetype.FreeType.FT_Get_Char_Index;
import static org.lwjgl.util.freetype.FreeType.FT_Get_Sfnt_Table;
import static org.lwjgl.util.freetype.FreeType.FT_HAS_COLOR;
import static org.lwjgl.util.freetype.FreeType.FT_IS_SCALABLE;
import static org.lwjgl.util.freetype.FreeType.FT_IS_SFNT;
import static org.lwjgl.util.freetype.FreeType.FT_LOAD_DEFAULT;
import static org.lwjgl.util.freetype.FreeType.FT_Load_Glyph;
import static org.lwjgl.util.freetype.FreeType.FT_SFNT_HEAD;
import static org.lwjgl.util.freetype.FreeType.FT_Select_Size;
import static org.lwjgl.util.freetype.FreeType.FT_Set_Var_Design_Coordinates;
import static org.lwjgl.util.freetype.FreeType.nFT_Set_Charmap;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_MEMORY_MODE_READONLY;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_blob_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_blob_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_face_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_face_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_get_glyph_extents;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_get_glyph_h_advance;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_get_h_extents;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_get_nominal_glyph;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_set_scale;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_set_variations;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_tag_from_string;
import static org.lwjgl.util.harfbuzz.OpenType.HB_OT_METRICS_TAG_CAP_HEIGHT;
import static org.lwjgl.util.harfbuzz.OpenType.HB_OT_METRICS_TAG_UNDERLINE_OFFSET;
import static org.lwjgl.util.harfbuzz.OpenType.HB_OT_METRICS_TAG_UNDERLINE_SIZE;
import static org.lwjgl.util.harfbuzz.OpenType.HB_OT_METRICS_TAG_X_HEIGHT;
import static org.lwjgl.util.harfbuzz.OpenType.hb_ot_metrics_get_position_with_fallback;

import dev.keel.api.text.Box;
import dev.keel.api.text.FontFile;
import dev.keel.api.text.FontMetrics;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Map;
import org.lwjgl.BufferUtils;
import org.lwjgl.CLongBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.freetype.FT_Bitmap_Size;
import org.lwjgl.util.freetype.FT_Face;
import org.lwjgl.util.freetype.FT_GlyphSlot;
import org.lwjgl.util.freetype.FT_Size_Metrics;
import org.lwjgl.util.freetype.TT_Header;
import org.lwjgl.util.harfbuzz.hb_font_extents_t;
import org.lwjgl.util.harfbuzz.hb_glyph_extents_t;
import org.lwjgl.util.harfbuzz.hb_variation_t;

/**
 * One face at one setting of its axes, open in FreeType for its pictures and in HarfBuzz for its
 * measures. Those are in font units, which no size or hinting changes.
 */
public final class Face {
  /** FreeType counts 64ths of a pixel. */
  public static final int SUBPIXELS = 64;

  private final long id;
  private final FontFile file;
  private final FT_Face freeType;
  private final long harfBuzz;
  private final int unitsPerEm;
  private final boolean color;
  private final boolean scalable;
  private final FontMetrics metrics;

  /** Of a BDF font's glyphs, each plus 1 once it is known. */
  private final int[] advances;

  boolean prebaked;
  boolean inUse;
  private boolean blamed;

  Face(long id, FreeTypeLibrary library, FontFile file, int index, Map<String, Float> axes)
      throws IOException {
    this.id = id;
    this.file = file; // Both libraries read its bytes in place.
    ByteBuffer bytes = file.bytes();
    freeType = library.open(bytes, index);
    unitsPerEm = unitsPerEm(freeType);
    color = FT_HAS_COLOR(freeType);
    scalable = FT_IS_SCALABLE(freeType);
    if (FT_IS_SFNT(freeType)) {
      long blob = hb_blob_create(bytes, HB_MEMORY_MODE_READONLY, NULL, null);
      long face = hb_face_create(blob, index);
      harfBuzz = hb_font_create(face);
      hb_face_destroy(face);
      hb_blob_destroy(blob);
      hb_font_set_scale(harfBuzz, unitsPerEm, unitsPerEm);
      vary(file.faces().get(index).axes(), axes);
      advances = new int[0];
      metrics = openTypeMetrics();
    } else {
      harfBuzz = NULL;
      if (freeType.charmap() == null && freeType.num_charmaps() > 0) {
        nFT_Set_Charmap(freeType.address(), freeType.charmaps().get(0));
      }
      FT_Select_Size(freeType, 0);
      advances = new int[(int) freeType.num_glyphs()];
      metrics = bitmapMetrics();
    }
  }

  static int unitsPerEm(FT_Face face) {
    if (FT_IS_SFNT(face)) {
      // The face's own field is 0 where there are no outlines.
      long head = FT_Get_Sfnt_Table(face, FT_SFNT_HEAD);
      return head == NULL ? 0 : Short.toUnsignedInt(TT_Header.create(head).Units_Per_EM());
    }
    FT_Bitmap_Size strike = requireNonNull(face.available_sizes()).get(0);
    int size = Math.round(strike.y_ppem() / (float) SUBPIXELS);
    return Math.max(0, size > 0 ? size : strike.height());
  }

  /** The same only for faces that have the same glyphs. */
  public long id() {
    return id;
  }

  public String name() {
    return file.name();
  }

  public FT_Face freeType() {
    return freeType;
  }

  /** Null for a BDF font, which has nothing to shape by. */
  public long harfBuzz() {
    return harfBuzz;
  }

  public int unitsPerEm() {
    return unitsPerEm;
  }

  public boolean hasColor() {
    return color;
  }

  public boolean isScalable() {
    return scalable;
  }

  /**
   * Has it come back with the same id if it is closed, so that its glyphs in the atlas stay good.
   */
  public void markPrebaked() {
    prebaked = true;
  }

  /** True the first time only, so that one warning covers all its damaged glyphs. */
  public boolean takeBlame() {
    boolean first = !blamed;
    blamed = true;
    return first;
  }

  /** In font units, and not rounded. */
  FontMetrics metrics() {
    return metrics;
  }

  /** 0 if it has none. */
  public int glyphOf(int codePoint) {
    if (harfBuzz == NULL) {
      return FT_Get_Char_Index(freeType, codePoint);
    }
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer glyph = stack.mallocInt(1);
      return hb_font_get_nominal_glyph(harfBuzz, codePoint, glyph) ? glyph.get(0) : 0;
    }
  }

  public int advanceOf(int glyph) {
    if (harfBuzz != NULL) {
      return hb_font_get_glyph_h_advance(harfBuzz, glyph);
    }
    if (advances[glyph] == 0 && FT_Load_Glyph(freeType, glyph, FT_LOAD_DEFAULT) == 0) {
      advances[glyph] =
          1 + (int) Math.max(0, requireNonNull(freeType.glyph()).advance().x() / SUBPIXELS);
    }
    return Math.max(0, advances[glyph] - 1);
  }

  /** What a glyph covers, with y downwards. */
  public Box inkOf(int glyph) {
    if (harfBuzz != NULL) {
      try (MemoryStack stack = MemoryStack.stackPush()) {
        hb_glyph_extents_t ink = hb_glyph_extents_t.calloc(stack);
        hb_font_get_glyph_extents(harfBuzz, glyph, ink);
        return new Box(ink.x_bearing(), -ink.y_bearing(), ink.width(), -ink.height());
      }
    } else if (FT_Load_Glyph(freeType, glyph, FT_LOAD_DEFAULT) != 0) {
      return new Box(0, 0, 0, 0);
    }
    FT_GlyphSlot slot = requireNonNull(freeType.glyph());
    return new Box(
        slot.bitmap_left(), -slot.bitmap_top(), slot.bitmap().width(), slot.bitmap().rows());
  }

  void close() {
    if (harfBuzz != NULL) {
      hb_font_destroy(harfBuzz);
    }
    FT_Done_Face(freeType);
  }

  private void vary(List<FontFile.Axis> axes, Map<String, Float> settings) {
    if (axes.isEmpty() || settings.isEmpty()) {
      return;
    }
    CLongBuffer coordinates = BufferUtils.createCLongBuffer(axes.size());
    hb_variation_t.Buffer variations = hb_variation_t.create(axes.size());
    for (int i = 0; i < axes.size(); i++) {
      FontFile.Axis axis = axes.get(i);
      float wanted = settings.getOrDefault(axis.tag(), axis.normal());
      float value = Math.max(axis.min(), Math.min(axis.max(), wanted));
      coordinates.put(i, Math.round(value * 65_536.0));
      variations.get(i).set(hb_tag_from_string(axis.tag()), value);
    }
    FT_Set_Var_Design_Coordinates(freeType, coordinates);
    hb_font_set_variations(harfBuzz, variations);
  }

  private FontMetrics openTypeMetrics() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      hb_font_extents_t extents = hb_font_extents_t.calloc(stack);
      hb_font_get_h_extents(harfBuzz, extents);
      boolean sound = extents.ascender() > extents.descender();
      float ascent = sound ? extents.ascender() : 0.8f * unitsPerEm;
      float descent = sound ? -extents.descender() : 0.2f * unitsPerEm;
      return new FontMetrics(
          ascent,
          descent,
          ascent + descent + Math.max(0, extents.line_gap()),
          ascent,
          heightOf('H', metric(HB_OT_METRICS_TAG_CAP_HEIGHT)),
          heightOf('x', metric(HB_OT_METRICS_TAG_X_HEIGHT)),
          Math.max(unitsPerEm / 16f, -metric(HB_OT_METRICS_TAG_UNDERLINE_OFFSET)),
          Math.max(unitsPerEm / 32f, metric(HB_OT_METRICS_TAG_UNDERLINE_SIZE)));
    }
  }

  private FontMetrics bitmapMetrics() {
    FT_Size_Metrics size = requireNonNull(freeType.size()).metrics();
    float ascent = size.ascender() / (float) SUBPIXELS;
    float descent = -size.descender() / (float) SUBPIXELS;
    float height = Math.max(1, ascent + descent);
    return new FontMetrics(
        ascent, descent, height, ascent, heightOf('H', ascent), heightOf('x', ascent / 2), 1, 1);
  }

  private float heightOf(char letter, float otherwise) {
    int glyph = glyphOf(letter);
    return glyph == 0 ? otherwise : -inkOf(glyph).y();
  }

  private int metric(int tag) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer value = stack.callocInt(1);
      hb_ot_metrics_get_position_with_fallback(harfBuzz, tag, value);
      return value.get(0);
    }
  }
}
