package dev.keel.shapes;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import dev.keel.api.support.Hocon;
import dev.keel.api.support.PlainText;
import dev.keel.api.support.Suggestions;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One object of a sheet's file. Whatever it refuses, it names with its file and line. */
record Section(String name, ConfigObject values) {
  /** Takes a value as an object that has no keys but these; or any, if none are given. */
  static Section of(String name, ConfigValue value, String... keys) throws IOException {
    if (!(value instanceof ConfigObject object)) {
      throw refusal(value, name + " must be an object in braces");
    }
    List<String> known = List.of(keys);
    for (Map.Entry<String, ConfigValue> entry : new TreeMap<>(object).entrySet()) {
      String key = entry.getKey();
      if (!known.isEmpty() && !known.contains(key)) {
        throw refusal(
            entry.getValue(),
            name + " has no key " + PlainText.quote(key) + Suggestions.didYouMean(key, known));
      }
    }
    return new Section(name, object);
  }

  static IOException refusal(ConfigValue value, String problem) {
    return new IOException(Hocon.where(value.origin()) + ": " + problem);
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  ConfigValue get(String key) throws IOException {
    ConfigValue value = values.get(key);
    if (value == null) {
      throw refusal(values, name + " needs the key " + key);
    }
    return value;
  }

  String text(String key) throws IOException {
    if (get(key).unwrapped() instanceof String text) {
      return text;
    }
    throw refusal(get(key), key + " of " + name + " must be text");
  }

  int whole(String key) throws IOException {
    return whole(key + " of " + name, get(key));
  }

  int whole(String key, int otherwise) throws IOException {
    return has(key) ? whole(key) : otherwise;
  }

  float number(String key) throws IOException {
    return number(key + " of " + name, get(key));
  }

  List<ConfigValue> list(String key) throws IOException {
    if (get(key) instanceof ConfigList list) {
      return list;
    }
    throw refusal(get(key), key + " of " + name + " must be a list in square brackets");
  }

  float[] numbers(String key, int count) throws IOException {
    List<ConfigValue> list = list(key);
    if (list.size() != count) {
      throw refusal(
          get(key), key + " of " + name + " needs " + count + " numbers, not " + list.size());
    }
    float[] numbers = new float[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = number(key + " of " + name, list.get(i));
    }
    return numbers;
  }

  static int whole(String what, ConfigValue value) throws IOException {
    if (value.unwrapped() instanceof Integer whole) {
      return whole;
    }
    throw refusal(value, what + " must be a whole number, not " + shown(value));
  }

  private static float number(String what, ConfigValue value) throws IOException {
    if (value.unwrapped() instanceof Number number && Float.isFinite(number.floatValue())) {
      return number.floatValue();
    }
    // HOCON takes .5 for text.
    if (value.unwrapped() instanceof String text && text.matches("-?\\.[0-9]+")) {
      return Float.parseFloat(text);
    }
    throw refusal(value, what + " must be a number, not " + shown(value));
  }

  private static String shown(ConfigValue value) {
    return PlainText.quote(String.valueOf(value.unwrapped()));
  }
}
