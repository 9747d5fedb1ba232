package dev.keel.text.atlas;

import static dev.keel.api.text.LayoutData.GLYPH_ADVANCE;
import static dev.keel.api.text.LayoutData.GLYPH_FACE;
import static dev.keel.api.text.LayoutData.GLYPH_ID;
import static dev.keel.api.text.LayoutData.GLYPH_INDEX;
import static dev.keel.api.text.LayoutData.GLYPH_X;
import static dev.keel.api.text.LayoutData.GLYPH_Y;
import static dev.keel.api.text.LayoutData.LINE_FIRST_GLYPH;
import static dev.keel.api.text.LayoutData.SPAN_COLOR;
import static dev.keel.api.text.LayoutData.SPAN_COLORED;
import static dev.keel.api.text.LayoutData.SPAN_START;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.text.Box;
import dev.keel.api.text.LayoutData;
import dev.keel.api.text.Link;
import dev.keel.api.text.Rows;
import dev.keel.api.text.TextLayout;
import dev.keel.api.text.TextStyle;
import dev.keel.text.font.Face;
import dev.keel.text.font.ResolvedStyle;
import dev.keel.text.raster.Recipe;
import java.util.List;
import org.joml.Matrix3x2f;
import org.joml.Vector2f;
import org.joml.Vector4i;
import org.jspecify.annotations.Nullable;

/** Records a layout as one quad for each glyph that can be seen. It makes no garbage. */
public final class Painter {
  /** How many ems a glyph may reach beyond its line and its advance. */
  private static final float OVERHANG = 3;

  private static final float FIELD_RANGE = 2 * Recipe.FIELD_SPREAD;

  private final GlyphAtlas atlas;
  private final Pen pen = new Pen();
  private final Matrix3x2f toPixels = new Matrix3x2f();
  private final Matrix3x2f fromPixels = new Matrix3x2f();
  private final Vector4i clip = new Vector4i();
  private final Vector2f corner = new Vector2f();

  // The part of the layout that may show.
  private final Vector2f least = new Vector2f();
  private final Vector2f most = new Vector2f();

  // The layout's corner, in the canvas's coordinates and on the nearest pixel.
  private float originX;
  private float originY;
  private double pixelX;
  private double pixelY;

  private int color;
  private boolean inField;

  public Painter(GlyphAtlas atlas) {
    this.atlas = atlas;
  }

  public void draw(
      Canvas canvas, TextLayout layout, ResolvedStyle style, float x, float y, long frame) {
    if (!aim(canvas, style.style(), x, y)) {
      return;
    }
    LayoutData data = layout.data();
    int firstLine = layout.lineAt(least.y);
    int lastLine = layout.lineAt(most.y);
    if (most.y < 0 || least.y > data.height) {
      return;
    }
    int first = data.lines.integer(firstLine, LINE_FIRST_GLYPH);
    int end =
        lastLine + 1 == layout.lineCount()
            ? data.glyphs.count()
            : data.lines.integer(lastLine + 1, LINE_FIRST_GLYPH);
    atlas.begin(frame);
    color = canvas.color();
    inField = false;
    canvas.save().noDistanceField();
    try {
      // All outlines go first, so that none covers the neighbouring glyph.
      if (style.style().outline() > 0) {
        drawGlyphs(canvas, data, style, first, end, true);
      }
      drawGlyphs(canvas, data, style, first, end, false);
      underlineLinks(canvas, data, style);
    } finally {
      canvas.restore();
      atlas.publish();
    }
  }

  /** Makes all images that drawing the layout's glyphs at this scale could ask for. */
  public void prebake(TextLayout layout, ResolvedStyle style, float scale, long frame) {
    atlas.begin(frame);
    pen.choose(style.style(), scale, true);
    Rows glyphs = layout.data().glyphs;
    for (int i = 0; i < glyphs.count(); i++) {
      Face face = style.faces().get(glyphs.integer(i, GLYPH_FACE));
      face.markPrebaked();
      for (int shift = 0; shift < pen.shifts(face); shift++) {
        atlas.get(face, pen.recipe(face, false, glyphs.integer(i, GLYPH_ID), shift));
        atlas.get(face, pen.recipe(face, true, glyphs.integer(i, GLYPH_ID), shift));
      }
    }
    atlas.publish();
  }

  /** Takes the canvas's transform and clip. Returns false if nothing can show. */
  private boolean aim(Canvas canvas, TextStyle style, float x, float y) {
    toPixels.set(canvas.toPixels()).invert(fromPixels);
    canvas.clipPixels(clip);
    least.set(Float.POSITIVE_INFINITY);
    most.set(Float.NEGATIVE_INFINITY);
    for (int i = 0; i < 4; i++) {
      fromPixels.transformPosition(i % 2 == 0 ? clip.x : clip.z, i < 2 ? clip.y : clip.w, corner);
      if (!corner.sub(x, y).isFinite()) {
        return false;
      }
      least.min(corner);
      most.max(corner);
    }
    float margin = OVERHANG * style.size() + style.outline();
    least.sub(margin, margin);
    most.add(margin, margin);
    float across = toPixels.m00 * toPixels.m00 + toPixels.m01 * toPixels.m01;
    float down = toPixels.m10 * toPixels.m10 + toPixels.m11 * toPixels.m11;
    // A window's two scales differ a little when its size in pixels has been rounded.
    boolean upright =
        toPixels.m01 == 0
            && toPixels.m10 == 0
            && Math.abs(toPixels.m00 - toPixels.m11) < toPixels.m00 / 100;
    pen.choose(style, upright ? toPixels.m11 : (float) Math.sqrt(Math.max(across, down)), upright);
    originX = x;
    originY = y;
    pixelX = Math.floor((double) toPixels.m00 * x + toPixels.m20 + 0.5);
    pixelY = Math.floor((double) toPixels.m11 * y + toPixels.m21 + 0.5);
    return style.size() > 0 && clip.x < clip.z && clip.y < clip.w;
  }

