package dev.keel.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.host.BundleInfo;
import dev.keel.api.host.BundleState;
import dev.keel.kernel.osgi.ScratchFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WatchedFolderTest extends EngineTest {
  @Test
  void aJarThatIsStillBeingCopiedIsNotLoadedHalfWay() throws IOException {
    Path file = keel.drop("game.jar", counter("v1"));
    keel.start();
    byte[] next = counter("v2").bytes();
    try (OutputStream copy = Files.newOutputStream(file)) {
      copy.write(next, 0, next.length - 30);
      keel.await("game.jar: refused: it is truncated");
      assertRuns("v1");
      copy.write(next, next.length - 30, 30);
    }
    keel.await("^Swapped");

    assertRuns("v2");
    assertCountsUnbroken();
    assertThat(keel.bundles.list()).hasSize(1);
  }

  @Test
  void touchingRewritingOrRenamingAJarReloadsNothing() throws IOException {
    Path file = keel.drop("game.jar", counter("v1"));
    keel.start();
    Files.setLastModifiedTime(file, FileTime.fromMillis(5000));
    keel.flush();
    Files.write(file, Files.readAllBytes(file));
    Path renamed = Files.move(file, file.resolveSibling("renamed.jar"));
    keel.flush();

    assertThat(keel.linesWith("demo.Game")).isEmpty();
    assertThat(keel.info("demo.Game").file()).isEqualTo(renamed);
    assertCountsUnbroken();
  }

  @Test
  void newBytesWithTheOldSizeAndTimeAreNoticed() throws IOException {
    byte[] first = counter("v1").bytes();
    byte[] second = counter("v2").bytes();
    int size = Math.max(first.length, second.length);
    Path file = Files.write(keel.plugins.resolve("game.jar"), padded(first, size));
    FileTime time = Files.getLastModifiedTime(file);
    keel.start();
    keel.flush();
    Files.setLastModifiedTime(Files.write(file, padded(second, size)), time);

    keel.await("^Swapped");
    assertRuns("v2");
  }

  @Test
  void backupsPartialDownloadsAndDotFilesAreIgnored() throws IOException {
    keel.start();
    for (String name : List.of("x.jar.old", "x.jar.part", ".x.jar", "._x.jar", "notes.txt")) {
      Files.write(keel.plugins.resolve(name), counter("v1").bytes());
    }
    keel.flush();

    assertThat(keel.bundles.list()).isEmpty();
  }

  @Test
  void aHigherVersionReplacesALowerOneBesideIt() throws IOException {
    keel.drop("game-1.9.jar", counter("v1"));
    keel.start();
    Path newer = keel.drop("game-1.10.jar", counter("v2"));
    keel.await("^Swapped");
    assertThat(keel.nextFrame()).singleElement().asString().startsWith("v2");

    keel.drop("game-1.2.jar", counter("v0"));
    keel.await("^game-1.2.jar: not used: game-1.10.jar is newer$");
    Files.delete(newer);
    keel.await("^Swapped");
    assertRuns("v1");
    assertCountsUnbroken();
  }

  @Test
  void aLaterFolderOverridesTheShippedBundleUntilItsJarIsDeleted() throws IOException {
    counter("v1").writeTo(keel.shipped.resolve("game-9.jar"));
    keel.start();
    counter("v2").writeTo(keel.data.resolve("plugins/game-2.jar"));
    keel.await("^Swapped");
    Path override = keel.drop("game-1.jar", counter("v3"));
    keel.await("^Swapped");
    assertRuns("v3");
    Files.delete(override);
    keel.await("^Swapped");

    assertRuns("v2");
    assertCountsUnbroken();
  }

  @Test
  void aDeletedJarIsRemovedWithItsState() throws IOException {
    Path file = keel.drop("game.jar", counter("v1", "public void stop() { say(\"stop\"); }", ""));
    keel.start();
    Files.delete(file);
    keel.await("^Removed demo.Game");
    assertThat(keel.said()).endsWith("stop");
    assertThat(keel.bundles.list()).isEmpty();

    keel.drop("game.jar", counter("again"));
    keel.await("^> again 1$");
  }

  @Test
  void aFolderThatIsDeletedAndMadeAgainIsStillWatched() throws IOException {
    keel.start();
    keel.flush();
    ScratchFolder.delete(keel.plugins);
    assertThat(keel.plugins).doesNotExist();
    keel.drop("game.jar", counter("v1"));

    keel.await("^Added demo.Game");
  }

  @Test
  void installAndUninstallLastForOneRunAndTouchNoFile() throws IOException {
    Path watched = keel.drop("game.jar", counter("v1"));
    Path elsewhere = counter("v2").writeTo(folder.resolve("dév builds/100% game.jar"));
    keel.start();
    assertThat(keel.outcome(keel.bundles.install(elsewhere))).isTrue();
    assertRuns("v2");
    counter("v3").writeTo(elsewhere);
    keel.await("^> v3");
    assertCountsUnbroken();

    assertThat(keel.outcome(keel.bundles.uninstall("demo.Game"))).isTrue();
    keel.flush();
    assertThat(keel.nextFrame()).isEmpty();
    assertThat(keel.bundles.list()).extracting(BundleInfo::state).containsOnly(BundleState.UNUSED);
    assertThat(watched).exists();

    keel.close();
    keel = new TestEngine(folder);
    keel.start();
    assertRuns("v1");
  }

  @Test
  void installingGivesOnlyTheNamedJarAnotherChance() throws IOException {
    String boom = "Integer.parseInt(\"x\");";
    Path first = counter("bad1", "", boom).writeTo(folder.resolve("first.jar"));
    Path second = counter("bad2", "", boom).writeTo(folder.resolve("second.jar"));
    keel.drop("game.jar", counter("v1"));
    keel.start();

    for (Path jar : List.of(first, second, first)) {
      assertThat(keel.outcome(keel.bundles.install(jar))).isFalse();
      keel.flush();
    }

    assertThat(keel.linesWith("rolled back"))
        .map(line -> line.substring(0, line.indexOf(':')))
        .containsExactly("first.jar", "second.jar", "first.jar");
    assertRuns("v1");
    assertCountsUnbroken();
  }

  @Test
  void installingABrokenJarFailsEachTimeWithItsCause() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.jar"), "text");
    keel.start();

    assertThat(keel.outcome(keel.bundles.install(broken))).isFalse();
    assertThat(keel.outcome(keel.bundles.install(broken))).isFalse();
    assertThat(keel.linesWith("broken.jar: refused: it is not a jar")).hasSize(2);
    assertThatThrownBy(() -> keel.bundles.install(folder.resolve("none.jar")))
        .hasMessageEndingWith("no such file");
  }

  @Test
  @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
  void swapsLeaveNoFileOpenAndNoCopyBehind() throws IOException {
    keel.drop("game.jar", counter("v1"));
    keel.start();
    for (int i = 0; i < 10; i++) {
      keel.drop("game.jar", counter("v1").file("number.txt", "" + i));
      keel.await("^Swapped");
    }
    keel.flush();

    List<Path> open = new ArrayList<>();
    try (DirectoryStream<Path> descriptors = Files.newDirectoryStream(Path.of("/proc/self/fd"))) {
      for (Path descriptor : descriptors) {
        try {
          open.add(Files.readSymbolicLink(descriptor));
        } catch (NoSuchFileException e) {
          // It was closed while the list was being read.
        }
      }
    }
    assertThat(open)
        .noneMatch(file -> file.startsWith(folder) && file.toString().contains("game.jar"));
    List<Path> held =
        open.stream().filter(file -> file.toString().contains("content.jar")).toList();
    assertThat(held).hasSize(1);
    Path scratch = held.get(0).getParent().getParent();
    try (Stream<Path> copies = Files.list(scratch)) {
      assertThat(copies).hasSizeLessThan(8);
    }
    keel.close();
    assertThat(scratch).doesNotExist();
  }

  /** Lengthens the zip's comment. */
  private static byte[] padded(byte[] jar, int size) {
    byte[] longer = Arrays.copyOf(jar, size);
    longer[jar.length - 2] = (byte) (size - jar.length);
    return longer;
  }
}
