package dev.keel.text.raster;

import static dev.keel.text.font.Face.SUBPIXELS;
import static java.util.Objects.requireNonNull;
import static org.lwjgl.util.freetype.FreeType.FT_DivFix;
import static org.lwjgl.util.freetype.FreeType.FT_Done_Glyph;
import static org.lwjgl.util.freetype.FreeType.FT_Err_Invalid_Argument;
import static org.lwjgl.util.freetype.FreeType.FT_Err_Missing_Bitmap;
import static org.lwjgl.util.freetype.FreeType.FT_Get_Glyph;
import static org.lwjgl.util.freetype.FreeType.FT_Glyph_Stroke;
import static org.lwjgl.util.freetype.FreeType.FT_Glyph_To_Bitmap;
import static org.lwjgl.util.freetype.FreeType.FT_LOAD_COLOR;
import static org.lwjgl.util.freetype.FreeType.FT_LOAD_NO_BITMAP;
import static org.lwjgl.util.freetype.FreeType.FT_LOAD_NO_HINTING;
import static org.lwjgl.util.freetype.FreeType.FT_LOAD_TARGET_LIGHT;
import static org.lwjgl.util.freetype.FreeType.FT_Load_Glyph;
import static org.lwjgl.util.freetype.FreeType.FT_Outline_Get_CBox;
import static org.lwjgl.util.freetype.FreeType.FT_Outline_Translate;
import static org.lwjgl.util.freetype.FreeType.FT_PIXEL_MODE_BGRA;
import static org.lwjgl.util.freetype.FreeType.FT_RENDER_MODE_NORMAL;
import static org.lwjgl.util.freetype.FreeType.FT_Render_Glyph;
import static org.lwjgl.util.freetype.FreeType.FT_STROKER_LINECAP_ROUND;
import static org.lwjgl.util.freetype.FreeType.FT_STROKER_LINEJOIN_ROUND;
import static org.lwjgl.util.freetype.FreeType.FT_Select_Size;
import static org.lwjgl.util.freetype.FreeType.FT_Set_Char_Size;
import static org.lwjgl.util.freetype.FreeType.FT_Stroker_Done;
import static org.lwjgl.util.freetype.FreeType.FT_Stroker_New;
import static org.lwjgl.util.freetype.FreeType.FT_Stroker_Set;

import dev.keel.text.font.Face;
import dev.keel.text.font.FreeTypeLibrary;
import java.util.function.Consumer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.freetype.FT_BBox;
import org.lwjgl.util.freetype.FT_BitmapGlyph;
import org.lwjgl.util.freetype.FT_Bitmap_Size;
import org.lwjgl.util.freetype.FT_Face;
import org.lwjgl.util.freetype.FT_Glyph;
import org.lwjgl.util.freetype.FT_GlyphSlot;

/** Makes the image of a glyph from its outline, its paint or its bitmap. */
public final class Rasterizer implements AutoCloseable {
  /** Besides FreeType's errors: the image has to be made smaller. */
  private static final int TOO_LARGE = -1;

  private static final int MAX_REDUCTION = 64;
  private static final int MAX_BITMAP_SIDE = 4096;
  private static final int MAX_FIELD_SAMPLES = 2048;

  private final long stroker;
  private final Consumer<String> warnings;
  private final byte[] curve = new byte[256];
  private final GlyphImage image = new GlyphImage();
  private final GlyphImage original = new GlyphImage();
  private final GlyphImage scaled = new GlyphImage();
  private final Distances distances = new Distances();
  private boolean hinting = true;

