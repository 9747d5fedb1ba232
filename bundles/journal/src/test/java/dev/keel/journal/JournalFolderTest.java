package dev.keel.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalFolderTest {
  @TempDir Path path;
  private final List<String> told = new ArrayList<>();
  private final CrashReports reports = new CrashReports("Game", told::add);

  private Run ended(int number, String log) throws IOException {
    Run run = Entries.run(path, number);
    Files.writeString(run.log(1), log);
    return run;
  }

  private Run dead(int number, String log) throws IOException {
    RunMarker.place(Entries.run(path, number)).close();
    return ended(number, log);
  }

  private void tidy(int keep) {
    new JournalFolder(path).tidy(Entries.run(path, 99), keep, reports::reportUncleanExit);
  }

  @Test
  void oldLogsGoButReportsAndStrangersFilesStay() throws IOException {
    Run crashed = ended(1, "");
    Files.createFile(crashed.report());
    Run older = ended(2, "");
    Run newer = ended(3, "");
    Path notes = Files.createFile(path.resolve("notes.1.log"));
    tidy(2);
    try (Stream<Path> files = Files.list(path)) {
      assertThat(files)
          .containsExactlyInAnyOrder(crashed.report(), older.log(1), newer.log(1), notes);
    }
    assertThat(told).isEmpty();
  }

  @Test
  void aRunThatIsAliveIsNeitherReportedNorPruned() throws IOException {
    Run alive = Entries.run(path, 1);
    Closeable lock = RunMarker.place(alive);
    ended(1, "");
    ended(2, "");
    tidy(1);
    assertThat(alive.log(1)).exists();
    assertThat(told).isEmpty();
    RunMarker.remove(alive, lock);
    assertThat(alive.marker()).doesNotExist();
  }

  @Test
  void aRunThatHasNotTakenItsLockYetIsLeftAlone() throws IOException {
    Path marker = Files.createFile(Entries.run(path, 1).marker());
    tidy(1);
    assertThat(marker).exists();
    assertThat(told).isEmpty();
  }

  @Test
  void aDeadRunIsReportedOnceWithTheEndOfItsLogs() throws IOException {
    Run run = dead(1, "an early line\n".repeat(10_000) + "before rotation\n");
    Files.writeString(run.log(2), "last \033[2J words\0\0\0");
    tidy(5);
    tidy(5);
    assertThat(told)
        .containsExactly("An earlier run did not shut down. Crash report: " + run.report());
    assertThat(Files.readString(run.report()))
        .contains("journal:\n\nan early line\n")
        .endsWith("before rotation\nlast \\u001b[2J words\n")
        .hasSizeLessThan(CrashReports.TAIL_BYTES + 1000);
  }

  @Test
  void aCrashThatWasReportedIsNotReportedAgain() throws IOException {
    Run run = dead(1, "");
    reports.reportCrash(run, Entries.info("the cause"), List.of(Entries.info("the tail")));
    tidy(5);
    assertThat(told).containsExactly("Crash report: " + run.report());
    assertThat(Files.readString(run.report())).containsSubsequence("the cause", "the tail");
    assertThat(run.marker()).doesNotExist();
  }

  @Test
  void aReportGoesToTheTemporaryFolderIfItMust() throws IOException {
    Run run = Entries.run(Files.createFile(path.resolve("blocked")), 1);
    reports.reportCrash(run, Entries.info("the cause"), List.of());
    Path report = Path.of(told.get(0).replace("Crash report: ", ""));
    assertThat(Files.readString(report)).contains("the cause");
    Files.delete(report);
  }
}
