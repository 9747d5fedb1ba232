package dev.keel.e2e.journey;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The code blocks of a tutorial, to be taken one after another. */
final class Page {
  private static final Pattern BLOCK = Pattern.compile("(?ms)(.*?)^```(\\w*)\\n(.*?)^```$");
  private static final Pattern FILE = Pattern.compile("`([\\w/]+\\.(?:java|conf))`");

  private final Queue<MatchResult> blocks = new ArrayDeque<>();

  Page(Path file) throws IOException {
    BLOCK.matcher(Files.readString(file)).results().forEach(blocks::add);
  }

  /** The lines of the next block, which has to be in this language. */
  List<String> next(String language) {
    MatchResult block = blocks.remove();
    assertThat(block.group(2)).as(block.group(3)).isEqualTo(language);
    return block.group(3).lines().toList();
  }

  /**
   * Carries out the next block on the file that the text before it names last. A diff changes it,
   * and Java is the whole of a new file.
   */
  void applyTo(Path project) throws IOException {
    MatchResult block = blocks.remove();
    String name = FILE.matcher(block.group(1)).results().reduce((a, b) -> b).orElseThrow().group(1);
    Path file = name.contains("/") ? project.resolve(name) : find(project, name);
    if (block.group(2).equals("java")) {
      assertThat(file).doesNotExist();
      Files.writeString(file, block.group(3));
      return;
    }
    assertThat(block.group(2)).isEqualTo("diff");
    String text = Files.readString(file);
    for (String hunk : block.group(3).split("(?m)^@@\\n", -1)) {
      assertThat(text).as("%s", file).containsOnlyOnce(side(hunk, '+'));
      text = text.replace(side(hunk, '+'), side(hunk, '-'));
    }
    Files.writeString(file, text);
  }

  boolean isDone() {
    return blocks.isEmpty();
  }

  private static String side(String hunk, char without) {
    StringBuilder text = new StringBuilder();
    hunk.lines()
        .filter(line -> line.indexOf(without) != 0)
        .forEach(line -> text.append(line.isEmpty() ? "" : line.substring(1)).append('\n'));
    return text.toString();
  }

  private static Path find(Path project, String name) throws IOException {
    try (var files = Files.walk(project.resolve("src"))) {
      return files.filter(file -> file.endsWith(name)).findFirst().orElseThrow();
    }
  }
}
