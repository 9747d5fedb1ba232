package dev.keel.api.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Random;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void replacesTheFileAndLeavesNothingElse() throws IOException {
    Path file = folder.resolve("x".repeat(255));
    byte[] large = new byte[(3 << 20) + 7];
    new Random(1).nextBytes(large);
    AtomicFiles.write(file, new byte[] {1});
    AtomicFiles.write(file, large);
    assertThat(file).hasBinaryContent(large);
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void syncsTheTemporaryFileAndThenTheFolder(@TempDir Path elsewhere) throws IOException {
    Path events = elsewhere.resolve("events.jfr");
    try (Recording recording = new Recording()) {
      recording.enable("jdk.FileForce").withoutThreshold();
      recording.start();
      AtomicFiles.write(folder.resolve("a"), new byte[1]);
      recording.stop();
      recording.dump(events);
    }
    assertThat(
            RecordingFile.readAllEvents(events).stream()
                .sorted(Comparator.comparing(RecordedEvent::getStartTime))
                .map(event -> event.getString("path"))
                .filter(path -> path != null && path.startsWith(folder.toString())))
        .satisfiesExactly(
            path -> assertThat(path).endsWith(".tmp"),
            path -> assertThat(path).isEqualTo(folder.toString()));
  }

  @Test
  void aReaderOfTheOldFileNeverSeesTheNewContent() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    try (InputStream old = Files.newInputStream(file)) {
      AtomicFiles.write(file, "newer".getBytes(UTF_8));
      assertThat(old).hasContent("old");
    }
  }

  @Test
  void aFailedRenameLeavesNoTemporaryFile() throws IOException {
    Path inTheWay = Files.createDirectories(folder.resolve("a/b")).getParent();
    assertThatThrownBy(() -> AtomicFiles.write(inTheWay, new byte[1]))
        .isInstanceOf(IOException.class);
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void sweepsOnlyWhatEndedProcessesLeft() throws IOException {
    Path ours = AtomicFiles.stage(folder.resolve("a"), new byte[1]);
    Path orphan = Files.createFile(folder.resolve(".keel-999999999-ab.tmp"));
    Path other = Files.createFile(folder.resolve(".keel-notes.tmp"));
    AtomicFiles.sweep(folder);
    assertThat(AtomicFiles.isTemporary(ours.getFileName().toString())).isTrue();
    assertThat(ours).exists();
    assertThat(other).exists();
    assertThat(orphan).doesNotExist();
  }
}
