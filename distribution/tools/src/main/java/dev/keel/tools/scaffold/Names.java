package dev.keel.tools.scaffold;

import static java.util.stream.Collectors.joining;

import dev.keel.api.support.PlainText;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * What a project is called in each place. All but the first two are ASCII, so that the project
 * builds in any locale and on any file system.
 *
 * @param name as players read it
 * @param title the same for the default font
 * @param id names the jar, a mod's settings and a renderer
 */
public record Names(String name, String title, String id, String packageName, String className) {
  private static final int MAX_LETTERS = 40;

  /** Latin letters that are not a plain one with an accent. */
  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          Map.entry("ß", "ss"),
          Map.entry("æ", "ae"),
          Map.entry("œ", "oe"),
          Map.entry("ø", "o"),
          Map.entry("ł", "l"),
          Map.entry("đ", "d"),
          Map.entry("ð", "d"),
          Map.entry("þ", "th"),
          Map.entry("ı", "i"),
          Map.entry("’", "'"));

  private static final Pattern UNDRAWN_LETTER =
      Pattern.compile(
          "[\\p{L}&&[^\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}\\p{IsArabic}\\p{IsHebrew}]]");
  private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]+");
  private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|com\\d|lpt\\d");

  /** Packages that the JDK or the engine provides, so that a plugin's own would not be used. */
  private static final Pattern PROVIDED =
      Pattern.compile(
          "(java|javax|jdk|sun|com\\.sun|com\\.typesafe\\.config|dev\\.keel|picocli|org\\.(w3c|xml"
              + "|ietf|joml|lwjgl|slf4j|jspecify|osgi|junit|objectweb|apache\\.felix))(\\..*)?");

  /**
   * @param wanted any text
   * @param taken the names that the class must not have
   */
  static Names of(String wanted, Template template, Set<String> taken) {
    String kind = template.toString();
    String name = wanted.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}]", " ").strip();
    if (name.isEmpty()) {
      name = capitalised(kind);
    }
    String latin = latin(name);
    List<String> words = words(latin);
    if (words.isEmpty() || Character.isDigit(words.get(0).charAt(0))) {
      words.add(0, kind);
    }

    String className = words.stream().map(Names::capitalised).collect(joining());
    while (taken.contains(className)
        || taken.contains(className + "Test")
        || DEVICE.matcher(className).matches()) {
      className += capitalised(kind);
    }

    boolean spelt = latin.codePoints().noneMatch(c -> c > 127 && Character.isLetterOrDigit(c));
    if (!spelt) {
      // Package and class identify a bundle, so names in other scripts must not all give the same.
      words.add(String.format(Locale.ROOT, "%04x", latin.hashCode() & 0xffff));
    }
    String id = String.join("-", words).toLowerCase(Locale.ROOT);
    if (faultOfPackage(id.replace("-", "")).isPresent() || id.matches("gl|soft")) {
      id += "-" + kind;
    }
    String title =
        UNDRAWN_LETTER.matcher(name).find()
            ? ""
            : name.replaceAll("[^ -~’\\p{L}\\p{M}\\p{N}]+", " ").strip();
    return new Names(
        name, title.isEmpty() ? "Set Sail" : title, id, id.replace("-", ""), className);
  }

  /** Why a project cannot be in this package, if it cannot. */
  public static Optional<String> faultOfPackage(String name) {
    Optional<String> fault;
    if (!name.matches("[\\w.]+") || !SourceVersion.isName(name, SourceVersion.RELEASE_17)) {
      fault =
          Optional.of(
              "is not a package name; write one like com.example.pong, of ASCII letters, digits"
                  + " and _, in which no part begins with a digit or is a Java keyword");
    } else if (PROVIDED.matcher(name).matches()) {
      fault = Optional.of("belongs to Java, to Keel or to one of its libraries");
    } else if (name.matches("assets(\\..*)?")) {
      fault = Optional.of("would put classes among the jar's assets");
    } else if (Stream.of(name.split("\\.")).anyMatch(DEVICE.asMatchPredicate())) {
      fault = Optional.of("has a part that cannot be a folder on Windows");
    } else {
      fault = Optional.empty();
    }
    return fault.map(cause -> PlainText.quote(name) + " " + cause);
  }

  Names inPackage(String other) {
    return new Names(name, title, id, other, className);
  }

  private static String latin(String name) {
    String text = Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    for (Map.Entry<String, String> letter : SPELLINGS.entrySet()) {
      text = text.replace(letter.getKey(), letter.getValue());
      String capital = letter.getKey().toUpperCase(Locale.ROOT);
      if (capital.charAt(0) > 127) {
        text = text.replace(capital, capitalised(letter.getValue()));
      }
    }
    return text;
  }

  private static List<String> words(String latin) {
    List<String> words = new ArrayList<>();
    int room = MAX_LETTERS;
    for (String word :
        WORD.matcher(latin.replace("'", "")).results().map(MatchResult::group).toList()) {
      if (room > 0) {
        words.add(word.substring(0, Math.min(room, word.length())));
      }
      room -= word.length();
    }
    return words;
  }

  private static String capitalised(String word) {
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }
}
