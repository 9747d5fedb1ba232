package dev.keel.api.support;

import java.util.HexFormat;

/** Makes text from users, files and exceptions safe to show on a terminal or write to a log. */
public final class PlainText {
  private static final int QUOTED_LENGTH = 80;

  private PlainText() {}

  /**
   * Spells out, as Java would, every character that could end the line, move the cursor or reorder
   * what follows. Tabs and backslashes stay as they are.
   */
  public static String line(String text) {
    StringBuilder safe = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isControl(c)) {
        if (safe == null) {
          safe = new StringBuilder(text.length() + 16).append(text, 0, i);
        }
        safe.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\u" + HexFormat.of().toHexDigits(c));
      } else if (safe != null) {
        safe.append(c);
      }
    }
    return safe == null ? text : safe.toString();
  }

  /** The text as one {@link #line} in double quotes, cut short if it is long: for a message. */
  public static String quote(String text) {
    if (text.codePointCount(0, text.length()) <= QUOTED_LENGTH) {
      return '"' + line(text) + '"';
    }
    return '"' + line(text.substring(0, text.offsetByCodePoints(0, QUOTED_LENGTH))) + "...\"";
  }

  private static boolean isControl(char c) {
    boolean separatorOrOverride = c >= 0x2028 && c <= 0x202e;
    boolean isolate = c >= 0x2066 && c <= 0x2069;
    return (Character.isISOControl(c) && c != '\t') || separatorOrOverride || isolate;
  }
}
