package dev.keel.e2e.ship;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.e2e.Keel;
import dev.keel.e2e.SplitLibrary;
import dev.keel.fixtures.JarBuilder;
import dev.keel.kernel.Installation;
import dev.keel.kernel.jar.JarName;
import dev.keel.tools.Progress;
import dev.keel.tools.ToolException;
import dev.keel.tools.project.Project;
import dev.keel.tools.ship.Order;
import dev.keel.tools.ship.Packager;
import dev.keel.tools.ship.Shipment;
import dev.keel.tools.ship.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small games, packaged from the real installation in this process and without a runtime. */
class PackageOptionsIT {
  private static final Installation KEEL = new Installation(Keel.HOME);

  @TempDir Path folder;

  @Test
  void aBareGameForWindowsHasTheLeast() throws Exception {
    write("", "game.name = aux");

    Shipment shipment = ship(order(Target.WINDOWS, Set.of("lwjgl-zstd", "java.sql")));

    Path home = shipment.launcher().getParent();
    assertThat(shipment.launcher()).hasFileName("_aux.bat");
    assertThat(shipment.products().get(1).path()).hasExtension("zip");
    assertThat(shipment.bundles())
        .containsOnly("input-glfw", "journal", "render-gl", "render-soft", "window-glfw");
    assertThat(shipment.notes()).singleElement().asString().contains("--jdk");
    assertThat(home.resolve("runtime")).doesNotExist();
    assertThat(home.resolve("lib/natives").toFile().list()).containsOnly("windows");
    assertThat(home.resolve("lib/natives/windows").toFile().list())
        .containsOnly("lwjgl.dll", "glfw.dll", "lwjgl_opengl.dll", "lwjgl_zstd.dll");
    assertThat(home.resolve("licenses/engine/THIRD-PARTY.txt"))
        .content()
        .contains("Zstandard")
        .doesNotContain("libktx", "Sean Barrett", "Commons");
  }

  @Test
  void aGameThatLoadsThroughItsStatesGetsAssetsAndNoStore() throws Exception {
    write(
        """
        new dev.keel.api.states.StateStack(new dev.keel.api.states.State() {
          public void preload(dev.keel.api.states.Loading load) { load.texture("a.png"); }
        }).start(context);""",
        "");

    Shipment shipment = ship(order(Target.MACOS, Set.of()));

    assertThat(shipment.bundles()).contains("states", "assets", "files");
    assertThat(shipment.leftOut()).contains("store", "console", "text", "ui");
    assertThat(shipment.launcher()).hasFileName("tiny.command").content().contains("FirstThread");
    assertThat(shipment.launcher().resolveSibling("lib/natives").toFile().list())
        .containsOnly("macos", "macos-arm64");
  }

  @Test
  void withoutARuntimeItTakesThePlayersJavaOrSaysThatThereIsNone() throws Exception {
    write(
        "System.out.println(context.require(dev.keel.api.files.VirtualFiles.class).readText(\"a\") + maths.Speed.get());",
        "game.name = lib\nfiles.packs = false");
    Files.writeString(Files.createDirectory(project("assets")).resolve("a"), "speed ");
    SplitLibrary.writeTo(project("lib"));
    Shipment shipment = ship(new Order(null, null, null, false, true, Set.of(), Set.of(), false));
    Path launcher = shipment.launcher();
    assertThat(shipment.notes()).hasSize(2).allMatch(note -> note.contains("no licence text"));

    Keel none = Player.withoutCache(folder, launcher).finish();
    assertThat(none.awaitExit()).isOne();
    assertThat(none.errors())
        .containsExactly(
            "lib.sh: this game needs Java 17 or later; install it, or set JAVA_HOME to it");

    Path java = Keel.newerJava().orElse(Path.of(System.getProperty("java.home")));
    Keel game =
        Player.start(folder, launcher, "--headless", "--screenshot", "a.png")
            .exec("k.list", "e.license", "e.license engine/LICENSE", "e.quit")
            .env("PATH", java.resolve("bin").toString())
            .finish();
    assertThat(game.awaitExit()).as("%s", game).isZero();
    assertThat(game.errors()).isEmpty();
    assertThat(game.output()).contains("speed 3").noneMatch(line -> line.contains("unused"));
    assertThat(game.output()).filteredOn(line -> line.matches(".*libraries.*active.*")).hasSize(1);
    assertThat(game.output())
        .anyMatch(row -> row.matches("ui +active .*"))
        .anyMatch(row -> row.matches(" +JOML +MIT"))
        .anyMatch(line -> line.contains("TERMS AND CONDITIONS"));
    assertThat(folder.resolve("a.png")).isNotEmptyFile();
    assertThat(folder.resolve("home/.cache/lib/class-data").toFile().listFiles())
        .singleElement()
        .satisfies(archive -> assertThat(archive).hasExtension("jsa").isNotEmpty());
  }

