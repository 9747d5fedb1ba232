package dev.keel.text;

import dev.keel.api.UsageException;
import dev.keel.api.draw.Canvas;
import dev.keel.api.text.Align;
import dev.keel.api.text.Font;
import dev.keel.api.text.FontMetrics;
import dev.keel.api.text.GlyphMetrics;
import dev.keel.api.text.LayoutData;
import dev.keel.api.text.Markup;
import dev.keel.api.text.Text;
import dev.keel.api.text.TextLayout;
import dev.keel.api.text.TextStatistics;
import dev.keel.api.text.TextStyle;
import dev.keel.text.font.BuiltInFonts;
import dev.keel.text.font.FontReader;
import dev.keel.text.font.ResolvedStyle;
import dev.keel.text.layout.Composer;
import dev.keel.text.unicode.Boundaries;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Checks what callers ask for, and hands it to the cache, the composer and the painter. */
final class TextService implements Text, AutoCloseable {
  private final LongSupplier frame;
  private final Thread frameThread = Thread.currentThread();
  private final Boundaries boundaries = new Boundaries();
  private final BuiltInFonts builtIn;
  private final Consumer<String> warnings;
  private TextSettings settings;
  private final Rehearsal rehearsal = new Rehearsal();
  private boolean repeatable;
  private @Nullable Workshop workshop;
  private boolean closed;

  TextService(
      LongSupplier frame, TextSettings settings, BuiltInFonts builtIn, Consumer<String> warnings) {
    this.warnings = warnings;
    this.builtIn = builtIn;
    this.frame = frame;
    this.settings = settings;
  }

  void configure(TextSettings changed) {
    if (workshop != null && !changed.equals(settings)) {
      workshop.configure(changed);
    }
    settings = changed;
  }

  /** In a run that has to be repeatable, nothing may depend on another thread's pace. */
  void setRepeatable(boolean repeatable) {
    this.repeatable = repeatable;
  }

  void endFrame() {
    if (workshop != null) {
      workshop.endFrame(frame.getAsLong());
    }
  }

  @Override
  public void draw(
      Canvas canvas, CharSequence text, float x, float y, TextStyle style, float width) {
    ResolvedStyle resolved = resolve(style);
    TextLayout layout = cached(text, false, resolved, width);
    float share = style.align() == Align.CENTER ? 0.5f : style.align() == Align.RIGHT ? 1 : 0;
    paint(canvas, layout, resolved, width == UNLIMITED ? x - share * layout.width() : x, y);
  }

  @Override
  public void draw(Canvas canvas, TextLayout layout, float x, float y) {
    ResolvedStyle resolved = resolve(given(layout, "layout").style());
    workshop().composer.refresh(layout, resolved);
    paint(canvas, layout, resolved, x, y);
  }

  @Override
  public float width(CharSequence text, TextStyle style) {
    return cached(text, false, resolve(style), UNLIMITED).width();
  }

  @Override
  public float height(CharSequence text, TextStyle style, float width) {
    return cached(text, false, resolve(style), width).height();
  }

  @Override
  public FontMetrics metrics(TextStyle style) {
    return resolve(style).metrics();
  }

  @Override
  public GlyphMetrics glyph(int codePoint, TextStyle style) {
    return resolve(style).glyph(codePoint);
  }

  @Override
  public TextLayout layout(CharSequence text, TextStyle style, float width) {
    return share(cached(text, false, resolve(style), width));
  }

  @Override
  public TextLayout layout(Markup markup, TextStyle style, float width) {
    return share(cached(given(markup, "markup").source(), true, resolve(style), width));
  }

  @Override
  public TextLayout layout(CharSequence text, TextStyle style, float width, TextLayout into) {
    ResolvedStyle resolved = resolve(style);
    LayoutData data = given(into, "layout").data();
    if (data.shared) {
      throw new UsageException(
          "this layout is shared; lay out into a new TextLayout() of your own");
    }
    if (data.boxWidth != box(width) || !Composer.holds(data, given(text, "text"))) {
      Composer.assign(data, given(text, "text"), false, box(width));
    }
    workshop().composer.refresh(into, resolved);
    return into;
  }

  @Override
  public int graphemeAfter(CharSequence text, int index) {
    checkThread();
    return boundaries.graphemeAfter(given(text, "text"), index);
  }

  @Override
  public int graphemeBefore(CharSequence text, int index) {
    checkThread();
    return boundaries.graphemeBefore(given(text, "text"), index);
  }

  @Override
  public Font load(byte[] bytes, String name) throws IOException {
    try {
      return Font.of(FontReader.read(given(bytes, "font"), name));
    } catch (IOException e) {
      throw new IOException(name + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void prebake(CharSequence text, TextStyle style, float scale) {
    if (!(scale > 0 && Float.isFinite(scale))) {
      throw new UsageException("the scale to prebake text for is above 0, not " + scale);
    }
    ResolvedStyle resolved = resolve(style);
    TextLayout layout = layout(text, style, UNLIMITED, new TextLayout());
    workshop().painter.prebake(layout, resolved, scale, frame.getAsLong());
  }

  @Override
  public boolean isReady(TextStyle style) {
    checkThread();
    if (workshop == null && !repeatable && !closed) {
      rehearsal.begin(settings, builtIn);
      if (!rehearsal.isOver()) {
        return false;
      }
    }
    return resolve(style).isSettled();
  }

  @Override
  public TextStatistics statistics() {
    checkThread();
    return workshop == null
        ? new TextStatistics(0, settings.atlasBytes(), 0, 0, 0, 0, 0, 0, 0)
        : workshop.statistics();
  }

  @Override
  public void close() {
    closed = true;
    rehearsal.await();
    if (workshop != null) {
      workshop.close();
      workshop = null;
    }
  }

  private void paint(Canvas canvas, TextLayout layout, ResolvedStyle style, float x, float y) {
    if (!style.isLoading()) {
      workshop().painter.draw(given(canvas, "canvas"), layout, style, x, y, frame.getAsLong());
    }
  }

  private ResolvedStyle resolve(TextStyle style) {
    checkThread();
    return workshop().styles.resolve(given(style, "style"), frame.getAsLong());
  }

  private TextLayout cached(CharSequence text, boolean markup, ResolvedStyle style, float width) {
    Workshop open = workshop();
    TextLayout layout =
        open.cache.find(given(text, "text"), markup, style, box(width), frame.getAsLong());
    open.composer.refresh(layout, style);
    return layout;
  }

  private Workshop workshop() {
    if (closed) {
      throw new UsageException("this version of the text bundle has left");
    } else if (workshop == null) {
      rehearsal.await();
      workshop = new Workshop(boundaries, builtIn, settings, warnings);
    }
    return workshop;
  }

  /** Two threads in FreeType would end the process, not throw. */
  private void checkThread() {
    if (Thread.currentThread() != frameThread) {
      throw new UsageException("text is for the frame thread; reach it with PluginContext.post");
    }
  }

  private static TextLayout share(TextLayout layout) {
    layout.data().shared = true;
    return layout;
  }

  /** A window that is squeezed can leave its content less than no room. */
  private static float box(float width) {
    return width > 0 ? width : 0;
  }

  /** A null is the caller's fault, and must not count against this bundle. */
  private static <T> T given(@Nullable T argument, String name) {
    if (argument == null) {
      throw new UsageException("the " + name + " that was given to Text is null");
    }
    return argument;
  }
}
