package dev.keel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
  /** Up to a pipe, a bracket or the two spaces before an explanation. */
  private static final Pattern EXAMPLE =
      Pattern.compile("keel (.+?)(?= {2}| [|>&]|\\)|$)", Pattern.MULTILINE);

  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|'[^']*'|\\S+");

  static Stream<String> commands() {
    return Stream.concat(Stream.of(""), Main.commandLine().getSubcommands().keySet().stream());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theHelpFitsATerminalAndItsExamplesAreValid(String name) {
    CommandLine root = Main.commandLine();
    String help =
        root.getSubcommands().getOrDefault(name, root).getUsageMessage(CommandLine.Help.Ansi.OFF);

    assertThat(help.lines()).allMatch(line -> line.length() <= 80);
    assertThat(help).contains("\nExamples");
    List<MatchResult> examples =
        EXAMPLE.matcher(help.substring(help.indexOf("\nExamples"))).results().toList();
    assertThat(examples).anyMatch(example -> example.group(1).startsWith(name));
    for (MatchResult example : examples) {
      String[] words =
          WORD.matcher(example.group(1)).results().map(MatchResult::group).toArray(String[]::new);
      assertThat(Main.commandLine().parseArgs(words).hasSubcommand()).as(example.group()).isTrue();
    }
  }
}
