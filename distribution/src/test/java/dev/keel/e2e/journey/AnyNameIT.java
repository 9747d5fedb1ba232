package dev.keel.e2e.journey;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import dev.keel.kernel.Installation;
import dev.keel.kernel.osgi.ScratchFolder;
import dev.keel.tools.scaffold.Scaffold;
import dev.keel.tools.scaffold.Template;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/**
 * Whatever its folder is called, a project and its test compile against the SDK with no warning.
 */
class AnyNameIT {
  private static final String AWKWARD =
      "2048|class|int|true|_|var|java|javax|dev|org|com|assets|target|con|Éléphant|İIıi|游戏|"
          + "игра|😀|it's|\"q\"|a&b|<x>|${x}|$1|\\u0022|*|#|@NAME@|Starter|starter|-|.x| |\n";

  private Path folder;
  private int projects;

  @BeforeTry
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("names");
  }

  @AfterTry
  void deleteFolder() {
    ScratchFolder.delete(folder);
  }

  @Provide
  Arbitrary<List<String>> folderNames() {
    Arbitrary<String> part =
        Arbitraries.oneOf(
            Arbitraries.of(AWKWARD.split("\\|")),
            Arbitraries.strings().withCharRange('0', '\ud7ff').ofMinLength(1).ofMaxLength(4));
    return part.list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map(parts -> String.join("", parts))
        .list()
        .ofSize(6);
  }

  @Property(seed = "4", tries = 3)
  void anyNameCompiles(@ForAll Template template, @ForAll("folderNames") List<String> names)
      throws Exception {
    compile(template, names);
  }

  @Example
  void everyAwkwardNameCompiles() throws Exception {
    compile(Template.MOD, List.of(AWKWARD.split("\\|")));
  }

  @Property
  void theNameOfAnyClassThatTheTemplateUsesCompiles(@ForAll Template template) throws Exception {
    Set<String> names = new TreeSet<>(List.of("Object", "String", "Override", "Math", "Record"));
    Path sample = folder.resolve("sample");
    Scaffold.create(sample, template, null, null, new Installation(Keel.HOME));
    for (Path source : sources(sample)) {
      Pattern.compile("(?m)^import [a-z.]+([A-Z]\\w+);|\\b(?:class|record|enum) ([A-Z]\\w+)")
          .matcher(Files.readString(source))
          .results()
          .forEach(type -> names.add(type.group(type.group(1) == null ? 2 : 1)));
    }
    compile(template, List.copyOf(names));
  }

  /** Projects in different packages are compiled together, which is much faster. */
  private void compile(Template template, List<String> names) throws Exception {
    Set<String> packages = new HashSet<>();
    List<Path> sources = new ArrayList<>();
    List<String> later = new ArrayList<>();
    for (String name : names) {
      Path project = folder.resolve("p" + projects++).resolve(name);
      if (packages.add(
          Scaffold.create(project, template, null, null, new Installation(Keel.HOME))
              .packageName())) {
        sources.addAll(sources(project));
      } else {
        later.add(name);
      }
    }

    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      files.setLocationFromPaths(
          StandardLocation.CLASS_PATH,
          List.of(
              Keel.HOME.resolve("sdk/keel-api.jar"),
              Keel.HOME.resolve("sdk/keel-testkit.jar"),
              JarBuilder.locationOf(Test.class),
              JarBuilder.locationOf(API.class)));
      files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(folder));
      StringWriter said = new StringWriter();
      List<String> options = List.of("-Xlint:all,-classfile", "-proc:none");
      compiler
          .getTask(said, files, null, options, null, files.getJavaFileObjectsFromPaths(sources))
          .call();
      assertThat(said.toString()).isEmpty();
    }
    if (!later.isEmpty()) {
      compile(template, later);
    }
  }

  private static List<Path> sources(Path project) throws IOException {
    try (Stream<Path> files = Files.walk(project)) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }
}
