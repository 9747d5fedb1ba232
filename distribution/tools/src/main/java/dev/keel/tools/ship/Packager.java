package dev.keel.tools.ship;

import static java.util.stream.Collectors.joining;

import dev.keel.api.support.PlainText;
import dev.keel.api.support.Suggestions;
import dev.keel.api.support.TextFiles;
import dev.keel.kernel.Installation;
import dev.keel.tools.Progress;
import dev.keel.tools.ToolException;
import dev.keel.tools.project.Project;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one package of a project. */
public final class Packager {
  private final Project project;
  private final Installation installation;
  private final Order order;
  private final Progress progress;
  private final Target target;
  private final @Nullable RuntimeImage runtime;
  private final @Nullable Installer installer;
  private final List<String> notes = new ArrayList<>();

  private Packager(Project project, Installation installation, Order order, Progress progress)
      throws IOException, ToolException {
    this.project = project;
    this.installation = installation;
    this.order = order;
    this.progress = progress;
    Jdk given = order.jdk() == null ? null : Jdk.at(order.jdk());
    target = targetOf(order, given);
    boolean isHost = Target.host().filter(target::equals).isPresent();
    Jdk source = given == null && isHost && order.runtime() ? Jdk.running() : given;
    runtime = source == null ? null : new RuntimeImage(source, isHost ? source : Jdk.running());
    if (order.installer() && (source == null || !isHost)) {
      throw new ToolException(
          ("jpackage makes an installer for " + target + " only on " + target)
              + "; run keel package there, or leave out --installer");
    }
    installer = order.installer() && source != null ? new Installer(source) : null;
  }

  /** Either all is delivered, or the output folder is as it was. */
  public static Shipment ship(
      Project project, Installation installation, Order order, Progress progress)
      throws ToolException {
    try {
      Packager packager = new Packager(project, installation, order, progress);
      try (Destination destination = new Destination(packager.output())) {
        return packager.ship(destination);
      }
    } catch (FileSystemException e) {
      throw new ToolException(e.getFile() + ": " + TextFiles.cause(e), e);
    } catch (IOException e) {
      throw new ToolException("cannot package " + project.folder() + ": " + TextFiles.cause(e), e);
    } catch (InvalidPathException e) {
      throw new ToolException(
          (e.getInput() + " cannot be the name of a file here: " + e.getReason())
              + "; use a UTF-8 locale",
          e);
    }
  }

  private Shipment ship(Destination destination) throws IOException, ToolException {
    progress.step("Compiling");
    int linked = runtime == null ? 0 : runtime.source().feature();
    Game game = Game.build(project, installation, destination.scratch("code"), linked);
    String folderName = game.slug() + "-" + target;
    String archiveName =
        (game.slug() + "-" + Names.version(project.version()) + "-" + target)
            + target.archiveExtension();
    destination.check(folderName, archiveName);
    Path home = destination.scratch(folderName);

    progress.step("Choosing bundles");
    Parts parts = new Parts(installation, game.jars(), order);
    checkNames(parts);
    parts.write(home, target.natives(runtime != null));

    progress.step("Packing assets");
    game.write(home.resolve(Layout.BUNDLES), progress);
    String java = addRuntime(game, parts, home);
    addPapers(game, parts, home);
    String launcher = Names.launcher(game.name(), target);
    Tree.write(
        home.resolve(launcher),
        Launcher.script(target, game.slug(), Launcher.build(home), game.release()));
    Destination.listContents(home);
    Archives.setModes(home);

    progress.step("Compressing");
    List<Path> made = new ArrayList<>(List.of(home, destination.scratch(archiveName)));
    Archives.write(home, target, made.get(1), progress);
    if (installer != null) {
      progress.step("Making the installer");
      made.add(installer.make(game, home, destination.scratch("installer")));
    }
    List<String> kept = destination.keepAdditions(home);
    if (!kept.isEmpty()) {
      String more = kept.size() > 1 ? " and " + (kept.size() - 1) + " more" : "";
      notes.add("kept in the folder, but not in the archive: " + kept.get(0) + more);
    }
    List<Shipment.Product> products = new ArrayList<>();
    for (Path product : destination.deliver(made)) {
      products.add(new Shipment.Product(product, Tree.size(product)));
    }
    List<String> bundles = parts.bundles().stream().map(Bundle::name).toList();
    return new Shipment(
        products,
        products.get(0).path().resolve(launcher),
        bundles,
        parts.installed().stream().map(Bundle::name).filter(n -> !bundles.contains(n)).toList(),
        java,
        notes);
  }

