package dev.keel.files;

import dev.keel.api.UsageException;
import dev.keel.api.support.PlainText;
import dev.keel.files.layer.Names;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A URI in its normal form. */
record Uri(String scheme, String path) {
  static final Uri ASSETS = new Uri("assets", "");
  static final Uri USER = new Uri("user", "");

  /** Two characters at least, so that a drive letter is not one. */
  private static final Pattern SCHEME =
      Pattern.compile("([A-Za-z][A-Za-z0-9+._-]{1,63}):([/\\\\]{0,2})");

  /** Like {@link #resolve}, for a URI that may have come from data. */
  static Uri parse(String text) throws IOException {
    try {
      return resolve(ASSETS, text);
    } catch (UsageException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Null if it is malformed. */
  static @Nullable Uri parseOrNull(String text) {
    try {
      return resolve(ASSETS, text);
    } catch (UsageException e) {
      return null;
    }
  }

  /** Reads a URI, or a path from {@code folder}. */
  static Uri resolve(Uri folder, String text) {
    try {
      Matcher scheme = text.indexOf(':') < 0 ? null : SCHEME.matcher(text);
      if (scheme == null || !scheme.lookingAt() || scheme.group(2).isEmpty()) {
        Names.requireRelative(text);
        return new Uri(folder.scheme, Names.normalise(Names.join(folder.path, text)));
      } else if (scheme.group(2).length() == 1) {
        throw new UsageException("a scheme is followed by two slashes");
      }
      return new Uri(
          scheme.group(1).toLowerCase(Locale.ROOT), Names.normalise(text.substring(scheme.end())));
    } catch (UsageException e) {
      throw new UsageException(PlainText.quote(text) + ": " + e.getMessage());
    }
  }

  Uri parent() {
    return new Uri(scheme, Names.parent(path));
  }

  Uri child(String name) {
    return new Uri(scheme, Names.join(path, name));
  }

  /** The path from here to {@code other}, or null if that is not here or below. */
  @Nullable String pathTo(Uri other) {
    return scheme.equals(other.scheme) ? Names.below(path, other.path) : null;
  }

  @Override
  public String toString() {
    return scheme + "://" + path;
  }
}
