package dev.keel.render.soft;

import dev.keel.api.draw.Blend;
import dev.keel.api.draw.DistanceField;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Run;
import java.util.Arrays;

/** Paints the part of a quad that lies in a band. */
final class QuadPainter {
  private final Frame frame;
  private final TrianglePainter triangles;
  private final Quad quad = new Quad();
  private final Span span = new Span();
  private final FieldSampler fieldSampler = new FieldSampler();

  QuadPainter(Frame frame, TrianglePainter triangles) {
    this.frame = frame;
    this.triangles = triangles;
  }

  void paint(Band band, Run run, int index) {
    DrawList list = frame.list();
    int color = Argb.premultiplied(list.color(index));
    Blend blend = run.blend();
    DistanceField field = run.distanceField();
    if (color == 0 && blend != Blend.REPLACE && field == null) {
      return;
    }
    quad.place(list, run, index, 0);
    quad.top = Math.max(quad.top, band.top);
    quad.bottom = Math.min(quad.bottom, band.bottom);
    int slot = list.textureSlot(index);
    if (!quad.upright && frame.samples() > 1) {
      triangles.paintHalves(band, run, quad, list.color(index), slot);
    } else if (slot == DrawList.UNTEXTURED) {
      fill(band, color, Band.simplest(blend, Argb.isOpaque(color)));
    } else if (field != null) {
      mapField(band, frame.texture(slot), field, color, blend);
    } else {
      MipChain chain = frame.texture(slot);
      band.texture.bind(chain, quad);
      map(band, color, Band.simplest(blend, Argb.isOpaque(color) && chain.isOpaque()));
    }
  }

  private void fill(Band band, int color, Blend blend) {
    Arrays.fill(band.colors, quad.left, quad.right, color);
    for (int y = quad.top; y < quad.bottom; y++) {
      if (quad.upright) {
        band.blend(blend, y, quad.left, quad.right);
      } else if (span.cross(quad, y)) {
        band.blend(blend, y, span.left, span.right);
      }
    }
  }

  private void map(Band band, int tint, Blend blend) {
    for (int y = quad.top; y < quad.bottom; y++) {
      int[] texels = blend == Blend.REPLACE ? band.row(y) : band.colors;
      if (quad.upright) {
        band.texture.readUpright(y, texels);
        finish(band, tint, blend, y, quad.left, quad.right);
      } else if (span.cross(quad, y)) {
        band.texture.readSpan(span, texels);
        finish(band, tint, blend, y, span.left, span.right);
      }
    }
  }

  private void mapField(Band band, MipChain chain, DistanceField field, int color, Blend blend) {
    fieldSampler.bind(field, quad.texelsPerPixel(chain.level(0)));
    for (int y = quad.top; y < quad.bottom; y++) {
      if (span.cross(quad, y)) {
        Arrays.fill(band.colors, span.left, span.right, color);
        fieldSampler.shade(chain, span, band.colors);
        band.blend(blend, y, span.left, span.right);
      }
    }
  }

  private static void finish(Band band, int tint, Blend blend, int y, int left, int right) {
    if (blend == Blend.REPLACE) {
      Rows.tint(band.row(y), tint, left, right);
    } else {
      Rows.tint(band.colors, tint, left, right);
      band.blend(blend, y, left, right);
    }
  }
}
