package dev.keel.text.hyphen;

import dev.keel.api.support.PlainText;
import dev.keel.api.text.Hyphenation;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses hyphenation patterns: TeX's groups, a bare list, or a Hunspell dictionary. */
final class PatternFile {
  /** Above any digit, so that an exception overrules the patterns. */
  private static final char NEVER = 10;

  private static final char ALWAYS = 11;
  private static final int MAX_TOKEN = 200;

  /** The first line of a Hunspell file. */
  static final Pattern CHARSET =
      Pattern.compile("(?i)(UTF-?8|ISO-?8859-\\d+|KOI8-[RU]|(microsoft-)?cp\\d+)");

  private static final Pattern TOKEN = Pattern.compile("\\\\[A-Za-z]+|[{}]|[^\\s{}\\\\]+");
  private static final Pattern TEX_ESCAPE = Pattern.compile("\\^\\^([0-9a-f]{2})");
  private static final Pattern SETTING =
      Pattern.compile("((COMPOUND)?(LEFT|RIGHT)HYPHENMIN|NOHYPHEN|NEXTLEVEL)\\b\\s*(.*)");

  private final Map<String, char[]> patterns = new TreeMap<>();
  private final boolean tex;
  private int leftMin = 2;
  private int rightMin = 3;
  private int line;
  private String command = "";
  private boolean inGroup;
  private boolean weighted;

  /**
   * Parses a text.
   *
   * @throws IOException with the line and the cause
   */
  PatternFile(String text) throws IOException {
    tex = text.lines().anyMatch(row -> withoutComment(row).contains("\\patterns"));
    for (String row : text.split("\n", -1)) {
      line++;
      readLine(withoutComment(row).strip());
    }
    if (inGroup) {
      throw new IOException("it is cut short: " + command + " has no closing brace");
    } else if (!weighted) {
      throw new IOException("it holds no hyphenation patterns, such as a1b");
    }
  }

  int leftMin() {
    return leftMin;
  }

  int rightMin() {
    return rightMin;
  }

  Hyphenation toHyphenation(int left, int right) {
    return new Hyphenation(
        patterns.entrySet().stream()
            .map(entry -> new Hyphenation.Pattern(entry.getKey(), new String(entry.getValue())))
            .toList(),
        left,
        right);
  }

  private static String withoutComment(String row) {
    int comment = row.stripLeading().startsWith("#") ? 0 : row.indexOf('%');
    return comment < 0 ? row : row.substring(0, comment);
  }

  private void readLine(String row) throws IOException {
    Matcher setting = SETTING.matcher(row);
    if (!tex && setting.matches()) {
      switch (setting.group(1)) {
        case "LEFTHYPHENMIN" -> leftMin = minimum(setting.group(4));
        case "RIGHTHYPHENMIN" -> rightMin = minimum(setting.group(4));
        // The patterns so far were for splitting compounds; the general ones follow.
        case "NEXTLEVEL" -> patterns.clear();
        default -> {}
      }
    } else if (tex || weighted || !CHARSET.matcher(row).matches()) {
      for (Matcher token = TOKEN.matcher(row); token.find(); ) {
        readToken(token.group());
      }
    }
  }

  private void readToken(String token) throws IOException {
    boolean known = command.equals("\\patterns") || command.equals("\\hyphenation");
    if (token.startsWith("\\") || token.equals("{") || token.equals("}")) {
      if (!tex || (inGroup && !token.equals("}"))) {
        throw problem(token, "is TeX code, which cannot be run; use the language's UTF-8 patterns");
      }
      inGroup = known && token.equals("{");
      command = inGroup ? command : token;
    } else if (inGroup || !tex) {
      String plain =
          TEX_ESCAPE
              .matcher(token)
              .replaceAll(
                  code ->
                      Matcher.quoteReplacement(
                          Character.toString(Integer.parseInt(code.group(1), 16))))
              .toLowerCase(Locale.ROOT);
      if (plain.length() > MAX_TOKEN) {
        throw problem(token, "is longer than the limit of " + MAX_TOKEN + " characters");
      } else if (tex
          ? command.equals("\\hyphenation")
          : plain.chars().noneMatch(PatternFile::isDigit) && plain.indexOf('.') < 0) {
        addException(plain);
      } else if (plain.indexOf('/') < 0) { // With a slash it changes the word's spelling.
        addPattern(plain);
      }
    }
  }

  private void addPattern(String token) throws IOException {
    StringBuilder letters = new StringBuilder();
    char[] weights = new char[token.length() + 1];
    for (int i = 0; i < token.length(); i++) {
      char c = token.charAt(i);
      if (!isDigit(c)) {
        letters.append(c);
      } else if (i > 0 && isDigit(token.charAt(i - 1))) {
        throw problem(token, "is no pattern: it has two digits in a row");
      } else {
        weights[letters.length()] = (char) (c - '0');
        weighted = true;
      }
    }
    if (letters.isEmpty()) {
      throw problem(token, "is no pattern: it has no letter");
    }
    merge(letters.toString(), weights);
  }

  private void addException(String token) {
    StringBuilder letters = new StringBuilder(".");
    char[] weights = new char[token.length() + 3];
    Arrays.fill(weights, NEVER);
    for (int i = 0; i < token.length(); i++) {
      if (token.charAt(i) == '-') {
        weights[letters.length()] = ALWAYS;
      } else {
        letters.append(token.charAt(i));
      }
    }
    merge(letters.append('.').toString(), weights);
  }

  private void merge(String letters, char[] weights) {
    char[] known = patterns.computeIfAbsent(letters, key -> new char[key.length() + 1]);
    for (int gap = 0; gap < known.length; gap++) {
      known[gap] = (char) Math.max(known[gap], weights[gap]);
    }
  }

  private int minimum(String number) throws IOException {
    if (!number.matches("\\d{1,2}")) {
      throw problem(number, "is not a number of letters");
    }
    return Math.max(1, Integer.parseInt(number));
  }

  private IOException problem(String token, String what) {
    return new IOException("line " + line + ": " + PlainText.quote(token) + " " + what);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
