package dev.keel.tools.ship;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.tools.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.TimeZone;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArchivesTest {
  private static final String LAUNCHER = "Café " + "東".repeat(55);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"LINUX", "MACOS", "WINDOWS"})
  void theSystemsOwnToolsUnpackProgramsAndLinks(Target target) throws Exception {
    Path archive = archive("a", target, "rw-------");
    ProcessBuilder tool =
        target == Target.LINUX
            ? new ProcessBuilder("tar", "xpf", archive.toString())
            : new ProcessBuilder("unzip", "-q", archive.toString());

    assertThat(tool.directory(folder.toFile()).inheritIO().start().waitFor()).isZero();

    Path home = folder.resolve("game");
    assertThat(home.resolve(LAUNCHER)).isExecutable().hasContent(LAUNCHER);
    assertThat(home.resolve("runtime/bin/java")).isExecutable();
    assertThat(home.resolve("runtime/lib/jspawnhelper")).isExecutable();
    assertThat(Files.getPosixFilePermissions(home.resolve("lib/a.jar")))
        .isEqualTo(PosixFilePermissions.fromString("rw-r--r--"));
    assertThat(home.resolve("empty")).isEmptyDirectory();
    assertThat(home.resolve("runtime/link")).hasContent("lib/a.jar");
    assertThat(Files.isSymbolicLink(home.resolve("runtime/link"))).isEqualTo(!target.isWindows());
    assertThat(Archives.isOurs(archive)).isTrue();
  }

  @ParameterizedTest
  @EnumSource(names = {"LINUX", "MACOS"})
  void neitherZoneNorDatesNorModesChangeTheBytes(Target target) throws IOException {
    TimeZone zone = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      Path first = archive("a", target, "rw-------");
      TimeZone.setDefault(TimeZone.getTimeZone("America/St_Johns"));

      assertThat(archive("bb", target, "rwxrwxrwx")).hasSameBinaryContentAs(first);
    } finally {
      TimeZone.setDefault(zone);
    }
  }

  private Path archive(String place, Target target, String mode) throws IOException {
    Path home = folder.resolve(place).resolve("game");
    for (String name :
        new String[] {LAUNCHER, "runtime/bin/java", "runtime/lib/jspawnhelper", "lib/a.jar"}) {
      Tree.write(home.resolve(name), name);
      Files.setPosixFilePermissions(home.resolve(name), PosixFilePermissions.fromString(mode));
      Files.setLastModifiedTime(home.resolve(name), FileTime.fromMillis(place.length() << 24));
    }
    Files.createDirectory(home.resolve("empty"));
    Files.createSymbolicLink(home.resolve("runtime/link"), Path.of("../lib/a.jar"));
    Path archive = home.resolveSibling("game" + target.archiveExtension());
    Archives.write(home, target, archive, Progress.SILENT);
    return archive;
  }
}
