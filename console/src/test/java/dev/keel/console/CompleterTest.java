package dev.keel.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.Contribution;
import dev.keel.api.console.Command;
import dev.keel.api.console.Parameter;
import dev.keel.console.prompt.Completion;
import dev.keel.console.prompt.Completion.Candidate;
import dev.keel.console.prompt.History;
import dev.keel.console.prompt.HistoryFile;
import dev.keel.console.prompt.Prompt;
import dev.keel.console.prompt.Prompt.Line;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompleterTest {
  private final List<Throwable> blamed = new ArrayList<>();
  private final List<String> submitted = new ArrayList<>();
  private final List<String> names =
      new ArrayList<>(List.of("demo.Counter", "render-gl", "render-soft"));
  private final Parameter<String> name = Parameter.text("NAME", "").completes(() -> names);
  private final Command reload = command("k.reload", name, Parameter.flag("--force", "Insist."));
  private final List<Contribution<Command>> commands =
      List.of(
          new Contribution<>("console", reload),
          new Contribution<>("console", command("k.restart")),
          new Contribution<>("console", command("e.quit")),
          new Contribution<>("mod", command("e.quit")),
          new Contribution<>("console", command("c.exec", Parameter.path("FILE", ""))),
          new Contribution<>(
              "journal",
              command(
                  "j.tail",
                  Parameter.choice("--level", List.of("info", "warn"), "").orElse("info"),
                  Parameter.flag("--long", ""))),
          new Contribution<>(
              "console",
              command(
                  "set",
                  Parameter.text("KEY", ""),
                  Parameter.rest("VALUE", "").completesAfter(keys -> List.of(keys.get(0) + "2")))));
  private final Completer completer =
      new Completer(new Catalog(() -> commands, new HashSet<>()), blamed::add);
  private final Prompt.Menu menu = new Prompt.Menu();
  private final Prompt prompt =
      new Prompt(
          completer,
          new History(new History.State(), new HistoryFile(Path.of("unused")), submitted::add),
          menu,
          submitted::add);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          K.REL                       | 'k.reload '
          k.                          | k.re
          exe                         | 'c.exec '
          mo                          | 'mod:e.quit '
          console:e                   | 'console:e.quit '
          k.reload coun               | 'k.reload demo.Counter '
          k.reload r                  | k.reload render-
          k.reload "render-s          | 'k.reload render-soft '
          k.reload --force d          | 'k.reload --force demo.Counter '
          k.reload -                  | 'k.reload --force '
          'k.reload ui '              | 'k.reload ui --force '
          'k.reload ui --force '      | 'k.reload ui --force '
          j.tail --le                 | j.tail --level=
          j.tail --level=W            | 'j.tail --level=warn '
          j.tail --level i            | 'j.tail --level info '
          j.tail --level=warn --l     | 'j.tail --level=warn --long '
          'set speed '                | 'set speed speed2 '
          k.reload # r                | k.reload # r
          nonsense r                  | nonsense r
          """)
  void tabCompletesWhatIsCertain(String typed, String completed) {
    assertThat(tab(typed)).isEqualTo(completed);
  }

  @Test
  void furtherTabsStepThroughTheChoicesAndKeepWhatFollowsTheCaret() {
    Line line = prompt.tab(new Line("k.reload r --force", 10), 1);
    assertThat(line).isEqualTo(new Line("k.reload render- --force", 16));
    assertThat(menu.candidates()).map(Candidate::label).containsExactly("render-gl", "render-soft");

    line = prompt.tab(line, -1);
    assertThat(line).isEqualTo(new Line("k.reload render-soft --force", 20));
    assertThat(prompt.arrow(line, 1).text()).isEqualTo("k.reload render-gl --force");
    menu.follow("k.reload render-g --force");
    assertThat(menu.isOpen()).isFalse();
  }

  @Test
  void filesAreCompletedFolderByFolderInQuotes(@TempDir Path folder) throws IOException {
    Files.createFile(Files.createDirectory(folder.resolve("My Games")).resolve("set up.cfg"));
    Files.createFile(folder.resolve(".hidden"));
    Files.createFile(folder.resolve("line\nfeed"));

    String inFolder = tab("c.exec " + folder + "/");
    assertThat(inFolder).isEqualTo("c.exec \"" + folder + "/My Games/");
    assertThat(tab(inFolder)).isEqualTo("c.exec \"" + folder + "/My Games/set up.cfg\" ");
    assertThat(tab("c.exec " + folder + "/.")).endsWith("/.hidden ");
    assertThat(completer.complete("c.exec " + folder + "/none/").candidates()).isEmpty();
    assertThat(completer.complete("c.exec \0/").candidates()).isEmpty();
  }

  @Property(seed = "1", tries = 300)
  void aCompletedWordIsReadBackAsItWasOffered(
      @ForAll
          @Chars({'a', ' ', '"', '\'', '\\', '-', '#', '/', '=', '\u00a0'})
          @StringLength(max = 6)
          String word) {
    names.clear();
    names.add(word);
    LineScanner scanner = new LineScanner(tab("k.reload "));
    scanner.word();

    assertThat(ArgumentParser.parse(reload, scanner).orElseThrow().get(name)).isEqualTo(word);
  }

  @Property(seed = "2", tries = 500)
  void anyHalfTypedLineCanBeCompleted(
      @ForAll @Chars({'l', ' ', '"', '\'', '\\', '-', '#', '='}) @StringLength(max = 9)
          String rest) {
    for (String line : List.of(rest, "j.tail " + rest, "set " + rest)) {
      Completion completion = completer.complete(line);
      assertThat(completion.start()).isBetween(0, line.length());
    }
    assertThat(blamed).isEmpty();
  }

  @Test
  void aSupplierThatThrowsIsBlamed() {
    names.add(null);

    assertThat(tab("k.reload r")).isEqualTo("k.reload r");
    assertThat(blamed).hasSize(1);
  }

  @Test
  void aPasteRunsItsWholeLinesAndLeavesTheLast() {
    Line line = prompt.paste(new Line("c.echo !", 7), "a\r\n\n# note\nc.echo b\rc.echo c");

    assertThat(submitted).containsExactly("c.echo a", "c.echo b");
    assertThat(line).isEqualTo(new Line("c.echo c!", 8));
  }

  @Test
  void theHintIsTheUsage() {
    assertThat(completer.hint("k.reload re"))
        .startsWith("k.reload [--force] NAME ")
        .endsWith("Does.");
    assertThat(completer.hint("k.rel")).isEmpty();
  }

  private String tab(String typed) {
    menu.close();
    return prompt.tab(new Line(typed, typed.length()), 1).text();
  }

  private static Command command(String name, Parameter<?>... parameters) {
    return Command.named(name).help("Does.").takes(parameters).runs(call -> {});
  }
}
