package dev.keel.cli;

import dev.keel.tools.ToolException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code keel new}. */
@Command(name = "new", description = "Writes a small project to start from.", hidden = true)
final class NewCommand implements Callable<Integer> {
  @Override
  public Integer call() throws ToolException {
    throw new ToolException("this command is not built yet");
  }
}
