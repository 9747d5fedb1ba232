package dev.keel.cli;

import dev.keel.kernel.Installation;
import dev.keel.tools.ToolException;
import dev.keel.tools.scaffold.Names;
import dev.keel.tools.scaffold.NextSteps;
import dev.keel.tools.scaffold.Scaffold;
import dev.keel.tools.scaffold.Template;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code keel new}. */
@Command(
    name = "new",
    description = "Writes a small game, mod or renderer to start from.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  keel new my-game",
      "  keel new . --name \"Coin Coast\" --package com.example.coast",
      "  keel new pirates --template mod"
    })
final class NewCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  private CommandSpec spec;

  @SuppressWarnings("NullAway.Init")
  @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
  private Path folder;

  @Option(
      names = "--template",
      paramLabel = "KIND",
      description = "One of ${COMPLETION-CANDIDATES}. The default is game.")
  private Template template = Template.GAME;

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "What it is called, instead of the folder's name.")
  private @Nullable String name;

  @Option(
      names = "--package",
      paramLabel = "NAME",
      description = "Its Java package, instead of one made from the name.")
  private @Nullable String packageName;

  @Override
  public Integer call() throws ToolException {
    if (folder.toString().isEmpty()) {
      throw wrongUsage("DIR is empty; a dot stands for the current folder");
    }
    if (name != null && name.isBlank()) {
      throw wrongUsage("--name is empty");
    }
    Optional<String> fault = Optional.ofNullable(packageName).flatMap(Names::faultOfPackage);
    if (fault.isPresent()) {
      throw wrongUsage("--package " + fault.get());
    }
    Installation installation = Installation.locate();
    Names names = Scaffold.create(folder, template, name, packageName, installation);
    String searchPath = System.getenv().getOrDefault("PATH", "");
    NextSteps.of(folder, template, names, installation, searchPath).forEach(System.out::println);
    return 0;
  }

  private ParameterException wrongUsage(String problem) {
    return new ParameterException(spec.commandLine(), problem);
  }
}
