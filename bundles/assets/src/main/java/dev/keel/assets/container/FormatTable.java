package dev.keel.assets.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The numbers by which a container names its formats, read from a text file beside this class. */
final class FormatTable {
  private final String family;
  private final Map<Integer, String> names = new HashMap<>();
  private final Set<Integer> refused = new HashSet<>();

  /**
   * Reads lines of a code, a layout, and the types that take that code and the following ones. A
   * layout after {@code !} is known by name only.
   */
  FormatTable(String family, String resource) {
    this.family = family;
    try (InputStream in = FormatTable.class.getResourceAsStream(resource)) {
      new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .forEach(line -> add(line.split(" +", -1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The encoding with this code. */
  Encoding find(int code) throws IOException {
    String name = names.get(code);
    if (name == null) {
      throw Header.unsupported(family + " format " + Integer.toUnsignedString(code));
    }
    if (refused.contains(code)) {
      throw Header.unsupported(name);
    }
    return name.startsWith("<")
        ? Encoding.of(name.substring(1), Channels.parse(name, true))
        : Encoding.named(name);
  }

  private void add(String[] words) {
    boolean known = !words[1].startsWith("!");
    for (int i = 2; i < words.length; i++) {
      int code = Integer.parseInt(words[0]) + i - 2;
      names.put(code, words[1].substring(known ? 0 : 1) + "_" + words[i].replace("!", ""));
      if (!known || words[i].startsWith("!")) {
        refused.add(code);
      }
    }
  }
}
