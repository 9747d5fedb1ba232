package dev.keel.tools.dev;

import dev.keel.api.support.TextFiles;
import dev.keel.kernel.Installation;
import dev.keel.kernel.jar.BadJarException;
import dev.keel.kernel.jar.Draft;
import dev.keel.kernel.log.Text;
import dev.keel.kernel.watch.FileStamp;
import dev.keel.tools.ToolException;
import dev.keel.tools.build.Build;
import dev.keel.tools.build.Jars;
import dev.keel.tools.build.Problem;
import dev.keel.tools.build.ProjectBuilder;
import dev.keel.tools.library.LibraryBundle;
import dev.keel.tools.project.Project;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Turns a project, as it is on the disk now, into the jars that run it. One thread at a time. */
final class Drafter implements AutoCloseable {
  /**
   * @param jars by file name; none if there are problems
   * @param compiled how many source files it took
   */
  record Result(List<Problem> problems, Map<String, byte[]> jars, int compiled) {}

  /** All that follows from the project's descriptors and libraries. */
  private record Setup(
      Map<Path, FileStamp> stamps,
      ProjectBuilder builder,
      LibraryBundle libraries,
      Map<String, byte[]> libraryJars) {}

  private final Installation installation;
  private final JarShelf shelf;
  private final String stem;
  private final @Nullable GuardedLoops loops;
  private Project project;
  private @Nullable Setup setup;
  private @Nullable Role role;

  Drafter(Project project, Installation installation, JarShelf shelf, boolean debugged)
      throws IOException {
    this.project = project;
    this.installation = installation;
    this.shelf = shelf;
    loops = debugged ? null : new GuardedLoops();
    // It stays for the run, since to the kernel another file would be another bundle.
    stem = project.name().replaceAll("^\\.|[\\p{Cntrl}<>:\"/\\\\|?*]", "_");
  }

  /** As it was last read. */
  Project project() {
    return project;
  }

  /** Known from the first good build on. */
  Role role() {
    return Objects.requireNonNull(role);
  }

  /** Whether one of its libraries has plugins, as a mod's game has. */
  boolean bringsPlugins() {
    return setup != null && !setup.libraries().plugins().isEmpty();
  }

  Result build() {
    try {
      Setup current = setUp();
      Build build = current.builder().build();
      List<Problem> problems =
          build.succeeded() ? PluginList.check(project, build.entries()) : build.problems();
      if (!problems.isEmpty()) {
        return new Result(problems, Map.of(), 0);
      }
      Map<String, byte[]> jars = new HashMap<>(current.libraryJars());
      jars.put(stem + ".jar", draft(build, current.libraries()));
      return new Result(List.of(), jars, build.compiled().size());
    } catch (ToolException | BadJarException e) {
      return failure(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      return failure(
          (e instanceof FileSystemException at ? at.getFile() + ": " : "") + TextFiles.cause(e));
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      // The compiler's state cannot be trusted after that, but the game can go on.
      close();
      return failure("the compiler failed: " + Text.describe(e));
    }
  }

  @Override
  public void close() {
    Setup old = setup;
    setup = null;
    if (old != null) {
      try {
        old.builder().close();
      } catch (IOException e) {
        LoggerFactory.getLogger(Drafter.class).debug("A builder cannot be closed", e);
      }
    }
  }

  private Setup setUp() throws ToolException, IOException {
    if (setup != null && setup.stamps().equals(stamps())) {
      return setup;
    }
    close();
    // Stamped before they are read, so that a change meanwhile is not taken as seen.
    Map<Path, FileStamp> before = stamps();
    project = Project.read(project.folder(), installation);
    Map<Path, FileStamp> stamps = stamps();
    stamps.replaceAll(before::getOrDefault);

    LibraryBundle libraries = LibraryBundle.read(project.libraries(), Runtime.version().feature());
    Map<String, byte[]> jars = libraries.jarsBeside(stem, Deflater.NO_COMPRESSION);
    setup = new Setup(stamps, new ProjectBuilder(project, installation), libraries, jars);
    return setup;
  }

  private Map<Path, FileStamp> stamps() {
    return Inputs.of(Inputs.settingsOf(project)).files();
  }

  private byte[] draft(Build build, LibraryBundle libraries) throws IOException, BadJarException {
    SortedMap<String, byte[]> entries = new TreeMap<>(build.entries());
    libraries.addServicesTo(entries);
    if (role == null) {
      // An engine must not start on a jar that it would refuse: the game's name is in there.
      role = Role.of(shelf.inspect(stem + ".jar", Jars.of(entries, Deflater.NO_COMPRESSION)));
    }
    if (loops != null) {
      loops.applyTo(entries);
    }
    entries.put(Draft.ENTRY, new Draft(role == Role.ENGINE, Inputs.assetFolders(project)).encode());
    return Jars.of(entries, Deflater.NO_COMPRESSION);
  }

  private static Result failure(String message) {
    return new Result(List.of(new Problem(null, 0, 0, message, "")), Map.of(), 0);
  }
}
