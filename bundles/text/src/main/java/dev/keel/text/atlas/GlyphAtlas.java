package dev.keel.text.atlas;

import dev.keel.text.font.Face;
import dev.keel.text.raster.GlyphImage;
import dev.keel.text.raster.Rasterizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes glyph images on demand, and keeps them within a bound on memory. */
public final class GlyphAtlas {
  private static final int MAX_BLANKS = 8192;
  private static final int FRAMES_BETWEEN_REPACKS = 10;

  /** What the current frame has asked of the pages of one kind. */
  private static final class Demand {
    long glyphBytes;
    long shelfBytes;
    boolean unmet;

    /** Whether few glyphs block most shelves, so that starting over would make room. */
    boolean isScattered(int pages) {
      long room = (long) pages * Page.BYTES;
      return (unmet || shelfBytes > room * 2 / 3) && glyphBytes < shelfBytes / 2;
    }

    void clear() {
      glyphBytes = 0;
      shelfBytes = 0;
      unmet = false;
    }
  }

  private final Rasterizer rasterizer;
  private final Consumer<String> warnings;
  private final GlyphTable table = new GlyphTable();
  private final Packer packer = new Packer(this::evict);

  /** Spaces and the like, which no eviction would ever take out of the table. */
  private final List<Glyph> blanks = new ArrayList<>();

  private final Demand coverage = new Demand();
  private final Demand color = new Demand();
  private long frame;
  private long lastRepack = -FRAMES_BETWEEN_REPACKS;
  private boolean changed;
  private boolean warned;

  private long rasterized;
  private long evicted;
  private long dropped;

  public GlyphAtlas(Rasterizer rasterizer, Consumer<String> warnings) {
    this.warnings = warnings;
    this.rasterizer = rasterizer;
  }

  /** Empties it. What is recorded already keeps the old textures. */
  public void reset(long maxBytes) {
    publish();
    packer.reset((int) Math.max(2, maxBytes / Page.BYTES));
    table.clear();
    blanks.clear();
    coverage.clear();
    color.clear();
  }

  public long bytes() {
    return (long) packer.pages().size() * Page.BYTES;
  }

  public long limit() {
    return (long) packer.maxPages() * Page.BYTES;
  }

  public int glyphs() {
    return table.count() - blanks.size();
  }

  public long rasterized() {
    return rasterized;
  }

  public long evicted() {
    return evicted;
  }

  public long dropped() {
    return dropped;
  }

  /** Says which frame the glyphs are for. No glyph of a frame is evicted during that frame. */
  void begin(long now) {
    if (now == frame) {
      return;
    }
    boolean full = coverage.unmet || color.unmet;
    boolean scattered =
        coverage.isScattered(packer.capacity(false)) || color.isScattered(packer.capacity(true));
    if (scattered && now - lastRepack >= FRAMES_BETWEEN_REPACKS) {
      lastRepack = now;
      evicted += glyphs();
      reset(limit());
    } else if (full && !warned) {
      warned = true;
      warnings.accept(
          ("one frame needs more glyphs than the atlas of " + (limit() >> 20) + " MiB holds, ")
              + "so some are not drawn; raise text.atlas.memory");
    }
    frame = now;
    coverage.clear();
    color.clear();
  }

  /** Null if there is no room for it in this frame. */
  @Nullable Glyph get(Face face, long recipe) {
    Glyph glyph = table.get(face.id(), recipe);
    if (glyph == null) {
      glyph = demand(face.hasColor()).unmet ? null : add(face, recipe);
      if (glyph == null) {
        dropped++;
        return null;
      }
    }
    Shelf shelf = glyph.shelf;
    if (glyph.lastUsed != frame && shelf != null) {
      glyph.lastUsed = frame;
      Demand demand = demand(shelf.page.color);
      demand.glyphBytes += (glyph.width + 2L) * shelf.height * shelf.page.depth();
      if (shelf.lastUsed != frame) {
        shelf.lastUsed = frame;
        demand.shelfBytes += (long) shelf.page.side * shelf.height * shelf.page.depth();
      }
    }
    return glyph;
  }

  /** Tells renderers of the glyphs that were added since the last call. */
  void publish() {
    for (int i = 0; changed && i < packer.pages().size(); i++) {
      packer.pages().get(i).publish();
    }
    changed = false;
  }

  private @Nullable Glyph add(Face face, long recipe) {
    GlyphImage image = rasterizer.render(face, recipe);
    Glyph glyph = new Glyph(face.id(), recipe);
    if (image.isEmpty()) {
      if (blanks.size() == MAX_BLANKS) {
        blanks.forEach(table::remove);
        blanks.clear();
      }
      blanks.add(glyph);
      table.add(glyph);
      return glyph;
    }
    Shelf shelf = packer.find(image.width + 2, image.height + 2, image.color, frame);
    if (shelf == null) {
      demand(image.color).unmet = true;
      return null;
    }
    glyph.shelf = shelf;
    glyph.x = shelf.filled + 1;
    glyph.y = shelf.top + 1;
    glyph.width = image.width;
    glyph.height = image.height;
    glyph.left = image.left;
    glyph.top = image.top;
    glyph.reduction = image.reduction;
    shelf.filled += image.width + 2;
    shelf.glyphs.add(glyph);
    shelf.page.write(image, glyph.x, glyph.y);
    table.add(glyph);
    rasterized++;
    changed = true;
    return glyph;
  }

  private Demand demand(boolean ofColor) {
    return ofColor ? color : coverage;
  }

  private void evict(Glyph glyph) {
    table.remove(glyph);
    evicted++;
    changed = true;
  }
}
