package dev.keel.tools.scaffold;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a user's text is written in a kind of file so that it stays text. */
enum Syntax {
  /** Between the quotes of a Java or HOCON string. The text has no control characters. */
  STRING {
    @Override
    String escape(String text) {
      return text.replace("\\", "\\\\").replace("\"", "\\\"");
    }
  },

  /** In an element of a pom. */
  POM {
    @Override
    String escape(String text) {
      String markup = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
      return markup.replace("\r", "&#13;");
    }
  },

  MARKDOWN {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>&#|~$]");

    @Override
    String escape(String text) {
      return MARKUP.matcher(text).replaceAll(mark -> Matcher.quoteReplacement("\\" + mark.group()));
    }
  };

  abstract String escape(String text);

  static Syntax of(String path) {
    return path.endsWith(".xml") ? POM : path.endsWith(".md") ? MARKDOWN : STRING;
  }
}
