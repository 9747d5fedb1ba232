package dev.keel.kernel.jar;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A jar's file name, taken apart: {@code lwjgl-3.4.3-natives-linux.jar} is version 3.4.3 of {@code
 * lwjgl-natives-linux}.
 *
 * @param version empty if the name has none
 */
public record JarName(String stem, String version) {
  private static final Pattern NUMBER = Pattern.compile("[vV]?\\d+([._+][\\w.+]*)?");
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "(?i)(snapshot|alpha|beta|rc|cr|m|pre|dev|ea|final|release|stable|ga|jre)[.\\d]*");
  private static final Pattern EARLY = Pattern.compile("snapshot|alpha|beta|rc|cr|m|pre|dev|ea");
  private static final Pattern PART = Pattern.compile("\\d+|\\p{Alpha}+");

  public static JarName of(Path file) {
    String base = file.getFileName().toString().replaceFirst("(?i)\\.jar$", "");
    StringJoiner stem = new StringJoiner("-");
    StringJoiner version = new StringJoiner("-");
    for (String word : base.split("-", -1)) {
      boolean ofVersion =
          NUMBER.matcher(word).matches()
              || (version.length() > 0 && QUALIFIER.matcher(word).matches());
      (ofVersion && stem.length() > 0 ? version : stem).add(word);
    }
    return new JarName(stem.toString(), version.toString().replaceFirst("^[vV]", ""));
  }

  /** Whether a watched folder loads a file of this name. */
  public static boolean isJar(Path file) {
    String name = file.getFileName().toString();
    return !name.startsWith(".") && name.toLowerCase(Locale.ROOT).endsWith(".jar");
  }

  /** Orders versions by their numbers, with {@code 1.0-beta} and its like before {@code 1.0}. */
  public static int compareVersions(String first, String second) {
    List<String> a = parts(first);
    List<String> b = parts(second);
    for (int i = 0; i < Math.max(a.size(), b.size()); i++) {
      int order = compareParts(i < a.size() ? a.get(i) : "0", i < b.size() ? b.get(i) : "0");
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /** The leading numbers of a version, as OSGi writes them. */
  public static String osgiVersion(String version) {
    Matcher numbers = Pattern.compile("\\d{1,9}(\\.\\d{1,9}){0,2}").matcher(version);
    return numbers.lookingAt() ? numbers.group() : "0";
  }

  private static List<String> parts(String version) {
    return PART.matcher(version.toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .filter(part -> Character.isDigit(part.charAt(0)) || EARLY.matcher(part).matches())
        .toList();
  }

  private static int compareParts(String a, String b) {
    boolean numberA = Character.isDigit(a.charAt(0));
    boolean numberB = Character.isDigit(b.charAt(0));
    if (numberA && numberB) {
      return new BigInteger(a).compareTo(new BigInteger(b));
    }
    return numberA == numberB ? a.compareTo(b) : Boolean.compare(numberA, numberB);
  }
}