  public Rasterizer(FreeTypeLibrary library, Consumer<String> warnings) {
    this.warnings = warnings;
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer result = stack.callocPointer(1);
      FT_Stroker_New(library.address(), result);
      stroker = result.get(0);
    }
    configure(true, 1);
  }

  /** A gamma above 1 makes the edges of small glyphs heavier. */
  public void configure(boolean hinting, double gamma) {
    this.hinting = hinting;
    for (int i = 0; i < curve.length; i++) {
      curve[i] = (byte) Math.round(255 * StrictMath.pow(i / 255.0, 1 / gamma));
    }
  }

  /** The result holds until the next call. A glyph that is damaged comes out as a box. */
  public GlyphImage render(Face face, long recipe) {
    int error = TOO_LARGE;
    for (int reduction = 1; error == TOO_LARGE && reduction <= MAX_REDUCTION; reduction *= 2) {
      image.reduction = reduction;
      error = render(face, recipe, 1f / reduction);
    }
    if (error != 0) {
      if (face.takeBlame()) {
        String cause = error == TOO_LARGE ? "it is far too large" : FreeTypeLibrary.cause(error);
        warnings.accept(
            (face.name() + ": glyph " + Recipe.glyph(recipe))
                + (" is damaged and shows as a box: " + cause));
      }
      drawBox(Recipe.size(recipe));
    } else if (image.isClear()) {
      image.reset(0, 0, 0, 0, false);
    } else if (image.color) {
      image.straighten();
    }
    return image;
  }

  @Override
  public void close() {
    FT_Stroker_Done(stroker);
  }

  private int render(Face face, long recipe, float scale) {
    int glyph = Recipe.glyph(recipe);
    float size = Recipe.size(recipe) * scale;
    float outline = Recipe.outline(recipe) * scale;
    if (!face.isScalable()) {
      return renderBitmap(face.freeType(), glyph, size, outline);
    } else if (outline == 0 && ColorPainter.isPainted(face, glyph) && canPaint(face)) {
      return ColorPainter.paint(face, glyph, size, image) ? 0 : TOO_LARGE;
    }
    Recipe.Kind kind = Recipe.kind(recipe);
    boolean field = kind == Recipe.Kind.FIELD;
    FT_Face outlines = face.freeType();
    int fitting = hinting && kind == Recipe.Kind.FITTED ? FT_LOAD_TARGET_LIGHT : FT_LOAD_NO_HINTING;
    int error = setSize(outlines, field ? Distances.SAMPLES * size : size);
    error = error != 0 ? error : FT_Load_Glyph(outlines, glyph, FT_LOAD_NO_BITMAP | fitting);
    if (error != 0) {
      return error;
    }
    FT_GlyphSlot slot = requireNonNull(outlines.glyph());
    if (slot.outline().n_points() == 0) {
      image.reset(0, 0, 0, 0, false);
      return 0;
    }
    FT_Outline_Translate(slot.outline(), Math.round(Recipe.shift(recipe) * scale * SUBPIXELS), 0);
    if (sideOf(slot) + 2 * outline + 4 > (field ? MAX_FIELD_SAMPLES : GlyphImage.MAX_SIDE)) {
      return TOO_LARGE;
    } else if (outline > 0) {
      return stroke(slot, outline);
    }
    error = FT_Render_Glyph(slot, FT_RENDER_MODE_NORMAL);
    if (error == 0 && field) {
      Bitmaps.read(slot.bitmap(), slot.bitmap_left(), -slot.bitmap_top(), original);
      distances.measure(original, image);
    } else if (error == 0) {
      Bitmaps.read(slot.bitmap(), slot.bitmap_left(), -slot.bitmap_top(), image);
      for (int at = 0; at < image.width * image.height; at++) {
        image.bytes[at] = curve[image.bytes[at] & 0xff];
      }
    }
    return error;
  }

  private boolean canPaint(Face face) {
    String problem = RasterLibrary.problem();
    if (problem != null && face.takeBlame()) {
      warnings.accept(face.name() + " is drawn without its colours: " + problem);
    }
    return problem == null;
  }

  /** Setting a size makes the hinter start over, so one that is set already is left. */
  private static int setSize(FT_Face face, float size) {
    long wanted = Math.max(SUBPIXELS, Math.round(size * SUBPIXELS));
    long scale = FT_DivFix(wanted, Short.toUnsignedInt(face.units_per_EM()));
    return requireNonNull(face.size()).metrics().y_scale() == scale
        ? 0
        : FT_Set_Char_Size(face, 0, wanted, 72, 72);
  }

  private static long sideOf(FT_GlyphSlot slot) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      FT_BBox box = FT_BBox.malloc(stack);
      FT_Outline_Get_CBox(slot.outline(), box);
      return Math.max(box.xMax() - box.xMin(), box.yMax() - box.yMin()) / SUBPIXELS;
    }
  }

  /** The glyph and a band along its contours. Their outer borders alone go wrong in small holes. */
  private int stroke(FT_GlyphSlot slot, float thickness) {
    FT_Stroker_Set(
        stroker,
        Math.round(thickness * SUBPIXELS),
        FT_STROKER_LINECAP_ROUND,
        FT_STROKER_LINEJOIN_ROUND,
        0);
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer glyph = stack.callocPointer(1);
      int error = FT_Get_Glyph(slot, glyph);
      if (error != 0) {
        return error;
      }
      error = FT_Glyph_Stroke(glyph, stroker, true);
      error = error != 0 ? error : FT_Glyph_To_Bitmap(glyph, FT_RENDER_MODE_NORMAL, null, true);
      if (error == 0) {
        FT_BitmapGlyph result = FT_BitmapGlyph.create(glyph.get(0));
        if (Math.max(result.bitmap().width(), result.bitmap().rows()) > GlyphImage.MAX_SIDE) {
          error = TOO_LARGE;
        } else {
          Bitmaps.read(result.bitmap(), result.left(), -result.top(), image);
          error = FT_Render_Glyph(slot, FT_RENDER_MODE_NORMAL);
          Bitmaps.read(slot.bitmap(), slot.bitmap_left(), -slot.bitmap_top(), original);
          Bitmaps.unite(original, image);
        }
      }
      if (glyph.get(0) != 0) {
        FT_Done_Glyph(FT_Glyph.create(glyph.get(0)));
      }
      return error;
    }
  }

  private int renderBitmap(FT_Face face, int glyph, float size, float outline) {
    int strike = nearestStrike(face, size);
    int error = FT_Select_Size(face, strike);
    error = error != 0 ? error : FT_Load_Glyph(face, glyph, FT_LOAD_COLOR);
    if (error != 0) {
      // Such fonts have no picture for a space or a joiner, which FreeType counts as an error.
      image.reset(0, 0, 0, 0, false);
      return error == FT_Err_Invalid_Argument || error == FT_Err_Missing_Bitmap ? 0 : error;
    }
    FT_GlyphSlot slot = requireNonNull(face.glyph());
    int side = Math.max(slot.bitmap().width(), slot.bitmap().rows());
    boolean color = slot.bitmap().pixel_mode() == FT_PIXEL_MODE_BGRA;
    float factor =
        size / Math.max(1, strikeSize(requireNonNull(face.available_sizes()).get(strike)));
    int border = color || outline == 0 ? 0 : Math.max(1, Math.round(outline));
    if (color && factor > 1) {
      image.reduction *= factor; // The renderer enlarges a picture more smoothly.
      factor = 1;
    }
    if (side > MAX_BITMAP_SIDE
        || side * factor + 2 * border + 2
            > (color ? GlyphImage.MAX_COLOR_SIDE : GlyphImage.MAX_SIDE)) {
      return TOO_LARGE;
    }
    Bitmaps.read(slot.bitmap(), slot.bitmap_left(), -slot.bitmap_top(), original);
    if (original.isEmpty() || (color && outline > 0)) {
      image.reset(0, 0, 0, 0, false);
    } else if (border == 0) {
      Bitmaps.scale(original, factor, image);
    } else {
      Bitmaps.scale(original, factor, scaled);
      Bitmaps.thicken(scaled, border, image);
    }
    return 0;
  }

  /** The smallest that is large enough, or else the largest. */
  private static int nearestStrike(FT_Face face, float size) {
    FT_Bitmap_Size.Buffer strikes = requireNonNull(face.available_sizes());
    int best = 0;
    for (int i = 1; i < face.num_fixed_sizes(); i++) {
      int chosen = strikeSize(strikes.get(best));
      int other = strikeSize(strikes.get(i));
      if (chosen < size ? other > chosen : other >= size && other < chosen) {
        best = i;
      }
    }
    return best;
  }

  private static int strikeSize(FT_Bitmap_Size strike) {
    int size = Math.round(strike.y_ppem() / (float) SUBPIXELS);
    return size > 0 ? size : strike.height();
  }

  private void drawBox(float size) {
    int width = Math.max(3, Math.round(size * 0.45f));
    int height = Math.max(3, Math.round(size * 0.7f));
    int line = Math.max(1, Math.round(size / 16));
    image.reduction = 1;
    image.reset(line, -height, width, height, false);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        boolean edge = Math.min(Math.min(x, width - 1 - x), Math.min(y, height - 1 - y)) < line;
        image.bytes[y * width + x] = (byte) (edge ? 255 : 0);
      }
    }
  }
}
