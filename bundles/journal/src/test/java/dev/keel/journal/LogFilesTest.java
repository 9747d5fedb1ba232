package dev.keel.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogFilesTest {
  private final List<String> complaints = new ArrayList<>();
  private Run run;
  private LogFiles files;

  @BeforeEach
  void open(@TempDir Path data) {
    run = Entries.run(data.resolve("jöurnal 日本"), 0);
    files = new LogFiles(run, complaints::add);
  }

  @AfterEach
  void close() {
    files.close();
  }

  @Test
  void anEntryIsInTheFileAsSoonAsItIsLogged() throws IOException {
    files.append(Entries.info("größe"));
    assertThat(Entries.messages(run)).containsExactly("größe");
    assertThat(files.current()).contains(run.log(1));
  }

  @Test
  void rotationKeepsTheNewestEntriesWithoutAGap() throws IOException {
    int entryBytes = EntryFormat.format(Entries.info("100")).length();
    files.limit(10L * entryBytes, 3);
    IntStream.range(100, 215).forEach(i -> files.append(Entries.info("" + i)));
    assertThat(run.logNumbers()).containsExactly(10, 11, 12);
    assertThat(Entries.messages(run))
        .isEqualTo(IntStream.range(190, 215).mapToObj(Integer::toString).toList());
  }

  @Test
  void anEntryLargerThanAFileIsWrittenWhole() throws IOException {
    files.limit(100, 3);
    files.append(Entries.info("x".repeat(100_000)));
    assertThat(Entries.messages(run)).containsExactly("x".repeat(100_000));
  }

  @Test
  void theNextVersionGoesOnInTheSameFileAndALateEntryIsNotLost() throws IOException {
    files.append(Entries.info("before"));
    files.close();
    files.append(Entries.info("late"));
    files = new LogFiles(run, complaints::add);
    files.append(Entries.info("after"));
    assertThat(run.logNumbers()).containsExactly(1);
    assertThat(Entries.messages(run)).containsExactly("before", "late", "after");
  }

  @Test
  void anInterruptedThreadCanLog() throws IOException {
    Thread.currentThread().interrupt();
    files.append(Entries.info("interrupted"));
    assertThat(Thread.interrupted()).isTrue();
    files.append(Entries.info("next"));
    assertThat(Entries.messages(run)).containsExactly("interrupted", "next");
  }

  @Test
  void anUnwritableFolderIsReportedOnceAndTheGapIsMarkedLater() throws IOException {
    Files.createFile(run.folder());
    for (int second = 0; second < 5; second++) {
      files.append(Entries.at(Entries.NOON.plusSeconds(second), "lost"));
    }
    assertThat(files.current()).isEmpty();
    assertThat(complaints).singleElement().asString().contains(run.folder() + " (a file is in");

    Files.delete(run.folder());
    files.append(Entries.at(Entries.NOON.plusSeconds(9), "back"));
    assertThat(Entries.messages(run))
        .containsExactly("Entries that could not be written before this one: 5", "back");
  }
}
