package dev.keel.tools.dev;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.kernel.watch.FileStamp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class SavesTest {
  private static final Duration SOON = Duration.ofMillis(1);
  private static final Duration NEVER = Duration.ofDays(1);

  /** Each word is one look at the disk, and each digit the size of a file; a dash is none. */
  @ParameterizedTest
  @ValueSource(strings = {"111 211 221 222", "1 - - - - - 2", "1 0 0 0 0 0 2", "11 -1 -1 21 22"})
  void oneSaveInSeveralStepsIsTakenOnlyWhenItIsWhole(String steps) throws InterruptedException {
    try (Saves saves = new Saves(looks(steps), new Saves.Timing(SOON, SOON, NEVER, NEVER))) {
      saves.await();
      for (int look = 0; look < 10; look++) {
        assertThat(saves.isPending()).isFalse();
      }
    }
  }

  @Test
  void aDeletionCountsAfterItsGraceAndALaterSaveIsPending() throws InterruptedException {
    try (Saves saves = new Saves(looks("11 1- 1- 2-"), new Saves.Timing(SOON, SOON, SOON, NEVER))) {
      saves.await();
      assertThat(saves.isPending()).isTrue();
    }
  }

  @Test
  void aFileThatNeverRestsHoldsNothingUpForEver() throws InterruptedException {
    AtomicInteger size = new AtomicInteger();
    Supplier<Inputs> growing = () -> inputs(Integer.toString(1 + size.incrementAndGet() % 9));
    try (Saves saves = new Saves(growing, new Saves.Timing(SOON, SOON, NEVER, SOON))) {
      saves.await();
      assertThat(saves.isPending()).isTrue();
    }
  }

  @Test
  void eventsAloneFindAFileInANewFolderAndLitterIsNoSave(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path root = folder.resolve("not/yet");
    Path file = root.resolve("deep/er/A.java");
    Thread editor =
        new Thread(
            () -> {
              try {
                Files.createDirectories(file.getParent());
                while (true) {
                  Files.writeString(file, "class A {}");
                  Thread.sleep(50);
                }
              } catch (IOException | InterruptedException ended) {
                // The test is over.
              }
            });
    try (Saves saves =
        new Saves(() -> Inputs.of(List.of(root)), new Saves.Timing(NEVER, SOON, SOON, NEVER))) {
      editor.start();
      saves.await();
    } finally {
      editor.interrupt();
      editor.join();
    }
    for (String litter : List.of(".A.java.swp", "A.java~", "#A.java#", "A.java___jb_tmp___")) {
      Files.writeString(file.resolveSibling(litter), "x");
    }
    Files.writeString(Files.createDirectory(root.resolve(".history")).resolve("A.java"), "x");
    Path resource = Files.writeString(root.resolve("level.tmp"), "It goes into the jar.");
    assertThat(Inputs.of(List.of(root)).files()).containsOnlyKeys(file, resource);
  }

  @Test
  void anEditThatKeepsSizeAndDateIsSeen(@TempDir Path folder) throws IOException {
    FileTime date = FileTime.fromMillis(0);
    Path file = Files.setLastModifiedTime(Files.writeString(folder.resolve("A.java"), "1"), date);
    Inputs before = Inputs.of(List.of(folder));
    // The system's clock may take some milliseconds to tick. If it stays unseen, the test times
    // out.
    while (Inputs.of(List.of(folder)).equals(before) && !Thread.currentThread().isInterrupted()) {
      Files.setLastModifiedTime(Files.writeString(file, "2"), date);
    }
    assertThat(Inputs.of(List.of(folder))).isNotEqualTo(before);
  }

  private static Supplier<Inputs> looks(String steps) {
    Deque<String> left = new ArrayDeque<>(List.of(steps.split(" ")));
    return () -> inputs(left.size() > 1 ? left.remove() : left.element());
  }

  private static Inputs inputs(String sizes) {
    Map<Path, FileStamp> files = new HashMap<>();
    for (int i = 0; i < sizes.length(); i++) {
      if (sizes.charAt(i) != '-') {
        files.put(
            Path.of("file" + i),
            new FileStamp(sizes.charAt(i) - '0', FileTime.fromMillis(0), null, true));
      }
    }
    return new Inputs(files, Set.of());
  }
}
