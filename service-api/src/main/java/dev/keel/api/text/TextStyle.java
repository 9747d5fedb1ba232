package dev.keel.api.text;

import dev.keel.api.UsageException;
import dev.keel.api.assets.Asset;
import dev.keel.api.draw.Colors;
import dev.keel.api.support.PlainText;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How text is set. Each {@code with} makes a new style, so make yours once and hold them.
 *
 * <p>It is immutable, so any thread may use it. A swap keeps it, and a save as far as it keeps the
 * {@link Font}.
 *
 * @param size the font's em, in the canvas's coordinates
 * @param letterSpacing added after each grapheme. It turns optional ligatures off, and leaves
 *     joined scripts alone
 * @param lineSpacing a factor on the font's line height
 * @param maxLines the most lines; the rest of the text is left out
 * @param hyphenation patterns for breaking words; soft hyphens work without any
 * @param locale chooses a language's letter forms and rules for breaking lines
 * @param script an ISO 15924 code such as {@code Arab}, or empty to go by the characters
 * @param features OpenType features with commas between them, such as {@code tnum,-liga,ss01=2}
 * @param outline the thickness of a line around each glyph, which takes no room in the layout
 * @param outlineColor its colour, whose alpha is multiplied by that of the text
 */
public record TextStyle(
    Font font,
    float size,
    float letterSpacing,
    float lineSpacing,
    Align align,
    Wrap wrap,
    Ellipsis ellipsis,
    int maxLines,
    @Nullable Asset<Hyphenation> hyphenation,
    Locale locale,
    String script,
    Direction direction,
    String features,
    float outline,
    int outlineColor,
    Rendering rendering) {
  private static final Pattern SCRIPT = Pattern.compile("[A-Za-z]{4}");
  private static final Pattern FEATURE = Pattern.compile(" *([+-]?\\w{4}|\\w{4}=\\d{1,4}) *");

  /** {@link Font#SANS} at 16, wrapped at words and aligned at the start. */
  public static final TextStyle DEFAULT =
      new TextStyle(
          Font.SANS,
          16,
          0,
          1,
          Align.START,
          Wrap.WORD,
          Ellipsis.NONE,
          Integer.MAX_VALUE,
          null,
          Locale.ROOT,
          "",
          Direction.AUTO,
          "",
          0,
          Colors.BLACK,
          Rendering.CRISP);

  /** The same in {@link Font#MONO}. */
  public static final TextStyle MONO = DEFAULT.withFont(Font.MONO);

  /** Refuses what makes no sense, with a {@link UsageException}. */
  public TextStyle {
    Objects.requireNonNull(font, "font");
    Objects.requireNonNull(align, "align");
    Objects.requireNonNull(wrap, "wrap");
    Objects.requireNonNull(ellipsis, "ellipsis");
    Objects.requireNonNull(locale, "locale");
    Objects.requireNonNull(script, "script");
    Objects.requireNonNull(direction, "direction");
    Objects.requireNonNull(features, "features");
    Objects.requireNonNull(rendering, "rendering");
    check("size", size, 0, 1e6f);
    check("letter spacing", letterSpacing, -1e6f, 1e6f);
    check("line spacing", lineSpacing, 0, 1000);
    check("outline", outline, 0, 1e6f);
    if (maxLines < 1) {
      throw new UsageException("text has at least 1 line, so maxLines cannot be " + maxLines);
    }
    if (!script.isEmpty() && !SCRIPT.matcher(script).matches()) {
      throw new UsageException(
          PlainText.quote(script) + " is no script code, such as Latn or Arab");
    }
    if (!features.isEmpty()) {
      for (String feature : features.split(",", -1)) {
        if (!FEATURE.matcher(feature).matches()) {
          throw new UsageException(
              PlainText.quote(feature) + " is no OpenType feature, such as tnum, -liga or ss01=2");
        }
      }
    }
  }

  /** The default style in another font and size. */
  public static TextStyle of(Font font, float size) {
    return DEFAULT.withFont(font).withSize(size);
  }

  /** The default style in another size. */
  public static TextStyle of(float size) {
    return DEFAULT.withSize(size);
  }

  public TextStyle withFont(Font font) {
    Draft draft = new Draft(this);
    draft.font = font;
    return draft.finish();
  }

  public TextStyle withSize(float size) {
    Draft draft = new Draft(this);
    draft.size = size;
    return draft.finish();
  }

  public TextStyle withLetterSpacing(float letterSpacing) {
    Draft draft = new Draft(this);
    draft.letterSpacing = letterSpacing;
    return draft.finish();
  }

  public TextStyle withLineSpacing(float lineSpacing) {
    Draft draft = new Draft(this);
    draft.lineSpacing = lineSpacing;
    return draft.finish();
  }

  public TextStyle withAlign(Align align) {
    Draft draft = new Draft(this);
    draft.align = align;
    return draft.finish();
  }

  public TextStyle withWrap(Wrap wrap) {
    Draft draft = new Draft(this);
    draft.wrap = wrap;
    return draft.finish();
  }

  public TextStyle withEllipsis(Ellipsis ellipsis) {
    Draft draft = new Draft(this);
    draft.ellipsis = ellipsis;
    return draft.finish();
  }

  public TextStyle withMaxLines(int maxLines) {
    Draft draft = new Draft(this);
    draft.maxLines = maxLines;
    return draft.finish();
  }

  public TextStyle withHyphenation(@Nullable Asset<Hyphenation> hyphenation) {
    Draft draft = new Draft(this);
    draft.hyphenation = hyphenation;
    return draft.finish();
  }

  public TextStyle withLocale(Locale locale) {
    Draft draft = new Draft(this);
    draft.locale = locale;
    return draft.finish();
  }

  public TextStyle withScript(String script) {
    Draft draft = new Draft(this);
    draft.script = script;
    return draft.finish();
  }

  public TextStyle withDirection(Direction direction) {
    Draft draft = new Draft(this);
    draft.direction = direction;
    return draft.finish();
  }

  public TextStyle withFeatures(String features) {
    Draft draft = new Draft(this);
    draft.features = features;
    return draft.finish();
  }

  public TextStyle withOutline(float thickness, int color) {
    Draft draft = new Draft(this);
    draft.outline = thickness;
    draft.outlineColor = color;
    return draft.finish();
  }

  public TextStyle withRendering(Rendering rendering) {
    Draft draft = new Draft(this);
    draft.rendering = rendering;
    return draft.finish();
  }

  /** One line, which ends in an ellipsis if it does not fit: the usual style of a label. */
  public TextStyle onOneLine() {
    return withWrap(Wrap.NONE).withMaxLines(1).withEllipsis(Ellipsis.CHARACTER);
  }

  private static void check(String what, float value, float least, float most) {
    if (!(value >= least && value <= most)) {
      throw new UsageException(
          "the "
              + what
              + " of text is from "
              + (int) least
              + " to "
              + (int) most
              + ", not "
              + value);
    }
  }

  private static final class Draft {
    Font font;
    float size;
    float letterSpacing;
    float lineSpacing;
    Align align;
    Wrap wrap;
    Ellipsis ellipsis;
    int maxLines;
    @Nullable Asset<Hyphenation> hyphenation;
    Locale locale;
    String script;
    Direction direction;
    String features;
    float outline;
    int outlineColor;
    Rendering rendering;

    Draft(TextStyle style) {
      font = style.font;
      size = style.size;
      letterSpacing = style.letterSpacing;
      lineSpacing = style.lineSpacing;
      align = style.align;
      wrap = style.wrap;
      ellipsis = style.ellipsis;
      maxLines = style.maxLines;
      hyphenation = style.hyphenation;
      locale = style.locale;
      script = style.script;
      direction = style.direction;
      features = style.features;
      outline = style.outline;
      outlineColor = style.outlineColor;
      rendering = style.rendering;
    }

    TextStyle finish() {
      return new TextStyle(
          font,
          size,
          letterSpacing,
          lineSpacing,
          align,
          wrap,
          ellipsis,
          maxLines,
          hyphenation,
          locale,
          script,
          direction,
          features,
          outline,
          outlineColor,
          rendering);
    }
  }
}
