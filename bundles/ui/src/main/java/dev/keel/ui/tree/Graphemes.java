package dev.keel.ui.tree;

/** Finds the edges of characters as a reader sees them. */
public interface Graphemes {
  /** The end of the grapheme at an index, or the length. */
  int after(String text, int index);

  /** The start of the grapheme before an index, or 0. */
  int before(String text, int index);

  /** The nearest edge at or before an index, which may be out of range. */
  default int floor(String text, int index) {
    if (index <= 0) {
      return 0;
    }
    return index >= text.length() ? text.length() : before(text, index + 1);
  }

  /** The start of the word before an index. */
  default int wordBefore(String text, int index) {
    int at = index;
    while (at > 0 && classAt(text, before(text, at)) == 0) {
      at = before(text, at);
    }
    return at == 0 ? 0 : runStart(text, before(text, at));
  }

  /** The end of the word after an index. */
  default int wordAfter(String text, int index) {
    int at = index;
    while (at < text.length() && classAt(text, at) == 0) {
      at = after(text, at);
    }
    return at == text.length() ? at : runEnd(text, at);
  }

  /** The start of the word, gap or punctuation that the grapheme at an index is part of. */
  default int runStart(String text, int index) {
    int at = index;
    while (at > 0 && classAt(text, before(text, at)) == classAt(text, index)) {
      at = before(text, at);
    }
    return at;
  }

  /** The end of the same. */
  default int runEnd(String text, int index) {
    int at = index;
    while (at < text.length() && classAt(text, at) == classAt(text, index)) {
      at = after(text, at);
    }
    return at;
  }

  /** 0 for space, 1 for part of a word, 2 for the rest. */
  private static int classAt(String text, int index) {
    int first = text.codePointAt(index);
    if (Character.isWhitespace(first) || Character.isSpaceChar(first)) {
      return 0;
    }
    return Character.isLetterOrDigit(first) || first == '_' ? 1 : 2;
  }
}
