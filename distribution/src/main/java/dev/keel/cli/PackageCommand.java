package dev.keel.cli;

import dev.keel.tools.ToolException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code keel package}. */
@Command(
    name = "package",
    description = "Makes a folder and an archive that a player unpacks and starts.",
    hidden = true)
final class PackageCommand implements Callable<Integer> {
  @Override
  public Integer call() throws ToolException {
    throw new ToolException("this command is not built yet");
  }
}
