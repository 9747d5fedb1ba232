package dev.keel.render.gl.program;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns what a driver says about a shader into one line that names files and lines. */
final class DriverLog {
  /** Later errors mostly follow from the first. */
  private static final int SHOWN = 3;

  private static final int LONGEST = 300;

  /** Each gives the line, whether it is a warning, and the message. */
  private static final List<Pattern> FORMATS =
      Stream.of(
              // Mesa: 0:12(5): error: message
              "\\d+:(?<line>\\d{1,9})\\(\\d+\\): (?:preprocessor )?(?<kind>error|warning): (?<text>.*)",
              // NVIDIA: 0(12) : error C1008: message
              "\\d*\\((?<line>\\d{1,9})\\) ?: (?:fatal )?(?<kind>error|warning)(?: \\w+)?: (?<text>.*)",
              // AMD, Intel and Apple: ERROR: 0:12: message
              "(?<kind>ERROR|WARNING): \\d+:(?<line>\\d{1,9}): (?:error\\(#\\d+\\) |'' ?: +)?(?<text>.*)")
          .map(Pattern::compile)
          .toList();

  /** Headings and totals. */
  private static final Pattern CHATTER =
      Pattern.compile(
          "(?i)|-+|\\w+ info|warning\\b.*|.*\\d+ compilation errors?\\..*|.*: compilation terminated"
              + "|.* failed to (compile|link) with the following errors:"
              + "|.*shader\\(s\\) failed to link[.,].*|\\w+ link error: INVALID_OPERATION\\.");

  private DriverLog() {}

  /** The errors in a log from compiling. */
  static String ofCompiling(String log, Listing listing) {
    return digest(log, listing, listing, listing.name() + " does not compile");
  }

  /** The errors in a log from linking, where NVIDIA heads those of each stage with its name. */
  static String ofLinking(String log, Listing vertex, Listing fragment) {
    return digest(
        log, vertex, fragment, vertex.name() + " and " + fragment.name() + " do not link");
  }

  private static String digest(String log, Listing vertex, Listing fragment, String failure) {
    Set<String> placed = new LinkedHashSet<>();
    Set<String> others = new LinkedHashSet<>();
    Listing stage = fragment;
    for (String raw : log.lines().toList()) {
      String line = raw.replaceAll("[\\s\\p{Cc}]+", " ").strip();
      stage = line.equals("Vertex info") ? vertex : line.equals("Fragment info") ? fragment : stage;
      Matcher found = match(line);
      if (found == null) {
        if (!CHATTER.matcher(line).matches()) {
          others.add(line.replaceFirst("(?i)^error: (error\\(#\\d+\\) )?", ""));
        }
      } else if (found.group("kind").equalsIgnoreCase("error")
          && !CHATTER.matcher(line).matches()) {
        int number = Integer.parseInt(found.group("line"));
        if (number == 0) {
          others.add(found.group("text"));
        } else {
          placed.add(stage.place(number) + ": " + found.group("text"));
        }
      }
    }
    if (!placed.isEmpty()) {
      return join(placed);
    }
    return failure + ": " + (others.isEmpty() ? "the driver gives no reason" : join(others));
  }

  private static @Nullable Matcher match(String line) {
    return FORMATS.stream()
        .map(format -> format.matcher(line))
        .filter(Matcher::matches)
        .findFirst()
        .orElse(null);
  }

  private static String join(Set<String> errors) {
    String first =
        errors.stream()
            .limit(SHOWN)
            .map(error -> error.length() > LONGEST ? error.substring(0, LONGEST) + "..." : error)
            .map(error -> error.replaceFirst("(?<!\\.)\\.$", ""))
            .collect(Collectors.joining("; "));
    return errors.size() > SHOWN ? first + " (and " + (errors.size() - SHOWN) + " more)" : first;
  }
}
