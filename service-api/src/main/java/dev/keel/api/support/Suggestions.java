package dev.keel.api.support;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a mistyped name was meant to be. */
public final class Suggestions {
  private Suggestions() {}

  /** The known name that is fewest edits away, ignoring case, if any is close. */
  public static Optional<String> closest(String typed, Collection<String> known) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    int fewest = Math.min(3, Math.max(1, wanted.length() / 3)) + 1;
    String closest = null;
    for (String name : known) {
      if (Math.abs(name.length() - wanted.length()) < fewest) {
        int edits = edits(wanted, name.toLowerCase(Locale.ROOT));
        if (edits < fewest) {
          fewest = edits;
          closest = name;
        }
      }
    }
    return Optional.ofNullable(closest);
  }

  /** {@code "; did you mean NAME?"} for the end of a message, or nothing if no name is close. */
  public static String didYouMean(String typed, Collection<String> known) {
    return closest(typed, known).map(name -> "; did you mean " + name + "?").orElse("");
  }

  /** Insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
