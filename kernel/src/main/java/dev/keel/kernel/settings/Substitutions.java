package dev.keel.kernel.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import dev.keel.api.support.Hocon;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fills in the {@code ${key}} references of one layer. */
final class Substitutions {
  /** The only system properties in reach. Libraries' defaults often refer to them. */
  private static final Config FOLDERS =
      ConfigFactory.parseMap(
          Stream.of("user.home", "user.dir", "java.io.tmpdir")
              .collect(Collectors.toMap(key -> key, System::getProperty)));

  private Substitutions() {}

  /** Returns the layer's own keys, resolved against itself and what lies below it. */
  static Config fill(Config layer, Config below) throws SettingsException {
    try {
      return own(layer.root(), Hocon.resolve(layer, below.withFallback(FOLDERS)).root()).toConfig();
    } catch (IOException e) {
      throw new SettingsException(String.valueOf(e.getMessage()), e);
    } catch (ConfigException e) {
      throw new SettingsException(Hocon.explain(e), e);
    }
  }

  private static ConfigObject own(ConfigObject written, ConfigObject resolved) {
    ConfigObject result = resolved;
    for (String key : resolved.keySet()) {
      if (!written.containsKey(key)) {
        result = result.withoutKey(key);
      }
    }
    for (String key : result.keySet()) {
      ConfigValue value = Objects.requireNonNull(resolved.get(key));
      ConfigValue source = Objects.requireNonNull(written.get(key));
      if (!(value instanceof ConfigObject section)) {
        result = result.withValue(key, value.withOrigin(source.origin()));
      } else if (source instanceof ConfigObject inner && Hocon.knowsKeys(inner)) {
        result = result.withValue(key, own(inner, section));
      }
    }
    return result;
  }
}
