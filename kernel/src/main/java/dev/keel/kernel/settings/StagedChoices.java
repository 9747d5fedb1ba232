package dev.keel.kernel.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigValue;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Changes to the user's file that are in effect before the file has them. Each stays until the file
 * has been read after it was written, so that no earlier content shows in between.
 */
record StagedChoices(List<StagedChoices.Choice> choices) {
  static final StagedChoices NONE = new StagedChoices(List.of());

  /**
   * @param value null if the key is taken out
   * @param until the first reading of the file that will have it
   */
  record Choice(String key, @Nullable ConfigValue value, long until) {}

  StagedChoices with(String key, @Nullable ConfigValue value) {
    Stream<Choice> others = choices.stream().filter(choice -> !isWithin(choice.key(), key));
    return new StagedChoices(
        Stream.concat(others, Stream.of(new Choice(key, value, Long.MAX_VALUE))).toList());
  }

  StagedChoices written(String key, long reading) {
    return new StagedChoices(
        choices.stream()
            .map(c -> c.key().equals(key) ? new Choice(key, c.value(), reading) : c)
            .toList());
  }

  /** Those that this reading of the file may lack. */
  StagedChoices after(long reading) {
    return new StagedChoices(choices.stream().filter(choice -> choice.until() > reading).toList());
  }

  Config applyTo(Config userFile) {
    Config changed = userFile;
    for (Choice choice : choices) {
      ConfigValue value = choice.value();
      changed = without(changed, choice.key());
      changed = value == null ? changed : value.atPath(choice.key()).withFallback(changed);
    }
    return changed;
  }

  /** A section that is merged with a substitution cannot be looked into yet, and stays. */
  static Config without(Config file, String key) {
    try {
      return file.withoutPath(key);
    } catch (ConfigException.NotResolved e) {
      return file;
    }
  }

  static boolean isWithin(String key, String section) {
    return (key + ".").startsWith(section + ".");
  }
}
