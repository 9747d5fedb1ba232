package dev.keel.e2e.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that reach outside the process: the desktop's opener, and a native crash. */
class ToolCommandsIT {
  @TempDir Path folder;

  @Test
  void filesGoToTheOpenerAndASegFaultLeavesTheJournalWholeAndNoLitter() throws IOException {
    Path project = Files.createDirectory(folder.resolve("my $project"));
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Path opener = Files.createDirectory(folder.resolve("bin")).resolve("xdg-open");
    Files.writeString(
        opener, "#!/bin/sh\nprintf '%s\\n' \"$@\" >> opened.txt\ncase $1 in *.md) exit 3;; esac\n");
    Files.setPosixFilePermissions(opener, PosixFilePermissions.fromString("rwx------"));
    var installation = Keel.timesOf(Keel.HOME);

    Keel keel =
        Probed.headless(project)
            .through("sh", "-c", "ulimit -c \"$(ulimit -H -c)\"; exec \"$@\"", "sh")
            .env("PATH", opener.getParent() + ":" + System.getenv("PATH"))
            .env("WAYLAND_DISPLAY", "unused-when-headless")
            .env("TMPDIR", temporary.toString())
            .exec("e.journal", "e.docs CONSOLE", "e.testAssert", "p.log last words", "e.segFault")
            .exec("c.echo survived")
            .finish();

    assertThat(keel.awaitExit()).as("%s", keel).isEqualTo(128 + 6);
    List<String> opened = Files.readAllLines(project.resolve("opened.txt"));
    assertThat(opened).hasSize(2).endsWith(Keel.HOME.resolve("docs/console.md").toString());
    assertThat(keel.output())
        .containsSubsequence(opened.get(0), opened.get(1))
        .containsSequence("It is printed here, as xdg-open failed with status 3:", "# Console")
        .anyMatch(line -> line.contains("SIGSEGV"))
        .doesNotContain("survived");
    assertThat(Path.of(opened.get(0)))
        .content()
        .containsSubsequence("AssertionError", "FaultCommands.java", "last words", "> e.segFault")
        .endsWith("Crashing in native code, as e.segFault asked\n");
    assertThat(project.toFile().list()).containsOnly("data", "plugins", "opened.txt");
    assertThat(Keel.timesOf(Keel.HOME)).isEqualTo(installation);
    assertThat(temporary.resolve("keel-crash-" + keel.pid() + ".log")).isNotEmptyFile();
  }

  @Test
  void withNoDesktopTheyPrintAndOutsideDevelopmentNothingFailsOnPurpose() throws IOException {
    try (Keel keel = Probed.headless(folder).with("-Dgame.development=false").start()) {
      assertThat(keel.ask("e.docs"))
          .contains("It is printed here, as there is no desktop:")
          .anyMatch(row -> row.matches(" +journal +Journal"));
      assertThat(keel.ask("p.log marker", "e.journal")).anyMatch(line -> line.endsWith(": marker"));
      assertThat(keel.ask("e.docs jornal", "e.docs ../README", "e.license ../../x"))
          .hasSize(3)
          .first()
          .isEqualTo("e.docs: no page is called \"jornal\"; did you mean journal?");
      assertThat(keel.ask("e.license")).anyMatch(row -> row.matches(" +JOML +MIT"));
      assertThat(keel.ask("e.license license"))
          .anyMatch(line -> line.contains("TERMS AND CONDITIONS"));
      assertThat(keel.ask("e.segFault", "e.testAssert --fatal"))
          .hasSize(2)
          .allMatch(line -> line.contains("only in development"));

      keel.ask("e.set game.development true");
      keel.send("e.testAssert --fatal");
      assertThat(keel.awaitExit()).isOne();
      try (Stream<Path> files = Files.list(keel.data().resolve("journal"))) {
        assertThat(files.filter(file -> file.toString().endsWith(".crash.txt")))
            .singleElement()
            .satisfies(report -> assertThat(report).content().contains("failed on purpose"));
      }
    }
  }
}
