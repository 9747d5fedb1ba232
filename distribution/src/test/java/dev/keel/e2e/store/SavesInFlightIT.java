package dev.keel.e2e.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Jobs that are under way when something leaves. The test holds the folder's lock to keep them so.
 */
class SavesInFlightIT {
  @TempDir Path folder;

  private FileChannel holdFolder() throws IOException {
    FileChannel channel =
        FileChannel.open(Saver.file(folder, ".keel-store.lock"), StandardOpenOption.WRITE);
    channel.lock();
    return channel;
  }

  private static void awaitLoad(Keel keel, String slot, String shown) {
    keel.send("game.load " + slot);
    keel.await("^ended LOAD \"" + slot + "\": DONE");
    assertThat(keel.ask("game.show").get(0)).startsWith(shown);
  }

  @Test
  void swapsOfTheGameAndOfTheStoreLoseNoJobAndReportEachOnce() throws IOException {
    String start =
        """
        on("busy", text -> {
          store.save(text); store.load("first"); c.require(Bundles.class).reload("store");
          new Thread(() -> {
            while (!isIn("Worker", "close") || !isIn("Slot", "write")) Thread.yield();
            say("the store is leaving in a write");
          }).start();
        });
        """;
    String members =
        """
        static boolean isIn(String type, String method) {
          return Thread.getAllStackTraces().values().stream().flatMap(Arrays::stream).anyMatch(
              at -> at.getClassName().equals("dev.keel.store." + type) && at.getMethodName().equals(method));
        }
        """;
    try (Keel keel = Saver.run(folder, Saver.jar(members, start)).start()) {
      keel.ask("game.score 1", "s.save first", "game.score 2");
      FileChannel held = holdFolder();
      // Frames and swaps go on while the worker waits.
      assertThat(keel.ask("game.save second", "game.load first", "k.reload game", "game.job"))
          .noneMatch(line -> line.startsWith("ended"))
          .endsWith("LOAD \"first\": RUNNING []");
      held.close();
      keel.await("^ended LOAD \"first\": DONE");
      assertThat(keel.ask("game.show")).containsExactly("1 [item1] true");
      awaitLoad(keel, "second", "2 ");

      keel.ask("game.score 3");
      held = holdFolder();
      keel.send("game.busy third");
      keel.await("^the store is leaving in a write");
      assertThat(Saver.file(folder, "third.save")).doesNotExist();
      held.close();
      keel.await("^ended LOAD \"first\": DONE");
      assertThat(keel.ask("k.reload store", "game.show")).endsWith("1 [item1] true");
      awaitLoad(keel, "third", "3 ");

      keel.ask("k.stop game", "s.delete second", "k.start game");
      assertThat(keel.ask("k.leaks"))
          .noneMatch(line -> line.contains("store") || line.contains("demo.Game"));
      assertThat(keel.quit()).isZero();
      assertThat(keel.output().stream().filter(line -> line.startsWith("ended")))
          .containsExactly(
              "ended SAVE \"first\": DONE",
              "ended SAVE \"second\": DONE",
              "ended LOAD \"first\": DONE",
              "ended LOAD \"second\": DONE",
              "ended SAVE \"third\": DONE",
              "ended LOAD \"first\": DONE",
              "ended LOAD \"third\": DONE",
              "ended DELETE \"second\": DONE");
      assertThat(keel.errors()).isEmpty();
    }
  }

  @Test
  void savesThatAreAskedForAsTheEngineEndsAreFinished() {
    JarBuilder game =
        Saver.jar(
            "public void stop() { if (trap.equals(\"end\")) { trap = \"\"; score = 6; store.save(\"stop\"); } }",
            """
            c.onQuit(() -> { store.save("quit"); trap = "end"; });
            on("exit", text -> { store.save("exit"); System.exit(0); });
            """);
    Keel first =
        Saver.run(folder, game).exec("game.ballast 30000000", "game.score 5", "e.quit").finish();
    assertThat(first.errors()).isEmpty();
    try (Keel keel = Keel.run(folder).with("--headless").start()) {
      awaitLoad(keel, "quit", "5 ");
      awaitLoad(keel, "stop", "6 ");
      keel.send("game.exit");
      assertThat(keel.awaitExit()).isZero();
    }
    assertThat(Saver.file(folder, "exit.save").toFile().length()).isGreaterThan(30_000_000);
  }

  @Test
  void aStateThatWouldNotLoadIsAnErrorAndTheOldSaveStays() {
    JarBuilder game =
        Saver.jar(
            """
            record Pos(int x, int y) {}
            record Step(Step before) {}
            @Keep Map<Pos, String> grid = new HashMap<>();
            @Keep Set<Step> seen = new HashSet<>();
            """,
            """
            on("grid", text -> { for (int i = 0; i < 100_000; i++) grid.put(new Pos(i / 316, i % 316), "at" + i); });
            on("walk", text -> { Step at = null; for (int i = 0; i < 300; i++) seen.add(at = new Step(at)); });
            on("look", text -> say(grid.get(new Pos(300, 7)) + " " + seen.size()));
            """);
    try (Keel keel = Saver.run(folder, game).start()) {
      keel.ask("game.grid", "game.score 1", "s.save slot", "game.walk", "game.score 2");
      assertThat(keel.ask("s.save slot"))
          .containsExactly(
              "cannot save the slot \"slot\": the state has a key that is nested deeper than the"
                  + " limit of 256, in a HashSet of demo.Game$Step",
              "ended SAVE \"slot\": FAILED");
      awaitLoad(keel, "slot", "1 ");
      assertThat(keel.ask("game.look")).containsExactly("at94807 0");
    }
  }

  @Test
  void aFullDiskIsAnErrorAndTheOldSaveStays() throws IOException {
    try (SmallDisk disk = SmallDisk.at(folder.resolve("data/saves"));
        Keel keel =
            disk.limit(Saver.run(folder, Saver.jar("", "c.onQuit(() -> store.save(\"last\"));")))
                .start()) {
      keel.ask("game.score 1", "s.save slot", "game.score 2", "s.save slot", "game.score 3");
      byte[] previous = Files.readAllBytes(Saver.file(folder, "slot.previous"));
      List<String> lines = keel.ask("game.ballast " + 2 * SmallDisk.BYTES, "s.save slot");
      assertThat(lines).hasSize(2).endsWith("ended SAVE \"slot\": FAILED");
      assertThat(lines.get(0))
          .contains(
              "cannot save the slot \"slot\"", "slot.save: ", disk.error(), "the old save stays");
      try (Stream<Path> files = Files.list(Saver.file(folder, ""))) {
        assertThat(files.map(file -> file.getFileName().toString()))
            .containsExactlyInAnyOrder("slot.save", "slot.previous", ".keel-store.lock");
      }
      assertThat(Saver.file(folder, "slot.previous")).hasBinaryContent(previous);
      awaitLoad(keel, "slot", "2 ");
      keel.ask("game.ballast " + 2 * SmallDisk.BYTES);
      assertThat(keel.quit()).isZero();
      assertThat(keel.output()).anyMatch(line -> line.startsWith("cannot save the slot \"last\""));
    }
  }
}
