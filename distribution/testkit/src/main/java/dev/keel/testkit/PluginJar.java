package dev.keel.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.Plugin;
import dev.keel.api.support.TextFiles;
import dev.keel.tools.ToolException;
import dev.keel.tools.library.LibraryBundle;
import dev.keel.tools.project.Project;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/**
 * A jar for a {@link TestEngine} to run. It is immutable, and read when an engine installs it.
 *
 * <p>The engine loads its own copy of the jar's classes, as it does for any bundle, so a plugin
 * shares no static field with the test.
 */
public final class PluginJar {
  private interface Source {
    JarContent read() throws IOException;
  }

  private final String fileName;
  private final Source source;

  /** The jars that go beside it, by file name. */
  private final Map<String, byte[]> libraries;

  /** The file to use byte for byte, or null if the jar has to be put together. */
  private final @Nullable Path original;

  private PluginJar(
      String fileName, Source source, Map<String, byte[]> libraries, @Nullable Path original) {
    this.fileName = fileName;
    this.source = source;
    this.libraries = libraries;
    this.original = original;
  }

  /**
   * The project that a class belongs to: its compiled classes, resources and assets, and beside
   * them its library jars.
   *
   * @param member any class of the project's main sources, such as its plugin
   */
  public static PluginJar project(Class<?> member) {
    Home.installation();
    return ProjectJar.of(member);
  }

  /**
   * One plugin, with the other files of its package and the packages below. To run beside a
   * project, it needs a package that the project does not have. It may be a static class in its
   * test, but cannot use the test's fields and methods.
   */
  public static PluginJar of(Class<? extends Plugin> plugin) {
    String name = plugin.getName();
    String folder = name.substring(0, name.lastIndexOf('.') + 1).replace('.', '/');
    Source source =
        () -> {
          JarContent jar = JarContent.of(Home.locationOf(plugin), folder);
          TestClasses.hollowOutAround(plugin, jar.files);
          return jar.addText(JarContent.PLUGIN_LIST, name + "\n");
        };
    return new PluginJar(plugin.getSimpleName() + ".jar", source, Map.of(), null);
  }

  /** A jar file, with a plugin or a library in it. */
  public static PluginJar of(Path jar) {
    String name = String.valueOf(jar.getFileName());
    return new PluginJar(name, () -> JarContent.of(jar, ""), Map.of(), jar);
  }

  /**
   * Another version of this jar, with one file added or replaced.
   *
   * @param path in the jar, such as {@code assets/level.txt}
   */
  public PluginJar with(String path, byte[] content) {
    byte[] copy = content.clone();
    Source changed =
        () -> {
          JarContent jar = source.read();
          jar.files.put(path, copy);
          return jar;
        };
    return new PluginJar(fileName, changed, libraries, null);
  }

  /** Like {@link #with(String, byte[])}, for text in UTF-8. */
  public PluginJar with(String path, String text) {
    return with(path, text.getBytes(UTF_8));
  }

  /** The jar's file name, which the engine's messages use. */
  @Override
  public String toString() {
    return fileName;
  }

  /** Writes its libraries and then itself into a new folder, and returns the files. */
  List<Path> writeTo(Path folder) {
    List<Path> files = new ArrayList<>();
    try {
      Files.createDirectories(folder);
      for (Map.Entry<String, byte[]> library : libraries.entrySet()) {
        files.add(Files.write(folder.resolve(library.getKey()), library.getValue()));
      }
      byte[] bytes = original == null ? source.read().toJar() : Files.readAllBytes(original);
      files.add(Files.write(folder.resolve(fileName), bytes));
      return files;
    } catch (IOException e) {
      Object what = original == null ? fileName : original;
      throw new UncheckedIOException(what + ": " + TextFiles.cause(e), e);
    }
  }

  /** Apart, so that the tools are not loaded before the installation has been found. */
  private static final class ProjectJar {
    static PluginJar of(Class<?> member) {
      Path classes = Home.locationOf(member);
      Path folder = Home.projectOf(member);
      if (folder == null) {
        throw new IllegalArgumentException(
            member.getName() + " is in no project: no folder above " + classes + " has src");
      }
      try {
        Project project = Project.read(folder);
        LibraryBundle libraries =
            LibraryBundle.read(project.libraries(), Runtime.version().feature());
        return new PluginJar(
            project.name() + ".jar",
            () -> read(project, classes, libraries),
            libraries.jarsBeside(project.name(), Deflater.NO_COMPRESSION),
            null);
      } catch (ToolException e) {
        throw new IllegalArgumentException(e.getMessage(), e);
      } catch (IOException e) {
        throw new UncheckedIOException(folder + ": " + TextFiles.cause(e), e);
      }
    }

    /** The build's copy of a resource wins, as it may be filtered; but its assets may be stale. */
    private static JarContent read(Project project, Path classes, LibraryBundle libraries)
        throws IOException {
      JarContent content = new JarContent();
      for (Project.Resources resources : project.resources()) {
        content.addFolder(resources.folder(), resources.prefix());
      }
      JarContent built = JarContent.of(classes, "");
      built.files.keySet().removeIf(name -> name.startsWith("assets/"));
      content.files.putAll(built.files);
      libraries.addServicesTo(content.files);
      return content;
    }
  }
}
