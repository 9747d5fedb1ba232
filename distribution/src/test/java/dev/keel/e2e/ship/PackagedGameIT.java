package dev.keel.e2e.ship;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The template with a library and a probe added, packaged with a runtime and played. */
class PackagedGameIT {
  private static final String NAME = "Zoë's $HOME `100%` & \"Co\"";
  private static final String LAUNCHER = "Zoë's $HOME `100%` & _Co_";
  private static final String SLUG = "zoes-home-100-co";
  private static final String PROBE =
      """
      package probe;

      import dev.keel.api.*;
      import dev.keel.api.files.VirtualFiles;
      import java.nio.file.*;

      public final class Probe implements Plugin {
        private String said = "";

        @Override public void start(PluginContext context) throws Exception {
          VirtualFiles files = context.require(VirtualFiles.class);
          System.out.println("library " + greeter.Greeter.greet());
          System.out.println("vm " + System.getProperty("java.vm.info"));
          System.out.printf("numbers %,.1f%n", 1234.5);
          System.out.println("charset " + java.nio.charset.Charset.forName("x-MacRoman"));
          System.out.println("curve " + java.security.KeyPairGenerator.getInstance("EC").getAlgorithm());
          context.onUpdate(delta -> {
            String text = read(files);
            if (!text.equals(said)) {
              System.out.println("asset " + (said = text));
            }
          });
        }

        private static String read(VirtualFiles files) {
          try {
            return files.readText("note.txt");
          } catch (Exception e) {
            return e.toString();
          }
        }
      }
      """;

  @TempDir static Path shared;
  @TempDir Path folder;

  private static Path project;
  private static Path archive;
  private static Path home;
  private static List<String> printed;

  @BeforeAll
  static void packageAndUnpack() throws IOException {
    assertThat(Keel.command(shared, "new", "boats").finish().awaitExit()).isZero();
    project = shared.resolve("boats");
    append("src/main/java/probe/Probe.java", PROBE);
    append("src/main/resources/" + JarBuilder.PLUGIN_LIST, "\nprobe.Probe\n");
    append("src/main/resources/application.conf", "\ngame.name = \"\"\"" + NAME + "\"\"\"\n");
    append("assets/note.txt", "of the game");
    append("LICENSE", "The game's terms");
    JarBuilder.library(
            "package greeter; public class Greeter { public static int greet() { return 42; } }")
        .file("META-INF/LICENSE.txt", "The library's terms")
        .writeTo(Files.createDirectories(project.resolve("lib")).resolve("greeter-1.jar"));

    Keel keel = Keel.command(project, "package").finish();
    assertThat(keel.awaitExit()).as("%s", keel).isZero();
    printed = keel.output();
    archive = only(project.resolve("target/package"), ".tar.gz");
    Path games = Files.createDirectories(shared.resolve("Jeux vidéo (à moi)"));
    Display.execute(Map.of(), "tar", "xf", archive.toString(), "-C", games.toString());
    home = only(games, "");
  }

  @Test
  void itIsSmallAndHoldsWhatTheGameNeeds() throws IOException {
    assertThat(Files.size(archive)).isLessThanOrEqualTo(60_000_000);
    assertThat(printed)
        .anyMatch(line -> line.matches("Archive +\\Q" + archive + "\\E \\(.* MB\\)"));
    assertThat(names(home)).containsOnly(LAUNCHER, "lib", "licenses", "plugins", "runtime");
    assertThat(names(home.resolve("plugins"))).containsOnly("README.txt");
    assertThat(names(home.resolve("lib"))).noneMatch(name -> name.matches("(commons|keel-t).*"));
    assertThat(names(home.resolve("lib/bundles")))
        .contains(
            "game.jar", "assets.zip", "game-libraries.jar", "keel-states.jar", "keel-journal.jar")
        .doesNotContain("keel-console.jar");
    assertThat(home.resolve("runtime/release"))
        .content()
        .doesNotContain("java.desktop", "jdk.compiler", "jdk.management", "jdk.jfr");

    Path licences = home.resolve("licenses");
    assertThat(licences.resolve("game/LICENSE")).hasContent("The game's terms");
    assertThat(licences.resolve("libraries/greeter-1/LICENSE.txt"))
        .hasContent("The library's terms");
    assertThat(licences.resolve("engine/LICENSE")).content().contains("Apache License");
    assertThat(licences.resolve("java/LICENSE")).content().contains("GNU General Public License");
    assertThat(licences.resolve("engine/THIRD-PARTY.txt")).content().contains("GLFW", "TinyBCDec");
  }

