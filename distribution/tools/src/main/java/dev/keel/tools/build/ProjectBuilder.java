package dev.keel.tools.build;

import dev.keel.api.support.TextFiles;
import dev.keel.kernel.Installation;
import dev.keel.tools.ToolException;
import dev.keel.tools.project.Bnd;
import dev.keel.tools.project.HostLibraries;
import dev.keel.tools.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Builds one project again and again, in memory, and compiles only what a change can affect. What
 * is under {@code assets/} is left out, since it can be large: callers mount or pack those folders.
 *
 * <p>A builder that is still open a moment after its first success warms the compiler up on a
 * thread of its own, until the next build is asked for.
 */
public final class ProjectBuilder implements AutoCloseable {
  private static final int REHEARSALS = 16;
  private static final long WARM_UP_DELAY_MILLIS = 1500;

  private final Project project;
  private final ProjectFiles files;
  private final Libraries libraries;
  private final Compiler javac;
  private final IncrementalCompiler compiler;
  private final Lock lock = new ReentrantLock(true);
  private final CountDownLatch needed = new CountDownLatch(1);
  private boolean succeeded;

  /** Throws if this Java has no compiler, or is too old for the project. */
  public ProjectBuilder(Project project, Installation installation) throws ToolException {
    requireJdk();
    int release = project.javac().release();
    if (release > Runtime.version().feature()) {
      throw new ToolException(
          (project.folder().resolve("pom.xml") + " asks for Java " + release)
              + (" and this is Java " + Runtime.version().feature())
              + "; set JAVA_HOME to a newer JDK, or lower maven.compiler.release");
    }
    this.project = project;
    try {
      libraries = new Libraries(HostLibraries.of(installation), project.javac().classPath());
    } catch (IOException e) {
      throw new ToolException(installation.home() + ": " + TextFiles.cause(e), e);
    }
    files = new ProjectFiles(project);
    javac = new Compiler(project.javac(), libraries);
    compiler = new IncrementalCompiler(javac);
  }

  /** Throws if this Java has no compiler. This class itself names none of the compiler's types. */
  public static void requireJdk() throws ToolException {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new ToolException(
          "compiling needs a JDK, and "
              + System.getProperty("java.home")
              + " is only a JRE; install a JDK of version 17 or later, or set JAVA_HOME to one");
    }
  }

  /** Builds what is on the disk now. A file that cannot be read is one of the build's problems. */
  public Build build() throws IOException {
    if (succeeded) {
      needed.countDown();
    }
    lock.lock();
    try {
      Build build = buildOnce();
      if (build.succeeded() && !succeeded) {
        succeeded = true;
        Thread thread = new Thread(this::warmUp, "keel-compiler-warm-up");
        thread.setDaemon(true);
        thread.start();
      }
      return build;
    } finally {
      libraries.release();
      lock.unlock();
    }
  }

  @Override
  public void close() throws IOException {
    needed.countDown();
    lock.lock();
    try {
      javac.close();
    } finally {
      lock.unlock();
    }
  }

  private Build buildOnce() throws IOException {
    List<Problem> problems = new ArrayList<>();
    if (libraries.refresh(problems)) {
      compiler.forget();
    }
    SortedMap<Path, Source> sources = files.sources(problems);
    SortedMap<String, byte[]> entries = files.resources(problems);
    if (!problems.isEmpty()) {
      return new Build(List.copyOf(problems), Collections.emptySortedMap(), List.of());
    }
    IncrementalCompiler.Outcome outcome = compiler.update(sources);
    if (!outcome.problems().isEmpty()) {
      return new Build(outcome.problems(), Collections.emptySortedMap(), outcome.compiled());
    }
    compiler.classes().forEach((name, bytes) -> entries.put(name + ".class", bytes));
    Bnd bnd = project.bnd();
    if (bnd != null) {
      BundleMaker.complete(entries, bnd, libraries);
    }
    return new Build(List.of(), entries, outcome.compiled());
  }

  /** Waits first, so as to take no time from the start of the game. */
  private void warmUp() {
    try {
      if (needed.await(WARM_UP_DELAY_MILLIS, TimeUnit.MILLISECONDS)) {
        return;
      }
    } catch (InterruptedException e) {
      return;
    }
    for (int round = 0; round < REHEARSALS; round++) {
      lock.lock();
      try {
        if (needed.getCount() == 0) {
          return;
        }
        compiler.rehearse(round);
      } finally {
        libraries.release();
        lock.unlock();
      }
    }
  }
}