  /** Returns which Java the game will run on. */
  private String addRuntime(Game game, Parts parts, Path home) throws IOException, ToolException {
    if (runtime == null) {
      if (order.runtime()) {
        notes.add("to include a runtime, name a JDK for " + target + " by --jdk");
      }
      return "the player's, " + game.release() + " or later";
    }
    Jdk jdk = runtime.source();
    if (jdk.feature() < game.release()) {
      throw new ToolException(
          jdk.home() + " is Java " + jdk.version() + ", and the game needs " + game.release());
    }
    progress.step("Linking the runtime");
    Set<String> modules = runtime.modules(parts.engineTypes(), parts.types(), order);
    jdk.modules().stream()
        .filter(module -> parts.bundles().stream().anyMatch(bundle -> bundle.wants(module)))
        .filter(module -> !order.without().contains(module))
        .forEach(modules::add);
    runtime.link(modules, home.resolve(Layout.RUNTIME));
    return jdk.version() + ", with " + String.join(", ", modules);
  }

  private void addPapers(Game game, Parts parts, Path home) throws IOException {
    List<Jar> engine =
        Stream.concat(parts.libraries().stream(), parts.bundles().stream().map(Bundle::jar))
            .toList();
    notes.addAll(Licences.write(home, installation, engine, game));
    Tree.write(home.resolve(Layout.MODS).resolve("README.txt"), Tree.resource("plugins.txt"));

    Properties description = new Properties();
    description.setProperty("name", game.name());
    description.setProperty("version", project.version());
    StringWriter text = new StringWriter();
    description.store(text, null);
    // Without the line with the date, and with the same line ends on every platform.
    Tree.write(
        home.resolve(Layout.DESCRIPTION),
        text.toString().lines().skip(1).sorted().collect(joining("\n", "", "\n")));
  }

  private void checkNames(Parts parts) throws ToolException {
    Set<String> droppable = new TreeSet<>(runtime == null ? Set.of() : runtime.source().modules());
    parts.installed().forEach(bundle -> droppable.add(bundle.name()));
    Set<String> addable = new TreeSet<>(droppable);
    addable.add(BundleChoice.ALL);
    parts.bindings().forEach(jar -> addable.add(jar.stem()));
    checkNames("--with", order.with(), addable, "bundle, native library or Java module");
    checkNames("--without", order.without(), droppable, "bundle or Java module");
  }

  private void checkNames(String option, Set<String> given, Set<String> known, String kinds)
      throws ToolException {
    for (String name : new TreeSet<>(given)) {
      // One command line should serve every target, also those that get no runtime.
      boolean isMoot = runtime == null && name.matches("(java|jdk)\\..+");
      if (!known.contains(name) && !isMoot) {
        throw new ToolException(
            (option + ": no " + kinds + " is named " + PlainText.quote(name))
                + Suggestions.didYouMean(name, known));
      }
    }
  }

  private Path output() throws ToolException {
    Path output =
        Objects.requireNonNullElse(order.output(), project.folder().resolve("target/package"))
            .toAbsolutePath()
            .normalize();
    List<Path> inputs = new ArrayList<>(project.sources());
    project.resources().forEach(resources -> inputs.add(resources.folder()));
    for (Path input : inputs) {
      if (output.startsWith(input)) {
        throw new ToolException(
            output + " is inside " + input + ", so the package would hold itself; use --output");
      }
    }
    if (output.startsWith(installation.home())) {
      throw new ToolException(output + " is inside Keel's own folder; use --output");
    }
    return output;
  }

  private static Target targetOf(Order order, @Nullable Jdk jdk) throws ToolException {
    Target named = order.target();
    if (jdk == null) {
      return named != null
          ? named
          : Target.host()
              .orElseThrow(
                  () -> new ToolException("Keel has no natives for this platform; use --target"));
    } else if (named != null && named != jdk.platform()) {
      throw new ToolException(jdk.home() + " is a JDK for " + jdk.platform() + ", not " + named);
    }
    return jdk.platform();
  }
}
