package dev.keel.files;

import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.console.Parameter;
import dev.keel.api.console.Table;
import dev.keel.api.files.MountInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The {@code d.} commands that show mounts. */
final class FileCommands {
  private final Mounts mounts;
  private final Parameter<Optional<String>> file =
      Parameter.text("URI", "Show only the mounts that have this file. The first serves it.")
          .completesInTree(this::namesIn)
          .optional();

  FileCommands(Mounts mounts) {
    this.mounts = mounts;
  }

  List<Command> all() {
    return List.of(
        Command.named("d.mounts")
            .help("Lists the mounts in the order in which they are searched.")
            .takes(file)
            .runs(this::listMounts),
        Command.named("d.bundleList")
            .help("Lists the packs and the jars that hold assets.")
            .runs(this::listPacks));
  }

  /** A URI begins with a scheme, or else with a name among the assets. */
  private List<String> namesIn(String folder) {
    MountTable table = mounts.table();
    List<String> names = new ArrayList<>();
    if (folder.isEmpty()) {
      table.rows().forEach(row -> names.add(row.at().scheme() + "://"));
    }
    try {
      table
          .children(Uri.parse(folder))
          .forEach((name, found) -> names.add(found.node().isFolder() ? name + "/" : name));
    } catch (IOException e) {
      // What cannot be listed has nothing to offer.
    }
    return names;
  }

  private void listMounts(Invocation call) {
    MountTable table = mounts.freshTable();
    List<MountInfo> shown =
        table.rows().stream()
            .sorted(Comparator.comparing(row -> row.at().scheme()))
            .map(Mounted::info)
            .toList();
    if (call.get(file).isPresent()) {
      try {
        shown = table.mountsOf(table.require(Uri.parse(call.get(file).get())).uri());
      } catch (IOException e) {
        throw new UsageException(String.valueOf(e.getMessage()));
      }
    }
    Table lines = new Table();
    lines.row("URI", "PRIORITY", "KIND", "OWNER", "SOURCE");
    for (MountInfo mount : shown) {
      lines.row(
          mount.uri(),
          Integer.toString(mount.priority()),
          mount.kind().name().toLowerCase(Locale.ROOT).replace('_', ' '),
          mount.owner(),
          mount.source() + (mount.problem().isEmpty() ? "" : " (" + mount.problem() + ")"));
    }
    lines.lines().forEach(call::print);
  }

  private void listPacks(Invocation call) {
    List<MountInfo> packs =
        mounts.freshTable().rows().stream()
            .map(Mounted::info)
            .filter(info -> info.kind() == MountInfo.Kind.PACK || info.kind() == MountInfo.Kind.JAR)
            .toList();
    if (packs.isEmpty()) {
      call.print("No pack is mounted.");
      return;
    }
    Table lines = new Table();
    lines.row("PATH", "LOADED", "VERSION", "FILES");
    for (MountInfo pack : packs) {
      lines.row(
          pack.source().toString(),
          pack.loaded() ? "yes" : "no",
          pack.version().isEmpty() ? "-" : pack.version(),
          Integer.toString(pack.files()),
          pack.problem());
    }
    lines.lines().forEach(call::print);
  }
}
