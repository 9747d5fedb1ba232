package dev.keel.api.support;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigOriginFactory;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Parses the JSON and HOCON of games and mods, which is not trusted. Any thread may call it. The
 * message of an {@link IOException} is one line that names the file, the line and the cause.
 */
public final class DataFiles {
  private DataFiles() {}

  /**
   * Parses JSON as RFC 8259 has it, with any value at the top.
   *
   * @param name what to call the file in a message
   * @return a {@code Map<String, Object>} in the file's order, a {@code List<Object>}, a {@code
   *     String}, a {@code Boolean}, a {@code Long} for digits alone that fit one, a {@code Double}
   *     for any other number, or null. Of two equal keys the later counts.
   */
  public static @Nullable Object parseJson(String text, String name) throws IOException {
    return JsonParser.parse(text, name, (value, line) -> value);
  }

  /**
   * Parses HOCON with its substitutions filled in, or a strict JSON object if {@code name} ends in
   * {@code .json}. It can include nothing, and reaches no environment variable or system property.
   */
  public static Config parseConfig(String text, String name) throws IOException {
    String own = isJson(name) ? ".json" : "";
    Hocon.Source alone =
        new Hocon.Source() {
          @Override
          public String read(String path) throws IOException {
            if (!path.equals(own)) {
              throw new IOException(name + ": cannot include " + path + ": " + reach());
            }
            return text;
          }

          @Override
          public String describe(String path) {
            return name;
          }

          @Override
          public String reach() {
            return "this file has to stand alone";
          }
        };
    return parseConfig(alone, own);
  }

  /** Like {@link #parseConfig(String, String)}, for a file that may include others. */
  public static Config parseConfig(Hocon.Source source, String path) throws IOException {
    try {
      if (isJson(path)) {
        return jsonConfig(
            Objects.requireNonNullElse(source.read(path), "{}"), source.describe(path));
      }
      Config parsed = Hocon.parse(source, path);
      return parsed.isResolved() ? parsed : Hocon.resolve(parsed, ConfigFactory.empty());
    } catch (IOException e) {
      String message = String.valueOf(e.getMessage());
      String safe = PlainText.line(message);
      throw safe.equals(message) ? e : new IOException(safe, e);
    }
  }

  private static boolean isJson(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".json");
  }

  /** Every value knows its line, so that a getter's complaint can name it. */
  private static Config jsonConfig(String text, String name) throws IOException {
    Hocon.checkSize(text, name);
    ConfigOrigin file = ConfigOriginFactory.newSimple(name);
    Object top =
        JsonParser.parse(
            text,
            name,
            (value, line) ->
                ConfigValueFactory.fromAnyRef(narrowed(value), name)
                    .withOrigin(file.withLineNumber(line)));
    if (top instanceof ConfigObject object) {
      return object.toConfig();
    }
    throw new IOException(name + ": the value at the top has to be an object, in { and }");
  }

  /** As HOCON has it. */
  private static @Nullable Object narrowed(@Nullable Object value) {
    return value instanceof Long whole && whole == whole.intValue()
        ? (Object) whole.intValue()
        : value;
  }
}
