package dev.keel.api.support;

import java.util.ArrayList;
import java.util.List;

/** Reads GLSL as its preprocessor does, for those who look for directives in it. */
public final class GlslText {
  private final String text;
  private final List<String> lines = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();

  /** The line ends that the present directive has run across. */
  private int joined;

  private GlslText(String text) {
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /**
   * The lines, each at its own index, without comments, byte-order marks or unusual spaces. A
   * directive that goes on over several lines is joined on the first. A comment that never ends
   * becomes an {@code #error}.
   */
  public static List<String> lines(String text) {
    return new GlslText(text).read();
  }

  /** The name of the directive on one of the {@link #lines}, such as {@code if}; or empty. */
  public static String directive(String line) {
    String rest = line.stripLeading();
    if (!rest.startsWith("#")) {
      return "";
    }
    rest = rest.substring(1).stripLeading();
    int end = 0;
    while (end < rest.length() && Character.isLetter(rest.charAt(end))) {
      end++;
    }
    return rest.substring(0, end);
  }

  /** What follows the name of the {@link #directive}. */
  public static String argument(String line) {
    String name = directive(line);
    return line.substring(line.indexOf(name) + name.length()).strip();
  }

  private List<String> read() {
    int at = 0;
    boolean quoted = false;
    while (at < text.length()) {
      char next = text.charAt(at);
      if (!quoted && text.startsWith("//", at)) {
        at = endOfLine(at);
      } else if (!quoted && text.startsWith("/*", at)) {
        at = skipComment(at);
      } else if (next == '\\' && isBlankToEndOfLine(at + 1)) {
        at = endOfLine(at) + 1;
        crossLineEnd();
      } else {
        quoted = next != '\n' && quoted != (next == '"');
        append(next, quoted);
        at++;
      }
    }
    endLine();
    return lines;
  }

  private void append(char next, boolean quoted) {
    if (next == '\n') {
      endLine();
    } else if (quoted) {
      line.append(next);
    } else if (Character.getType(next) != Character.FORMAT) {
      line.append(Character.isSpaceChar(next) ? ' ' : next);
    }
  }

  private int skipComment(int start) {
    int end = text.indexOf("*/", start + 2);
    if (end < 0) {
      line.setLength(0);
      line.append("#error the comment that begins here never ends");
      return text.length();
    }
    line.append(' ');
    for (int at = start; at < end; at++) {
      if (text.charAt(at) == '\n') {
        crossLineEnd();
      }
    }
    return end + 2;
  }

  private void crossLineEnd() {
    if (joined > 0 || line.toString().stripLeading().startsWith("#")) {
      joined++;
    } else {
      endLine();
    }
  }

  private void endLine() {
    lines.add(line.toString());
    line.setLength(0);
    for (; joined > 0; joined--) {
      lines.add("");
    }
  }

  private boolean isBlankToEndOfLine(int from) {
    int at = from;
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return at < text.length() && text.charAt(at) == '\n';
  }

  private int endOfLine(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }
}
