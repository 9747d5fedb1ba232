package examples.tour;

import dev.keel.api.Contribution;
import dev.keel.api.Published;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the game's state at the end of each frame and at the start of the next. Swaps happen in
 * between, so the two readings around one show exactly what it kept.
 */
final class Witness {
  /** The last reading; empty while the game is not running. */
  String status = "";

  /** How often another instance of the game has answered, and the readings around the last time. */
  int changes;

  String before = "";
  String after = "";

  // Holding the command itself would keep the game's old version in memory.
  private int instance;

  void read(Published<Command> commands) {
    for (Contribution<Command> published : commands.all()) {
      Command command = published.value();
      if (command.name().equals("arcade.status")) {
        Invocation call = new Invocation(command, Map.of());
        command.run(call);
        note(System.identityHashCode(command), String.join(" ", call.output()));
        return;
      }
    }
    status = "";
  }

  /** The number after a word in the last reading, or -1. */
  long number(String label) {
    Matcher matcher = Pattern.compile(label + " (\\d+)").matcher(status);
    return matcher.find() ? Long.parseLong(matcher.group(1)) : -1;
  }

  private void note(int answering, String reading) {
    if (answering != instance) {
      instance = answering;
      changes++;
      before = status;
      after = reading;
    }
    status = reading;
  }
}
