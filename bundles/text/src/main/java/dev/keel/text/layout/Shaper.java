package dev.keel.text.layout;

import static dev.keel.text.layout.RunShaper.ADVANCE;
import static dev.keel.text.layout.RunShaper.CLUSTER;
import static dev.keel.text.layout.RunShaper.COLUMNS;
import static dev.keel.text.layout.RunShaper.ID;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_SCRIPT_ARABIC;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_SCRIPT_BENGALI;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_SCRIPT_DEVANAGARI;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_SCRIPT_GURMUKHI;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_SCRIPT_MONGOLIAN;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_SCRIPT_NKO;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_SCRIPT_SYRIAC;

import dev.keel.api.text.Rows;
import dev.keel.text.font.Face;
import dev.keel.text.font.ResolvedStyle;
import dev.keel.text.unicode.Marks;
import java.util.ArrayList;
import java.util.List;

/**
 * Shapes a part of a paragraph. It splits that into runs, and gives what one face leaves without
 * glyphs to the next. Going by the outcome and not by the character map lets a face use its own
 * ways of composing and decomposing.
 */
final class Shaper implements AutoCloseable {
  private final RunShaper runs = new RunShaper();

  /** The glyphs of each attempt that is under way. */
  private final List<Rows> attempts = new ArrayList<>();

  /** Replaces the content of {@code into}, and sets the range's advances and clusters. */
  void shape(Paragraph paragraph, int start, int end, ResolvedStyle style, Rows into) {
    into.truncate(0);
    for (int from = start, to; from < end; from = to) {
      to = from + 1;
      while (to < end
          && paragraph.levels[to] == paragraph.levels[from]
          && paragraph.scripts[to] == paragraph.scripts[from]
          && paragraph.has(to, Marks.EMOJI) == paragraph.has(from, Marks.EMOJI)) {
        to++;
      }
      attempt(paragraph, from, to, style, 0, into);
    }
    measure(paragraph, start, end, style, into);
  }

  @Override
  public void close() {
    runs.close();
  }

  private void attempt(
      Paragraph paragraph, int start, int end, ResolvedStyle style, int depth, Rows into) {
    if (depth == style.faces().size()) {
      salvage(paragraph, start, end, style, into);
      return;
    }
    if (depth == attempts.size()) {
      attempts.add(new Rows(COLUMNS));
    }
    Rows glyphs = attempts.get(depth);
    glyphs.truncate(0);
    int face = paragraph.has(start, Marks.EMOJI) ? colorFirst(style.faces(), depth) : depth;
    runs.shape(paragraph, start, end, style, face, glyphs);
    int missingFrom = -1;
    for (int first = 0, last; first < glyphs.count(); first = last) {
      // A grapheme, or several that share a glyph, come from one face.
      int cluster = glyphs.integer(first, CLUSTER);
      boolean missing = false;
      last = first;
      do {
        missing |= glyphs.integer(last++, ID) == 0;
      } while (last < glyphs.count() && !startsGrapheme(paragraph, glyphs, last));
      if (missing) {
        missingFrom = missingFrom < 0 ? cluster : missingFrom;
        continue;
      } else if (missingFrom >= 0) {
        attempt(paragraph, missingFrom, cluster, style, depth + 1, into);
        missingFrom = -1;
      }
      copy(glyphs, first, last, into);
    }
    if (missingFrom >= 0) {
      attempt(paragraph, missingFrom, end, style, depth + 1, into);
    }
  }

  /** No face has these graphemes whole. A mark that none has must not cost its letter too. */
  private void salvage(Paragraph paragraph, int start, int end, ResolvedStyle style, Rows into) {
    for (int from = start, to; from < end; from = to) {
      int face = faceOfBase(paragraph, from, style.faces());
      to = paragraph.next(from, Marks.GRAPHEME);
      while (to < end && faceOfBase(paragraph, to, style.faces()) == face) {
        to = paragraph.next(to, Marks.GRAPHEME);
      }
      runs.shape(paragraph, from, Math.min(to, end), style, face, into);
    }
  }

  /** The first that has a grapheme's first character; or else the first of all. */
  private static int faceOfBase(Paragraph paragraph, int index, List<Face> faces) {
    int base = Character.codePointAt(paragraph.chars, index, paragraph.length);
    for (int place = 0; place < faces.size(); place++) {
      int face = paragraph.has(index, Marks.EMOJI) ? colorFirst(faces, place) : place;
      if (faces.get(face).glyphOf(base) != 0) {
        return face;
      }
    }
    return 0;
  }

  private static boolean startsGrapheme(Paragraph paragraph, Rows glyphs, int row) {
    int cluster = glyphs.integer(row, CLUSTER);
    return cluster != glyphs.integer(row - 1, CLUSTER) && paragraph.has(cluster, Marks.GRAPHEME);
  }

  /** The face at a place in the order that has those with colour first. */
  private static int colorFirst(List<Face> faces, int place) {
    int left = place;
    for (int i = 0; ; i++) {
      int face = i % faces.size();
      if (faces.get(face).hasColor() == (i < faces.size()) && left-- == 0) {
        return face;
      }
    }
  }

  private static void copy(Rows from, int first, int last, Rows into) {
    for (int source = first; source < last; source++) {
      int row = into.add();
      for (int column = 0; column < COLUMNS; column++) {
        into.setInteger(row, column, from.integer(source, column));
      }
    }
  }

  /** The graphemes of a ligature get equal shares of it, so that a caret can stand inside. */
  private static void measure(
      Paragraph paragraph, int start, int end, ResolvedStyle style, Rows glyphs) {
    for (int i = start; i < end; i++) {
      paragraph.marks[i] = (byte) (paragraph.marks[i] & ~Marks.CLUSTER);
      paragraph.advances[i] = 0;
    }
    Marks.set(paragraph.marks, start, Marks.CLUSTER);
    Marks.set(paragraph.marks, end, Marks.CLUSTER);
    for (int row = 0; row < glyphs.count(); row++) {
      int cluster = glyphs.integer(row, CLUSTER);
      Marks.set(paragraph.marks, cluster, Marks.CLUSTER);
      paragraph.advances[cluster] += glyphs.number(row, ADVANCE);
    }
    float spacing = style.style().letterSpacing();
    for (int from = start, to; from < end; from = to) {
      to = paragraph.next(from, Marks.CLUSTER);
      int shares = 1;
      for (int i = from + 1; i < to; i++) {
        shares += paragraph.has(i, Marks.GRAPHEME) ? 1 : 0;
      }
      float share = paragraph.advances[from] / shares;
      for (int i = from; i < to; i++) {
        if (i == from || paragraph.has(i, Marks.GRAPHEME)) {
          paragraph.advances[i] = share;
        }
      }
      if (spacing != 0 && share != 0 && !isJoined(paragraph.scripts[from])) {
        paragraph.advances[from] = Math.max(0, share + spacing);
      }
    }
  }

  private static boolean isJoined(int script) {
    return script == HB_SCRIPT_ARABIC
        || script == HB_SCRIPT_SYRIAC
        || script == HB_SCRIPT_MONGOLIAN
        || script == HB_SCRIPT_NKO
        || script == HB_SCRIPT_DEVANAGARI
        || script == HB_SCRIPT_BENGALI
        || script == HB_SCRIPT_GURMUKHI;
  }
}
