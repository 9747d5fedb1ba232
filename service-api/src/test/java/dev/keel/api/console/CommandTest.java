package dev.keel.api.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.UsageException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest {
  private static final Parameter<String> KIND = Parameter.text("KIND", "");

  @ParameterizedTest
  @ValueSource(strings = {"", "two words", "mod:name", "#note", "--flag", "say\"", "a\nb"})
  void refusesANameThatCouldNotBeTyped(String name) {
    assertThatThrownBy(() -> Command.named(name)).isInstanceOf(UsageException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spawn", "game.spawn-2", "größe", "3d.on", "कूदो"})
  void takesNamesInAnyScript(String name) {
    assertThat(Command.named(name).runs(call -> {}).name()).isEqualTo(name);
  }

  @Test
  void refusesDeclarationsThatCouldBeReadTwoWays() {
    assertThatThrownBy(() -> Command.named("x").takes(KIND, Parameter.text("kind", "")))
        .hasMessage("x declares kind twice");
    assertThatThrownBy(() -> Command.named("x").takes(Parameter.text("A", "").orElse(""), KIND))
        .hasMessage("x: KIND is required, so it cannot follow the optional A");
    assertThatThrownBy(() -> Command.named("x").takes(Parameter.words("A", ""), KIND))
        .hasMessage("x: KIND cannot follow A, which takes all that is left");
  }

  @Test
  void aBuilderThatIsUsedAgainLeavesItsFirstCommandAlone() {
    Command.Builder builder = Command.named("x");
    Command first = builder.runs(call -> {});
    builder.takes(KIND);
    assertThat(first.parameters()).isEmpty();
  }

  @Test
  void aHandlerCanBeTestedWithoutAConsole() {
    Command command =
        Command.named("x")
            .takes(KIND)
            .runs(
                call -> {
                  call.print(call.get(KIND) + "\r\nsecond\n");
                  call.print("");
                });
    Invocation call = new Invocation(command, Map.of(KIND, List.of("first")));
    command.run(call);
    assertThat(call.output()).containsExactly("first", "second", "");
  }

  @Test
  void askingForAnUndeclaredParameterNamesIt() {
    Invocation call = new Invocation(Command.named("x").runs(c -> {}), Map.of());
    assertThatThrownBy(() -> call.get(KIND)).hasMessageStartingWith("x does not declare this KIND");
  }
}
