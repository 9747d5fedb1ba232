package dev.keel.tools.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.keel.tools.project.Project;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Runs javac in this process, from memory to memory. */
final class Compiler implements AutoCloseable {
  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final PlatformFiles platform =
      new PlatformFiles(javac.getStandardFileManager(null, Locale.ROOT, UTF_8));
  private final List<String> options = new ArrayList<>();
  private final Libraries libraries;

  /**
   * @param parsed whether the syntax was right
   * @param units none if there are problems
   */
  record Result(List<Problem> problems, boolean parsed, Map<Path, Unit> units) {}

  Compiler(Project.Javac settings, Libraries libraries) {
    this.libraries = libraries;
    options.addAll(List.of("-g", "-proc:none", "-Xlint:none", "-nowarn"));
    if (settings.release() != Runtime.version().feature()) {
      options.addAll(List.of("--release", Integer.toString(settings.release())));
    }
    if (settings.parameters()) {
      options.add("-parameters");
    }
  }

  /**
   * @param rest further sources, which are only parsed if there are errors in the first
   * @param classes the project's other class files, by internal name
   */
  Result compile(List<Source> first, List<Source> rest, Map<String, byte[]> classes) {
    if (first.isEmpty()) {
      return new Result(List.of(), true, Map.of());
    }
    Run run = new Run();
    first.forEach(source -> run.add(source, true));
    rest.forEach(source -> run.add(source, false));
    MemoryFiles files = new MemoryFiles(platform, libraries, classes);
    StringWriter noise = new StringWriter();
    JavacTask task =
        (JavacTask) javac.getTask(noise, files, run, options, null, run.inputs.values());
    task.setLocale(Locale.ROOT);
    task.addTaskListener(run);
    try {
      if (!task.call() && run.problems.isEmpty()) {
        run.problems.add(crash(noise.toString()));
      }
    } catch (RuntimeException e) {
      if (run.problems.isEmpty()) {
        run.problems.add(crash(String.valueOf(Objects.requireNonNullElse(e.getCause(), e))));
      }
    }
    Map<Path, Unit> units = new HashMap<>();
    if (run.problems.isEmpty()) {
      for (Input input : run.inputs.values()) {
        Vocabulary vocabulary = Objects.requireNonNull(run.vocabularies.get(input.toUri()));
        units.put(input.source.file(), new Unit(input.source, vocabulary, files.writtenFor(input)));
      }
    }
    return new Result(List.copyOf(run.problems), run.parsed, units);
  }

  @Override
  public void close() throws IOException {
    platform.close();
  }

  private static Problem crash(String output) {
    List<String> lines = output.strip().lines().limit(6).toList();
    return new Problem(null, 0, 0, "the compiler failed: " + String.join("\n", lines), "");
  }

  private static final class Input extends SimpleJavaFileObject {
    private final Source source;
    private final boolean first;

    Input(Source source, boolean first) {
      super(source.file().toUri(), Kind.SOURCE);
      this.source = source;
      this.first = first;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return source.text();
    }
  }

  /** Follows one run of the compiler, and ends it when it has nothing more of use to say. */
  private static final class Run implements TaskListener, DiagnosticListener<JavaFileObject> {
    private final Map<URI, Input> inputs = new LinkedHashMap<>();
    private final Map<URI, Vocabulary> vocabularies = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private boolean parsed;

    void add(Source source, boolean first) {
      Input input = new Input(source, first);
      inputs.put(input.toUri(), input);
    }

    @Override
    public void started(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.ENTER && !parsed) {
        stopOnProblems();
        parsed = true;
      } else if (event.getKind() == TaskEvent.Kind.ANALYZE) {
        Input input = inputs.get(event.getSourceFile().toUri());
        if (input != null && !input.first) {
          stopOnProblems();
        }
      }
    }

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.PARSE && problems.isEmpty()) {
        vocabularies.put(event.getSourceFile().toUri(), new Vocabulary(event.getCompilationUnit()));
      }
    }

    @Override
    public void report(Diagnostic<? extends JavaFileObject> said) {
      if (said.getKind() == Diagnostic.Kind.ERROR) {
        Input input = said.getSource() == null ? null : inputs.get(said.getSource().toUri());
        String message = said.getMessage(Locale.ROOT);
        problems.add(
            input == null
                ? new Problem(null, 0, 0, message, "")
                : input.source.problemAt((int) said.getPosition(), message));
      }
    }

    private void stopOnProblems() {
      if (!problems.isEmpty()) {
        throw new CancellationException();
      }
    }
  }
}
