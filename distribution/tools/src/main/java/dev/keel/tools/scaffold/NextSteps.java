package dev.keel.tools.scaffold;

import dev.keel.api.support.PlainText;
import dev.keel.kernel.Installation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What to type once a project is made. Each command is a line of its own, indented. */
public final class NextSteps {
  private NextSteps() {}

  /**
   * The lines to print.
   *
   * @param folder as the user gave it
   * @param searchPath the variable PATH
   */
  public static List<String> of(
      Path folder, Template template, Names names, Installation installation, String searchPath) {
    Shell shell = Shell.local();
    String keel = launcher(shell, installation.home(), searchPath);
    Path absolute = folder.toAbsolutePath().normalize();

    List<String> lines = new ArrayList<>();
    lines.add(PlainText.line("Created the " + template + " " + names.name() + " in " + absolute));
    lines.add("");
    lines.add("Run it, then change a file under src/main and save:");
    if (!absolute.equals(Path.of("").toAbsolutePath())) {
      lines.add("  " + shell.enter(folder.normalize().toString()));
    }
    lines.add("  " + keel + " dev");
    lines.add("Test it, and build target/" + names.id() + ".jar:");
    lines.add("  mvn verify");
    if (template == Template.GAME) {
      lines.add("Make a folder and an archive for players:");
      lines.add("  " + keel + " package");
    }
    return lines;
  }

  /** Plain {@code keel} only if that is this installation's. */
  private static String launcher(Shell shell, Path home, String searchPath) {
    String name = shell == Shell.CMD ? "keel.bat" : "keel";
    Path launcher = home.resolve("bin").resolve(name);
    // A checkout has a script that also rebuilds.
    Path script = home.resolve("../../..").resolve(name).normalize();
    boolean checkout = home.endsWith("distribution/target/keel") && Files.isRegularFile(script);
    try {
      for (String entry : searchPath.split(File.pathSeparator, -1)) {
        Path found = Path.of(entry, name);
        if (found.isAbsolute() && Files.isRegularFile(found) && Files.isExecutable(found)) {
          if (Files.isSameFile(found, launcher) || (checkout && Files.isSameFile(found, script))) {
            return "keel";
          }
          break;
        }
      }
    } catch (IOException | InvalidPathException e) {
      // The whole path works in any case.
    }
    return shell.quote((checkout ? script : launcher).toString());
  }
}
