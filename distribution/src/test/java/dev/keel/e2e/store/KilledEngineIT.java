package dev.keel.e2e.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole engines are killed in the middle of a save. The store's own tests do it 200 times. */
class KilledEngineIT {
  private static final int KILLS = 3;

  private static final String START =
      """
      on("spin", text -> c.onUpdate(delta -> {
        if (job == null || job.isDone()) {
          if (job != null && job.status() == StoreJob.Status.DONE) say("saved " + score);
          ballast = new byte[8 << 20];
          Arrays.fill(ballast, (byte) ++score);
          job = store.save("slot");
        }
      }));
      on("check", text -> {
        boolean whole = ballast.length == 8 << 20;
        for (byte b : ballast) whole &= b == (byte) score;
        say("check " + score + " " + whole);
      });
      """;

  @TempDir Path folder;

  @Test
  void theNextEngineLoadsTheLastSaveThatWasReportedOrTheOneAfterIt() throws IOException {
    Saver.jar("", START).writeTo(folder.resolve("plugins/game.jar"));
    int reported = 0;
    int torn = 0;
    for (int round = 0; ; round++) {
      try (Keel keel =
          Keel.run(folder).with("--headless").env("TMPDIR", folder.toString()).start()) {
        if (round > 0) {
          keel.ask("s.load slot");
          assertThat(keel.ask("game.check").get(0))
              .isIn("check " + reported + " true", "check " + (reported + 1) + " true");
        }
        if (torn == KILLS) {
          return;
        }
        assertThat(round).as("rounds, of which %d hit a write", torn).isLessThan(10 * KILLS);
        keel.send("game.spin");
        keel.await("^saved");
        ProcessHandle process = ProcessHandle.of(keel.pid()).orElseThrow();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        while (!isWriting(keel)) {
          assertThat(System.nanoTime() - deadline).as("no write began").isNegative();
        }
        process.destroyForcibly();
        assertThat(keel.awaitExit()).isEqualTo(128 + 9);
        torn += isWriting(keel) ? 1 : 0;
        List<String> saved =
            keel.output().stream().filter(line -> line.startsWith("saved ")).toList();
        reported = Integer.parseInt(saved.get(saved.size() - 1).substring("saved ".length()));
      }
    }
  }

  private boolean isWriting(Keel keel) throws IOException {
    try (Stream<Path> files = Files.list(Saver.file(folder, ""))) {
      return files.anyMatch(
          file -> file.getFileName().toString().startsWith(".keel-" + keel.pid() + "-"));
    }
  }
}
