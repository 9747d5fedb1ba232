package dev.keel.text.atlas;

import java.util.ArrayList;
import java.util.List;

/** A strip across a page, which fills from the left. One with no glyphs is free space. */
final class Shelf {
  static final long NEVER = -1;

  final Page page;
  final int top;
  final int height;
  final List<Glyph> glyphs = new ArrayList<>();
  int filled;
  long lastUsed = NEVER;

  Shelf(Page page, int top, int height) {
    this.page = page;
    this.top = top;
    this.height = height;
  }
}
