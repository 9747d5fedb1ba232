package dev.keel.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.files.OpenFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WritingTest extends WithRig {
  private Path user(String path) {
    return rig.data.resolve("user").resolve(path);
  }

  @Test
  void createsAppendsAndDeletesUnderTheUsersFolder() throws IOException {
    assertThat(rig.list("user://")).isEmpty();
    long before = rig.files.changes();
    rig.files.writeText("user://logs/100% a+b.txt", "one");
    assertThat(rig.files.changes()).isNotEqualTo(before);
    try (OutputStream out = rig.files.append("user://logs/100% a+b.txt")) {
      out.write(" twö".getBytes(UTF_8));
    }
    assertThat(user("logs/100% a+b.txt")).usingCharset(UTF_8).hasContent("one twö");
    rig.files.makeFolder("user://shots/today");
    rig.files.makeFolder("user://shots");
    assertThat(rig.list("user://")).containsExactly("user://logs", "user://shots");
    assertThatThrownBy(() -> rig.files.delete("user://logs"))
        .hasMessage("user://logs: the folder is not empty");
    assertThat(rig.files.delete("user://logs/100% A+B.txt")).isFalse();
    assertThat(rig.files.delete("user://logs/100% a+b.txt")).isTrue();
    assertThat(rig.files.delete("user://logs")).isTrue();
    assertThat(rig.list("user://")).containsExactly("user://shots");
  }

  @ParameterizedTest
  @CsvSource({
    "assets://a, read-only; write under user://",
    "usr://a, nothing is mounted on usr://; did you mean user://?",
    "user://../settings.conf, leads out of its mount",
    "user://, it is a folder",
    "user://old/a, a file is in the way",
    "user://OLD, differs only in case",
    "user://new/con.txt, the name of a device on Windows",
    "user://new/LPT1, the name of a device on Windows",
    "user://new/12:30.png, which Windows forbids",
    "user://new./a, ends in a dot or a space"
  })
  void aRefusedWriteChangesNothing(String uri, String cause) throws IOException {
    rig.files.writeText("user://old", "old");
    assertThatThrownBy(() -> rig.files.writeText(uri, "new"))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll(uri, cause);
    assertThat(rig.data.toFile().list()).containsExactly("user");
    assertThat(user("").toFile().list()).containsExactly("old");
    assertThat(user("old")).hasContent("old");
  }

  @Test
  void aCreatedFileAppearsWholeWhenItIsClosed() throws IOException {
    rig.files.writeText("user://a", "old");
    try (OutputStream out = rig.files.create("user://a")) {
      out.write("new".getBytes(UTF_8));
      out.flush();
      rig.swap();
      assertThat(rig.read("user://a")).isEqualTo("old");
      assertThat(rig.list("user://")).containsExactly("user://a");
      out.write('!');
    }
    assertThat(rig.read("user://a")).isEqualTo("new!");
    assertThat(user("").toFile().list()).containsExactly("a");
  }

  @Test
  void aRemovedOwnersStreamsAreClosedAndItsUnfinishedFileIsDropped() throws IOException {
    rig.files.writeText("user://a", "old");
    Rig.Bundle mod = new Rig.Bundle("mod");
    InputStream reading = rig.filesOf(mod).open("user://a");
    InputStream others = rig.files.open("user://a");
    OutputStream creating = rig.filesOf(mod).create("user://a");
    creating.write('x');
    rig.filesOf(mod).append("user://log").write('y');
    rig.remove(mod);
    OpenFiles.reap(rig.lasting.streams());
    assertThat(rig.lasting.streams()).containsExactly((OpenFile) others);
    assertThat(user("").toFile().list()).containsExactlyInAnyOrder("a", "log");
    assertThat(user("log")).hasContent("y");
    assertThat(user("a")).hasContent("old");
    assertThatThrownBy(reading::read).hasMessage("user://a: closed, because mod was removed");
    assertThatThrownBy(() -> creating.write(1)).hasMessageEndingWith("mod was removed");
    assertThat(others).hasContent("old");
  }

  @Test
  void whatACrashLeftIsHiddenAndThenSweptAway() throws IOException {
    Path litter = rig.write("data/user/.keel-999999999-1.tmp", "half");
    rig.write("data/user/a", "old");
    assertThat(rig.list("user://")).containsExactly("user://a");
    rig.files.writeText("user://a", "new");
    assertThat(litter).doesNotExist();
  }

  @Test
  void writesGoToTheHighestWritableMountAndHideWhatIsBelow() throws IOException {
    rig.files.mount("maps://", rig.write("maps.zip", Zip.of("a", "shipped").bytes()), 1);
    rig.files.mountWritable("maps://", rig.root.resolve("low"), 0);
    rig.files.mountWritable("maps://", rig.root.resolve("edits"), 2);
    rig.files.writeText("maps://a", "edited");
    assertThat(rig.root.resolve("edits/a")).hasContent("edited");
    assertThat(rig.read("maps://a")).isEqualTo("edited");
    rig.files.delete("maps://a");
    assertThat(rig.read("maps://a")).isEqualTo("shipped");
  }
}
