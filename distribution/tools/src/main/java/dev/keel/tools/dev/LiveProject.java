package dev.keel.tools.dev;

import dev.keel.api.support.PlainText;
import dev.keel.api.support.TextFiles;
import dev.keel.kernel.Installation;
import dev.keel.kernel.log.Text;
import dev.keel.kernel.swap.Workbench;
import dev.keel.tools.ToolException;
import dev.keel.tools.build.Problem;
import dev.keel.tools.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A project whose jars, in a temporary folder, follow its source. */
public final class LiveProject implements AutoCloseable {
  /** How many builds in a row may be dropped because a file changed while they ran. */
  private static final int MAX_OVERTAKEN = 5;

  private final Consumer<String> out;
  private final JarShelf shelf;
  private final Drafter drafter;
  private final Saves saves;
  private @Nullable Thread thread;

  /**
   * @param debugged whether a debugger may attach, which has to see the code as it was compiled
   */
  public LiveProject(
      Project project, Installation installation, boolean debugged, Consumer<String> out)
      throws IOException {
    this.out = out;
    shelf = new JarShelf();
    drafter = new Drafter(project, installation, shelf, debugged);
    saves = new Saves(() -> Inputs.of(drafter.project()), Saves.Timing.USUAL);
  }

  /** The folder of its jars, for the engine to watch. */
  public Path jars() {
    return shelf.folder();
  }

  /**
   * Builds it for the first time.
   *
   * @param patient whether to wait until a broken project is mended, rather than fail
   */
  public Role open(boolean patient) throws ToolException, IOException, InterruptedException {
    // Until an engine runs, nothing else makes Ctrl-C clean up.
    Thread cleaner = new Thread(shelf::close);
    Runtime.getRuntime().addShutdownHook(cleaner);
    Role role = awaitGoodBuild(patient);
    Runtime.getRuntime().removeShutdownHook(cleaner);
    return role;
  }

  private Role awaitGoodBuild(boolean patient)
      throws ToolException, IOException, InterruptedException {
    while (true) {
      long began = System.nanoTime();
      Drafter.Result result = buildAtRest();
      if (result.problems().isEmpty()) {
        shelf.stock(result.jars());
        say(built(result, began));
        return drafter.role();
      }
      String heading = show(result.problems());
      if (!patient) {
        throw new ToolException(heading);
      }
      say(heading + "; it starts when that is mended");
      saves.await();
    }
  }

  /** Whether one of its libraries has plugins, as a mod's game has. Ask before {@link #follow}. */
  public boolean bringsPlugins() {
    return drafter.bringsPlugins();
  }

  /** From now on builds every save on a thread of its own, and hands in the result. */
  public void follow(Workbench workbench) {
    thread =
        new Thread(
            () -> {
              try {
                while (true) {
                  saves.await();
                  rebuild(workbench);
                }
              } catch (InterruptedException ended) {
                drafter.close();
              }
            },
            "keel-build");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    saves.close();
    if (thread == null) {
      drafter.close();
    } else {
      thread.interrupt();
    }
    shelf.close();
  }

  private void rebuild(Workbench workbench) throws InterruptedException {
    long began = System.nanoTime();
    Drafter.Result result = buildAtRest();
    List<Problem> problems = result.problems();
    if (problems.isEmpty()) {
      try {
        workbench.accept(
            () -> {
              boolean changed = shelf.stock(result.jars());
              say(built(result, began) + (changed ? "" : "; the result is the same"));
            });
        return;
      } catch (IOException e) {
        problems = List.of(new Problem(shelf.folder(), 0, 0, TextFiles.cause(e), ""));
      }
    }
    String heading = heading(problems) + "; the last good version stays";
    List<String> lines = Report.lines(problems, drafter.project().folder());
    workbench.reject(heading + "\n" + String.join("\n", lines));
    show(problems);
    say(heading);
  }

  /** A build that a save has overtaken may have seen half of that save, so it is not shown. */
  private Drafter.Result buildAtRest() throws InterruptedException {
    Drafter.Result result = drafter.build();
    int compiled = result.compiled();
    for (int i = 0; i < MAX_OVERTAKEN && saves.isPending(); i++) {
      saves.await();
      result = drafter.build();
      compiled = Math.max(compiled, result.compiled());
    }
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    return new Drafter.Result(result.problems(), result.jars(), compiled);
  }

  /** Prints the problems, and returns their heading. */
  private String show(List<Problem> problems) {
    List<String> lines = Report.lines(problems, Path.of("").toAbsolutePath());
    out.accept(String.join(System.lineSeparator(), lines));
    return heading(problems);
  }

  private String heading(List<Problem> problems) {
    return drafter.project().name() + " has " + Text.count(problems.size(), "error");
  }

  private String built(Drafter.Result result, long began) {
    return ("Built " + drafter.project().name() + " in " + Text.millis(System.nanoTime() - began))
        + (" (" + Text.count(result.compiled(), "file") + " compiled)");
  }

  private void say(String line) {
    out.accept(PlainText.line(line));
  }
}
