package dev.keel.console;

import dev.keel.api.Contribution;
import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.host.CommandQueue;
import dev.keel.api.host.CommandQueue.Line;
import dev.keel.api.host.Scrollback;
import dev.keel.api.host.Scrollback.Level;
import dev.keel.api.support.PlainText;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the queued lines, and shows what they answer. */
final class Interpreter {
  /** Keeps frames coming under a flood. A count, not a time, so that runs are repeatable. */
  static final int LINES_PER_FRAME = 10_000;

  /** The origin of commands and their answers in the scrollback, which no bundle can be called. */
  static final String ORIGIN = "";

  private static final Logger LOG = LoggerFactory.getLogger(Interpreter.class);

  private final CommandQueue queue;
  private final Catalog catalog;
  private final Predicate<Command> mustWait;
  private final Consumer<Throwable> blame;
  private final PrintStream terminal;
  private final Scrollback scrollback;
  private Line current = new Line("", "", 0);

  /** A command for which {@code mustWait} holds goes back to the queue until the next frame. */
  Interpreter(
      CommandQueue queue,
      Catalog catalog,
      Predicate<Command> mustWait,
      Consumer<Throwable> blame,
      PrintStream terminal,
      Scrollback scrollback) {
    this.scrollback = scrollback;
    this.queue = queue;
    this.catalog = catalog;
    this.mustWait = mustWait;
    this.blame = blame;
    this.terminal = terminal;
  }

  /** Runs lines until the queue is empty or held. */
  void runQueued() {
    for (int count = 0; count < LINES_PER_FRAME; count++) {
      Line line = queue.poll();
      if (line == null) {
        return;
      }
      current = line;
      if (!LineScanner.isBlank(line.text())) {
        run(line);
      }
    }
  }

  /** The line that is running, or that ran last. */
  Line current() {
    return current;
  }

  void print(String text) {
    LOG.trace("{}", text);
    terminal.println(PlainText.line(text));
    scrollback.add(Level.PRINT, ORIGIN, PlainText.line(text));
  }

  /** Shows an error, after the file and line that caused it if it was not typed. */
  void complain(String origin, String message) {
    String located = origin.isEmpty() ? message : origin + ": " + message;
    LOG.warn("{}", located);
    located.lines().map(PlainText::line).forEach(terminal::println);
    scrollback.add(Level.ERROR, ORIGIN, located);
  }

  private void run(Line line) {
    LineScanner scanner = new LineScanner(line.text());
    String name;
    try {
      name = scanner.word();
    } catch (UsageException e) {
      echo(line);
      complain(line.origin(), messageOf(e));
      return;
    }
    List<Contribution<Command>> found = catalog.matching(name);
    if (found.isEmpty()) {
      echo(line);
      complain(line.origin(), catalog.unknown(name));
    } else if (mustWait.test(found.get(0).value())) {
      queue.insert(List.of(line));
      queue.holdFor(1);
    } else {
      LOG.info("> {}", line.text());
      echo(line);
      catalog.explainClash(name).ifPresent(this::print);
      parseAndRun(found.get(0), scanner);
    }
  }

  /** A terminal shows by itself what was typed into it, and the overlay does not. */
  private void echo(Line line) {
    if (line.depth() == 0) {
      scrollback.add(Level.COMMAND, ORIGIN, line.text().strip());
    }
  }

  private void parseAndRun(Contribution<Command> entry, LineScanner scanner) {
    Command command = entry.value();
    Optional<Invocation> call;
    try {
      call = ArgumentParser.parse(command, scanner);
    } catch (UsageException e) {
      String usage = Help.usage(catalog.nameOf(entry), command);
      complain(current.origin(), command.name() + ": " + messageOf(e) + "\nUsage: " + usage);
      return;
    }
    if (call.isPresent()) {
      invoke(command, call.get());
    } else {
      Help.describe(catalog, entry).forEach(this::print);
    }
  }

  private void invoke(Command command, Invocation call) {
    Throwable thrown = null;
    try {
      command.run(call);
    } catch (Throwable e) {
      thrown = e;
    }
    call.output().forEach(this::print);
    if (thrown instanceof UsageException refusal) {
      complain(current.origin(), command.name() + ": " + messageOf(refusal));
    } else if (thrown != null) {
      complain(current.origin(), command.name() + ": failed with " + thrown.getClass().getName());
      blame.accept(thrown);
      queue.holdFor(1); // The suspension happens between frames; later commands should see it.
    }
  }

  private static String messageOf(UsageException refusal) {
    return String.valueOf(refusal.getMessage());
  }
}
