package dev.keel.tools.ship;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.fixtures.JarBuilder;
import dev.keel.tools.ToolException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With an API and bundles that Keel does not have, so that no name can be what decides. */
class BundleChoiceTest {
  @TempDir static Path folder;

  private static final List<Bundle> INSTALLED = new ArrayList<>();
  private static Jar api;
  private static Jar solver;
  private static int jars;

  @BeforeAll
  static void install() throws Exception {
    api =
        jar(
            JarBuilder.library(
                """
                package api; public class Host {
                  public static <T> T require(Class<T> type) { return null; }
                  public static <T> T optional(Class<T> type) { return null; }
                }""",
                "package api.disk; public interface Disk {}",
                "package api.sound; public interface Sound {}",
                "package api.sound; public record Note() {}",
                "package api.physics; public interface Physics {}",
                "package api.editor; public interface Editor {}",
                """
                package api.ui; public class Button {
                  public void draw() {}
                  public Runnable click() { return () -> api.Host.require(api.sound.Sound.class); }
                }"""));
    solver = jar(JarBuilder.library("package solver; public class Solver {}"));
    INSTALLED.add(Bundle.of(solver));
    install("disk", "api.disk", "", "");
    install("sound", "api.sound", "", "api.Host.require(api.disk.Disk.class);");
    install("physics", "api.physics", "", "new solver.Solver();");
    install("ui", "api.ui", "", "new api.ui.Button().click();");
    install("editor", "api.editor", "development", "api.Host.require(api.physics.Physics.class);");
    install("log", "api.log", "always", "api.Host.optional(api.disk.Disk.class);");
    install("silent", "", "", "");
  }

  @Test
  void aGameThatUsesNothingGetsWhatIsAlwaysThereAndWhatSaysNothing() throws Exception {
    assertThat(choose("")).containsExactly("log", "silent");
  }

  @Test
  void anyUseOfAPackageBringsItsBundleAndWhatThatRequires() throws Exception {
    assertThat(choose("new api.sound.Note();")).containsExactly("disk", "sound", "log", "silent");
  }

  @Test
  void aLibraryComesWithTheBundleThatLinksToIt() throws Exception {
    assertThat(choose("api.Host.optional(api.physics.Physics.class);"))
        .containsExactly(solver.stem(), "physics", "log", "silent");
  }

  @Test
  void onlyTheMethodsOfTheApiThatAreCalledCount() throws Exception {
    assertThat(choose("new api.ui.Button().draw();")).containsExactly("ui", "log", "silent");
    assertThat(choose("class Mine extends api.ui.Button {} Runnable r = new Mine()::click;"))
        .containsExactly("disk", "sound", "ui", "log", "silent");
  }

  @Test
  void theGamesLibrariesCountToo() throws Exception {
    Jar library =
        jar(JarBuilder.library("package l; class L { java.util.List<api.disk.Disk> disks; }"));

    assertThat(names(List.of(code(""), library), order(false, Set.of(), Set.of())))
        .contains("disk");
  }

  @Test
  void aDevelopmentBundleComesOnlyWhenAskedFor() throws Exception {
    List<Jar> game = List.of(code("api.Host.optional(api.editor.Editor.class);"));

    assertThat(names(game, order(false, Set.of("all"), Set.of())))
        .contains("ui", "sound")
        .doesNotContain("editor");
    assertThat(names(game, order(true, Set.of(), Set.of()))).contains("editor", "physics");
    assertThat(names(game, order(false, Set.of("editor"), Set.of("log"))))
        .containsExactly(solver.stem(), "physics", "editor", "silent");
  }

  @Test
  void whatIsRequiredCannotBeLeftOut() throws Exception {
    List<Jar> game = List.of(code("api.Host.optional(api.sound.Sound.class);"));

    assertThat(names(game, order(false, Set.of(), Set.of("sound"))))
        .containsExactly("log", "silent");
    assertThatThrownBy(() -> names(game, order(false, Set.of(), Set.of("disk"))))
        .hasMessageStartingWith("the bundle sound requires api.disk.Disk, which disk provides");
    assertThatThrownBy(() -> choose("api.Host.require(api.editor.Editor.class);"))
        .hasMessageContainingAll("the game requires api.editor.Editor", "--with");
  }

  @Test
  void aMisspeltHeaderIsAnError() {
    assertThatThrownBy(() -> Bundle.of(jar(JarBuilder.library().header("Keel-Packaging", "dev"))))
        .hasMessageEndingWith(".jar: Keel-Packaging must be always or development, not dev");
  }

  private static List<String> choose(String statements) throws Exception {
    return names(List.of(code(statements)), order(false, Set.of(), Set.of()));
  }

  @Test
  void aBundleBringsThoseThatItWantsUnlessTheyAreDropped() throws Exception {
    JarBuilder keen = plugin("").header("Keel-Name", "keen").header("Keel-Wants", "sound, absent");
    List<Bundle> installed = new ArrayList<>(INSTALLED);
    installed.add(Bundle.of(jar(keen)));

    assertThat(BundleChoice.of(installed, api, List.of(), order(false, Set.of(), Set.of())))
        .map(Bundle::name)
        .contains("keen", "sound", "disk");
    assertThat(BundleChoice.of(installed, api, List.of(), order(false, Set.of(), Set.of("sound"))))
        .map(Bundle::name)
        .contains("keen")
        .doesNotContain("sound");
  }

  private static List<String> names(List<Jar> game, Order order) throws ToolException {
    return BundleChoice.of(INSTALLED, api, game, order).stream().map(Bundle::name).toList();
  }

  private static Order order(boolean development, Set<String> with, Set<String> without) {
    return new Order(null, null, null, false, development, with, without, false);
  }

  private static void install(String name, String provides, String packaging, String statements)
      throws Exception {
    JarBuilder bundle = plugin(statements).header("Keel-Name", name);
    bundle.header("Keel-Provides", provides).header("Keel-Packaging", packaging);
    INSTALLED.add(Bundle.of(jar(bundle)));
  }

  private static Jar code(String statements) throws IOException {
    return jar(plugin(statements));
  }

  private static JarBuilder plugin(String statements) {
    return JarBuilder.plugin(
        "package p" + jars + "; class P { void run() { " + statements + " } }");
  }

  private static Jar jar(JarBuilder builder) throws IOException {
    for (Jar known : new Jar[] {api, solver}) {
      if (known != null) {
        builder.against(known.file());
      }
    }
    return new Jar(builder.writeTo(folder.resolve("jar" + jars++ + ".jar")));
  }
}
