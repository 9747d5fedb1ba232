package dev.keel.store;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.parser.ConfigDocument;
import com.typesafe.config.parser.ConfigDocumentFactory;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Changes one key in the text of a settings file, and leaves the comments and layout as they are.
 * The library's editor does not cope with every layout, so each result is parsed and compared with
 * what was meant.
 */
final class SettingsText {
  private final String text;
  private final String name;
  private final ConfigParseOptions options;

  /**
   * @param name what to call the file in a message
   */
  SettingsText(String text, String name) {
    this.text = text;
    this.name = name;
    options = ConfigParseOptions.defaults().setSyntax(ConfigSyntax.CONF).setOriginDescription(name);
  }

  /**
   * @param value HOCON, or null to take the key out
   * @throws IOException if the text does not parse, or cannot be changed without harm
   */
  String with(String key, @Nullable String value) throws IOException {
    try {
      Config before = parse(text, ConfigFactory.empty());
      if (value == null && before.withoutPath(key).equals(before)) {
        return text;
      }
      for (Supplier<String> edit : edits(key, value)) {
        String changed = attempt(edit, before, key, value);
        if (changed != null) {
          return changed;
        }
      }
      if (value != null) {
        // Substitutions hide what an edit does, but the last line always has the last word.
        String appended = append(text, key + " = " + value);
        parse(appended, ConfigFactory.empty());
        return appended;
      }
    } catch (ConfigException.NotResolved e) {
      throw new IOException(name + ": has it in a section with a substitution; edit it by hand", e);
    } catch (ConfigException e) {
      String line = e.origin() == null ? "" : ": line " + e.origin().lineNumber();
      throw new IOException(name + line + ": does not parse, so it is left as it is", e);
    } catch (StackOverflowError e) {
      throw new IOException(name + ": is nested too deeply, so it is left as it is", e);
    }
    throw new IOException(
        name + ": cannot be changed without changing other settings; edit it by hand");
  }

  /** The neatest first. */
  private List<Supplier<String>> edits(String key, @Nullable String value) {
    Supplier<String> removed = () -> document().withoutPath(key).render();
    if (value == null) {
      return List.of(() -> withoutEmptiedLines(removed.get()), removed);
    }
    String line = key + " = " + value;
    Supplier<String> inPlace = () -> document().withValueText(key, value).render();
    Supplier<String> appended = () -> append(text, line);
    Supplier<String> moved = () -> append(withoutEmptiedLines(removed.get()), line);
    Supplier<String> inBraces =
        () -> {
          String rest = removed.get();
          int brace = Math.max(0, rest.lastIndexOf('}'));
          return append(rest.substring(0, brace), line) + rest.substring(brace);
        };
    return document().hasPath(key)
        ? List.of(inPlace, moved, inBraces)
        : List.of(appended, inPlace, inBraces);
  }

  private @Nullable String attempt(
      Supplier<String> edit, Config before, String key, @Nullable String value) {
    try {
      String changed = edit.get();
      Config after = parse(changed, ConfigFactory.empty());
      if (!leaves(after.withoutPath(key)).equals(leaves(before.withoutPath(key)))) {
        return null;
      } else if (value == null) {
        return after.withoutPath(key).equals(after) ? changed : null;
      }
      // An included file may set the key too, and must not have the last word.
      ConfigValue wanted = parse("value = " + value, ConfigFactory.empty()).getValue("value");
      Config rival = ConfigValueFactory.fromAnyRef(wanted.render() + "?").atPath(key);
      return parse(changed, rival).getValue(key).equals(wanted) ? changed : null;
    } catch (ConfigException unsuitable) {
      return null;
    }
  }

  private ConfigDocument document() {
    return ConfigDocumentFactory.parseString(text, options);
  }

  private Config parse(String source, Config included) {
    return ConfigFactory.parseString(
        source, options.setIncluder(new FixedIncluder(included.root())));
  }

  /** The editor leaves the line that a key stood on, blank. */
  private String withoutEmptiedLines(String changed) {
    List<String> old = List.of(text.split("\n", -1));
    List<String> now = List.of(changed.split("\n", -1));
    if (old.size() != now.size()) {
      return changed;
    }
    return IntStream.range(0, now.size())
        .filter(i -> !now.get(i).isBlank() || old.get(i).isBlank())
        .mapToObj(now::get)
        .collect(Collectors.joining("\n"));
  }

  private static String append(String text, String line) {
    return text + (text.isEmpty() || text.endsWith("\n") ? "" : "\n") + line + "\n";
  }

  /** An empty section says nothing, so it does not count. */
  private static Map<String, ConfigValue> leaves(Config config) {
    Map<String, ConfigValue> leaves = new HashMap<>();
    collect("", config.root(), leaves);
    return leaves;
  }

  private static void collect(String path, ConfigValue value, Map<String, ConfigValue> into) {
    try {
      if (value instanceof ConfigObject section) {
        section.forEach(
            (key, part) -> collect(path + "." + ConfigUtil.quoteString(key), part, into));
        return;
      }
    } catch (ConfigException.NotResolved mergedWithASubstitution) {
      // It is compared as a whole.
    }
    into.put(path, value);
  }

  /**
   * Opens nothing. It has all four interfaces, as the library would fetch a kind that is left out.
   */
  private record FixedIncluder(ConfigObject content)
      implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
      return this;
    }

    @Override
    public ConfigObject include(ConfigIncludeContext context, String what) {
      return content;
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File what) {
      return content;
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL what) {
      return content;
    }

    @Override
    public ConfigObject includeResources(ConfigIncludeContext context, String what) {
      return content;
    }
  }
}
