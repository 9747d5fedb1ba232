package dev.keel.text.atlas;

import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import dev.keel.api.draw.TextureData;
import dev.keel.text.raster.GlyphImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One texture of the atlas: coverage or colour, in the same number of bytes. */
final class Page {
  static final int BYTES = 1 << 20;

  final boolean color;
  final int side;
  final Texture texture;

  /** From the top down, with no gaps. */
  final List<Shelf> shelves = new ArrayList<>();

  private final Pixels pixels;
  private int changedLeft;
  private int changedTop;
  private int changedRight;
  private int changedBottom;

  Page(boolean color) {
    this.color = color;
    side = (color ? GlyphImage.MAX_COLOR_SIDE : GlyphImage.MAX_SIDE) + 2;
    pixels = new Pixels(side, side, color ? PixelFormat.RGBA : PixelFormat.ALPHA);
    texture = new Texture(TextureData.lasting("glyph atlas", pixels, Sampling.SMOOTH));
    shelves.add(new Shelf(this, 0, side));
  }

  /** The bytes of a texel. */
  int depth() {
    return pixels.format().bytes();
  }

  long lastUsed() {
    long latest = Shelf.NEVER;
    for (Shelf shelf : shelves) {
      latest = Math.max(latest, shelf.lastUsed);
    }
    return latest;
  }

  void write(GlyphImage image, int x, int y) {
    int line = image.width * depth();
    for (int row = 0; row < image.height; row++) {
      System.arraycopy(
          image.bytes, row * line, pixels.bytes(), ((y + row) * side + x) * depth(), line);
    }
    change(x, y, x + image.width, y + image.height);
  }

  void erase(Shelf shelf) {
    int bottom = shelf.top + shelf.height;
    Arrays.fill(pixels.bytes(), shelf.top * side * depth(), bottom * side * depth(), (byte) 0);
    change(0, shelf.top, shelf.filled, bottom);
  }

  /** Tells renderers what has changed. They copy it when they next draw, so once in a frame. */
  void publish() {
    if (changedRight > changedLeft) {
      texture
          .data()
          .changed(changedLeft, changedTop, changedRight - changedLeft, changedBottom - changedTop);
      changedRight = changedLeft;
    }
  }

  private void change(int left, int top, int right, int bottom) {
    boolean first = changedRight == changedLeft;
    changedLeft = first ? left : Math.min(changedLeft, left);
    changedTop = first ? top : Math.min(changedTop, top);
    changedRight = first ? right : Math.max(changedRight, right);
    changedBottom = first ? bottom : Math.max(changedBottom, bottom);
  }
}