  private void drawGlyphs(
      Canvas canvas, LayoutData data, ResolvedStyle style, int first, int end, boolean outlined) {
    Rows glyphs = data.glyphs;
    int outlineColor = style.style().outlineColor();
    for (int i = first; i < end; i++) {
      float x = glyphs.number(i, GLYPH_X);
      if (x > most.x || x + glyphs.number(i, GLYPH_ADVANCE) < least.x) {
        continue;
      }
      Face face = style.faces().get(glyphs.integer(i, GLYPH_FACE));
      int shifts = pen.shifts(face);
      int steps = pen.isCrisp() ? Math.round(x * toPixels.m00 * shifts) : 0;
      int id = glyphs.integer(i, GLYPH_ID);
      Glyph glyph = atlas.get(face, pen.recipe(face, outlined, id, Math.floorMod(steps, shifts)));
      Shelf shelf = glyph == null ? null : glyph.shelf;
      if (glyph == null || shelf == null) {
        continue;
      }
      int own = colorAt(data, glyphs.integer(i, GLYPH_INDEX));
      canvas.color(outlined ? fade(outlineColor, own) : shelf.page.color ? own | 0xffffff00 : own);
      if (pen.usesField(face) != inField) {
        setField(canvas, !inField, outlined ? style.style() : null);
      }
      float y = glyphs.number(i, GLYPH_Y);
      if (pen.isCrisp()) {
        drawOnPixels(
            canvas, glyph, shelf.page, Math.floorDiv(steps, shifts), Math.round(y * toPixels.m11));
      } else {
        drawScaled(canvas, glyph, shelf.page, x, y);
      }
    }
    if (inField) {
      setField(canvas, false, null);
    }
  }

  /** An outline is the same field, with its edge further out. */
  private void setField(Canvas canvas, boolean on, @Nullable TextStyle outlined) {
    inField = on;
    float texels = outlined == null ? 0 : outlined.outline() / outlined.size() * Recipe.FIELD_SIZE;
    if (on) {
      canvas.distanceField(
          FIELD_RANGE, 0.5f - Math.min(texels, Recipe.FIELD_SPREAD - 2) / FIELD_RANGE, 0, 0, 0);
    } else {
      canvas.noDistanceField();
    }
  }

  private void drawOnPixels(Canvas canvas, Glyph glyph, Page page, int x, int y) {
    float scale = glyph.reduction;
    canvas.image(
        page.texture,
        localX(x + glyph.left * scale),
        localY(y + glyph.top * scale),
        glyph.width * scale / toPixels.m00,
        glyph.height * scale / toPixels.m11,
        glyph.x,
        glyph.y,
        glyph.width,
        glyph.height);
  }

  /** It takes in half of the clear border, where a smoothed edge fades out. */
  private void drawScaled(Canvas canvas, Glyph glyph, Page page, float x, float y) {
    float scale = pen.unitsPerTexel(glyph);
    canvas.image(
        page.texture,
        originX + x + (glyph.left - 0.5f) * scale,
        originY + y + (glyph.top - 0.5f) * scale,
        (glyph.width + 1) * scale,
        (glyph.height + 1) * scale,
        glyph.x - 0.5f,
        glyph.y - 0.5f,
        glyph.width + 1,
        glyph.height + 1);
  }

  private void underlineLinks(Canvas canvas, LayoutData data, ResolvedStyle style) {
    float thickness = style.metrics().underlineThickness();
    for (int i = 0; i < data.links.size(); i++) {
      Link link = data.links.get(i);
      List<Box> boxes = link.boxes();
      canvas.color(colorAt(data, link.start()));
      for (int j = 0; j < boxes.size(); j++) {
        Box box = boxes.get(j);
        float top = box.y() + data.baseline + style.metrics().underline();
        if (top < least.y || top > most.y || box.x() > most.x || box.x() + box.width() < least.x) {
          continue;
        }
        if (pen.isCrisp()) {
          canvas.rect(
              localX(box.x() * toPixels.m00),
              localY(Math.round(top * toPixels.m11)),
              box.width(),
              Math.max(1, Math.round(thickness * toPixels.m11)) / toPixels.m11);
        } else {
          canvas.rect(originX + box.x(), originY + top, box.width(), thickness);
        }
      }
    }
  }

  /** The canvas's x for so many pixels from the layout's corner. */
  private float localX(float pixels) {
    return (float) ((pixelX + pixels - toPixels.m20) / toPixels.m00);
  }

  private float localY(float pixels) {
    return (float) ((pixelY + pixels - toPixels.m21) / toPixels.m11);
  }

  private int colorAt(LayoutData data, int index) {
    if (data.spans.count() == 0) {
      return color;
    }
    int span = data.spans.floor(SPAN_START, index);
    return data.spans.integer(span, SPAN_COLORED) == 0
        ? color
        : fade(data.spans.integer(span, SPAN_COLOR), color);
  }

  /** One colour with its alpha multiplied by another's. */
  private static int fade(int color, int by) {
    return (color & 0xffffff00) | (Colors.alpha(color) * Colors.alpha(by) + 127) / 255;
  }
}
