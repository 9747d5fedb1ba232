package dev.keel.cli;

import dev.keel.api.host.Bundles;
import dev.keel.api.host.Engine;
import dev.keel.api.support.PlainText;
import dev.keel.api.support.Suggestions;
import dev.keel.api.support.TextFiles;
import dev.keel.api.window.Surface;
import dev.keel.kernel.Installation;
import dev.keel.kernel.Kernel;
import dev.keel.kernel.Launch;
import dev.keel.kernel.osgi.ScratchFolder;
import dev.keel.kernel.settings.Assignment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * {@code keel demo}. An example is a folder with {@code about.txt}, its jars in {@code plugins/},
 * and perhaps {@code mods/} and a {@code tour.jar} that shows it off where nobody can see it.
 */
@Command(
    name = "demo",
    description = "Runs a shipped example. With no display and no options it gives a short tour.",
    footerHeading = "%nExamples:%n",
    footer = {"  keel demo", "  keel demo --list", "  keel demo quiz --renderer soft"},
    sortOptions = false,
    abbreviateSynopsis = true)
final class DemoCommand implements Callable<Integer> {
  /** For completion. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      try {
        return Installation.locate().examples().stream()
            .map(example -> String.valueOf(example.getFileName()))
            .iterator();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Spec @Nullable CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "The example; by default arcade.")
  String name = "arcade";

  @Option(names = "--list", description = "Name the examples.")
  boolean list;

  @Mixin EngineOptions options = new EngineOptions();

  @Override
  public Integer call() throws IOException {
    Installation installation = Installation.locate();
    if (list) {
      for (Path example : installation.examples()) {
        String about = TextFiles.read(example.resolve("about.txt")).strip();
        System.out.printf(Locale.ROOT, "%-12s %s%n", example.getFileName(), about);
      }
      return 0;
    }
    Path example = find(installation);
    Path tour = example.resolve("tour.jar");
    if (!Files.exists(tour) || hasOtherOptions()) {
      Launch launch =
          options.toLaunch(installation, List.of(example.resolve("plugins")), List.of());
      return Kernel.run(launch, (engine, bundles) -> invite(engine, example));
    }
    // Whether there is a display shows only once the window has tried it, so be ready for both.
    Path drop = Files.createTempDirectory("keel-tour-");
    List<Assignment> implied =
        List.of(
            new Assignment("tour.dropFolder", drop.toString(), "demo"),
            new Assignment("tour.example", example.toString(), "demo"));
    try {
      return Kernel.run(
          options.toLaunch(installation, List.of(example.resolve("plugins"), drop), implied),
          (engine, bundles) -> {
            if (hasWindow(bundles)) {
              ScratchFolder.delete(drop);
              invite(engine, example);
            } else {
              Future<Boolean> unused = bundles.install(tour);
            }
          });
    } finally {
      ScratchFolder.delete(drop);
    }
  }

  private Path find(Installation installation) throws IOException {
    Map<String, Path> examples = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    installation
        .examples()
        .forEach(folder -> examples.put(folder.getFileName().toString(), folder));
    Path example = examples.get(name);
    if (example == null) {
      throw new ParameterException(
          Objects.requireNonNull(command).commandLine(),
          "no example is named " + name + Suggestions.didYouMean(name, examples.keySet()));
    }
    return example;
  }

  private boolean hasOtherOptions() {
    return Objects.requireNonNull(command).commandLine().getParseResult().matchedOptions().stream()
        .anyMatch(option -> !option.longestName().equals("--data"));
  }

  private static boolean hasWindow(Bundles bundles) {
    return bundles.services().stream()
        .anyMatch(s -> s.type().equals(Surface.class.getName()) && !s.providers().isEmpty());
  }

  private void invite(Engine engine, Path example) {
    List<Path> given = options.plugins;
    Path drop =
        given.isEmpty() ? engine.dataFolder().resolve("plugins") : given.get(given.size() - 1);
    System.out.println(PlainText.line("Drop jars into " + drop.toAbsolutePath()));
    if (Files.isDirectory(example.resolve("mods"))) {
      System.out.println(PlainText.line("There are mods to try in " + example.resolve("mods")));
    }
  }
}
