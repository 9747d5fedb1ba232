package dev.keel.console;

import dev.keel.api.Contribution;
import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Parameter;
import dev.keel.api.console.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Writes help from the declarations of commands. */
final class Help {

  private Help() {}

  static List<Command> commands(Catalog catalog) {
    return List.of(
        command(catalog),
        groupCommand(catalog, "d.", "files, packs and assets"),
        groupCommand(catalog, "r.", "the window and the renderer"));
  }

  private static Command command(Catalog catalog) {
    Parameter<String> topic =
        Parameter.text("COMMAND", "A command, or the beginning of some, such as k.")
            .completes(() -> catalog.all().stream().map(catalog::nameOf).toList())
            .orElse("");
    return Command.named("e.help")
        .help("Lists the commands, or explains one.")
        .takes(topic)
        .runs(call -> about(catalog, call.get(topic)).forEach(call::print));
  }

  /** Such as {@code d.help}, for a group of commands that several bundles share out. */
  private static Command groupCommand(Catalog catalog, String prefix, String subject) {
    return Command.named(prefix + "help")
        .help("Lists the commands for " + subject + ".")
        .runs(call -> about(catalog, prefix).forEach(call::print));
  }

  /** The first line of its help. */
  static String summary(Command command) {
    return command.help().lines().findFirst().orElse("");
  }

  /** The command as it is typed: options first, and in brackets what may be left out. */
  static String usage(String name, Command command) {
    StringBuilder usage = new StringBuilder(name);
    command.parameters().stream()
        .sorted(Comparator.comparing(parameter -> !parameter.form().isNamed()))
        .map(parameter -> parameter.isRequired() ? label(parameter) : "[" + label(parameter) + "]")
        .forEach(label -> usage.append(' ').append(label));
    return usage.toString();
  }

  static List<String> describe(Catalog catalog, Contribution<Command> entry) {
    Command command = entry.value();
    List<String> lines = new ArrayList<>();
    lines.add("Usage: " + usage(catalog.nameOf(entry), command));
    command.help().lines().forEach(lines::add);
    Table parameters = new Table();
    command
        .parameters()
        .forEach(parameter -> parameters.row("", label(parameter), parameter.help()));
    lines.addAll(parameters.lines());
    lines.add("Published by " + entry.owner() + ".");
    return lines;
  }

  private static List<String> about(Catalog catalog, String topic) {
    List<Contribution<Command>> exact = catalog.matching(topic);
    if (!exact.isEmpty()) {
      return exact.stream().flatMap(entry -> describe(catalog, entry).stream()).toList();
    }
    Table table = new Table();
    for (Contribution<Command> entry : catalog.all()) {
      Command command = entry.value();
      if (command.name().regionMatches(true, 0, topic, 0, topic.length())) {
        table.row(brief(catalog.nameOf(entry), command), summary(command));
      }
    }
    if (table.lines().isEmpty()) {
      throw new UsageException(catalog.unknown(topic));
    }
    return table.lines();
  }

  /** The usage without options, which would make the list too wide. */
  private static String brief(String name, Command command) {
    return usage(name, command).replaceAll(" \\[--[^]]*]", "");
  }

  private static String label(Parameter<?> parameter) {
    return switch (parameter.form()) {
      case WORD, FLAG -> parameter.name();
      case WORDS, REST -> parameter.name() + "...";
      case OPTION -> parameter.name() + "=VALUE";
    };
  }
}
