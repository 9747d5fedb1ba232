package dev.keel.ui.widgets;

import dev.keel.api.UsageException;
import dev.keel.api.text.Text;
import org.jspecify.annotations.Nullable;

/** Refuses what a caller passes, so that the caller is blamed and not this bundle. */
final class Arguments {
  private static final float MAX_SIZE = 1e6f;

  private Arguments() {}

  static <T> T present(@Nullable T value, String what) {
    if (value == null) {
      throw new UsageException(what + " cannot be null");
    }
    return value;
  }

  static float size(float value, String what) {
    if (Float.isNaN(value) || value < 0 || value > MAX_SIZE) {
      throw new UsageException(what + " has to be from 0 to " + (int) MAX_SIZE + ", not " + value);
    }
    return value;
  }

  /** Copies as much as can be shown, and one more so that the cut is marked. */
  static void copy(@Nullable CharSequence text, StringBuilder into) {
    CharSequence given = present(text, "a widget's text");
    into.setLength(0);
    into.append(given, 0, Math.min(given.length(), Text.MAX_LENGTH + 1));
  }
}
