package dev.keel.text.layout;

import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_SCRIPT_COMMON;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_SCRIPT_INHERITED;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_SCRIPT_INVALID;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_SCRIPT_LATIN;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_SCRIPT_UNKNOWN;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_unicode_funcs_get_default;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_unicode_script;

import dev.keel.text.font.ResolvedStyle;
import dev.keel.text.unicode.Boundaries;
import dev.keel.text.unicode.Directions;
import dev.keel.text.unicode.Marks;
import java.util.Arrays;

/**
 * The text between two line feeds, and what is known of each of its characters. All characters of a
 * grapheme have one level and one script. The arrays are reused.
 */
final class Paragraph {
  char[] chars = {};
  byte[] marks = {};
  byte[] levels = {};
  int[] scripts = {};

  /** Set by shaping. A grapheme's is with its first character. */
  float[] advances = {};

  int length;

  /** Where it starts in the whole text. */
  int offset;

  int baseLevel;

  private final Boundaries boundaries;

  Paragraph(Boundaries boundaries) {
    this.boundaries = boundaries;
  }

  /**
   * Takes a part of a text.
   *
   * @param base 0, 1 or {@link Directions#AUTO}
   */
  void analyse(CharSequence text, int start, int end, int base, ResolvedStyle style) {
    offset = start;
    length = end - start;
    if (length >= chars.length) {
      int capacity = Math.max(length + 1, chars.length * 2);
      chars = new char[capacity];
      marks = new byte[capacity];
      levels = new byte[capacity];
      scripts = new int[capacity];
      advances = new float[capacity];
    }
    for (int i = 0; i < length; i++) {
      chars[i] = text.charAt(start + i);
    }
    Arrays.fill(marks, 0, length, (byte) 0);
    marks[length] = Marks.GRAPHEME | Marks.CLUSTER;
    boundaries.markGraphemes(chars, length, marks);
    baseLevel = Directions.resolve(chars, length, base, levels);
    classify(style);
  }

  boolean has(int index, int mark) {
    return (marks[index] & mark) != 0;
  }

  /** The next index that has a mark. The length has those of graphemes and clusters. */
  int next(int index, int mark) {
    int at = index + 1;
    while (!has(at, mark)) {
      at++;
    }
    return at;
  }

  /** Whether it is a space that may hang over the end of a line. */
  boolean isSpace(int index) {
    char c = chars[index];
    boolean space =
        c == ' ' || c == '\t' || c == 0x3000 || (c >= 0x2000 && c <= 0x200a && c != 0x2007);
    return space && has(index, Marks.GRAPHEME) && has(index + 1, Marks.GRAPHEME);
  }

  /** Where a range ends without its last spaces. */
  int trim(int start, int end) {
    int at = end;
    while (at > start && isSpace(at - 1)) {
      at--;
    }
    return at;
  }

  /** Punctuation and digits take the script before them, or at the start the one after. */
  private void classify(ResolvedStyle style) {
    boolean forced = style.script() != HB_SCRIPT_INVALID;
    int script = forced ? style.script() : HB_SCRIPT_COMMON;
    for (int start = 0, end; start < length; start = end) {
      end = next(start, Marks.GRAPHEME);
      int own = forced ? script : scriptOf(start, end);
      if (own != HB_SCRIPT_COMMON) {
        if (script == HB_SCRIPT_COMMON) {
          Arrays.fill(scripts, 0, start, own);
        }
        script = own;
      }
      boolean emoji = style.hasColorFace() && Boundaries.isEmoji(chars, start, end);
      for (int i = start; i < end; i++) {
        scripts[i] = script;
        levels[i] = levels[start];
        Marks.set(marks, i, emoji ? Marks.EMOJI : 0);
      }
    }
  }

  private int scriptOf(int start, int end) {
    for (int i = start; i < end; ) {
      int codePoint = Character.codePointAt(chars, i, end);
      int script =
          codePoint < 0x80
              ? (Character.isLetter(codePoint) ? HB_SCRIPT_LATIN : HB_SCRIPT_COMMON)
              : hb_unicode_script(hb_unicode_funcs_get_default(), codePoint);
      if (script != HB_SCRIPT_COMMON
          && script != HB_SCRIPT_INHERITED
          && script != HB_SCRIPT_UNKNOWN) {
        return script;
      }
      i += Character.charCount(codePoint);
    }
    return HB_SCRIPT_COMMON;
  }
}
