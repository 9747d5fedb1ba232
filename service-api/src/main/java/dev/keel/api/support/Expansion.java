package dev.keel.api.support;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigUtil;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Estimates how large a layer grows when its substitutions are filled in. It has to be known
 * beforehand: sixty lines that each double the last would take the library all of the heap.
 */
final class Expansion {
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{(\\??)([^}]*)}(\\[?)");

  private final NavigableMap<String, String> written = new TreeMap<>();
  private final Map<String, Double> sizes = new HashMap<>();
  private final Set<String> open = new HashSet<>();

  private Expansion() {}

  /** In characters. */
  static double of(Config layer, Config below) {
    Expansion expansion = new Expansion();
    expansion.collect("", below.root());
    expansion.collect("", layer.root());
    return expansion.written.keySet().stream().mapToDouble(expansion::size).sum();
  }

  private void collect(String prefix, ConfigObject section) {
    section.forEach(
        (name, value) -> {
          String key = prefix + ConfigUtil.joinPath(name);
          if (value instanceof ConfigObject inner && Hocon.knowsKeys(inner)) {
            collect(key + ".", inner);
          } else {
            written.merge(key, value.render(ConfigRenderOptions.concise()), String::concat);
          }
        });
  }

  private double size(String key) {
    Double known = sizes.get(key);
    if (known != null) {
      return known;
    }
    String text = Objects.requireNonNull(written.get(key));
    open.add(key);
    double size = text.length();
    double doublings = 0;
    for (Matcher reference = REFERENCE.matcher(text); reference.find(); ) {
      // "key += item" is written out as "${?key}[item]", and only appends.
      boolean appends = !reference.group(1).isEmpty() && !reference.group(3).isEmpty();
      for (String target : targets(reference.group(2).strip())) {
        if (!open.contains(target)) {
          size += size(target);
        } else if (!appends) {
          doublings += 0.5;
        }
      }
    }
    open.remove(key);
    sizes.put(key, size * Math.pow(2, doublings));
    return size * Math.pow(2, doublings);
  }

  /** The keys at, below and around a path. An included file may also mean it from the root. */
  private List<String> targets(String path) {
    List<String> keys = new ArrayList<>(written.subMap(path + ".", path + "/").keySet());
    for (String outer = path + "."; outer.contains("."); ) {
      outer = outer.substring(0, outer.lastIndexOf('.'));
      if (written.containsKey(outer)) {
        keys.add(outer);
      }
    }
    int dot = path.indexOf('.');
    return keys.isEmpty() && dot >= 0 ? targets(path.substring(dot + 1)) : keys;
  }
}
