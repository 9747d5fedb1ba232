package dev.keel.console;

import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Parameter;
import dev.keel.api.host.CommandQueue;
import dev.keel.api.host.CommandQueue.Line;
import dev.keel.api.host.Console;
import dev.keel.api.support.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The {@code c.} commands, from which scripts are made. */
final class ScriptCommands {
  /** The most command files that can be nested. */
  static final int MAX_DEPTH = 16;

  private static final Parameter<List<String>> WORDS =
      Parameter.words("WORD", "What to print.").orElse(List.of());
  private static final Parameter<Integer> FRAMES =
      Parameter.integer("FRAMES", 0, Integer.MAX_VALUE, "How many frames.").orElse(1);
  private static final Parameter<Path> FILE =
      Parameter.path("FILE", "A text file with one command a line.");

  private final CommandQueue queue;
  private final Interpreter interpreter;
  private final Console console;

  ScriptCommands(CommandQueue queue, Interpreter interpreter, Console console) {
    this.console = console;
    this.queue = queue;
    this.interpreter = interpreter;
  }

  List<Command> commands() {
    return List.of(
        Command.named("c.echo")
            .help("Prints its arguments.")
            .takes(WORDS)
            .runs(call -> call.print(String.join(" ", call.get(WORDS)))),
        Command.named("c.clear")
            .help("Empties the overlay's scrollback.")
            .runs(call -> console.clear()),
        Command.named("c.wait")
            .help("Lets frames pass before the next command.")
            .takes(FRAMES)
            .runs(call -> queue.holdFor(call.get(FRAMES))),
        Command.named("c.exec")
            .help("Runs the commands in a file.")
            .takes(FILE)
            .runs(call -> exec(call.get(FILE))));
  }

  /** The whole file goes to the kernel's queue, where a swap of the console cannot lose it. */
  private void exec(Path file) {
    int depth = interpreter.current().depth() + 1;
    if (depth > MAX_DEPTH) {
      abandonFiles();
      throw new UsageException(
          file + ": command files nest more than " + MAX_DEPTH + " deep, so all of them end here");
    }
    List<String> texts = read(file).lines().toList();
    List<Line> lines = new ArrayList<>();
    for (int index = 0; index < texts.size(); index++) {
      if (!LineScanner.isBlank(texts.get(index))) {
        lines.add(new Line(texts.get(index), file + ": line " + (index + 1), depth));
      }
    }
    queue.insert(lines);
  }

  /** Going on would let a file that runs itself twice meet the limit 65,536 times. */
  private void abandonFiles() {
    Line line = queue.poll();
    while (line != null && line.depth() > 0) {
      line = queue.poll();
    }
    if (line != null) {
      queue.insert(List.of(line));
    }
  }

  private static String read(Path file) {
    // Reading a pipe or a device could block the frame for ever.
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new UsageException(file + ": not a regular file");
    }
    try {
      return TextFiles.read(file);
    } catch (IOException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}
