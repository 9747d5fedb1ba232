package dev.keel.files;

import dev.keel.api.files.MountInfo;
import dev.keel.files.layer.Layer;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One row of the table.
 *
 * @param name what breaks a tie in priority: a jar's bundle, or else the source's file name
 * @param layer null for a pack that serves nothing
 */
record Mounted(Uri at, String name, MountInfo info, @Nullable Layer layer) {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** Lowest first. It depends on no history, so neither a swap nor a restart changes it. */
  static final Comparator<Mounted> RISING =
      Comparator.<Mounted>comparingInt(row -> row.info.priority())
          .thenComparing(row -> sortKey(row.name));

  /** So that {@code patch10} comes after {@code Patch9}. */
  private static String sortKey(String name) {
    return DIGITS
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll(run -> "0".repeat(Math.max(0, 20 - run.group().length())) + run.group());
  }
}
