package dev.keel.tools.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.support.TextFiles;
import dev.keel.kernel.Installation;
import dev.keel.kernel.osgi.ScratchFolder;
import dev.keel.tools.ToolException;
import dev.keel.tools.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Builds one project again and again, and writes nothing inside it. One thread at a time. What is
 * under {@code assets/} is left out, since it can be large: callers mount or pack those folders.
 */
public final class ProjectBuilder implements AutoCloseable {
  private final Project project;
  private final JavaCompiler compiler;
  private final StandardJavaFileManager files;

  /** Throws if this Java has no compiler. */
  public ProjectBuilder(Project project, Installation installation) throws ToolException {
    this.project = project;
    compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new ToolException(
          "compiling needs a JDK, and "
              + System.getProperty("java.home")
              + " is only a JRE; install a JDK of version 17 or later, or set JAVA_HOME to one");
    }
    files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);
    try {
      List<Path> classPath = new ArrayList<>(installation.classPath());
      classPath.addAll(project.javac().classPath());
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
    } catch (IOException e) {
      throw new ToolException(installation.home() + ": " + TextFiles.cause(e), e);
    }
  }

  /** Builds what is on the disk now. */
  public Build build() throws IOException {
    Path classes = Files.createTempDirectory("keel-classes-");
    try {
      List<Path> sources = new ArrayList<>();
      for (Path root : project.sources()) {
        under(root).stream()
            .filter(file -> file.toString().endsWith(".java"))
            .forEach(sources::add);
      }
      files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
      DiagnosticCollector<JavaFileObject> heard = new DiagnosticCollector<>();
      List<String> options = List.of("-g", "-proc:none", "--release", "17");
      SortedMap<String, byte[]> entries = new TreeMap<>();
      if (compiler
          .getTask(null, files, heard, options, null, files.getJavaFileObjectsFromPaths(sources))
          .call()) {
        for (Project.Resources resources : project.resources()) {
          add(resources.folder(), resources.prefix(), entries);
        }
        add(classes, "", entries);
        if (project.bnd() != null) {
          Libraries libraries = new Libraries(List.of(), project.javac().classPath());
          try {
            libraries.refresh();
            BundleMaker.complete(entries, project.bnd(), libraries);
          } finally {
            libraries.release();
          }
        }
      }
      List<Problem> problems =
          heard.getDiagnostics().stream()
              .filter(said -> said.getKind() == Diagnostic.Kind.ERROR)
              .map(ProjectBuilder::problem)
              .toList();
      return new Build(problems, entries, sources);
    } finally {
      ScratchFolder.delete(classes);
    }
  }

  @Override
  public void close() throws IOException {
    files.close();
  }

  private static Problem problem(Diagnostic<? extends JavaFileObject> said) {
    return new Problem(
        said.getSource() == null ? null : Path.of(said.getSource().toUri()),
        (int) Math.max(0, said.getLineNumber()),
        (int) Math.max(0, said.getColumnNumber()),
        said.getMessage(Locale.ROOT),
        "");
  }

  private static void add(Path folder, String prefix, SortedMap<String, byte[]> entries)
      throws IOException {
    for (Path file : under(folder)) {
      String name = prefix + folder.relativize(file).toString().replace('\\', '/');
      if (!name.startsWith("assets/")) {
        entries.put(name, Files.readAllBytes(file));
      }
    }
  }

  private static List<Path> under(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> found = Files.walk(folder)) {
      return found.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
