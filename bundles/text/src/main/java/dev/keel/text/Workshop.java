package dev.keel.text;

import dev.keel.api.text.TextStatistics;
import dev.keel.text.atlas.GlyphAtlas;
import dev.keel.text.atlas.Painter;
import dev.keel.text.font.BuiltInFonts;
import dev.keel.text.font.FreeTypeLibrary;
import dev.keel.text.font.Styles;
import dev.keel.text.layout.Composer;
import dev.keel.text.layout.LayoutCache;
import dev.keel.text.raster.Rasterizer;
import dev.keel.text.unicode.Boundaries;
import java.util.function.Consumer;

/**
 * All that needs the native libraries, and so is made only once there is text. It is all cache: the
 * next version makes its own from the fonts and layouts that callers hold.
 */
final class Workshop implements AutoCloseable {
  /** After this many frames out of use, a layout, style or face is let go. */
  private static final int IDLE_FRAMES = 1800;

  private static final int FRAMES_BETWEEN_SWEEPS = 64;

  final Styles styles;
  final Composer composer;
  final Painter painter;
  final LayoutCache cache;

  private final FreeTypeLibrary library = new FreeTypeLibrary();
  private final Rasterizer rasterizer;
  private final GlyphAtlas atlas;

  Workshop(
      Boundaries boundaries,
      BuiltInFonts builtIn,
      TextSettings settings,
      Consumer<String> warnings) {
    cache = new LayoutCache(warnings);
    rasterizer = new Rasterizer(library, warnings);
    atlas = new GlyphAtlas(rasterizer, warnings);
    styles = new Styles(library, builtIn, warnings);
    composer = new Composer(boundaries, warnings);
    painter = new Painter(atlas);
    configure(settings);
  }

  void configure(TextSettings settings) {
    rasterizer.configure(settings.hinting(), settings.gamma());
    atlas.reset(settings.atlasBytes());
    cache.setLimit(settings.cacheCharacters());
  }

  void endFrame(long frame) {
    if (frame % FRAMES_BETWEEN_SWEEPS == 0) {
      cache.expire(frame - IDLE_FRAMES);
      styles.expire(frame - IDLE_FRAMES);
    }
  }

  TextStatistics statistics() {
    return new TextStatistics(
        atlas.bytes(),
        atlas.limit(),
        atlas.glyphs(),
        styles.openFaces(),
        cache.count(),
        composer.laidOut(),
        atlas.rasterized(),
        atlas.evicted(),
        atlas.dropped());
  }

  @Override
  public void close() {
    composer.close();
    styles.close();
    rasterizer.close();
    library.close();
  }
}
