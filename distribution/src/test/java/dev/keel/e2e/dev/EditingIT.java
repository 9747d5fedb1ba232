package dev.keel.e2e.dev;

import static dev.keel.e2e.dev.Sandbox.GAME;
import static dev.keel.e2e.dev.Sandbox.game;
import static dev.keel.e2e.dev.Sandbox.probe;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditingIT {
  private static final String SWAPPED = "^Swapped demo.Game ";
  private static final String MOVED = "src/main/java/moved/Main.java";

  @TempDir Path folder;
  private Sandbox project;

  @BeforeEach
  void create() throws IOException {
    project = new Sandbox(folder);
  }

  @Test
  void everyWayOfSavingReachesTheRunningGame() throws IOException {
    Path userPlugins = folder.resolve("home/.local/share/Sandbox/plugins");
    JarBuilder.plugin(game("\"stale\"", "")).writeTo(userPlugins.resolve("old-9.0.jar"));
    project.write(GAME, game("1 +", ""));

    try (Keel keel = project.dev("--headless", "-D", "loop.watchdog=0.5").start()) {
      keel.await("^café game/src/main/java/demo/Game.java:8: error: illegal start of expression");
      keel.await("has 1 error; it starts when that is mended");
      project.write(GAME, game("1", ""));
      keel.await("old-9.0.jar: not used");
      assertThat(probe(keel)).isEqualTo("1 1");

      // Deleted and written again, with a class in a new folder.
      Files.delete(project.folder.resolve(GAME));
      project.write("src/main/java/demo/a/b/Two.java", two(2));
      Files.writeString(project.folder.resolve(GAME), game("demo.a.b.Two.N", ""));
      keel.await(SWAPPED);
      assertThat(probe(keel)).isEqualTo("2 2");
      git("init", "-q");
      git("add", ".");
      git("commit", "-qm", "Two");

      project.write("src/main/java/demo/a/b/Two.java", two(3));
      keel.await(SWAPPED);
      assertThat(probe(keel)).isEqualTo("3 3");
      project.write("src/main/java/demo/a/b/Two.java", two(3) + " // the same");
      keel.await("the result is the same");

      Files.delete(project.folder.resolve("src/main/java/demo/a/b/Two.java"));
      project.write(GAME, game("Class.forName(\"demo.a.b.Two\")", ""));
      keel.await(SWAPPED);
      assertThat(probe(keel)).contains("ClassNotFoundException");

      git("checkout", "-q", ".");
      keel.await(SWAPPED);
      assertThat(probe(keel)).isEqualTo("5 2");
      assertThat(keel.ask("k.list")).anyMatch(line -> line.matches("demo.Game +active .* 4 swaps"));

      renameThePlugin(keel);
      assertThat(keel.ask("k.restart")).anyMatch(line -> line.startsWith("Restarted moved.Main"));
      assertThat(probe(keel)).isEqualTo("1 7");
      endAnEndlessLoop(keel);
      assertThat(keel.quit()).isZero();
      assertThat(keel.errors()).isEmpty();
    }
    try (Stream<Path> top = Files.list(project.folder)) {
      assertThat(top.map(file -> file.getFileName().toString())).containsOnly("src", ".git");
    }
  }

  private void endAnEndlessLoop(Keel keel) throws IOException {
    String stubborn = "for (;;) { try { for (;;) {} } catch (Throwable t) {} }";
    project.write(MOVED, moved("7", "c.onFixedUpdate(d -> { " + stubborn + " });"));
    keel.await("moved.Main has been stuck in fixed.*a good save ends it");
    project.write(MOVED, moved("8", ""));
    keel.await("is suspended, with its state kept: .*EndlessLoop.*\\(Main.java:11\\)");
    keel.await("^Swapped moved.Main ");
    assertThat(probe(keel)).isEqualTo("2 8");
  }

  private static String moved(String expression, String start) {
    return game(expression, start).replace("package demo", "package moved").replace("Game", "Main");
  }

  private void renameThePlugin(Keel keel) throws IOException {
    Files.delete(project.folder.resolve(GAME));
    project.write(MOVED, moved("7", ""));
    keel.await("dev.keel.api.Plugin:1: error: the project has no class demo.Game");
    assertThat(probe(keel)).isEqualTo("6 2");

    project.write(Sandbox.PLUGINS, "moved.Main\n");
    keel.await("for later ones to find its saves, mark it @Formerly\\(\"demo.Game\"\\)");
    keel.await("^Swapped moved.Main ");
    assertThat(probe(keel)).as(keel::toString).isEqualTo("7 7");
    assertThat(keel.ask("k.list")).noneMatch(line -> line.matches("demo.Game +active.*"));
  }

  @Test
  void assetsSettingsAndLibrariesFollowTheProject() throws IOException {
    project.write("src/main/resources/assets/a.txt", "resource");
    project.write(
        GAME, game("c.require(dev.keel.api.files.VirtualFiles.class).readText(\"a.txt\")", ""));

    try (Keel keel = project.dev("--headless", "--plugins", "mods").start()) {
      assertThat(probe(keel)).isEqualTo("1 resource");
      project.write("assets/a.txt", "asset");
      Sandbox.until(keel, "the asset", () -> probe(keel).endsWith(" asset"));
      JarBuilder.library().file("assets/a.txt", "mod").writeTo(folder.resolve("mods/mod.jar"));
      keel.await("^Added mod ");
      assertThat(probe(keel)).endsWith(" mod");
      assertThat(keel.output()).noneMatch(line -> line.startsWith("Swapped"));

      project.write(Sandbox.SETTINGS, "game.name = Sandbox\nloop.stepRate = [\n");
      keel.await("refused: application.conf");
      project.write(Sandbox.SETTINGS, "game.name = Sandbox\nloop.stepRate = 50\n");
      keel.await(SWAPPED);
      assertThat(keel.ask("e.get loop.stepRate")).anyMatch(line -> line.endsWith("50"));

      useLibraries(keel);

      String state = "new dev.keel.api.states.State() { public void init() { \"\".charAt(1); } }";
      project.write(GAME, game("1", "new dev.keel.api.states.StateStack(" + state + ").start(c);"));
      keel.await("cannot start: init threw");
      keel.await("^    at demo.Game\\$1.init\\(Game.java:11\\)$");
      assertThat(keel.quit()).isZero();
    }
  }

  /** They share a package, meet through ServiceLoader, and one asks for what is not there. */
  private void useLibraries(Keel keel) throws IOException {
    Path absent =
        JarBuilder.library("package absent; public class Extra {}")
            .writeTo(folder.resolve("x.jar"));
    Path api =
        JarBuilder.library(
                """
                package words;
                public interface Word {
                  static Object extra() { return new absent.Extra(); }
                  static String find() {
                    return java.util.ServiceLoader.load(Word.class).iterator().next() + Split.MARK;
                  }
                }
                """,
                "package words; class Split { static String MARK = \"!\"; }")
            .against(absent)
            .header("Bundle-SymbolicName", "words")
            .header("Import-Package", "absent")
            .writeTo(project.folder.resolve("lib/words-1.0.jar"));
    provider("one", api);
    project.write(GAME, game("words.Word.find() + words.Sibling.mark()", ""));
    Sandbox.until(keel, "the libraries", () -> probe(keel).endsWith(" one!!"));

    provider("two", api);
    Sandbox.until(keel, "the new library", () -> probe(keel).endsWith(" two!!"));

    Files.move(project.folder.resolve("lib/provider.jar"), folder.resolve("provider.jar"));
    keel.await("error: cannot find symbol");
    project.write(
        "pom.xml",
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>demo</groupId><artifactId>sandbox</artifactId><version>1</version>
          <dependencies><dependency>
            <groupId>words</groupId><artifactId>provider</artifactId><version>1</version>
            <scope>system</scope><systemPath>${project.basedir}/../provider.jar</systemPath>
          </dependency></dependencies>
        </project>
        """);
    keel.await("^Built sandbox ");
    assertThat(probe(keel)).endsWith(" two!!");
  }

  private void provider(String word, Path api) {
    JarBuilder.library(
            "package hidden; public class Impl implements words.Word {"
                + (" public String toString() { return \"" + word + "\"; } }"),
            "package words; public class Sibling { public static String mark() { return Split.MARK; } }")
        .against(api)
        .file("META-INF/services/words.Word", "hidden.Impl")
        .writeTo(project.folder.resolve("lib/provider.jar"));
  }

  @Test
  void aRunWithAFrameLimitFailsOnABrokenProject() throws IOException {
    project.write(GAME, game("nothing", ""));
    Keel keel = project.dev("--headless", "--frames", "1").finish();

    assertThat(keel.awaitExit()).isEqualTo(1);
    assertThat(keel.output()).containsSequence("    return nothing;", "           ^");
    assertThat(keel.errors()).containsExactly("keel: café game has 1 error");

    project.write(GAME, "package demo; public class Game {}");
    Keel refused = project.dev("--headless", "--frames", "1").finish();
    assertThat(refused.awaitExit()).isEqualTo(1);
    assertThat(refused.output()).anyMatch(line -> line.contains("demo.Game does not implement"));
  }

  @Test
  void aModLinksToTheGameThatRunsAndNotToItsOwnCopy() throws IOException {
    String host =
        """
        package host;
        import dev.keel.api.*;
        public class Host implements Plugin {
          public static String which() { return "WHICH"; }
          public void start(PluginContext c) {}
        }
        """;
    JarBuilder.plugin(host.replace("WHICH", "copy"))
        .writeTo(project.folder.resolve("lib/host.jar"));
    JarBuilder.plugin(host.replace("WHICH", "real")).writeTo(folder.resolve("game/host.jar"));
    Files.delete(project.folder.resolve(Sandbox.SETTINGS));
    project.write(GAME, game("host.Host.which()", ""));

    Keel keel =
        project.dev("--headless", "--plugins", "game", "--frames", "2").exec("probe").finish();
    assertThat(keel.awaitExit()).isZero();
    assertThat(keel.output()).contains("probe 1 real");
  }

  @Test
  void aJreIsToldThatAJdkIsNeeded() {
    Keel keel = project.dev().env("KEEL_JAVA_OPTS", "--limit-modules java.base").finish();

    assertThat(keel.awaitExit()).isEqualTo(1);
    assertThat(keel.errors()).singleElement().asString().startsWith("keel: compiling needs a JDK");
  }

  private static String two(int value) {
    return "package demo.a.b; public class Two { public static final int N = " + value + "; }";
  }

  private void git(String... arguments) {
    Stream<String> git =
        Stream.of(
            "git", "-C", project.folder.toString(), "-c", "user.name=t", "-c", "user.email=t@t");
    Display.execute(
        Map.of("GIT_CONFIG_GLOBAL", "/dev/null"),
        Stream.concat(git, Stream.of(arguments)).toArray(String[]::new));
  }
}
