package dev.keel.cli;

import dev.keel.tools.ToolException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code keel dev}. */
@Command(
    name = "dev",
    description = "Runs a project from source, and swaps it whenever a file is saved.",
    hidden = true)
final class DevCommand implements Callable<Integer> {
  @Override
  public Integer call() throws ToolException {
    throw new ToolException("this command is not built yet");
  }
}
