package dev.keel.tools.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The program in {@code tangle.txt}, with one option taken for each of its choices. */
final class Tangle {
  private static final Pattern FILE = Pattern.compile("(?ms)^== (\\S+) ?([?+]?)\n(.*?)(?=^==|\\z)");
  private static final Pattern CHOICE = Pattern.compile("«(.*?)»");

  private final String text;

  /** For each choice, how many options it has. */
  final List<Integer> options = new ArrayList<>();

  Tangle() throws IOException {
    try (InputStream in = Objects.requireNonNull(Tangle.class.getResourceAsStream("tangle.txt"))) {
      text = new String(in.readAllBytes(), UTF_8).replace("\r", "");
    }
    files(Map.of());
  }

  /**
   * The text of each file by its path.
   *
   * @param taken the option of each choice, where it is not the first
   */
  Map<String, String> files(Map<Integer, Integer> taken) {
    options.clear();
    Map<String, String> files = new TreeMap<>();
    for (Matcher file = FILE.matcher(text); file.find(); ) {
      String path = file.group(1);
      boolean present =
          file.group(2).isEmpty() || (pick(2, taken) == 0) == file.group(2).equals("?");
      String body =
          CHOICE
              .matcher(file.group(3))
              .replaceAll(
                  choice -> {
                    String[] all = choice.group(1).split("¦", -1);
                    return Matcher.quoteReplacement(all[pick(all.length, taken)]);
                  });
      String name = path.substring(0, path.lastIndexOf('/')).replace('/', '.');
      if (present) {
        files.put(path, path.contains("package-info") ? body : "package " + name + ";\n" + body);
      }
    }
    return files;
  }

  private int pick(int count, Map<Integer, Integer> taken) {
    options.add(count);
    return taken.getOrDefault(options.size() - 1, 0);
  }
}
