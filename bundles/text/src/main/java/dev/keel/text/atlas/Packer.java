package dev.keel.text.atlas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds room in a bounded number of pages. When they are full it frees the adjoining shelves that
 * were used longest ago, and never one that the current frame draws from.
 */
final class Packer {
  private final List<Page> pages = new ArrayList<>();
  private final Consumer<Glyph> onEviction;
  private int maxPages;

  // The best place for a new shelf that findStretch has seen.
  private @Nullable Page bestPage;
  private int bestFirst;
  private int bestEnd;
  private long bestUse;

  Packer(Consumer<Glyph> onEviction) {
    this.onEviction = onEviction;
  }

  List<Page> pages() {
    return pages;
  }

  int maxPages() {
    return maxPages;
  }

  int count(boolean color) {
    int count = 0;
    for (int i = 0; i < pages.size(); i++) {
      count += pages.get(i).color == color ? 1 : 0;
    }
    return count;
  }

  /** The pages that one kind has or could add. */
  int capacity(boolean color) {
    return maxPages - Math.max(1, count(!color));
  }

  /** Starts over with no pages. */
  void reset(int maxPages) {
    this.maxPages = maxPages;
    pages.clear();
  }

  /** A shelf with this much room at its right end; or null if this frame has used all. */
  @Nullable Shelf find(int width, int height, boolean color, long frame) {
    int step = height <= 32 ? 4 : height <= 128 ? 8 : 32;
    int rounded = (height + step - 1) / step * step;
    for (int p = pages.size() - 1; p >= 0; p--) {
      Page page = pages.get(p);
      for (int i = 0; page.color == color && i < page.shelves.size(); i++) {
        Shelf shelf = page.shelves.get(i);
        if (shelf.height == rounded && shelf.filled + width <= page.side) {
          return shelf;
        }
      }
    }
    findStretch(rounded, color, frame);
    // One page is kept for the other kind, which could not take any that has a glyph in use.
    if (bestUse != Shelf.NEVER
        && count(color) < maxPages - 1
        && (pages.size() < maxPages || dropOlderPage(color))) {
      Page page = new Page(color);
      pages.add(page);
      return carve(page, 0, 1, rounded);
    }
    return bestPage == null ? null : carve(bestPage, bestFirst, bestEnd, rounded);
  }

  private void findStretch(int height, boolean color, long frame) {
    bestPage = null;
    bestUse = frame;
    for (Page page : pages) {
      List<Shelf> shelves = page.shelves;
      for (int first = 0; page.color == color && first < shelves.size(); first++) {
        int total = 0;
        int end = first;
        long use = Shelf.NEVER;
        while (total < height && use < bestUse && end < shelves.size()) {
          total += shelves.get(end).height;
          use = Math.max(use, shelves.get(end++).lastUsed);
        }
        if (total >= height && use < bestUse) {
          bestPage = page;
          bestFirst = first;
          bestEnd = end;
          bestUse = use;
        }
      }
    }
  }

  /** Gives up a page of the other kind, if all of it is older than the best stretch. */
  private boolean dropOlderPage(boolean color) {
    for (Page page : pages) {
      if (page.color != color && page.lastUsed() < bestUse) {
        page.shelves.forEach(shelf -> shelf.glyphs.forEach(onEviction));
        return pages.remove(page);
      }
    }
    return false;
  }

  /** Replaces some shelves with one of this height, and leaves the rest of their room free. */
  private Shelf carve(Page page, int first, int end, int height) {
    List<Shelf> old = page.shelves.subList(first, end);
    int top = old.get(0).top;
    int total = 0;
    for (Shelf shelf : old) {
      total += shelf.height;
      if (!shelf.glyphs.isEmpty()) {
        shelf.glyphs.forEach(onEviction);
        page.erase(shelf);
      }
    }
    old.clear();
    Shelf shelf = new Shelf(page, top, height);
    page.shelves.add(first, shelf);
    if (total > height) {
      page.shelves.add(first + 1, new Shelf(page, top + height, total - height));
    }
    return shelf;
  }
}
