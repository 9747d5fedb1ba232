package dev.keel.api.console;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One run of a {@link Command}: the values of its parameters, and its answer.
 *
 * <p>Use it on the frame thread, while the handler runs. It does not outlive the frame, so no swap
 * concerns it; report what finishes later with {@link dev.keel.api.PluginContext#notice}.
 */
public final class Invocation {
  private final String command;
  private final Map<Parameter<?>, Object> values = new HashMap<>();
  private final List<String> output = new ArrayList<>();

  /**
   * For consoles and tests: reads the words that were typed for each parameter.
   *
   * @param typed has no entry for a parameter that was left out, and any one word for a flag
   * @throws UsageException if a value is wrong or a required one is missing
   */
  public Invocation(Command command, Map<Parameter<?>, List<String>> typed) {
    this.command = command.name();
    for (Parameter<?> parameter : command.parameters()) {
      values.put(parameter, parameter.read(typed.getOrDefault(parameter, List.of())));
    }
  }

  /** The value of one of the objects that were passed to {@link Command.Builder#takes}. */
  @SuppressWarnings("unchecked") // Each value was read by the parameter that is its key.
  public <T> T get(Parameter<T> parameter) {
    Object value = values.get(parameter);
    if (value == null) {
      throw new IllegalArgumentException(
          command + " does not declare this " + parameter + "; pass the same object to takes()");
    }
    return (T) value;
  }

  /** Adds one or more lines to the answer, which is shown when the handler returns or throws. */
  public void print(String text) {
    if (text.isEmpty()) {
      output.add("");
    }
    text.lines().forEach(output::add);
  }

  /** The lines printed so far. */
  public List<String> output() {
    return List.copyOf(output);
  }
}
