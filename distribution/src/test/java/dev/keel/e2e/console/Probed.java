package dev.keel.e2e.console;

import dev.keel.e2e.Keel;
import dev.keel.e2e.console.probe.Probe;
import dev.keel.fixtures.JarBuilder;
import java.nio.file.Path;
import java.util.List;

/** Launches the engine with the {@link Probe} as its game. */
final class Probed {
  private Probed() {}

  static Keel.Builder run(Path folder) {
    JarBuilder.plugin(Probe.class)
        .header("Keel-Name", "test.probe")
        .writeTo(folder.resolve("plugins/probe.jar"));
    return Keel.run(folder).with("-D", "window.width=64", "-D", "window.height=48");
  }

  static Keel.Builder headless(Path folder) {
    return run(folder).with("--headless");
  }

  /** The number at the end of each line that begins with {@code label}. */
  static List<Integer> numbers(List<String> lines, String label) {
    return lines.stream()
        .filter(line -> line.startsWith(label + " "))
        .map(line -> Integer.valueOf(line.substring(label.length() + 1)))
        .toList();
  }
}
