package dev.keel.e2e.journey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The template game, running with a console. */
record Game(Keel keel) {
  /** The answer to {@code game.status}. */
  String status() {
    return answer("game.status", "time .*");
  }

  /** The first number after a word of the status. */
  double number(String word) {
    String status = status();
    Matcher number = Pattern.compile("\\b" + word + " ([\\d.]+)").matcher(status);
    assertThat(number.find()).as("%s in %s", word, status).isTrue();
    return Double.parseDouble(number.group(1));
  }

  /** Waits for a stack of states, such as {@code Play > Title}. */
  void awaitStates(String stack) {
    Sight.await(
        stack,
        keel,
        () -> keel.ask("g.states").stream().anyMatch(line -> line.endsWith(": " + stack)));
  }

  private String answer(String command, String pattern) {
    List<String> lines = keel.ask(command).stream().filter(line -> line.matches(pattern)).toList();
    assertThat(lines).as("%s", keel).hasSize(1);
    return lines.get(0);
  }

  /** Replaces text that is in the file once. */
  static void edit(Path file, String old, String replacement) throws IOException {
    String text = Files.readString(file);
    assertThat(text).as("%s", file).containsOnlyOnce(old);
    Files.writeString(file, text.replace(old, replacement));
  }
}
