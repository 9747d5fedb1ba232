package dev.keel.api.text;

import dev.keel.api.draw.Canvas;
import dev.keel.api.support.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Measures and draws text in any script, in the {@linkplain Canvas#color(int) canvas's colour}.
 *
 * <p>x, y is the top left corner of the first line. Sizes are in the canvas's coordinates, and
 * glyphs are made for the pixels that those come to. An index counts {@code char}s.
 *
 * <p>Text is cached by its content, so one that is unchanged costs no shaping and no allocation,
 * whatever object holds it. A {@code CharSequence} is read during the call only, and never as
 * markup. No content makes a call throw: what cannot be shown becomes a replacement glyph.
 *
 * <p>Frame thread only, except for {@code load}. Fonts, styles and layouts outlive every swap.
 */
public interface Text {
  /** A width that never wraps or cuts a line. */
  float UNLIMITED = Float.POSITIVE_INFINITY;

  /** The most {@code char}s of one text that are laid out. A replacement glyph marks the cut. */
  int MAX_LENGTH = 1 << 18;

  // Drawing

  /** Draws in {@link TextStyle#DEFAULT}. */
  default void draw(Canvas canvas, CharSequence text, float x, float y) {
    draw(canvas, text, x, y, TextStyle.DEFAULT);
  }

  /**
   * Draws without wrapping. With {@link Align#CENTER} x is the text's middle, and with {@link
   * Align#RIGHT} its right edge.
   */
  default void draw(Canvas canvas, CharSequence text, float x, float y, TextStyle style) {
    draw(canvas, text, x, y, style, UNLIMITED);
  }

  /** Draws wrapped, cut and aligned in a box of this width, whose left edge is x. */
  void draw(Canvas canvas, CharSequence text, float x, float y, TextStyle style, float width);

  /** Draws a layout with its top left corner at x, y. If its font has changed, so does it. */
  void draw(Canvas canvas, TextLayout layout, float x, float y);

  // Measuring

  /** The width of the longest line, with no wrapping. */
  float width(CharSequence text, TextStyle style);

  /** The height of all lines in a box of this width. Empty text has one line. */
  float height(CharSequence text, TextStyle style, float width);

  /** The vertical measures of a style. It allocates nothing after the first time. */
  FontMetrics metrics(TextStyle style);

  /** The glyph that a character has by itself, in the first of the style's fonts that has one. */
  GlyphMetrics glyph(int codePoint, TextStyle style);

  // Layouts

  /** Lays out without wrapping. */
  default TextLayout layout(CharSequence text, TextStyle style) {
    return layout(text, style, UNLIMITED);
  }

  /** Lays out in a box of this width. The result is shared, and may be held for good. */
  TextLayout layout(CharSequence text, TextStyle style, float width);

  /** Lays out markup. A tag that is wrong shows as text, with a warning. */
  TextLayout layout(Markup markup, TextStyle style, float width);

  /**
   * Lays out into the caller's own {@code new TextLayout()}, and returns that. It does nothing if
   * nothing has changed, and else reuses the storage, which suits text that is edited or counts.
   *
   * @throws dev.keel.api.UsageException if {@code into} is a shared layout
   */
  TextLayout layout(CharSequence text, TextStyle style, float width, TextLayout into);

  // Editing

  /** The end of the grapheme, a character as the reader sees it, at an index; or the length. */
  int graphemeAfter(CharSequence text, int index);

  /** The start of the grapheme before an index; or 0. */
  int graphemeBefore(CharSequence text, int index);

  // Fonts

  /**
   * Reads a TrueType, OpenType or BDF font, or a collection, from a copy of the bytes. Any thread
   * may call it. For a font that reloads when its file changes, use {@link Font#load}.
   *
   * @param name what to call it in a message
   * @throws IOException with a message that names the file and the cause
   */
  Font load(byte[] bytes, String name) throws IOException;

  /** Like {@link #load(byte[], String)}. It reads the stream to its end and leaves it open. */
  default Font load(InputStream in, String name) throws IOException {
    return load(in.readNBytes(FontFile.MAX_BYTES + 1), name);
  }

  /** Like {@link #load(byte[], String)}, for a file outside the assets. */
  default Font load(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(FontFile.MAX_BYTES + 1);
    } catch (IOException e) {
      throw new IOException(file + ": " + TextFiles.cause(e), e);
    }
    return load(bytes, file.toString());
  }

  /**
   * Puts the glyphs of a text into the atlas now, so that the frame that first draws them need not.
   *
   * @param scale the pixels to a unit where it will be drawn, such as 2 on a HiDPI monitor
   */
  void prebake(CharSequence text, TextStyle style, float scale);

  /**
   * Whether text in this style can be drawn without holding up the frame, and in its own fonts. The
   * first text of a run loads the native libraries; asking this has another thread do that. With
   * {@code loop.fixedStep} it loads them at once instead.
   */
  boolean isReady(TextStyle style);

  /** What the atlas and the cache hold, and what this version of the provider has done. */
  TextStatistics statistics();
}
