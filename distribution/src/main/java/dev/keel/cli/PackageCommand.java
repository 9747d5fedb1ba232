package dev.keel.cli;

import dev.keel.api.support.PlainText;
import dev.keel.kernel.Installation;
import dev.keel.tools.ToolException;
import dev.keel.tools.project.Project;
import dev.keel.tools.ship.Order;
import dev.keel.tools.ship.Packager;
import dev.keel.tools.ship.Shipment;
import dev.keel.tools.ship.Target;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code keel package}. */
@Command(
    name = "package",
    description = "Makes a folder and an archive that a player unpacks and starts.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  keel package",
      "  keel package my-game --target windows --jdk ~/jdks/windows-17",
      "  keel package --with all,java.sql",
      "  keel package --installer"
    })
final class PackageCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec command;

  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      description = "The project; by default this folder.")
  Path folder = Path.of("");

  @Option(
      names = "--output",
      paramLabel = "DIR",
      description = "Where the package goes; by default the project's target/package.")
  @Nullable Path output;

  @Option(
      names = "--target",
      paramLabel = "PLATFORM",
      converter = Targets.class,
      completionCandidates = Targets.class,
      description = "One of ${COMPLETION-CANDIDATES}; by default this one.")
  @Nullable Target target;

  @Option(
      names = "--jdk",
      paramLabel = "DIR",
      description = "That platform's JDK, to link the runtime from.")
  @Nullable Path jdk;

  @Option(names = "--no-runtime", description = "Use the player's Java.")
  boolean noRuntime;

  @Option(names = "--development", description = "Include development bundles, as the console.")
  boolean development;

  @Option(
      names = "--with",
      paramLabel = "NAME",
      split = ",",
      description = "Add a bundle, LWJGL library or Java module for mods; all adds every bundle.")
  Set<String> with = new TreeSet<>();

  @Option(
      names = "--without",
      paramLabel = "NAME",
      split = ",",
      description = "Leave out a bundle or Java module.")
  Set<String> without = new TreeSet<>();

  @Option(names = "--installer", description = "Also make this platform's installer.")
  boolean installer;

  @Override
  public Integer call() throws ToolException {
    Order order = order();
    Project project = Project.read(folder);
    Shipment shipment;
    try (TerminalProgress progress = new TerminalProgress()) {
      shipment = Packager.ship(project, Installation.locate(), order, progress);
    }
    System.out.println();
    print("Bundles", String.join(", ", shipment.bundles()));
    if (!shipment.leftOut().isEmpty()) {
      print("Left out", String.join(", ", shipment.leftOut()));
    }
    print("Java", shipment.java());
    shipment.notes().forEach(note -> print("Note", note));
    String[] labels = {"Folder", "Archive", "Installer"};
    for (int i = 0; i < shipment.products().size(); i++) {
      Shipment.Product product = shipment.products().get(i);
      double megabytes = product.bytes() / 1e6;
      print(labels[i], String.format(Locale.ROOT, "%s (%.1f MB)", product.path(), megabytes));
    }
    print("Launcher", shipment.launcher().toString());
    return 0;
  }

  private Order order() {
    if (noRuntime && (jdk != null || installer)) {
      throw wrongUsage("--no-runtime cannot go with " + (installer ? "--installer" : "--jdk"));
    }
    for (String name : with) {
      if (without.contains(name)) {
        throw wrongUsage("--with and --without both name " + PlainText.quote(name));
      }
    }
    return new Order(output, target, jdk, !noRuntime, development, with, without, installer);
  }

  private ParameterException wrongUsage(String message) {
    return new ParameterException(Objects.requireNonNull(command).commandLine(), message);
  }

  private static void print(String label, String text) {
    System.out.printf(Locale.ROOT, "%-10s %s%n", label, PlainText.line(text));
  }

  static final class Targets implements ITypeConverter<Target>, Iterable<String> {
    @Override
    public Target convert(String name) {
      String known = String.join(", ", this);
      return Target.named(name)
          .orElseThrow(
              () -> new TypeConversionException(PlainText.quote(name) + " is none of " + known));
    }

    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Target.values()).map(Target::toString).iterator();
    }
  }
}
