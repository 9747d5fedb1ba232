package dev.keel.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.console.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentParserTest {
  private static final Parameter<Double> X = Parameter.number("X", -10, 10, "Where.");
  private static final Parameter<String> LABEL = Parameter.text("LABEL", "Its name.").orElse("-");
  private static final Parameter<Boolean> BOSS = Parameter.flag("--boss", "A big one.");
  private static final Parameter<Integer> SPEED =
      Parameter.integer("--speed", -9, 9, "How fast.").orElse(1);
  private static final Command SPAWN =
      Command.named("spawn").takes(X, LABEL, BOSS, SPEED).runs(call -> {});

  private static Invocation parse(Command command, String line) {
    return ArgumentParser.parse(command, new LineScanner(line)).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2|2.0 - false 1",
        "-2.5 -x|-2.5 -x false 1",
        "--BOSS 2 \"big one\" --speed=-3|2.0 big one true -3",
        "--speed -3 -1|-1.0 - false -3",
        "1 \"--boss\"|1.0 --boss false 1",
        "--boss -- 1 --speed=2|1.0 --speed=2 true 1"
      })
  void dealsWordsToParameters(String line, String values) {
    Invocation call = parse(SPAWN, line);
    assertThat(call.get(X) + " " + call.get(LABEL) + " " + call.get(BOSS) + " " + call.get(SPEED))
        .isEqualTo(values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--boss|X is missing",
        "1 a b|one argument too many: \"b\" (put quotes around an argument with spaces)",
        "1 --bos|unknown option \"--bos\"; did you mean --boss?",
        "1 --boss=no|--boss takes no value",
        "1 --speed|--speed needs a value",
        "1 --speed --boss|--speed needs a value",
        "1 --speed=1 --speed=2|--speed is given twice",
        "1 --speed=|--speed must be a whole number, not \"\""
      })
  void everyMisuseHasItsOwnMessage(String line, String message) {
    assertThatThrownBy(() -> parse(SPAWN, line))
        .isInstanceOf(UsageException.class)
        .hasMessage(message);
  }

  @Test
  void helpNeedsNoValidArguments() {
    assertThat(ArgumentParser.parse(SPAWN, new LineScanner("--help"))).isEmpty();
  }

  @Test
  void freeTextKeepsItsDashes() {
    var words = Parameter.words("WORD", "");
    Command echo = Command.named("echo").takes(words).runs(call -> {});
    assertThat(parse(echo, "--flag -- --key=\"a b\" --help").get(words))
        .containsExactly("--flag", "--", "--key=a b", "--help");
  }

  @Test
  void usageComesFromTheDeclaration() {
    assertThat(Help.usage("spawn", SPAWN)).isEqualTo("spawn [--boss] [--speed=VALUE] X [LABEL]");
  }
}
