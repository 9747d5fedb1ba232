package dev.keel.console.prompt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryTest {
  /** A file of the first release. Never change it: every later one has to read it. */
  private static final String FIRST_FORMAT =
      """
      # Keel console history: one command a line, newest last
      k.list
      c.echo "größe" #ff8800 C:\\new
      """;

  private static final List<String> ITS_COMMANDS =
      List.of("k.list", "c.echo \"größe\" #ff8800 C:\\new");

  private final List<String> complaints = new ArrayList<>();
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void nameTheFile() {
    file = folder.resolve("history.txt");
  }

  @Test
  void theFormatIsThatOfTheFirstRelease() {
    run(engine(9), ITS_COMMANDS.toArray(String[]::new));

    assertThat(file).content(UTF_8).isEqualTo(FIRST_FORMAT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileThatAnEditorHasSavedIsReadAndAddedTo(String encoding) throws IOException {
    String edited = "\ufeff" + FIRST_FORMAT.replace("\n", " \r\n\r\n").strip();
    Files.write(file, edited.getBytes(Charset.forName(encoding)));

    run(engine(9), "e.ver");

    assertThat(stored()).containsExactly(ITS_COMMANDS.get(0), ITS_COMMANDS.get(1), "e.ver");
    assertThat(folder.resolve("history.txt.damaged")).doesNotExist();
  }

  @Test
  void damageCostsOnlyItsOwnLinesAndIsSetAside() throws IOException {
    byte[] damaged = "k.list\n\u00ff\u00c3(\ne.ver\n\0\0\0\0".getBytes(ISO_8859_1);
    Files.write(file, damaged);

    run(engine(9), "e.path");

    assertThat(stored()).containsExactly("k.list", "e.ver", "e.path");
    assertThat(folder.resolve("history.txt.damaged")).hasBinaryContent(damaged);
  }

  @Test
  void ofAHugeFileTheEndIsRead() throws IOException {
    Files.writeString(file, "x".repeat(5 << 20) + "\nk.list\n");

    assertThat(stored()).containsExactly("k.list");
  }

  @Test
  void twoEnginesKeepEachOthersCommandsAsTheFileIsCut() throws IOException {
    History one = engine(4);
    History two = engine(4);
    for (int i = 0; i < 5; i++) {
      run(one, "a" + i);
      run(two, "b" + i);
    }

    assertThat(stored()).containsExactly("b2", "a3", "b3", "a4", "b4");
  }

  @Test
  void whileAnotherEngineWritesCommandsWait() throws IOException {
    History history = engine(9);
    try (FileChannel other = FileChannel.open(folder.resolve("history.txt.lock"), CREATE, WRITE)) {
      other.lock();
      run(history, "first");
      assertThat(file).doesNotExist();
    }
    run(history, "second");

    assertThat(stored()).containsExactly("first", "second");
  }

  @Test
  void aFileThatCannotBeUsedIsReportedOnce() throws IOException {
    Files.createDirectory(file);
    History history = engine(9);

    run(history, "a", "b");

    assertThat(history.step("", 1)).isEqualTo("b");
    assertThat(complaints).singleElement().asString().contains("history.txt: it is not a regular");
  }

  @Test
  void upAndDownFindWhatBeginsLikeTheLineAndComeBackToIt() {
    run(engine(9), "k.list", "e.ver", "k.why ui", "k.why ui");
    History history = engine(9);

    assertThat(history.step("K.", 1)).isEqualTo("k.why ui");
    assertThat(history.step("k.why ui", 1)).isEqualTo("k.list");
    assertThat(history.step("k.list", 1)).isEqualTo("k.list");
    assertThat(history.step("k.list", -1)).isEqualTo("k.why ui");
    assertThat(history.step("k.why ui", -1)).isEqualTo("K.");
    assertThat(history.step("e", 1)).isEqualTo("e.ver");
  }

  @Test
  void withALimitOfZeroNothingIsWritten() {
    History history = engine(0);
    run(history, "secret");

    assertThat(history.step("", 1)).isEqualTo("secret");
    assertThat(folder).isEmptyDirectory();
  }

  private History engine(int limit) {
    History history = new History(new History.State(), new HistoryFile(file), complaints::add);
    history.setLimit(limit);
    return history;
  }

  private static void run(History history, String... commands) {
    for (String command : commands) {
      history.add(command);
      history.save();
    }
  }

  private List<String> stored() throws IOException {
    return new HistoryFile(file).read();
  }
}
