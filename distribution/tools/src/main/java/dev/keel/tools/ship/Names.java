package dev.keel.tools.ship;

import dev.keel.kernel.UserFolder;
import java.text.Normalizer;
import java.util.Locale;

/** Turns a game's name, which can be any text, into names for files. */
final class Names {
  private static final int MAX_SLUG = 40;

  private Names() {}

  /** The game's own name, as far as every file system takes it. */
  static String launcher(String game, Target target) {
    String name = UserFolder.folderName(game);
    if (target.isWindows()) {
      return name + ".bat";
    } else if (target.isMac()) {
      return name + ".command";
    }
    return Layout.TOP.contains(name.toLowerCase(Locale.ROOT)) ? name + ".sh" : name;
  }

  /**
   * Lower-case ASCII letters, digits and hyphens, from the first text that gives any. Java cannot
   * start from a folder with just any name: not with a colon or semicolon, nor on Windows with
   * letters outside the player's code page.
   */
  static String slug(String... texts) {
    for (String text : texts) {
      String words =
          Normalizer.normalize(text, Normalizer.Form.NFKD)
              .toLowerCase(Locale.ROOT)
              .replace("ß", "ss")
              .replaceAll("[\\p{M}'’]", "")
              .replaceAll("[^a-z0-9]+", "-");
      String slug = words.substring(0, Math.min(words.length(), MAX_SLUG)).replaceAll("^-|-$", "");
      if (!slug.isEmpty()) {
        // Debian wants two characters, and Windows has its device names.
        boolean usable = slug.length() > 1 && UserFolder.folderName(slug).equals(slug);
        return usable ? slug : slug + "-game";
      }
    }
    return "game";
  }

  /** A version as part of a file's name. */
  static String version(String version) {
    return version.replaceAll("[^\\w.+-]+", "_");
  }
}
