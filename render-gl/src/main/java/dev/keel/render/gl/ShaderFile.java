package dev.keel.render.gl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/**
 * The text of a shader in this bundle's jar.
 *
 * @param name the file's name, for messages
 */
record ShaderFile(String name, String text) {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  static ShaderFile read(String name) {
    try (InputStream in = ShaderFile.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is missing from the jar");
      }
      String text = new String(in.readAllBytes(), UTF_8);
      return new ShaderFile(name, text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text);
    } catch (IOException e) {
      throw new UncheckedIOException(name + " cannot be read: " + e.getMessage(), e);
    }
  }

  /** Adds a macro after the version, in such a way that the driver's line numbers stay right. */
  ShaderFile define(String macro, int value) {
    StringBuilder result = new StringBuilder();
    int number = 0;
    for (String line : text.split("\r\n|\r|\n", -1)) {
      number++;
      result.append(line).append('\n');
      if (line.strip().startsWith("#version")) {
        result.append("#define ").append(macro).append(' ').append(value);
        result.append("\n#line ").append(number + 1).append('\n');
      }
    }
    return new ShaderFile(name, result.toString());
  }
}
