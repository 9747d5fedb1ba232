package dev.keel.console;

import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.console.Parameter;
import dev.keel.api.console.Parameter.Form;
import dev.keel.api.support.PlainText;
import dev.keel.api.support.Suggestions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Deals the words after a command's name to its parameters. */
final class ArgumentParser {
  private static final String HELP = "--help";

  private final Command command;
  private final LineScanner scanner;
  private final List<Parameter<?>> named = new ArrayList<>();
  private final Deque<Parameter<?>> unfilled = new ArrayDeque<>();
  private final Map<Parameter<?>, List<String>> typed = new HashMap<>();
  private boolean optionsEnded;

  private ArgumentParser(Command command, LineScanner scanner) {
    this.command = command;
    this.scanner = scanner;
    for (Parameter<?> parameter : command.parameters()) {
      (parameter.form().isNamed() ? named : unfilled).add(parameter);
    }
  }

  /**
   * Returns nothing if the line asks for {@code --help}.
   *
   * @throws UsageException if the line does not fit the declaration
   */
  static Optional<Invocation> parse(Command command, LineScanner scanner) {
    return new ArgumentParser(command, scanner).parse();
  }

  private Optional<Invocation> parse() {
    while (scanner.hasNext()) {
      if (takesOptions() && scanner.skipEndOfOptions()) {
        optionsEnded = true;
      } else if (takesOptions() && scanner.seesOption()) {
        String word = scanner.word();
        if (word.equalsIgnoreCase(HELP) && find(HELP).isEmpty()) {
          return Optional.empty();
        }
        option(word);
      } else {
        argument();
      }
    }
    return Optional.of(new Invocation(command, typed));
  }

  /** Free text may begin with dashes where the command has no option to mistake it for. */
  private boolean takesOptions() {
    Parameter<?> next = unfilled.peek();
    boolean freeText = next != null && next.form() != Form.WORD && named.isEmpty();
    return !optionsEnded && !freeText;
  }

  private void argument() {
    Parameter<?> parameter = unfilled.peek();
    if (parameter == null) {
      String hint = typed.isEmpty() ? "" : " (put quotes around an argument with spaces)";
      throw new UsageException("one argument too many: " + PlainText.quote(scanner.word()) + hint);
    }
    String word = parameter.form() == Form.REST ? scanner.rest() : scanner.word();
    typed.computeIfAbsent(parameter, key -> new ArrayList<>()).add(word);
    if (parameter.form() != Form.WORDS) {
      unfilled.remove();
    }
  }

  private void option(String word) {
    int equals = word.indexOf('=');
    String name = equals < 0 ? word : word.substring(0, equals);
    Parameter<?> parameter = find(name).orElseThrow(() -> unknown(name));
    if (parameter.form() == Form.FLAG && equals >= 0) {
      throw new UsageException(parameter + " takes no value");
    }
    String value = word.substring(equals + 1);
    if (parameter.form() == Form.OPTION && equals < 0) {
      if (!scanner.hasNext() || scanner.seesOption()) {
        throw new UsageException(parameter + " needs a value");
      }
      value = scanner.word();
    }
    if (typed.put(parameter, List.of(value)) != null) {
      throw new UsageException(parameter + " is given twice");
    }
  }

  private Optional<Parameter<?>> find(String name) {
    return named.stream().filter(option -> option.name().equalsIgnoreCase(name)).findFirst();
  }

  private UsageException unknown(String name) {
    List<String> names = named.stream().map(Parameter::name).toList();
    return new UsageException(
        "unknown option " + PlainText.quote(name) + Suggestions.didYouMean(name, names));
  }
}
