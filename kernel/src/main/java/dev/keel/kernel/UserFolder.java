package dev.keel.kernel;

import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where a platform keeps a game's per-user files. */
public final class UserFolder {
  private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cntrl}<>:\"/\\\\|?*]|^[. ]|[. ]$");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");
  private static final int MAX_LENGTH = 60;

  private UserFolder() {}

  public static Path of(String game) {
    return of(
        game, System.getProperty("os.name"), System.getenv(), System.getProperty("user.home"));
  }

  static Path of(String game, String system, Map<String, String> environment, String userHome) {
    if (system.startsWith("Windows")) {
      Path roaming = absolute(environment.get("APPDATA"), Path.of(userHome, "AppData", "Roaming"));
      return roaming.resolve(folderName(game));
    }
    // Java takes user.home from the password database, and so ignores a changed HOME.
    Path home = absolute(environment.get("HOME"), Path.of(userHome));
    Path base =
        system.startsWith("Mac")
            ? home.resolve("Library/Application Support")
            : absolute(environment.get("XDG_DATA_HOME"), home.resolve(".local/share"));
    return base.resolve(folderName(game));
  }

  /** The same on every platform, and never more than one level. */
  public static String folderName(String game) {
    StringBuilder cut = new StringBuilder();
    game.strip().codePoints().limit(MAX_LENGTH).forEach(cut::appendCodePoint);
    String name = FORBIDDEN.matcher(cut).replaceAll("_");
    return name.isEmpty() || DEVICE.matcher(name).matches() ? "_" + name : name;
  }

  private static Path absolute(@Nullable String variable, Path fallback) {
    return variable != null && Path.of(variable).isAbsolute() ? Path.of(variable) : fallback;
  }
}
