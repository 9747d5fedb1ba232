package dev.keel.cli;

import static java.util.stream.Collectors.joining;

import dev.keel.api.support.PlainText;
import dev.keel.api.support.Suggestions;
import dev.keel.kernel.Kernel;
import dev.keel.tools.ToolException;
import java.util.Set;
import java.util.TreeSet;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Exit status: 0, 1 for a failure, 2 for wrong usage. */
@Command(
    name = "keel",
    description = "A game engine in which every part can be replaced while the game runs.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.class,
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  keel new my-game       Write a small game to start from",
      "  keel dev my-game       Play it, and see each change as you save",
      "  keel package my-game   Make what a player unpacks and starts",
      "  keel dev --help        Show one command's options"
    },
    subcommands = {
      NewCommand.class,
      DevCommand.class,
      PackageCommand.class,
      RunCommand.class,
      DemoCommand.class,
      InspectCommand.class,
      DoctorCommand.class,
      CompletionCommand.class
    })
public final class Main implements IVersionProvider {
  public static void main(String[] args) {
    // Explicit, because a plugin may have left a thread running.
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(Main::wrongUsage)
        .setExecutionExceptionHandler(Main::failure);
  }

  @Override
  public String[] getVersion() {
    return new String[] {"Keel " + Kernel.version()};
  }

  private static int wrongUsage(ParameterException problem, String[] args) {
    CommandLine command = problem.getCommandLine();
    if (args.length == 0) {
      command.usage(command.getErr());
      return CommandLine.ExitCode.USAGE;
    }
    String hint = "";
    if (problem instanceof UnmatchedArgumentException unknown
        && !unknown.getUnmatched().isEmpty()) {
      Set<String> known = new TreeSet<>(command.getSubcommands().keySet());
      known.addAll(command.getCommandSpec().optionsMap().keySet());
      hint = Suggestions.didYouMean(unknown.getUnmatched().get(0), known);
    }
    command.getErr().println("keel: " + PlainText.line(problem.getMessage() + hint));
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return CommandLine.ExitCode.USAGE;
  }

  private static int failure(Exception problem, CommandLine command, CommandLine.ParseResult args) {
    String text =
        problem instanceof ToolException
            ? String.valueOf(problem.getMessage())
            : problem.toString();
    command.getErr().println("keel: " + text.lines().map(PlainText::line).collect(joining("\n")));
    return CommandLine.ExitCode.SOFTWARE;
  }
}
