package dev.keel.text.raster;

import static org.lwjgl.system.JNI.invokePPV;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.util.freetype.FreeType.FT_COLOR_NO_ROOT_TRANSFORM;
import static org.lwjgl.util.freetype.FreeType.nFT_Get_Color_Glyph_Paint;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_get_face;
import static org.lwjgl.util.harfbuzz.HarfBuzzRaster.hb_raster_image_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzzRaster.hb_raster_image_get_buffer;
import static org.lwjgl.util.harfbuzz.HarfBuzzRaster.hb_raster_image_get_extents;
import static org.lwjgl.util.harfbuzz.HarfBuzzRaster.hb_raster_paint_create_or_fail;
import static org.lwjgl.util.harfbuzz.HarfBuzzRaster.hb_raster_paint_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzzRaster.hb_raster_paint_render;
import static org.lwjgl.util.harfbuzz.HarfBuzzRaster.hb_raster_paint_set_extents;
import static org.lwjgl.util.harfbuzz.HarfBuzzRaster.hb_raster_paint_set_foreground;
import static org.lwjgl.util.harfbuzz.HarfBuzzRaster.hb_raster_paint_set_transform;
import static org.lwjgl.util.harfbuzz.OpenType.nhb_ot_color_glyph_get_layers;

import dev.keel.api.text.Box;
import dev.keel.text.font.Face;
import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.freetype.FT_OpaquePaint;
import org.lwjgl.util.harfbuzz.HarfBuzzRaster;
import org.lwjgl.util.harfbuzz.hb_raster_extents_t;

/** Paints glyphs of the COLR table, with their layers and gradients, by HarfBuzz's rasteriser. */
final class ColorPainter {
  private static final int WHITE = 0xffffffff;

  private ColorPainter() {}

  static boolean isPainted(Face face, int glyph) {
    if (!face.hasColor() || !face.isScalable()) {
      return false;
    }
    try (MemoryStack stack = MemoryStack.stackPush()) {
      long paint = stack.ncalloc(FT_OpaquePaint.ALIGNOF, 1, FT_OpaquePaint.SIZEOF);
      long tables = hb_font_get_face(face.harfBuzz());
      return nhb_ot_color_glyph_get_layers(tables, glyph, 0, NULL, NULL) > 0
          || nFT_Get_Color_Glyph_Paint(
              face.freeType().address(), glyph, FT_COLOR_NO_ROOT_TRANSFORM, paint);
    }
  }

  /** Returns false, and paints nothing, if the image would be too large. */
  static boolean paint(Face face, int glyph, float size, GlyphImage into) {
    float scale = size / face.unitsPerEm();
    Box ink = face.inkOf(glyph);
    int left = (int) Math.floor(ink.x() * scale);
    int top = (int) Math.floor(ink.y() * scale);
    long width = (long) Math.ceil((ink.x() + ink.width()) * scale) - left;
    long height = (long) Math.ceil((ink.y() + ink.height()) * scale) - top;
    if (Math.max(width, height) > GlyphImage.MAX_COLOR_SIDE) {
      return false;
    }
    into.reset(left, top, (int) Math.max(0, width), (int) Math.max(0, height), true);
    long painter = into.isEmpty() ? NULL : hb_raster_paint_create_or_fail();
    if (painter == NULL) {
      return true;
    }
    try (MemoryStack stack = MemoryStack.stackPush()) {
      hb_raster_extents_t extents = hb_raster_extents_t.calloc(stack);
      hb_raster_paint_set_transform(painter, scale, 0, 0, -scale, 0, 0);
      hb_raster_paint_set_extents(painter, extents.set(left, top, into.width, into.height, 0));
      hb_raster_paint_set_foreground(painter, WHITE);
      // Since HarfBuzz 14.2 this is void (paint, font, glyph). LWJGL's method has an older form.
      invokePPV(painter, face.harfBuzz(), glyph, HarfBuzzRaster.Functions.paint_glyph);
      long image = hb_raster_paint_render(painter);
      if (image != NULL) {
        copy(image, extents, into);
        hb_raster_image_destroy(image);
      }
    } finally {
      hb_raster_paint_destroy(painter);
    }
    return true;
  }

  private static void copy(long image, hb_raster_extents_t extents, GlyphImage into) {
    hb_raster_image_get_extents(image, extents);
    ByteBuffer pixels =
        hb_raster_image_get_buffer(image, (long) extents.stride() * extents.height());
    int line = 4 * Math.min(into.width, extents.width());
    for (int y = 0; pixels != null && y < Math.min(into.height, extents.height()); y++) {
      pixels.get(y * extents.stride(), into.bytes, 4 * y * into.width, line);
    }
  }
}
