package dev.keel.kernel.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import dev.keel.api.support.Hocon;
import dev.keel.api.support.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The layers merged and checked. A wrong value is left out, so that the one below it shows, and is
 * listed among the errors: the result is always usable.
 */
final class MergedSettings {
  private static final int MAX_ERRORS = 100;
  private static final int MAX_WARNINGS = 20;

  private static final String GAME_SECTION = "game";

  /** A quoted Windows path whose backslash and next letter were read as an escape. */
  private static final Pattern MANGLED_PATH = Pattern.compile("[A-Za-z]:[\b\f\n\r\t]\\S");

  private final Map<String, Declaration> declarations = new TreeMap<>();
  private final Map<String, String> sectionOwners = new HashMap<>();
  private final List<Config> stack = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private final Set<String> errorsInDefaults = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private final Config config;

  MergedSettings(Layers layers) {
    layers.bundles().forEach((name, bundle) -> declare(name, bundle.reference(), false));
    int defaults = stack.size();
    errorsInDefaults.addAll(errors);
    layers.bundles().forEach((name, bundle) -> declare(name, bundle.application(), true));
    layers.gameFiles().forEach(file -> declare("", file, true));
    push(layers.userFile(), true);
    layers.options().forEach(option -> push(option, false));
    layers.overrides().forEach(override -> push(override, true));
    config = check(defaults);
  }

  Config config() {
    return config;
  }

  Map<String, Declaration> declarations() {
    return declarations;
  }

  List<String> errors() {
    return errors;
  }

  /** The first error in what the game or the user chose, as opposed to some bundle's defaults. */
  Optional<String> firstWrongChoice() {
    return errors.stream().filter(error -> !errorsInDefaults.contains(error)).findFirst();
  }

  List<String> warnings() {
    return warnings;
  }

  /**
   * Whether the key is declared, lies in a declared empty section, or is a section of such keys.
   */
  boolean isKnown(String key) {
    if (declarations.containsKey(key)) {
      return true;
    }
    for (int dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
      if (declarations.containsKey(key.substring(0, dot))) {
        return true;
      }
    }
    return sectionOwners.containsKey(key);
  }

  /** A game may invent keys in its own file, but one in another bundle's section is a slip. */
  private void declare(String owner, Config layer, boolean ofGame) {
    Config resolved = push(layer, false);
    Set<String> earlier = ofGame ? Set.copyOf(declarations.keySet()) : Set.of();
    leaves(resolved)
        .forEach(
            (key, value) -> {
              // Nobody redeclares what exists: the check then holds the value to the first
              // declaration.
              if (isKnown(key)) {
                return;
              }
              String section = ConfigUtil.splitPath(key).get(0);
              boolean foreign = !sectionOwners.getOrDefault(section, owner).equals(owner);
              if (ofGame
                  && foreign
                  && (!section.equals(GAME_SECTION) || isNearMiss(key, earlier))) {
                warnUnknown(key, value);
                return;
              }
              declarations.put(key, Declaration.of(owner, value));
              for (int dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
                sectionOwners.putIfAbsent(key.substring(0, dot), owner);
              }
            });
  }

  private static boolean isNearMiss(String key, Set<String> known) {
    List<String> names =
        known.stream()
            .filter(name -> name.startsWith(GAME_SECTION + "."))
            .map(name -> name.substring(GAME_SECTION.length()))
            .toList();
    return Suggestions.closest(key.substring(GAME_SECTION.length()), names).isPresent();
  }

  private void push(Assignment assignment, boolean warn) {
    try {
      push(assignment.toConfig(declarations.get(assignment.key())), warn);
    } catch (SettingsException e) {
      errors.add(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Adds a layer with its substitutions filled in from itself and the layers below, so that every
   * value keeps the line that it was written on.
   */
  private Config push(Config layer, boolean warn) {
    Config resolved = layer;
    if (!layer.isResolved()) {
      try {
        resolved = Substitutions.fill(layer, merge());
      } catch (SettingsException e) {
        errors.add(String.valueOf(e.getMessage()));
        return ConfigFactory.empty();
      }
    }
    if (warn) {
      leaves(resolved)
          .forEach(
              (key, value) -> {
                if (!isKnown(key)) {
                  warnUnknown(key, value);
                }
              });
    }
    if (!resolved.root().isEmpty()) {
      stack.add(resolved);
    }
    return resolved;
  }

  private void warnUnknown(String key, ConfigValue value) {
    if (warnings.size() < MAX_WARNINGS) {
      String hint = Suggestions.didYouMean(key, declarations.keySet());
      warnings.add(Hocon.where(value.origin()) + ": warning: unknown setting " + key + hint);
    }
  }

  private Config check(int defaults) {
    for (int i = 0; i < stack.size(); i++) {
      Config layer = stack.get(i);
      int earlier = errors.size();
      for (Map.Entry<String, ConfigValue> leaf : leaves(layer).entrySet()) {
        layer = check(layer, leaf.getKey(), leaf.getValue());
      }
      stack.set(i, layer);
      if (i < defaults) {
        errorsInDefaults.addAll(errors.subList(earlier, errors.size()));
      }
    }
    return merge();
  }

  private Config check(Config layer, String key, ConfigValue value) {
    if (value.valueType() == ConfigValueType.STRING
        && MANGLED_PATH.matcher(String.valueOf(value.unwrapped())).lookingAt()) {
      return reject(layer, key, value, "a path with forward slashes, as in \"C:/Games\"");
    }
    Declaration declared = declarations.get(key);
    if (declared != null) {
      ConfigValue accepted = declared.accept(value);
      if (accepted == null) {
        return reject(layer, key, value, declared.expectation());
      }
      return accepted.valueType() == value.valueType() && accepted.equals(value)
          ? layer
          : layer.withValue(key, accepted);
    }
    if (sectionOwners.containsKey(key) && !(value instanceof ConfigObject)) {
      return reject(layer, key, value, "a section in { }");
    }
    for (int dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
      String outer = key.substring(0, dot);
      Declaration around = declarations.get(outer);
      if (around != null && layer.hasPath(outer) && around.accept(layer.getValue(outer)) == null) {
        return reject(layer, outer, layer.getValue(outer), around.expectation());
      }
    }
    return layer;
  }

  private Config reject(Config layer, String key, ConfigValue value, String expectation) {
    if (errors.size() < MAX_ERRORS) {
      String written = value.render(ConfigRenderOptions.concise());
      String shown = written.length() > 60 ? written.substring(0, 60) + "..." : written;
      errors.add(
          Hocon.where(value.origin()) + ": " + key + " must be " + expectation + ", not " + shown);
    }
    return layer.withoutPath(key);
  }

  private Config merge() {
    Config merged = ConfigFactory.empty();
    for (Config layer : stack) {
      merged = layer.withFallback(merged);
    }
    return merged;
  }

  /** Unlike {@link Config#entrySet}, this has the nulls and the empty sections too. */
  static Map<String, ConfigValue> leaves(Config config) {
    Map<String, ConfigValue> leaves = new TreeMap<>();
    collect("", config.root(), leaves);
    return leaves;
  }

  private static void collect(String prefix, ConfigObject section, Map<String, ConfigValue> into) {
    section.forEach(
        (name, value) -> {
          String key = prefix + ConfigUtil.joinPath(name);
          if (value instanceof ConfigObject inner && !inner.isEmpty()) {
            collect(key + ".", inner, into);
          } else {
            into.put(key, value);
          }
        });
  }
}
