package dev.keel.kernel.settings;

import com.typesafe.config.Config;
import dev.keel.api.support.Hocon;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The settings that come inside one jar.
 *
 * @param reference its {@code reference.conf}, which declares keys
 * @param application its {@code application.conf}: the game's choices, if it is a game
 * @param text all that was read to get them, which tells whether two versions differ
 */
public record BundleSettings(Config reference, Config application, String text) {
  /** The name of the game's own settings file, in a jar or beside one. */
  public static final String APPLICATION = "application.conf";

  /** Parses both files, either of which may be missing. */
  public static BundleSettings read(Hocon.Source jar) throws SettingsException {
    StringBuilder all = new StringBuilder();
    Hocon.Source recorded =
        new Hocon.Source() {
          @Override
          public @Nullable String read(String path) throws IOException {
            String text = jar.read(path);
            if (text != null) {
              all.append(describe(path)).append('\0').append(text).append('\0');
            }
            return text;
          }

          @Override
          public String describe(String path) {
            return jar.describe(path);
          }
        };
    Config reference = SettingsFiles.parse(recorded, "reference.conf");
    Config application = SettingsFiles.parse(recorded, APPLICATION);
    return new BundleSettings(reference, application, all.toString());
  }
}
