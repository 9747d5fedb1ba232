package dev.keel.api.console;

import dev.keel.api.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * A console command. Help, parsing and usage errors all come from this declaration.
 *
 * <pre>{@code
 * var count = Parameter.integer("COUNT", 1, 99, "How many.").orElse(1);
 * context.publish(
 *     Command.class,
 *     Command.named("game.spawn")
 *         .help("Adds enemies.")
 *         .takes(count)
 *         .runs(call -> spawn(call.get(count))));
 * }</pre>
 *
 * <p>It is immutable, so any thread may read it. Its handler belongs to the version that published
 * it: the command is revoked when that version leaves, and the next one publishes its own.
 */
public final class Command {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.-]*");

  private final String name;
  private final String help;
  private final List<Parameter<?>> parameters;
  private final Consumer<Invocation> handler;

  private Command(Builder builder, Consumer<Invocation> handler) {
    this.name = builder.name;
    this.help = builder.help;
    this.parameters = List.copyOf(builder.parameters);
    this.handler = Objects.requireNonNull(handler, "handler");
  }

  /**
   * Begins a declaration.
   *
   * @param name letters, digits, {@code _}, {@code .} and {@code -}; users type it in any case
   */
  public static Builder named(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new UsageException(
          "a command cannot be called \"" + name + "\": use letters, digits, _, . and -");
    }
    return new Builder(name);
  }

  public String name() {
    return name;
  }

  /** What it does. The first line stands in the list of commands. */
  public String help() {
    return help;
  }

  /** Its arguments, flags and options, as declared. */
  public List<Parameter<?>> parameters() {
    return parameters;
  }

  /**
   * For consoles: calls the handler. As in its plugin's other callbacks, the thread's context class
   * loader is that plugin's. Frame thread only.
   */
  public void run(Invocation call) {
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    thread.setContextClassLoader(handler.getClass().getClassLoader());
    try {
      handler.accept(call);
    } finally {
      thread.setContextClassLoader(outer);
    }
  }

  @Override
  public String toString() {
    return name;
  }

  /** A declaration under way. Any one thread may use it at a time; no swap concerns it. */
  public static final class Builder {
    private final String name;
    private final List<Parameter<?>> parameters = new ArrayList<>();
    private String help = "";

    private Builder(String name) {
      this.name = name;
    }

    /** Says what the command does: one sentence, then any details on further lines. */
    public Builder help(String text) {
      help = text.strip();
      return this;
    }

    /** Adds parameters. Arguments are typed in this order, so the optional ones come last. */
    public Builder takes(Parameter<?>... more) {
      for (Parameter<?> parameter : more) {
        parameters.forEach(earlier -> checkOrder(earlier, parameter));
        parameters.add(parameter);
      }
      return this;
    }

    /**
     * Ends the declaration.
     *
     * @param handler runs on the frame thread in {@link dev.keel.api.Phase#INPUT}, once all
     *     arguments have been found valid. It throws {@link UsageException} to refuse with a
     *     message; any other exception suspends its plugin.
     */
    public Command runs(Consumer<Invocation> handler) {
      return new Command(this, handler);
    }

    private void checkOrder(Parameter<?> earlier, Parameter<?> later) {
      if (earlier.name().equalsIgnoreCase(later.name())) {
        throw new UsageException(name + " declares " + later + " twice");
      }
      if (earlier.form().isNamed() || later.form().isNamed()) {
        return;
      }
      if (earlier.form() != Parameter.Form.WORD) {
        throw new UsageException(
            name + ": " + later + " cannot follow " + earlier + ", which takes all that is left");
      }
      if (later.isRequired() && !earlier.isRequired()) {
        throw new UsageException(
            name + ": " + later + " is required, so it cannot follow the optional " + earlier);
      }
    }
  }
}
