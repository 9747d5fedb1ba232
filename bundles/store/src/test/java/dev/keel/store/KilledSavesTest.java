package dev.keel.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.support.AtomicFiles;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real processes on the store's own write path, ended by SIGKILL. */
@Timeout(value = 15, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class KilledSavesTest {
  private static final int KILLS = 200;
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
  private final List<String> warnings = new ArrayList<>();

  private long load() throws IOException {
    return new Slot(folder, EndlessSaver.SLOT).read(EndlessSaver::numberIn, warnings::add).value();
  }

  /** The size of the file that is being written, or -1. */
  private long stagedSize() {
    File[] staged = folder.toFile().listFiles((unused, name) -> AtomicFiles.isTemporary(name));
    return staged.length == 0 ? -1 : staged[0].length();
  }

  @Test
  void twoHundredKillsDuringWritesEachLeaveTheOldSaveOrTheNew() throws Exception {
    Path newest = folder.resolve("slot.save");
    Map<Moment, Integer> moments = new EnumMap<>(Moment.class);
    Random random = new Random(1);
    long found = 0;
    for (int round = 0; round - moments.getOrDefault(Moment.NO_WRITE_SEEN, 0) < KILLS; round++) {
      assertThat(round).as("rounds for %s", moments).isLessThan(5 * KILLS);
      Process saver = EndlessSaver.start(folder, found + 1);
      try (BufferedReader output = saver.inputReader(UTF_8)) {
        long reported = Long.parseLong(output.readLine());
        // A third of the kills aim at the start of a write, a third into it, a third at its
        // renames.
        long size = round % 3 == 0 ? 0 : random.nextInt(3 << 20);
        while (saver.isAlive() && stagedSize() < size) {
          Thread.onSpinWait();
        }
        while (round % 3 == 2 && saver.isAlive() && Files.exists(newest) && stagedSize() >= 0) {
          Thread.onSpinWait();
        }
        saver.toHandle().destroyForcibly();
        assertThat(saver.waitFor()).isEqualTo(KILLED);
        reported = output.lines().mapToLong(Long::parseLong).max().orElse(reported);

        warnings.clear();
        found = load();
        assertThat(found).isBetween(reported, reported + 1);
        Moment moment =
            !Files.exists(newest)
                ? Moment.BETWEEN_RENAMES
                : found > reported
                    ? Moment.RENAMED_BUT_UNREPORTED
                    : stagedSize() < 0
                        ? Moment.NO_WRITE_SEEN
                        : stagedSize() < Files.size(newest) ? Moment.WRITING : Moment.SYNCING;
        moments.merge(moment, 1, Integer::sum);
        assertThat(warnings)
            .hasSize(moment == Moment.BETWEEN_RENAMES ? 1 : 0)
            .noneMatch(line -> line.contains("damaged"));
      } finally {
        saver.destroyForcibly();
      }
    }
    System.out.println("Kills by moment: " + moments);
    assertThat(moments).containsKey(Moment.WRITING);
    assertThat(folder.toFile().list())
        .as("what killed writes left is swept")
        .hasSizeLessThanOrEqualTo(4);
  }

  @Test
  void twoProcessesThatSaveOneSlotLeaveItWholeAtEveryRead() throws Exception {
    Process low = EndlessSaver.start(folder, 1);
    Process high = EndlessSaver.start(folder, 1_000_000);
    try (BufferedReader lows = low.inputReader(UTF_8);
        BufferedReader highs = high.inputReader(UTF_8)) {
      for (int i = 0; i < 20; i++) {
        assertThat(lows.readLine()).isNotNull();
        assertThat(highs.readLine()).isNotNull();
        assertThat(load()).isPositive();
      }
      assertThat(warnings).isEmpty();
      assertThat(low.isAlive() && high.isAlive()).isTrue();
    } finally {
      low.destroyForcibly().waitFor();
      high.destroyForcibly().waitFor();
    }
  }
}
