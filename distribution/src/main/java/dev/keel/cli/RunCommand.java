package dev.keel.cli;

import dev.keel.kernel.Installation;
import dev.keel.kernel.Kernel;
import dev.keel.kernel.Launch;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code keel run}. */
@Command(
    name = "run",
    description = "Runs the engine with the bundles in its watched folders.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  keel run --plugins target",
      "  keel run --plugins target --headless --frames 60 --screenshot shot.png",
      "  keel run -D window.mode=borderless --exec k.list"
    },
    sortOptions = false,
    abbreviateSynopsis = true)
final class RunCommand implements Callable<Integer> {
  @Mixin EngineOptions options = new EngineOptions();

  @Override
  public Integer call() throws IOException {
    Launch launch = options.toLaunch(Installation.locate(), List.of(), List.of());
    return Kernel.run(launch, (engine, bundles) -> {});
  }
}