  @Test
  void itRunsInAWindowThroughALinkAndTakesAMod() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("play"), folder.relativize(launcher()));
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Path mod = home.resolve("plugins/mod.jar");
    try (Display display = new Display();
        Keel game =
            Player.withoutCache(folder, link, "--screenshot", "last.png")
                .env("TMPDIR", temporary.toString())
                .env("LC_ALL", "POSIX")
                .on(display)
                .start()) {
      game.await("^asset of the game$");
      assertThat(game.output())
          .contains("library 42", "numbers 1.234,5", "charset x-MacRoman", "curve EC");
      assertThat(display.xdotool("getwindowname", display.window(game))).contains(NAME);
      assertThat(Files.readAllLines(Path.of("/proc/" + game.pid() + "/maps")))
          .filteredOn(line -> line.matches(".*/lib(lwjgl.*|glfw|jvm)\\.so"))
          .anyMatch(line -> line.endsWith("liblwjgl_opengl.so"))
          .allMatch(line -> line.contains(home.toString()));

      JarBuilder.plugin(
              """
              package a; public class Mod implements dev.keel.api.Plugin {
                public void start(dev.keel.api.PluginContext context) {
                  var console = context.require(dev.keel.api.host.Console.class);
                  console.print("mod " + context.settings().getBoolean("game.development"));
                  var window = context.require(dev.keel.api.window.Window.class);
                  var mode = new Object[] {window.mode()};
                  context.onUpdate(delta -> {
                    if (mode[0] != (mode[0] = window.mode())) console.note("mode " + mode[0]);
                  });
                }
              }""")
          .file("assets/note.txt", "of the mod")
          .writeTo(mod);
      game.await("^asset of the mod$");
      for (String mode : List.of("BORDERLESS", "WINDOWED")) {
        display.focus(game);
        display.xdotool("key", "F11");
        game.await("^mode " + mode + "$");
      }
      Files.delete(mod);
      game.await("^asset of the game$");
      game.signal("TERM");

      assertThat(game.awaitExit()).isEqualTo(143);
      assertThat(game.output()).contains("mod false");
      assertThat(game.errors()).isEmpty();
    } finally {
      Files.deleteIfExists(mod);
    }
    BufferedImage frame = ImageIO.read(folder.resolve("last.png").toFile());
    assertThat(frame.getWidth()).isEqualTo(1280);
    assertThat(folder.resolve("home/.local/share").resolve(LAUNCHER).resolve("journal"))
        .isNotEmptyDirectory();
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void theFirstRunLeavesAClassDataArchiveInTheCacheAndNothingInThePackage() throws IOException {
    Map<Path, FileTime> before = Keel.timesOf(home);
    Path cache = folder.resolve("home/.cache/" + SLUG + "/class-data");
    try (Keel killed = Player.start(folder, launcher(), "--headless", "--data", "killed").start()) {
      killed.await("^asset");
      killed.signal("KILL");
      killed.awaitExit();
    }
    assertThat(names(cache)).singleElement().asString().endsWith(".classes");
    Keel next =
        Player.start(folder, launcher(), "--headless", "--data", "killed", "--frames", "0")
            .env("XDG_CACHE_HOME", "/dev/null")
            .finish();
    assertThat(next.awaitExit()).isZero();
    assertThat(only(folder.resolve("killed/journal"), ".crash.txt")).content().contains("killed");

    try (Keel one = briefly(launcher()).start();
        Keel other = briefly(launcher()).start()) {
      assertThat(List.of(one, other)).allSatisfy(run -> assertThat(isSharing(run)).isFalse());
    }
    Path made = only(cache, "");
    assertThat(isSharing(briefly(launcher()).finish())).isTrue();
    assertThat(Keel.timesOf(home)).isEqualTo(before);

    Path moved = Files.move(home, home.resolveSibling("moved"));
    try {
      assertThat(Player.start(folder, moved.resolve(LAUNCHER), "--version").finish().output())
          .first()
          .asString()
          .startsWith(NAME + " ");
      assertThat(only(cache, "")).as("not offered to a moved game, so not refused").isEqualTo(made);
    } finally {
      Files.move(moved, home);
    }

    Files.writeString(made, "damaged");
    assertThat(isSharing(briefly(launcher()).finish())).isFalse();
    assertThat(cache).isEmptyDirectory();
  }

  @Test
  void aFailureIsWrittenDownAndACommandIsRefused() throws IOException {
    Path mods = Files.createDirectory(folder.resolve("mods"));
    JarBuilder.plugin(
            """
            package a; import dev.keel.api.*; import dev.keel.api.states.*;
            public class Mod implements Plugin {
              static class Broken extends State {
                public void init() { throw new IllegalStateException("no level"); }
              }
              @Keep StateStack states = new StateStack(new Broken());
              public void start(PluginContext context) { states.start(context); }
            }""")
        .writeTo(mods.resolve("mod.jar"));

    Keel crashed =
        Player.withoutCache(folder, launcher(), "--headless", "--data", "data", "--plugins", "mods")
            .finish();
    assertThat(crashed.awaitExit()).as("%s", crashed).isOne();
    assertThat(only(folder.resolve("data/journal"), ".log"))
        .content()
        .contains("no level", "Mod.java");

    Keel commanded =
        Player.withoutCache(folder, launcher(), "--headless", "--exec", "e.quit").finish();
    assertThat(commanded.awaitExit()).isEqualTo(2);
    assertThat(commanded.errors()).singleElement().asString().contains("needs the console");

    Keel help = Player.withoutCache(folder, launcher(), "--help").finish();
    assertThat(String.join("\n", help.output())).contains("Usage: " + NAME, "--frames");
  }

  @Test
  void anotherRunElsewhereGivesTheSameBytesAndAnInstaller() throws IOException {
    Path copy = Files.createDirectory(folder.resolve("Ünïcode project"));
    Display.execute(
        Map.of("FROM", project.toString(), "TO", copy.toString()),
        "sh",
        "-c",
        "cd \"$FROM\" && umask 077 && cp -r pom.xml src assets lib LICENSE \"$TO\"");
    boolean canInstall = Stream.of("dpkg-deb", "fakeroot").allMatch(PackagedGameIT::isInstalled);

    Keel keel =
        Keel.command(folder, "package", copy.toString(), "--output", "out")
            .with("--installer=" + canInstall)
            .through("sh", "-c", "umask 077 && exec \"$0\" \"$@\"")
            .env("TZ", "Pacific/Kiritimati")
            .env("KEEL_JAVA_OPTS", "-Duser.language=tr -Duser.country=TR")
            .env("DPKG_DEB_COMPRESSOR_TYPE", "none")
            .finish();

    assertThat(keel.awaitExit()).as("%s", keel).isZero();
    assertThat(Files.mismatch(only(folder.resolve("out"), ".tar.gz"), archive)).isEqualTo(-1);

    assumeTrue(canInstall, "a .deb needs dpkg-deb and fakeroot");
    Path root = folder.resolve("root");
    String deb = only(folder.resolve("out"), ".deb").toString();
    Display.execute(Map.of(), "dpkg-deb", "-x", deb, root.toString());
    assertThat(Display.execute(Map.of(), "dpkg-deb", "-c", deb)).doesNotContain("------ ");
    Keel installed = briefly(only(root.resolve("opt/" + SLUG + "/bin"), "")).finish();
    assertThat(isSharing(installed)).isFalse();
  }

  private Keel.Builder briefly(Path launcher) {
    return Player.start(folder, launcher, "--headless", "--fixed-step", "--frames", "2");
  }

  /** Also checks that the run went well, and that nothing but the probe spoke. */
  private static boolean isSharing(Keel run) {
    assertThat(run.awaitExit()).as("%s", run).isZero();
    assertThat(run.errors()).isEmpty();
    assertThat(run.output()).hasSize(6).contains("asset of the game");
    return run.output().stream().anyMatch(line -> line.matches("vm .*sharing.*"));
  }

  private static Path launcher() {
    return home.resolve(LAUNCHER);
  }

  private static boolean isInstalled(String program) {
    return Files.isExecutable(Path.of("/usr/bin", program));
  }

  private static void append(String path, String text) throws IOException {
    Path file = project.resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, (Files.exists(file) ? Files.readString(file) : "") + text);
  }

  private static Path only(Path folder, String ending) throws IOException {
    List<String> found = names(folder).stream().filter(name -> name.endsWith(ending)).toList();
    assertThat(found).as("*%s in %s", ending, folder).hasSize(1);
    return folder.resolve(found.get(0));
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }
}
