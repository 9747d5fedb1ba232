package dev.keel.tools.ship;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.keel.api.files.Mount;
import dev.keel.tools.Progress;
import dev.keel.tools.project.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssetPackTest {
  @TempDir Path folder;

  @Test
  void itHoldsTheAssetsOfEveryFolderAndNoLitter() throws Exception {
    for (String file :
        List.of(
            "resources/application.conf",
            "resources/assets/both.txt",
            "resources/assets/héros 1.png",
            "assets/both.txt",
            "assets/both.txt~",
            "assets/draft.xcf",
            "assets/.git/config",
            "assets/ui/.DS_Store",
            "art/tree.png")) {
      Tree.write(folder.resolve(file), file);
    }
    Files.createSymbolicLink(folder.resolve("assets/art"), folder.resolve("art"));

    Map<String, byte[]> pack = pack();

    assertThat(pack)
        .containsOnlyKeys(
            "assets/pack.conf", "assets/both.txt", "assets/héros 1.png", "assets/art/tree.png");
    assertThat(pack.get("assets/both.txt")).asString(UTF_8).isEqualTo("assets/both.txt");
    assertThat(manifest(pack).getInt("priority")).isEqualTo(Mount.GAME);
  }

  @Test
  void theGamesOwnManifestKeepsItsRankUnlessItNamesOne() throws Exception {
    Tree.write(folder.resolve("assets/pack.conf"), "\uFEFF{\r\n\"version\": \"7\"\r\n}");
    assertThat(manifest(pack()).root().unwrapped())
        .isEqualTo(Map.of("version", "7", "priority", Mount.GAME));

    Tree.write(folder.resolve("assets/pack.conf"), "priority = 250");
    assertThat(manifest(pack()).getInt("priority")).isEqualTo(250);

    Tree.write(folder.resolve("assets/pack.conf"), "priority = {");
    assertThatThrownBy(this::pack).hasMessageContaining("assets/pack.conf: line 1");
  }

  @Test
  void aLinkThatIsBrokenOrLoopsIsNamed() throws Exception {
    Path link = Files.createDirectories(folder.resolve("assets")).resolve("link");
    Files.createSymbolicLink(link, Path.of("gone"));
    assertThatThrownBy(this::pack).hasMessage(link + ": this link leads nowhere");

    Files.delete(link);
    Files.createSymbolicLink(link, Path.of("."));
    assertThatThrownBy(this::pack).hasMessage(link + ": this link leads to a folder that holds it");
  }

  private static Config manifest(Map<String, byte[]> pack) {
    return ConfigFactory.parseString(new String(pack.get("assets/pack.conf"), UTF_8));
  }

  private Map<String, byte[]> pack() throws Exception {
    List<Project.Resources> resources =
        List.of(
            new Project.Resources(folder.resolve("resources"), ""),
            new Project.Resources(
                folder.resolve("assets"), "assets/", List.of(), List.of("**/*.xcf"), Map.of()));
    Project project =
        new Project(folder, "a", "A", "1", List.of(), resources, List.of(), List.of(), null, null);
    AssetPack.write(project, folder.resolve("pack.zip"), Progress.SILENT);
    return new Jar(folder.resolve("pack.zip")).entries();
  }
}
