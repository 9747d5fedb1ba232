package dev.keel.files.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import com.google.common.jimfs.PathNormalization;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders on in-memory disks that treat names as Linux, macOS and Windows do. */
@ParameterizedClass
@ValueSource(strings = {"linux", "macos", "windows"})
class OtherPlatformsTest {
  private final FileSystem disk;
  private final Path root;
  private final FolderLayer layer;

  OtherPlatformsTest(String platform) throws IOException {
    disk =
        Jimfs.newFileSystem(
            switch (platform) {
              case "linux" -> Configuration.unix();
              case "windows" -> Configuration.windows();
              default ->
                  Configuration.osX().toBuilder()
                      .setNameDisplayNormalization(PathNormalization.NFD)
                      .build();
            });
    root = Files.createDirectories(disk.getPath("game", "UI").toAbsolutePath()).getParent();
    Files.writeString(root.resolve("UI/Hero.png"), "hero");
    layer = new FolderLayer(root);
  }

  @AfterEach
  void closeDisk() throws IOException {
    disk.close();
  }

  @Test
  void namesAreCaseExact() throws IOException {
    assertThat(layer.find("UI/Hero.png").size()).isEqualTo(4);
    assertThat(layer.find("ui/Hero.png")).isNull();
    assertThat(layer.find("UI/hero.png")).isNull();
    FolderWriter writer = new FolderWriter(root);
    assertThatThrownBy(() -> writer.prepareFile("UI/HERO.png"))
        .hasMessageContaining("only in case");
    assertThatThrownBy(() -> writer.prepareFile("ui/new.png")).hasMessageContaining("only in case");
    assertThat(writer.delete("UI/hero.png")).isFalse();
  }

  @Test
  void accentsMatchHoweverTheDiskSpellsThem() throws IOException {
    Files.createDirectory(root.resolve("e\u0301te\u0301"));
    Files.writeString(root.resolve("e\u0301te\u0301/no\u00ebl"), "mixed");
    assertThat(layer.children("")).containsOnlyKeys("UI", "\u00e9t\u00e9");
    assertThat(layer.find("\u00e9t\u00e9/no\u00ebl").size()).isEqualTo(5);
    assertThat(layer.find("\u00c9t\u00e9/no\u00ebl")).isNull();
    assertThat(new FolderWriter(root).prepareFile("\u00e9t\u00e9/no\u00ebl")).hasContent("mixed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nul", "UI/con.txt", "UI/Hero.png.", "UI/Hero.png::$DATA", "UI/D:/a"})
  void devicesStreamsAndDrivesAreNotFiles(String path) {
    assertThat(layer.find(path)).isNull();
  }
}
