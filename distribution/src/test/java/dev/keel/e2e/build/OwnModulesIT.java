package dev.keel.e2e.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.kernel.Installation;
import dev.keel.kernel.jar.JarCopy;
import dev.keel.kernel.jar.JarImage;
import dev.keel.kernel.jar.JarReader;
import dev.keel.tools.build.Build;
import dev.keel.tools.build.Jars;
import dev.keel.tools.build.ProjectBuilder;
import dev.keel.tools.project.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keel's own modules and examples, built with no Maven, are what Maven makes of them. */
class OwnModulesIT {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  @Test
  void eachIsANewVersionOfTheShippedBundle(@TempDir Path folder) throws Exception {
    Installation installation = new Installation(Keel.HOME);
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    List<String> built = new ArrayList<>();
    for (Path module : modules()) {
      Project project = Project.read(module, installation);
      String name = project.name() + ".jar";
      Path jar = (project.bnd() == null ? folder : plugins).resolve(name);
      try (ProjectBuilder builder = new ProjectBuilder(project, installation)) {
        Build build = builder.build();
        assertThat(build.problems()).as(name).isEmpty();
        Files.write(jar, Jars.of(build.entries(), 0));
      }
      Path mavens = module.resolve("target").resolve(name);
      JarImage ours = JarReader.read(new JarCopy(jar, jar, ""));
      assertThat(traitsOf(ours))
          .isEqualTo(traitsOf(JarReader.read(new JarCopy(mavens, mavens, ""))));
      assertThat(project.libraries())
          .isEqualTo(
              name.equals("wingmen.jar")
                  ? List.of(ROOT.resolve("examples/arcade/target/arcade.jar"))
                  : List.of());
      built.add(project.name());
    }
    assertThat(built).contains("keel-render-gl", "keel-assets", "arcade", "wingmen");

    Keel keel =
        Keel.demo(folder).with("--headless", "--fixed-step", "--frames=30").exec("k.list").finish();
    assertThat(keel.awaitExit()).isZero();
    assertThat(keel.output())
        .noneMatch(line -> line.matches(".*(refused|suspended|rolled back).*"));
    assertThat(keel.output()).anyMatch(line -> line.matches(".*Arcade +active.*"));
    assertThat(keel.output())
        .filteredOn(line -> line.contains(" unused "))
        .as("the shipped jars, which give way")
        .hasSize(plugins.toFile().list().length);
  }

  private static List<Object> traitsOf(JarImage jar) {
    List<String> classes = jar.code().classes().stream().sorted().toList();
    return List.of(jar.identity(), jar.name(), jar.version(), jar.plugins(), classes);
  }

  private static List<Path> modules() throws Exception {
    List<Path> modules = new ArrayList<>();
    for (String parent : List.of("", "bundles", "examples", "examples/mods")) {
      try (Stream<Path> folders = Files.list(ROOT.resolve(parent))) {
        folders
            .filter(
                each -> Files.exists(each.resolve("src/main/resources/" + JarReader.PLUGIN_LIST)))
            .forEach(modules::add);
      }
    }
    return modules;
  }
}
