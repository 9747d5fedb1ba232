package dev.keel.e2e.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.kernel.Kernel;
import dev.keel.kernel.jar.JarName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archives, unpacked and run as a player would. */
class PackagingIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"zip, tr", "tar.gz, de"})
  void anArchiveRunsWhereverItIsUnpackedAndIsNeverWrittenTo(String kind, String language)
      throws IOException {
    String name = "keel-" + Kernel.version();
    String archive = Keel.HOME.resolveSibling(name + "." + kind).toString();
    Path place = Files.createDirectories(folder.resolve("Mis juegos ñ 100% #1"));
    if (kind.equals("zip")) {
      Display.execute(Map.of(), "unzip", "-q", archive, "-d", place.toString());
    } else {
      Display.execute(Map.of(), "tar", "xzf", archive, "-C", place.toString());
    }
    Path link = Files.createDirectories(folder.resolve("link/bin")).resolve("keel");
    Files.createSymbolicLink(link, link.getParent().relativize(place.resolve(name + "/bin/keel")));
    assertThat(place.resolve(name + "/sdk/keel-testkit.jar")).isRegularFile();
    Path temporary = Files.createDirectory(folder.resolve("geçici 50%"));
    Map<Path, FileTime> before = Keel.timesOf(place);

    try (Display display = new Display()) {
      Keel keel =
          Keel.command(
                  folder.resolve("Ünal's home"),
                  "demo",
                  "--fixed-step",
                  "--frames=30",
                  "--screenshot=görüntü.png")
              .from(folder.resolve("link"))
              .on(display)
              .env("TMPDIR", temporary.toString())
              .fullyOptimised()
              .env("KEEL_JAVA_OPTS", "-Duser.language=" + language)
              .exec("K.RELOAD WINDOW-GLFW", "K.LIST")
              .finish();

      assertThat(keel.awaitExit()).as(keel::toString).isZero();
      assertThat(keel.errors()).isEmpty();
      assertThat(keel.output())
          .anyMatch(line -> line.matches("Swapped window-glfw in \\d+\\.\\d ms.*"))
          .anyMatch(line -> line.matches("render-gl +active.*"));
    }
    assertThat(folder.resolve("Ünal's home/görüntü.png")).isNotEmptyFile();
    assertThat(Keel.timesOf(place)).isEqualTo(before);
  }

  @Test
  void everyLibraryThatShipsHasItsNotice() throws IOException {
    String notices = Files.readString(Keel.HOME.resolve("THIRD-PARTY.md"));
    try (Stream<Path> jars = Files.list(Keel.HOME.resolve("lib"))) {
      assertThat(
              jars.filter(JarName::isJar)
                  .map(jar -> JarName.of(jar).stem())
                  .filter(stem -> !stem.startsWith("keel-")))
          .isNotEmpty()
          .allSatisfy(stem -> assertThat(notices).contains("`" + stem + "`"));
    }
    assertThat(Keel.HOME.resolve("LICENSE")).content().contains("Apache License");
  }

  @Test
  void theSdkHasTheApiWithItsLibrariesAndSourcesAndTheKitLeadsToAllOfLib() throws IOException {
    Path sdk = Keel.HOME.resolve("sdk");
    assertThat(sdk.toFile().list())
        .containsExactlyInAnyOrder("keel-api.jar", "keel-api-sources.jar", "keel-testkit.jar");
    List<Path> lib;
    try (Stream<Path> files = Files.walk(Keel.HOME.resolve("lib"))) {
      lib = files.filter(JarName::isJar).toList();
    }

    List<String> classes = new ArrayList<>();
    for (Path jar : lib) {
      if (JarName.of(jar).stem().matches("keel-api|joml|config|jspecify|slf4j-api")) {
        classes.addAll(entries(jar, "[a-z]+/.*\\.class"));
      }
    }
    assertThat(entries(sdk.resolve("keel-api.jar"), ".*\\.class")).hasSameElementsAs(classes);
    assertThat(entries(sdk.resolve("keel-api-sources.jar"), ".*\\.java"))
        .map(name -> name.replace(".java", ".class"))
        .hasSameElementsAs(entries(sdk.resolve("keel-api.jar"), "dev/keel/[^$]*\\.class"));

    try (JarFile kit = new JarFile(sdk.resolve("keel-testkit.jar").toFile())) {
      String classPath = kit.getManifest().getMainAttributes().getValue("Class-Path");
      assertThat(Stream.of(classPath.split(" ", -1)).map(jar -> sdk.resolve(jar).normalize()))
          .hasSameElementsAs(
              lib.stream().filter(jar -> !JarName.of(jar).stem().equals("keel-cli")).toList());
    }
  }

  private static List<String> entries(Path jar, String regex) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.stream().map(JarEntry::getName).filter(name -> name.matches(regex)).toList();
    }
  }

  @Test
  void onTheNewestJavaItSwapsAndStaysQuiet() throws IOException {
    Optional<Path> newest = Keel.newerJava();
    Assumptions.assumeTrue(newest.isPresent(), "no Java 25 or later is installed beside this one");
    try (Display display = new Display()) {
      Keel keel =
          Keel.demo(folder)
              .on(display)
              .env("JAVA_HOME", newest.get().toString())
              .fullyOptimised()
              .with("--fixed-step")
              .exec(
                  "k.reload window-glfw",
                  "k.reload render-gl",
                  "k.reload input-glfw",
                  "k.reload arcade")
              .exec(
                  "r.renderer soft", "k.reload render-soft", "k.reload journal", "k.reload console")
              .exec("r.screenshot a.png", "k.leaks", "e.quit")
              .finish();

      assertThat(keel.output()).filteredOn(line -> line.startsWith("Swapped")).hasSize(7);
      assertThat(keel.output())
          .contains("No retired class loader is alive.")
          .noneMatch(line -> line.contains("warning"));
      assertThat(keel.errors()).isEmpty();
    }
  }
}
