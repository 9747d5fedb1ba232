package dev.keel.tools.build;

import java.nio.file.Path;

/**
 * A Java file as it was when it was read.
 *
 * @param text with line feeds for line endings
 */
record Source(Path file, String text) {

  /** An error at an index of the text, or at no place if the index is negative. */
  Problem problemAt(int index, String message) {
    if (index < 0) {
      return new Problem(file, 0, 0, message, "");
    }
    int at = Math.min(index, text.length());
    int start = text.lastIndexOf('\n', at - 1) + 1;
    int end = text.indexOf('\n', at);
    int line = 1 + (int) text.chars().limit(start).filter(c -> c == '\n').count();
    return new Problem(
        file, line, at - start + 1, message, text.substring(start, end < 0 ? text.length() : end));
  }
}