  @Test
  void aGameWithTextGetsThePartOfIcuThatBreaksLines() throws Exception {
    write(
        """
        var text = context.require(dev.keel.api.text.Text.class);
        for (String tag : new String[] {"th", "ja-u-lw-phrase", "zh-Hant-TW", "fi"}) {
          var style = dev.keel.api.text.TextStyle.DEFAULT.withLocale(java.util.Locale.forLanguageTag(tag));
          var layout = text.layout("ภาษาไทย אב 日本語です", style, text.width("ภาษาไท", style));
          System.out.println(tag + " breaks at " + layout.lineEnd(0));
        }""",
        "");
    Shipment shipment = ship(new Order(null, null, null, false, false, Set.of(), Set.of(), false));

    Keel game =
        Player.withoutCache(folder, shipment.launcher(), "--headless", "--frames", "1")
            .env("JAVA_HOME", System.getProperty("java.home"))
            .finish();

    assertThat(game.errors()).isEmpty();
    assertThat(game.output()).filteredOn(line -> line.endsWith(" breaks at 4")).hasSize(4);
    assertThat(shipment.products().get(1).bytes()).isLessThan(18_000_000);
    assertThat(shipment.launcher().resolveSibling("licenses/engine/THIRD-PARTY.txt"))
        .content()
        .contains("The FreeType Project LICENSE", "UNICODE LICENSE V3", "Tavmjong Bah", "HarfBuzz");
  }

  @Test
  void aRunThatFailsSaysWhyAndLeavesThePreviousPackage() throws Exception {
    write("", "");
    Order plain = order(Target.LINUX_ARM64, Set.of());
    Shipment first = ship(plain);
    Map<Path, FileTime> before = Keel.timesOf(first.products().get(0).path());

    assertThatThrownBy(() -> ship(order(Target.LINUX_ARM64, Set.of("asets"))))
        .hasMessageContaining("did you mean assets");
    Set<String> none = Set.of();
    assertThatThrownBy(
            () -> ship(new Order(null, Target.MACOS, null, true, false, none, none, true)))
        .hasMessageContaining("only on macos");
    Path jdk = Path.of(System.getProperty("java.home"));
    assertThatThrownBy(
            () -> ship(new Order(null, Target.MACOS, jdk, true, false, none, none, false)))
        .hasMessageEndingWith("not macos");
    assertThatThrownBy(
            () ->
                ship(new Order(project("assets/out"), null, null, false, false, none, none, false)))
        .hasMessageContaining("would hold itself");
    write("", "game.name = [");
    assertThatThrownBy(() -> ship(plain)).hasMessageContaining("application.conf");
    write("int broken", "");
    assertThatThrownBy(() -> ship(plain)).hasMessageContaining("Tiny.java:3: ");

    assertThat(Keel.timesOf(first.products().get(0).path())).isEqualTo(before);
    assertThat(first.products().get(1).path()).hasSize(first.products().get(1).bytes());
  }

  @Test
  void wrongUsageIsToldApart() {
    Keel keel = Keel.command(folder, "package", "--target", "amiga").finish();

    assertThat(keel.awaitExit()).isEqualTo(2);
    assertThat(keel.errors().get(0)).contains("\"amiga\" is none of linux, linux-arm64, windows");
  }

  @Test
  void everyBundleSaysWhatItProvidesAndEveryLibraryHasItsNotice() throws IOException {
    try (Stream<Path> bundles = Files.list(KEEL.plugins())) {
      for (Path bundle : bundles.toList()) {
        try (JarFile jar = new JarFile(bundle.toFile())) {
          assertThat(jar.getManifest().getMainAttributes().getValue("Keel-Provides"))
              .as("Keel-Provides of %s", bundle)
              .isNotBlank();
        }
      }
    }
    String notices = Files.readString(Keel.HOME.resolve("THIRD-PARTY.md"));
    assertThat(KEEL.classPath())
        .map(jar -> JarName.of(jar).stem())
        .allMatch(stem -> stem.startsWith("keel-") || notices.contains("`" + stem + "`"));
  }

  private static Order order(Target target, Set<String> with) {
    return new Order(null, target, null, true, false, with, Set.of(), false);
  }

  private Shipment ship(Order order) throws ToolException {
    return Packager.ship(Project.read(project(""), KEEL), KEEL, order, Progress.SILENT);
  }

  private Path project(String path) {
    return folder.resolve("tiny").resolve(path);
  }

  private void write(String statements, String settings) throws IOException {
    Files.writeString(
        Files.createDirectories(project("src/main/java/tiny")).resolve("Tiny.java"),
        """
        package tiny; public class Tiny implements dev.keel.api.Plugin {
          public void start(dev.keel.api.PluginContext context) throws Exception {
            %s
          }
        }"""
            .formatted(statements));
    Files.createDirectories(project("src/main/resources/META-INF/services"));
    Files.writeString(project("src/main/resources/" + JarBuilder.PLUGIN_LIST), "tiny.Tiny");
    Files.writeString(project("src/main/resources/application.conf"), settings);
  }
}
