package dev.keel.kernel.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** Fills in the {@code ${key}} references of one layer. */
final class Substitutions {
  private Substitutions() {}

  /** Returns the layer's own keys, resolved against itself and what lies below it. */
  static Config fill(Config layer, Config below, long maxCharacters) throws SettingsException {
    String name = layer.origin().withLineNumber(-1).description();
    try {
      Config all = layer.withFallback(below).resolve(Hocon.NO_ENVIRONMENT);
      if (weigh(all.root(), maxCharacters) < 0) {
        throw new SettingsException(name + ": its substitutions grow past the size limit");
      }
      return own(layer.root(), all.root()).toConfig();
    } catch (ConfigException e) {
      throw new SettingsException(Hocon.explain(e), e);
    } catch (StackOverflowError | OutOfMemoryError e) {
      throw new SettingsException(name + ": its substitutions grow past the size limit", e);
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
      } else if (source instanceof ConfigObject inner && knowsKeys(inner)) {
        result = result.withValue(key, own(inner, section));
      }
    }
    return result;
  }

  /** A section that is merged with a substitution does not know its keys yet. */
  private static boolean knowsKeys(ConfigObject section) {
    try {
      return !section.isEmpty();
    } catch (ConfigException.NotResolved e) {
      return false;
    }
  }

  /** What is left of the budget once the value is written out, or less than 0. */
  private static long weigh(ConfigValue value, long budget) {
    Collection<ConfigValue> parts = List.of();
    long left = budget - 8;
    if (value instanceof ConfigObject section) {
      parts = section.values();
    } else if (value instanceof ConfigList list) {
      parts = list;
    } else if (value.unwrapped() instanceof String text) {
      left -= text.length();
    }
    for (ConfigValue part : parts) {
      if (left >= 0) {
        left = weigh(part, left);
      }
    }
    return left;
  }
}
