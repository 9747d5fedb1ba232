package dev.keel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.assets.AssetLoader;
import dev.keel.cli.inspect.Description;
import dev.keel.cli.inspect.Inspector;
import dev.keel.kernel.Errand;
import dev.keel.kernel.Installation;
import dev.keel.kernel.Launch;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code keel inspect}. It knows no kind of file: all that it shows comes from the loaders. */
@Command(
    name = "inspect",
    description = "Decodes assets with the engine's own loaders, and describes them.",
    footerHeading = "%nExamples:%n",
    footer = {"  keel inspect ship.png", "  keel inspect --json assets/*.ktx2"},
    sortOptions = false)
final class InspectCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec command;

  @Option(names = "--json", description = "Print one JSON object a line, and nothing else.")
  boolean json;

  @Option(names = "--plugins", paramLabel = "DIR", description = "A folder with more loaders.")
  List<Path> plugins = new ArrayList<>();

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The files to describe.")
  List<String> files = new ArrayList<>();

  @Override
  @SuppressWarnings("rawtypes") // A class literal has no type arguments.
  public Integer call() throws IOException {
    for (Path folder : plugins) {
      if (!Files.isDirectory(folder)) {
        throw new ParameterException(
            Objects.requireNonNull(command).commandLine(), "there is no folder " + folder);
      }
    }
    EngineOptions options = new EngineOptions();
    options.headless = true;
    options.plugins = plugins;
    Launch launch = options.toLaunch(Installation.locate(), List.of(), List.of());
    PrintStream out = System.out;
    if (json) {
      System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    }
    return Errand.run(launch, System.out, AssetLoader.class, loaders -> inspect(loaders, out));
  }

  private int inspect(List<?> published, PrintStream out) {
    Inspector inspector =
        new Inspector(published.stream().<AssetLoader<?>>map(AssetLoader.class::cast).toList());
    boolean failed = false;
    for (String file : files) {
      Description description = inspector.inspect(file);
      out.println(json ? description.toJson() : description.toText());
      if (out.checkError()) {
        return 1;
      }
      failed |= description.isError();
    }
    return failed ? 1 : 0;
  }
}
