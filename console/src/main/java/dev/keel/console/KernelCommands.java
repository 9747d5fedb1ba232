package dev.keel.console;

import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.console.Parameter;
import dev.keel.api.console.Table;
import dev.keel.api.host.BundleInfo;
import dev.keel.api.host.BundleState;
import dev.keel.api.host.Bundles;
import dev.keel.api.host.CommandQueue;
import dev.keel.api.host.Leak;
import dev.keel.api.host.ServiceInfo;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The {@code k.} commands, which inspect and change bundles. The kernel prints each outcome. */
final class KernelCommands {
  private static final Parameter<Path> JAR = Parameter.path("JAR", "The jar, in any folder.");
  private static final Parameter<Boolean> FILES =
      Parameter.flag("--files", "Show each bundle's jar too.");
  private static final Parameter<Boolean> FORCE =
      Parameter.flag("--force", "Do it even to the console itself.");

  private final Bundles bundles;
  private final CommandQueue queue;
  private final String ownName;
  private final Parameter<String> bundleName;
  private final Parameter<Optional<String>> anyName;

  KernelCommands(Bundles bundles, CommandQueue queue, String ownName) {
    this.bundles = bundles;
    this.queue = queue;
    this.ownName = ownName;
    bundleName =
        Parameter.text("NAME", "A bundle's name as k.list shows it, or its jar's file name.")
            .completes(() -> bundles.list().stream().map(BundleInfo::name).toList());
    anyName = bundleName.optional();
  }

  List<Command> commands() {
    return List.of(
        Command.named("k.list")
            .help("Lists the bundles and what each is doing.")
            .takes(FILES)
            .runs(this::list),
        Command.named("k.services")
            .help("Lists the services, who provides them and who uses them.")
            .runs(this::services),
        Command.named("k.why")
            .help("Explains a bundle's state and what it is linked to.")
            .takes(bundleName)
            .runs(call -> bundles.why(call.get(bundleName)).forEach(call::print)),
        Command.named("k.leaks")
            .help("Collects garbage and names the retired versions still in memory.")
            .runs(this::leaks),
        Command.named("k.install")
            .help("Adds a jar for this run, and watches it.")
            .takes(JAR)
            .runs(call -> queue.holdUntil(bundles.install(call.get(JAR)))),
        Command.named("k.uninstall")
            .help("Removes a bundle and its state for this run.")
            .takes(bundleName, FORCE)
            .runs(call -> queue.holdUntil(bundles.uninstall(dispensable(call)))),
        Command.named("k.reload")
            .help("Swaps a bundle for a fresh copy of the same jar.")
            .takes(bundleName)
            .runs(call -> queue.holdUntil(bundles.reload(call.get(bundleName)))),
        Command.named("k.restart")
            .help("Starts the game and its mods, or one bundle, over with fresh state.")
            .takes(anyName)
            .runs(
                call ->
                    queue.holdUntil(
                        call.get(anyName).map(bundles::restart).orElseGet(bundles::restart))),
        Command.named("k.stop")
            .help("Stops a bundle and keeps its state.")
            .takes(bundleName, FORCE)
            .runs(call -> queue.holdUntil(bundles.stop(dispensable(call)))),
        Command.named("k.start")
            .help("Resumes a stopped or suspended bundle.")
            .takes(bundleName)
            .runs(call -> queue.holdUntil(bundles.start(call.get(bundleName)))));
  }

  private void list(Invocation call) {
    Table table = new Table();
    for (BundleInfo bundle : bundles.list()) {
      List<String> cells = new ArrayList<>();
      cells.add(bundle.name());
      cells.add(bundle.state().name().toLowerCase(Locale.ROOT));
      cells.add(bundle.version().isEmpty() ? "-" : bundle.version());
      cells.add(bundle.swaps() + (bundle.swaps() == 1 ? " swap" : " swaps"));
      if (call.get(FILES)) {
        cells.add(bundle.file().toString());
      }
      cells.add(bundle.detail());
      table.row(cells.toArray(String[]::new));
    }
    table.lines().forEach(call::print);
  }

  private void services(Invocation call) {
    Table table = new Table();
    table.row("SERVICE", "PROVIDED BY", "USED BY");
    for (ServiceInfo service : bundles.services()) {
      table.row(service.type(), tally(service.providers()), tally(service.consumers()));
    }
    table.lines().forEach(call::print);
  }

  private void leaks(Invocation call) {
    List<Leak> leaks = bundles.leaks();
    if (leaks.isEmpty()) {
      call.print("No retired class loader is alive.");
    }
    for (Leak leak : leaks) {
      call.print("A retired version of " + leak.bundle() + " is still in memory: " + leak.cause());
    }
  }

  /** The name to stop or remove. Without a console, no command could undo that. */
  private String dispensable(Invocation call) {
    String name = call.get(bundleName);
    boolean isConsole =
        bundles.list().stream()
            .filter(bundle -> bundle.name().equals(ownName) && bundle.state() == BundleState.ACTIVE)
            .flatMap(KernelCommands::namesOf)
            .anyMatch(name::equalsIgnoreCase);
    if (isConsole && !call.get(FORCE)) {
      throw new UsageException(
          "without " + ownName + " nothing would read commands; add --force if you mean it");
    }
    return name;
  }

  private static Stream<String> namesOf(BundleInfo bundle) {
    String jar = String.valueOf(bundle.file().getFileName());
    String stem = jar.replaceFirst("(?i)\\.jar$", "");
    String unversioned = stem.replaceFirst("-\\d.*", "");
    return Stream.of(bundle.name(), bundle.identity(), jar, stem, unversioned);
  }

  /** Names in their order, each once, with a count if it is repeated. */
  private static String tally(List<String> names) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    names.forEach(name -> counts.merge(name, 1, Integer::sum));
    StringJoiner tally = new StringJoiner(", ").setEmptyValue("-");
    counts.forEach((name, count) -> tally.add(count == 1 ? name : name + " (" + count + ")"));
    return tally.toString();
  }
}
