package dev.keel.tools.project;

import dev.keel.kernel.jar.JarName;
import java.util.regex.Pattern;

/** Versions as Maven writes a choice of them: {@code [1.2,2)}, {@code [1.5]}, {@code (,1],[3,)}. */
record VersionRange(String text) {
  private static final Pattern INTERVAL =
      Pattern.compile("([\\[(])([^,\\])]*)(?:,([^\\])]*))?([\\])])");

  static boolean isRange(String version) {
    return version.startsWith("[") || version.startsWith("(");
  }

  boolean contains(String version) {
    return INTERVAL
        .matcher(text.replace(" ", ""))
        .results()
        .anyMatch(
            interval -> {
              String low = interval.group(2);
              String high = interval.group(3) == null ? low : interval.group(3);
              return inOrder(low, version, interval.group(1).equals("["))
                  && inOrder(version, high, interval.group(4).equals("]"));
            });
  }

  private static boolean inOrder(String first, String second, boolean orEqual) {
    return first.isEmpty()
        || second.isEmpty()
        || JarName.compareVersions(first, second) < (orEqual ? 1 : 0);
  }
}
