package dev.keel.tools.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.kernel.Installation;
import dev.keel.kernel.osgi.ScratchFolder;
import dev.keel.tools.ToolException;
import dev.keel.tools.project.Project;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;

/**
 * After any edits the builder gives what javac gives for all the files, and fails when it fails.
 */
class SameAsCleanBuildTest {
  private static final int STEPS = Integer.getInteger("keel.edits", 25);

  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final Map<Map<String, String>, Optional<Map<String, ByteBuffer>>> clean = new HashMap<>();
  private final List<String> options = new ArrayList<>();
  private StandardJavaFileManager disk;
  private Tangle tangle;
  private Path folder;
  private Path sources;
  private ProjectBuilder builder;
  private Map<String, String> written;

  @BeforeTry
  void makeFolder() throws IOException {
    tangle = new Tangle();
    folder = Files.createTempDirectory("keel-tangle-");
    sources = Files.createDirectories(folder.resolve("src/main/java"));
    written = Map.of();
    disk = javac.getStandardFileManager(null, null, UTF_8);
    disk.setLocation(StandardLocation.CLASS_PATH, List.of());
  }

  @AfterTry
  void deleteFolder() throws IOException {
    builder.close();
    disk.close();
    ScratchFolder.delete(folder);
  }

  @Example
  void afterEachSingleEditAndItsUndoing() throws IOException, ToolException {
    start(false);
    int failures = 0;
    for (int choice = 0; choice < tangle.options.size(); choice++) {
      for (int option = 1; option < tangle.options.get(choice); option++) {
        if (check(Map.of(choice, option))) {
          assertThat(check(Map.of())).isTrue();
        } else {
          failures++;
        }
      }
    }
    assertThat(failures).as("edits that break the program").isGreaterThan(15);
  }

  @Property(tries = 2, seed = "4", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void afterRandomEdits(@ForAll long seed) throws IOException, ToolException {
    Random random = new Random(seed);
    // The two tries differ in whether class files name parameters.
    start(!options.contains("-parameters"));
    Map<Integer, Integer> good = Map.of();
    Map<Integer, Integer> taken = new HashMap<>();
    int successes = 0;
    for (int step = 0; step < STEPS; step++) {
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int choice = random.nextInt(tangle.options.size());
        taken.put(choice, random.nextInt(tangle.options.get(choice)));
      }
      if (check(taken)) {
        good = Map.copyOf(taken);
        successes++;
      } else {
        // Most of what is broken is taken back, and the rest is still to be built.
        for (int choice : List.copyOf(taken.keySet())) {
          if (random.nextInt(4) > 0) {
            taken.put(choice, good.getOrDefault(choice, 0));
          }
        }
      }
    }
    assertThat(successes).isBetween(STEPS / 5, STEPS - 1);
  }

  private void start(boolean parameters) throws IOException, ToolException {
    options.clear();
    clean.clear();
    options.addAll(List.of("-g", "-proc:none", "--release", "17"));
    options.addAll(parameters ? List.of("-parameters") : List.of());
    Files.writeString(
        folder.resolve("pom.xml"),
        "<project><artifactId>tangle</artifactId><properties><maven.compiler.parameters>"
            + parameters
            + "</maven.compiler.parameters></properties></project>");
    Installation none = new Installation(folder.resolve("keel"));
    builder = new ProjectBuilder(Project.read(folder, none), none);
    assertThat(check(Map.of())).isTrue();
  }

  /** Returns whether the program compiles with these options. */
  private boolean check(Map<Integer, Integer> taken) throws IOException {
    Map<String, String> files = tangle.files(taken);
    Map<String, String> edited = new TreeMap<>(files);
    edited.entrySet().removeAll(written.entrySet());
    for (String path : written.keySet()) {
      if (!files.containsKey(path)) {
        Files.delete(sources.resolve(path));
        edited.put(path, "deleted");
      }
    }
    for (String path : edited.keySet()) {
      if (files.containsKey(path)) {
        Files.createDirectories(sources.resolve(path).getParent());
        Files.writeString(sources.resolve(path), files.get(path));
      }
    }
    written = files;

    Build build = builder.build();
    Optional<Map<String, ByteBuffer>> expected = clean.computeIfAbsent(files, this::compileAll);
    String story = "after " + edited + ", compiling " + build.compiled() + build.problems();
    assertThat(build.succeeded()).as(story).isEqualTo(expected.isPresent());
    Map<String, ByteBuffer> classes = expected.orElse(Map.of());
    assertThat(build.entries().keySet()).as(story).isEqualTo(classes.keySet());
    assertThat(classes.keySet())
        .filteredOn(name -> !classes.get(name).equals(ByteBuffer.wrap(build.entries().get(name))))
        .as(story)
        .isEmpty();
    return build.succeeded();
  }

  private Optional<Map<String, ByteBuffer>> compileAll(Map<String, String> files) {
    Map<String, ByteBuffer> classes = new TreeMap<>();
    JavaFileManager memory =
        new ForwardingJavaFileManager<>(disk) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location location, String name, JavaFileObject.Kind kind, FileObject source) {
            return new SimpleJavaFileObject(folder.toUri(), kind) {
              @Override
              public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                  @Override
                  public void close() {
                    classes.put(name.replace('.', '/') + ".class", ByteBuffer.wrap(toByteArray()));
                  }
                };
              }
            };
          }
        };
    var all =
        disk.getJavaFileObjectsFromPaths(files.keySet().stream().map(sources::resolve).toList());
    boolean compiles = javac.getTask(null, memory, said -> {}, options, null, all).call();
    return compiles ? Optional.of(classes) : Optional.empty();
  }
}
