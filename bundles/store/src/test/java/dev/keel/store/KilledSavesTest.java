package dev.keel.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.support.AtomicFiles;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real processes on the store's own write path, ended by SIGKILL. */
@Timeout(value = 15, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class KilledSavesTest {
  private static final int KILLS = 200;
  private static final int LANES = 2;
  private static final int KILLED = 128 + 9;

  /** How far a write had come, going by what it left on the disk. */
  private enum Moment {
    WRITING,
    SYNCING,
    BETWEEN_RENAMES,
    RENAMED_BUT_UNREPORTED,
    NO_WRITE_SEEN
  }

  @TempDir Path folder;

  private static long load(Path folder, List<String> warnings) throws IOException {
    return new Slot(folder, EndlessSaver.SLOT).read(EndlessSaver::numberIn, warnings::add).value();
  }

  /** The size of the file that a process is writing, or -1. */
  private static long stagedSize(Path folder, Process saver) {
    String pid = "-" + saver.pid() + "-";
    File[] staged =
        folder
            .toFile()
            .listFiles((unused, name) -> name.contains(pid) && AtomicFiles.isTemporary(name));
    return staged.length == 0 ? -1 : staged[0].length();
  }

  private static long nextNumber(BufferedReader output) throws IOException {
    String line = output.readLine();
    while (line.isEmpty()) {
      line = output.readLine();
    }
    return Long.parseLong(line);
  }

  @Test
  void twoHundredKillsDuringWritesEachLeaveTheOldSaveOrTheNew() throws Exception {
    Map<Moment, Integer> moments = new EnumMap<>(Moment.class);
    ExecutorService threads = Executors.newFixedThreadPool(LANES);
    try {
      List<Callable<List<Moment>>> lanes = new ArrayList<>();
      for (int lane = 0; lane < LANES; lane++) {
        Path own = folder.resolve("lane" + lane);
        Random random = new Random(lane);
        lanes.add(() -> killWrites(own, KILLS / LANES, random));
      }
      for (Future<List<Moment>> lane : threads.invokeAll(lanes)) {
        lane.get().forEach(moment -> moments.merge(moment, 1, Integer::sum));
      }
    } finally {
      threads.shutdownNow();
    }
    System.out.println("Kills by moment: " + moments);
    assertThat(moments).containsKey(Moment.WRITING);
  }

  /** Goes on until {@code kills} have landed in a write. */
  private static List<Moment> killWrites(Path folder, int kills, Random random) throws Exception {
    Path newest = folder.resolve("slot.save");
    List<String> warnings = new ArrayList<>();
    List<Moment> moments = new ArrayList<>();
    long found = 0;
    long whole =
        new Slot(folder, EndlessSaver.SLOT)
            .write(Instant.EPOCH, "", EndlessSaver.bodyOf(found), body -> body, warnings::add)
            .size();
    for (int round = 0;
        round - Collections.frequency(moments, Moment.NO_WRITE_SEEN) < kills;
        round++) {
      assertThat(round).as("rounds for %s", moments).isLessThan(5 * kills);
      boolean hasNewest = Files.exists(newest);
      Process saver = EndlessSaver.start(folder, found + 1);
      try (BufferedReader output = saver.inputReader(UTF_8)) {
        long reported = hasNewest ? found : nextNumber(output);
        assertThat(output.readLine()).isEmpty();
        // A third of the kills aim at the start of a write, a third into it, a third at its
        // renames.
        long size = round % 3 == 0 ? 0 : random.nextInt(EndlessSaver.BYTES);
        while (saver.isAlive() && stagedSize(folder, saver) < size) {
          Thread.onSpinWait();
        }
        while (round % 3 == 2
            && saver.isAlive()
            && Files.exists(newest)
            && stagedSize(folder, saver) >= 0) {
          Thread.onSpinWait();
        }
        saver.toHandle().destroyForcibly();
        assertThat(saver.waitFor()).isEqualTo(KILLED);
        reported =
            output
                .lines()
                .filter(line -> !line.isEmpty())
                .mapToLong(Long::parseLong)
                .max()
                .orElse(reported);

        warnings.clear();
        found = load(folder, warnings);
        assertThat(found).isBetween(reported, reported + 1);
        long staged = stagedSize(folder, saver);
        Moment moment =
            !Files.exists(newest)
                ? Moment.BETWEEN_RENAMES
                : found > reported
                    ? Moment.RENAMED_BUT_UNREPORTED
                    : staged < 0
                        ? Moment.NO_WRITE_SEEN
                        : staged < whole ? Moment.WRITING : Moment.SYNCING;
        moments.add(moment);
        assertThat(warnings)
            .hasSize(moment == Moment.BETWEEN_RENAMES ? 1 : 0)
            .noneMatch(line -> line.contains("damaged"));
      } finally {
        saver.destroyForcibly();
      }
    }
    assertThat(folder.toFile().list())
        .as("what killed writes left is swept")
        .hasSizeLessThanOrEqualTo(4);
    return moments;
  }

  @Test
  void twoProcessesThatSaveOneSlotLeaveItWholeAtEveryRead() throws Exception {
    List<String> warnings = new ArrayList<>();
    Process low = EndlessSaver.start(folder, 1);
    Process high = EndlessSaver.start(folder, 1_000_000);
    try (BufferedReader lows = low.inputReader(UTF_8);
        BufferedReader highs = high.inputReader(UTF_8)) {
      for (int i = 0; i < 20; i++) {
        assertThat(nextNumber(lows)).isPositive();
        assertThat(nextNumber(highs)).isPositive();
        assertThat(load(folder, warnings)).isPositive();
      }
      assertThat(warnings).isEmpty();
      assertThat(low.isAlive() && high.isAlive()).isTrue();
    } finally {
      low.destroyForcibly().waitFor();
      high.destroyForcibly().waitFor();
    }
  }
}
