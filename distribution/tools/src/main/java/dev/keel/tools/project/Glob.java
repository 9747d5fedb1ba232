package dev.keel.tools.project;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Maven's patterns for files: {@code ?}, {@code *}, and {@code **} for any number of folders. */
final class Glob {
  private static final Pattern TOKEN = Pattern.compile("\\*\\*/?|[*?]|[^*?]+");

  private Glob() {}

  static boolean matches(String pattern, String path) {
    StringBuilder regex = new StringBuilder();
    Matcher token = TOKEN.matcher(pattern.endsWith("/") ? pattern + "**" : pattern);
    while (token.find()) {
      regex.append(
          switch (token.group()) {
            case "**/" -> "(.*/)?";
            case "**" -> ".*";
            case "*" -> "[^/]*";
            case "?" -> "[^/]";
            default -> Pattern.quote(token.group());
          });
    }
    return path.matches(regex.toString());
  }
}
