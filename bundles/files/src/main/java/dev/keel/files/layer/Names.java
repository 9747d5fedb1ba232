package dev.keel.files.layer;

import dev.keel.api.UsageException;
import dev.keel.api.support.AtomicFiles;
import dev.keel.api.support.PlainText;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rules for paths within a mount: parts in NFC, joined by slashes; empty for the root. */
public final class Names {
  private static final Pattern DEVICE =
      Pattern.compile(
          "(con|prn|aux|nul|conin\\$|conout\\$|(com|lpt)[0-9\u00b9\u00b2\u00b3]) *(\\..*)?",
          Pattern.CASE_INSENSITIVE);
  private static final String RESERVED = "<>:\"|?*";

  private Names() {}

  /**
   * The normal form of a relative path.
   *
   * @throws UsageException with the cause alone, if it is malformed or leaves its root
   */
  public static String normalise(String path) {
    if (isPlain(path)) {
      return path;
    } else if (path.length() > Limits.PATH_CHARACTERS * 4) {
      throw tooLong();
    }
    requireRelative(path);
    List<String> parts = new ArrayList<>();
    for (String part : composed(path).replace('\\', '/').split("/", -1)) {
      if (part.equals("..")) {
        if (parts.isEmpty()) {
          throw new UsageException("\"..\" leads out of its mount");
        }
        parts.remove(parts.size() - 1);
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    String normal = String.join("/", parts);
    requireRelative(normal);
    if (normal.length() > Limits.PATH_CHARACTERS) {
      throw tooLong();
    } else if (parts.size() > Limits.PATH_DEPTH) {
      throw new UsageException("nested deeper than the limit of " + Limits.PATH_DEPTH);
    } else if (!isPrintable(normal)) {
      throw new UsageException("a path cannot hold control characters");
    }
    return normal;
  }

  /** Refuses a path that begins with a slash or a drive letter. */
  public static void requireRelative(String path) {
    boolean drive = path.length() > 1 && path.charAt(1) == ':' && isAsciiLetter(path.charAt(0));
    if (drive || path.startsWith("/") || path.startsWith("\\")) {
      throw new UsageException("an absolute path leads out of its mount");
    }
  }

  /** Whether one name from the disk can be part of a URI. */
  public static boolean isAddressable(String name) {
    return name.indexOf('\\') < 0 && isPrintable(name) && !AtomicFiles.isTemporary(name);
  }

  /** Why Windows could not have a file of this name, or null if it could. */
  public static @Nullable String whyNotPortable(String name) {
    if (DEVICE.matcher(name).matches()) {
      return "is the name of a device on Windows";
    } else if (name.endsWith(".") || name.endsWith(" ")) {
      return "ends in a dot or a space, which Windows drops";
    } else if (name.chars().anyMatch(c -> RESERVED.indexOf(c) >= 0)) {
      return "holds one of " + RESERVED + ", which Windows forbids";
    }
    return null;
  }

  /** NFC, as keyboards type it. macOS and its zips write accents as separate characters. */
  public static String composed(String name) {
    return isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  public static List<String> parts(String path) {
    return path.isEmpty() ? List.of() : List.of(path.split("/", -1));
  }

  public static String join(String folder, String path) {
    return folder.isEmpty() ? path : path.isEmpty() ? folder : folder + "/" + path;
  }

  public static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  public static String last(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The rest of {@code path} if it is {@code folder} or lies in it, and else null. */
  public static @Nullable String below(String folder, String path) {
    if (folder.isEmpty()) {
      return path;
    } else if (!path.startsWith(folder)) {
      return null;
    } else if (path.length() == folder.length()) {
      return "";
    }
    return path.charAt(folder.length()) == '/' ? path.substring(folder.length() + 1) : null;
  }

  /** Whether one pass shows that it is normal already, as nearly every path is. */
  private static boolean isPlain(String path) {
    char previous = '/';
    int depth = 1;
    for (int i = 0; i < path.length(); i++) {
      char c = path.charAt(i);
      boolean unusual = c < ' ' || c > '~' || c == '\\' || c == ':';
      if (unusual || (previous == '/' && (c == '/' || c == '.'))) {
        return false;
      }
      depth += c == '/' ? 1 : 0;
      previous = c;
    }
    return previous != '/' && depth <= Limits.PATH_DEPTH && path.length() <= Limits.PATH_CHARACTERS;
  }

  static boolean isAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  @SuppressWarnings(
      "ReferenceEquality") // It returns its argument if there is nothing to spell out.
  private static boolean isPrintable(String name) {
    return PlainText.line(name) == name;
  }

  private static boolean isAsciiLetter(char c) {
    return c < 0x80 && Character.isLetter(c);
  }

  private static UsageException tooLong() {
    return new UsageException("longer than the limit of " + Limits.PATH_CHARACTERS + " characters");
  }
}
