package dev.keel.tools.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.fixtures.JarBuilder;
import dev.keel.tools.ToolException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryBundleTest {
  @TempDir Path folder;

  @Test
  void librariesMergeAsOnAClassPathAndPluginsStayApart() throws ToolException {
    Path first =
        JarBuilder.library()
            .header("Multi-Release", "true")
            .header("Bundle-SymbolicName", "first")
            .file("a.txt", "old")
            .file("META-INF/versions/11/a.txt", "new")
            .file("META-INF/versions/21/a.txt", "future")
            .file("META-INF/KEY.SF", "")
            .file("module-info.class", "")
            .file("META-INF/services/x.Y", "x.One")
            .writeTo(folder.resolve("first.jar"));
    Path second =
        JarBuilder.library()
            .file("a.txt", "hidden")
            .file("META-INF/services/x.Y", "x.Two")
            .writeTo(folder.resolve("second.jar"));
    Path game =
        JarBuilder.library().file(JarBuilder.PLUGIN_LIST, "g.G").writeTo(folder.resolve("g.jar"));

    LibraryBundle bundle = LibraryBundle.read(List.of(first, game, second), 17);

    assertThat(bundle.plugins()).containsExactly(game);
    assertThat(bundle.merged()).containsOnlyKeys("a.txt", "META-INF/services/x.Y");
    assertThat(bundle.merged().get("a.txt")).asString(UTF_8).isEqualTo("new");
    assertThat(bundle.merged().get("META-INF/services/x.Y"))
        .asString(UTF_8)
        .isEqualTo("x.One\nx.Two");
  }

  @Test
  void noJarTakesTheNameOfAnother() throws ToolException, IOException {
    JarBuilder plugin = JarBuilder.library().file(JarBuilder.PLUGIN_LIST, "g.G");
    List<Path> jars =
        List.of(
            plugin.writeTo(folder.resolve("a/Game.jar")),
            plugin.writeTo(folder.resolve("b/game.jar")),
            plugin.writeTo(folder.resolve("game-libraries.jar")),
            JarBuilder.library().file("a.txt", "").writeTo(folder.resolve("plain.jar")));

    assertThat(LibraryBundle.read(jars, 17).jarsBeside("game", 0).keySet())
        .containsExactlyInAnyOrder(
            "_Game.jar", "__game.jar", "_game-libraries.jar", "game-libraries.jar");
  }

  @Test
  void aBrokenJarIsNamed() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.jar"), "PK");
    assertThatThrownBy(() -> LibraryBundle.read(List.of(broken), 17))
        .isInstanceOf(ToolException.class)
        .hasMessageStartingWith(broken + " cannot be read as a jar");
  }
}
