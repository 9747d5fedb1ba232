package dev.keel.tools.dev;

import dev.keel.api.support.Suggestions;
import dev.keel.api.support.TextFiles;
import dev.keel.kernel.jar.JarReader;
import dev.keel.tools.build.Problem;
import dev.keel.tools.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Checks the file that names a project's plugins, which a rename tends to leave behind. */
final class PluginList {
  private static final String CLASS = ".class";

  private PluginList() {}

  static List<Problem> check(Project project, Map<String, byte[]> entries) throws IOException {
    Path file = locate(project);
    byte[] content = entries.getOrDefault(JarReader.PLUGIN_LIST, new byte[0]);
    List<String> lines = TextFiles.decode(content, file.toString()).lines().toList();
    List<Problem> problems = new ArrayList<>();
    boolean any = false;
    for (int i = 0; i < lines.size(); i++) {
      String name = lines.get(i).split("#", -1)[0].strip();
      any |= !name.isEmpty();
      if (!name.isEmpty() && !entries.containsKey(name.replace('.', '/') + CLASS)) {
        String message = "the project has no class " + name + hint(name, entries);
        problems.add(new Problem(file, i + 1, 0, message, ""));
      }
    }
    if (!any) {
      String message =
          (Files.exists(file) ? "this file" : "this file is missing; it")
              + " has to name the class that implements dev.keel.api.Plugin";
      problems.add(new Problem(file, 0, 0, message, ""));
    }
    return problems;
  }

  private static String hint(String name, Map<String, byte[]> entries) {
    List<String> classes =
        entries.keySet().stream()
            .filter(entry -> entry.endsWith(CLASS))
            .map(entry -> entry.substring(0, entry.length() - CLASS.length()).replace('/', '.'))
            .toList();
    String simple = "." + name.substring(name.lastIndexOf('.') + 1);
    return classes.stream()
        .filter(other -> other.endsWith(simple))
        .findFirst()
        .map(moved -> "; did you mean " + moved + "?")
        .orElseGet(() -> Suggestions.didYouMean(name, classes));
  }

  private static Path locate(Project project) {
    return project.resources().stream()
        .filter(resources -> resources.prefix().isEmpty())
        .map(resources -> resources.folder().resolve(JarReader.PLUGIN_LIST))
        .reduce((earlier, later) -> Files.exists(later) ? later : earlier)
        .orElse(Path.of(JarReader.PLUGIN_LIST));
  }
}
