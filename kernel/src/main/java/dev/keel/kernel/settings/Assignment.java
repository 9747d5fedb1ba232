package dev.keel.kernel.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import dev.keel.api.support.Hocon;
import dev.keel.api.support.PlainText;
import org.jspecify.annotations.Nullable;

/**
 * A value that was typed rather than written in a file.
 *
 * @param origin what to call its source in a message, such as {@code -D}
 */
public record Assignment(String key, String text, String origin) {
  /** As a layer. Text needs no quotes here, which spares users two levels of escaping. */
  Config toConfig(@Nullable Declaration declared) throws SettingsException {
    if (key.chars().filter(c -> c == '.').count() >= Hocon.MAX_DEPTH) {
      throw new SettingsException(origin + ": " + PlainText.quote(key) + " has too many parts");
    }
    try {
      return ConfigFactory.empty(origin).withValue(key, value(declared));
    } catch (ConfigException.BadPath e) {
      throw new SettingsException(origin + ": \"" + key + "\" is not a setting's name", e);
    }
  }

  private ConfigValue value(@Nullable Declaration declared) {
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    boolean literal = text.matches("(?s)[\\[{].*|-?\\d[\\d.]*|true|false");
    ConfigValue plain = ConfigValueFactory.fromAnyRef(text, origin);
    if (quoted || (literal && (declared == null || !declared.takesText()))) {
      try {
        return Hocon.parseValue(text, origin).withOrigin(plain.origin());
      } catch (ConfigException | StackOverflowError e) {
        return plain;
      }
    }
    return plain;
  }
}
