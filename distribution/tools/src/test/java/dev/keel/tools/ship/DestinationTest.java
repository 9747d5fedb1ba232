package dev.keel.tools.ship;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.tools.Progress;
import dev.keel.tools.ToolException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DestinationTest {
  @TempDir Path output;

  @Test
  void aNewPackageReplacesItsOwnFilesAndKeepsAllOthers(@TempDir Path elsewhere) throws Exception {
    deliver("lib/old.jar", "first");
    Tree.write(output.resolve("game/plugins/mine/mod.jar"), "mine");
    Tree.write(elsewhere.resolve("art.png"), "art");
    Files.createSymbolicLink(output.resolve("game/art"), elsewhere);

    assertThat(deliver("lib/new.jar", "second")).containsExactly("art", "plugins/mine/mod.jar");

    assertThat(output.resolve("game/lib/old.jar")).doesNotExist();
    assertThat(output.resolve("game/lib/new.jar")).hasContent("second");
    assertThat(output.resolve("game/plugins/mine/mod.jar")).hasContent("mine");
    assertThat(output.resolve("game/art/art.png")).hasContent("art");
    assertThat(deliver("lib/new.jar", "third")).hasSize(2);
    assertThat(output.resolve(".keel-package")).doesNotExist();
  }

  @Test
  void whatAUserMadeIsNeverReplaced() throws Exception {
    for (String mine : List.of("game/notes.txt", "game/" + Layout.CONTENTS, "game", "game.zip")) {
      Tree.write(output.resolve(mine), "my own file, which is longer than the mark");

      assertThatThrownBy(() -> deliver("a", "")).hasMessageContaining("did not make it");

      assertThat(output.resolve(mine)).content().startsWith("my own");
      Tree.delete(output.resolve(mine.split("/", -1)[0]));
    }
    deliver("a", "first");
    Tree.write(output.resolve("game/b"), "mine");
    assertThatThrownBy(() -> deliver("b", "second")).hasMessageContaining("game/b is in the way");
    assertThat(output.resolve("game/a")).hasContent("first");
  }

  @Test
  void aDeliveryThatFailsHalfWayIsUndone() throws Exception {
    deliver("a", "first");
    byte[] archive = Files.readAllBytes(output.resolve("game.zip"));

    try (Destination destination = new Destination(output)) {
      Tree.write(destination.scratch("game/a"), "second");
      List<Path> made = List.of(destination.scratch("game"), destination.scratch("game.zip"));
      assertThatThrownBy(() -> destination.deliver(made)).isInstanceOf(IOException.class);
    }

    assertThat(output.resolve("game/a")).hasContent("first");
    assertThat(output.resolve("game.zip")).hasBinaryContent(archive);
  }

  @Test
  void whatAKilledRunHadMovedAsideComesBack() throws Exception {
    deliver("a", "first");
    Tree.write(output.resolve(".keel-package/new/game/a"), "half");
    Path aside = Files.createDirectories(output.resolve(".keel-package/previous"));
    Files.move(output.resolve("game"), aside.resolve("game"));

    new Destination(output).close();

    assertThat(output.resolve("game/a")).hasContent("first");
    assertThat(output.resolve(".keel-package")).doesNotExist();
  }

  @Test
  void aSecondRunLeavesTheFirstAlone() throws Exception {
    try (Destination first = new Destination(output)) {
      Tree.write(first.scratch("a"), "first");

      assertThatThrownBy(() -> new Destination(output))
          .hasMessageContaining("another keel package");

      assertThat(first.scratch("a")).exists();
    }
  }

  private List<String> deliver(String file, String text) throws IOException, ToolException {
    try (Destination destination = new Destination(output)) {
      destination.check("game", "game.zip");
      Path home = destination.scratch("game");
      Tree.write(home.resolve(file), text);
      Destination.listContents(home);
      Archives.write(home, Target.WINDOWS, destination.scratch("game.zip"), Progress.SILENT);
      List<String> kept = destination.keepAdditions(home);
      destination.deliver(List.of(home, destination.scratch("game.zip")));
      return kept;
    }
  }
}
