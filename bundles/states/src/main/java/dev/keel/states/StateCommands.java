package dev.keel.states;

import dev.keel.api.Contribution;
import dev.keel.api.Published;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.states.StateInfo;
import dev.keel.api.states.StateStack;
import dev.keel.api.support.PlainText;
import java.util.List;
import java.util.stream.Collectors;

/** The {@code g.} commands. */
final class StateCommands {
  private StateCommands() {}

  static List<Command> of(Published<StateStack> stacks) {
    return List.of(
        Command.named("g.states")
            .help("Shows each game's main state, and the sub-states over it.")
            .runs(call -> show(stacks.all(), call)),
        Command.named("g.retry")
            .help("Lets the states that could not start try again.")
            .runs(call -> retry(stacks.all(), call)));
  }

  private static void show(List<Contribution<StateStack>> stacks, Invocation call) {
    if (stacks.isEmpty()) {
      call.print("No running game has states.");
    }
    for (Contribution<StateStack> stack : stacks) {
      String states =
          stack.value().describe().stream()
              .map(StateCommands::describe)
              .collect(Collectors.joining(" > "));
      call.print(PlainText.line(stack.owner() + ": " + states));
    }
  }

  private static String describe(StateInfo state) {
    return state.label()
        + switch (state.status()) {
          case RUNNING -> "";
          case LOADING -> " (loading, " + (int) (100 * state.progress()) + "%)";
          case FAILED -> " (failed: " + state.problem() + ")";
        };
  }

  private static void retry(List<Contribution<StateStack>> stacks, Invocation call) {
    if (stacks.stream()
        .flatMap(stack -> stack.value().describe().stream())
        .noneMatch(state -> state.status() == StateInfo.Status.FAILED)) {
      call.print("No state has failed.");
    }
    stacks.forEach(stack -> stack.value().retry());
  }
}
