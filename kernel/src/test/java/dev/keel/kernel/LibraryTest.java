package dev.keel.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.host.BundleInfo;
import dev.keel.api.host.BundleState;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LibraryTest extends EngineTest {
  private static JarBuilder library(String label, String more) {
    return JarBuilder.library(
        "package lib; public class Words { public int n; public static String label() { return \""
            + label
            + "\"; } "
            + more
            + " }");
  }

  private JarBuilder game(String more) {
    Path api = library("", "public static void added() {}").writeTo(folder.resolve("api.jar"));
    return plugin(
            "demo.Game",
            "@Keep lib.Words words = new lib.Words();",
            "c.onUpdate(d -> say(lib.Words.label() + \" \" + ++words.n));" + more)
        .against(api);
  }

  @Test
  void aChangedLibraryTakesItsUsersAlongWithTheirState() {
    keel.drop("words-1.0.jar", library("v1", ""));
    keel.drop("game.jar", game(""));
    keel.drop("other.jar", plugin("other.Other", "", ""));
    keel.start();
    keel.drop("words-1.1.jar", library("v2", ""));
    keel.await("^Swapped words");

    assertRuns("v2");
    assertCountsUnbroken();
    assertThat(keel.info("demo.Game").swaps()).isEqualTo(1);
    assertThat(keel.info("other.Other").swaps()).isZero();
    assertThat(keel.bundles.why("game")).contains("  imports lib from words");
    assertThat(keel.bundles.leaks()).isEmpty();
  }

  @Test
  void aJarThatCameBeforeItsLibraryStartsWhenThatArrives() {
    keel.start();
    keel.drop("game.jar", game(""));
    keel.await("game.jar: refused: it needs package lib");
    keel.flush();
    keel.drop("words.jar", library("v1", ""));
    keel.await("^Added demo.Game");

    assertRuns("v1");
    assertThat(keel.linesWith("refused")).hasSize(1);
  }

  @Test
  void aGameThatFailedOnTheOldLibraryIsTriedAgainWithTheNew() {
    keel.drop("words.jar", library("v1", ""));
    keel.drop("game.jar", game(""));
    keel.start();
    keel.drop("game.jar", game("lib.Words.added(); say(\"new game\");"));
    keel.await("game.jar: rolled back: start threw java.lang.NoSuchMethodError");
    keel.drop("words.jar", library("v2", "public static void added() {}"));
    keel.await("^Swapped words");

    assertThat(keel.said()).contains("new game");
    assertCountsUnbroken();
  }

  @Test
  void aLibraryThatMakesItsUserThrowIsRolledBackWithIt() {
    keel.drop("words.jar", library("v1", ""));
    keel.drop("game.jar", game(""));
    keel.start();
    keel.drop("words.jar", JarBuilder.library("package lib; public class Words { public int n; }"));

    assertThat(keel.await("rolled back"))
        .startsWith("words.jar: rolled back: in demo.Game, update threw");
    keel.flush();
    assertRuns("v1");
    assertCountsUnbroken();
    assertThat(keel.bundles.leaks()).isEmpty();
  }

  @Test
  void aLibraryThatDropsAPackageInUseIsRefused() {
    keel.drop("words.jar", library("v1", ""));
    keel.drop("game.jar", game(""));
    keel.start();
    keel.drop("words.jar", JarBuilder.library("package moved; public class Words {}"));

    assertThat(keel.await("refused"))
        .startsWith("words.jar: refused: it would break demo.Game: it needs package lib");
    assertRuns("v1");
    assertThat(keel.info("demo.Game").swaps()).isZero();
  }

  @Test
  void aGameWaitsWithItsStateWhileItsLibraryIsGone() throws IOException {
    Path words = keel.drop("words.jar", library("v1", ""));
    keel.drop("game.jar", game(""));
    keel.start();
    Files.delete(words);
    keel.await("^Removed words");
    assertThat(keel.nextFrame()).isEmpty();
    assertThat(keel.bundles.list())
        .singleElement()
        .extracting(BundleInfo::state)
        .isEqualTo(BundleState.WAITING);
    assertThat(keel.linesWith("game.jar")).singleElement().asString().contains("needs package lib");
    assertThat(keel.bundles.leaks()).isEmpty();

    keel.drop("words.jar", library("v2", ""));
    keel.await("^Swapped demo.Game");
    assertRuns("v2");
    assertCountsUnbroken();
  }

  @Test
  void jarsThatArriveTogetherCommitTogether() throws IOException {
    keel.drop("words.jar", library("v1", ""));
    keel.drop("game.jar", game(""));
    keel.start();
    Path next = folder.resolve("next");
    game("lib.Words.added();").writeTo(next.resolve("game.jar"));
    library("v2", "public static void added() {}").writeTo(next.resolve("words.jar"));
    Files.move(keel.plugins, folder.resolve("previous"));
    Files.move(next, keel.plugins);
    keel.await("^Swapped words");

    assertThat(keel.linesWith("rolled back")).isEmpty();
    assertThat(keel.info("demo.Game").swaps()).isEqualTo(1);
    assertCountsUnbroken();
  }

  @Test
  void aModOfTheGamesOwnInterfaceIsSwappedWithTheGame() {
    Path game =
        keel.drop(
            "game.jar",
            JarBuilder.plugin(
                source(
                    "demo.Game",
                    "",
                    "var all = c.track(Weapon.class); var one = c.optional(Weapon.class);"
                        + " c.onUpdate(d -> all.all().forEach(w -> say(\"v1 \" + one.get().fire())));"),
                "package demo; public interface Weapon { int fire(); }"));
    keel.start();
    keel.drop(
        "mod.jar",
        plugin("mods.Laser", "@Keep int shots;", "c.publish(demo.Weapon.class, () -> ++shots);")
            .against(game));
    keel.await("^Added mods.Laser");
    keel.reload("demo.Game");
    keel.reload("mods.Laser");

    assertRuns("v1");
    assertCountsUnbroken();
    assertThat(keel.info("demo.Game").swaps()).isEqualTo(1);
    assertThat(keel.info("mods.Laser").swaps()).isEqualTo(2);
    assertThat(keel.bundles.leaks()).isEmpty();
  }

  @Test
  void removingAModRetriesTheGameOnlyIfThatModWasWhatFailed() throws IOException {
    Path game = keel.drop("game.jar", counter("v1", "public static void hook() {}", ""));
    JarBuilder mod = plugin("mods.Mod", "", "demo.Game.hook();").against(game);
    Path modFile = keel.drop("mod.jar", mod);
    keel.start();
    keel.drop("game.jar", counter("broken", "", "throw new IllegalStateException();"));
    keel.await("game.jar: rolled back: start threw");
    Files.delete(modFile);
    keel.await("^Removed mods.Mod");
    keel.drop("mod.jar", mod);
    keel.await("^Added mods.Mod");
    assertThat(keel.linesWith("rolled back")).hasSize(1);

    keel.drop("game.jar", counter("v2"));
    keel.await("game.jar: rolled back: in mods.Mod, start threw");
    Files.delete(modFile);
    keel.await("^Swapped demo.Game");
    assertRuns("v2");
  }

  @Test
  void conflictingVersionsGetOneSentence() {
    keel.drop("old.jar", osgi("old", "shared").header("Export-Package", "shared;version=1.0"));
    keel.drop("new.jar", osgi("new", "shared").header("Export-Package", "shared;version=2.0"));
    keel.drop(
        "middle.jar",
        osgi("middle", "middle")
            .header("Export-Package", "middle;uses:=shared")
            .header("Import-Package", "shared;version=\"[1,2)\""));
    keel.start();
    keel.drop(
        "app.jar", osgi("app", "app").header("Import-Package", "middle,shared;version=\"[2,3)\""));

    assertThat(keel.await("refused"))
        .startsWith("app.jar: refused: it would see two copies of package shared")
        .contains("old has 1.0.0", "new has 2.0.0", "use jars that agree");
  }

  @Test
  void aModThatWasFailingAlreadyCannotVetoANewGame() {
    Path game = keel.drop("game.jar", counter("v1", "public static void hook() {}", ""));
    keel.drop(
        "mod.jar",
        plugin("mods.Mod", "", "demo.Game.hook(); c.onUpdate(d -> { throw new Error(); });")
            .against(game));
    keel.start();
    keel.drop("game.jar", counter("v2", "public static void hook() {}", ""));
    keel.await("^Swapped demo.Game");

    assertRuns("v2");
    assertThat(keel.info("mods.Mod").state()).isEqualTo(BundleState.SUSPENDED);
  }

  @Test
  void aNewModThatMisusesTheGamesClassesFailsAlone() {
    Path game =
        keel.drop("game.jar", counter("v1", "public static int half(int n) { return 2 / n; }", ""));
    keel.start();
    keel.drop("mod.jar", plugin("mods.Mod", "", "demo.Game.half(0);").against(game));
    keel.await("^mod.jar: mods.Mod is suspended");
    keel.drop("inside.jar", plugin("demo.Inside", "", "Game.half(1);").against(game));
    keel.await("^inside.jar: .*it is in game.jar, but two jars cannot share a package");

    assertRuns("v1");
    assertThat(keel.linesWith("suspended")).hasSize(2);
  }

  @Test
  void addingWhatALibraryLackedResumesTheGame() {
    JarBuilder inner =
        JarBuilder.library("package inner; public class Part { public static void go() {} }");
    keel.drop(
        "words.jar",
        library("v1", "public static void added() { inner.Part.go(); }")
            .against(inner.writeTo(folder.resolve("inner.jar"))));
    keel.drop("game.jar", game("lib.Words.added();"));
    keel.start();
    keel.await("suspended.*NoClassDefFoundError: inner/Part");
    keel.drop("inner.jar", inner);

    keel.await("^> v1 1$");
  }

  @Test
  void aStoppedGameStaysStoppedWhenItsLibraryComesBack() throws IOException {
    Path words = keel.drop("words.jar", library("v1", ""));
    keel.drop("game.jar", game(""));
    keel.start();
    keel.outcome(keel.bundles.stop("game"));
    Files.delete(words);
    keel.await("^Removed words");
    keel.drop("words.jar", library("v2", ""));
    keel.await("^Swapped demo.Game");

    assertThat(keel.nextFrame()).isEmpty();
  }

  @Test
  void aFragmentThatBreaksItsHostIsRolledBackOnce() {
    keel.drop(
        "game.jar",
        counter("v1", "", "if (getClass().getResource(\"/extra.txt\") != null) throw new Error();")
            .header("Bundle-ManifestVersion", "2")
            .header("Bundle-SymbolicName", "host")
            .header("Import-Package", "dev.keel.api"));
    keel.start();
    keel.drop(
        "extra.jar", osgi("extra", "extra").header("Fragment-Host", "host").file("extra.txt", ""));
    keel.await("^extra.jar: rolled back: in host");
    keel.flush();

    assertThat(keel.linesWith("rolled back")).hasSize(1);
    assertCountsUnbroken();
  }

  @Test
  void aFragmentAttachesToItsHostAndLeavesIt() throws IOException {
    keel.drop(
        "game.jar",
        plugin("demo.Game", "", "say(getClass().getResource(\"/extra.txt\") != null);")
            .header("Bundle-ManifestVersion", "2")
            .header("Bundle-SymbolicName", "host")
            .header("Import-Package", "dev.keel.api"));
    keel.start();
    Path fragment =
        keel.drop(
            "extra.jar",
            osgi("extra", "extra").header("Fragment-Host", "host").file("extra.txt", ""));
    keel.await("^Swapped host");
    Files.delete(fragment);
    keel.await("^Swapped host");

    assertThat(keel.said()).containsExactly("false", "true", "false");
  }

  private static JarBuilder osgi(String name, String inPackage) {
    return JarBuilder.library("package " + inPackage + "; public class Thing {}")
        .header("Bundle-ManifestVersion", "2")
        .header("Bundle-SymbolicName", name);
  }
}
