package dev.keel.cli;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code keel completion}. */
@Command(
    name = "completion",
    description = "Prints a script with which Tab completes commands and options.",
    footerHeading = "%nExamples, for ~/.bashrc and ~/.zshrc:%n",
    footer = {"  eval \"$(keel completion bash)\"", "  eval \"$(keel completion zsh)\""},
    sortOptions = false)
final class CompletionCommand implements Runnable {
  /** One script serves both. */
  enum Shell {
    BASH,
    ZSH;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Spec @Nullable CommandSpec command;

  @Parameters(arity = "0..1", paramLabel = "SHELL", description = "bash or zsh.")
  Shell shell = Shell.BASH;

  @Override
  public void run() {
    CommandSpec root = Objects.requireNonNull(command).root();
    // With line feeds on every platform: a shell on Windows takes no other.
    System.out.print(AutoComplete.bash(root.name(), root.commandLine()).replace("\r\n", "\n"));
    System.out.flush();
  }
}
