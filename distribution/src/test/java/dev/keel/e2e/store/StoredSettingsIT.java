package dev.keel.e2e.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredSettingsIT {
  private static final String FILE =
      """
      # My settings
      loop {
        # Slow motion
        timeScale = 0.5   # for now
      }
      """;

  private static final String START =
      """
      on("set", text -> {
        job = store.setSetting("loop.stepRate", text);
        long frame = c.clock().frame();
        c.onUpdate(delta -> {
          if (c.clock().frame() == frame + 1) say("next frame " + c.settings().getInt("loop.stepRate"));
        });
      });
      on("slide", text -> {
        int[] last = {0};
        c.onUpdate(delta -> {
          int now = c.settings().getInt("loop.stepRate");
          if (last[0] > 0 && now != last[0] && last[0] < 160) say("jumped to " + now);
          if (last[0] < 160) store.setSetting("loop.stepRate", "" + (last[0] = Math.max(100, last[0]) + 1));
        });
      });
      c.onSettings(settings -> { if (settings.getInt("loop.stepRate") == 33) say("edited"); });
      """;

  @TempDir Path folder;

  @Test
  void aSettingIsStoredForGoodAndTheFileStaysTheUsers() throws IOException {
    Path file = Files.createDirectories(folder.resolve("data")).resolve("settings.conf");
    Files.writeString(file, FILE);
    try (Keel keel =
        Saver.run(folder, Saver.jar("", START)).with("-D", "loop.stepRate=20").start()) {
      assertThat(keel.ask("s.set loop.TIMESCALE 2", "e.get loop.timeScale"))
          .containsExactly("Stored the setting \"loop.timeScale\"", "loop.timeScale = 2");
      assertThat(file).hasContent(FILE.replace("0.5", "2"));

      assertThat(
              keel.ask(
                  "s.set loop.timeScale fast",
                  "s.set loop.timeScal 1",
                  "s.set a..b 1",
                  "s.reset a..b"))
          .hasSize(4)
          .startsWith(
              "cannot store the setting \"loop.timeScale\": loop.timeScale must be a number from 0.0 to 100.0, not \"fast\"",
              "cannot store the setting \"loop.timeScal\": unknown setting loop.timeScal; did you mean loop.timeScale?");
      assertThat(keel.ask("s.reset loop.timeScale", "e.get loop.timeScale"))
          .endsWith("loop.timeScale = 1");
      assertThat(Files.readString(file))
          .doesNotContain("timeScale")
          .contains("# My settings", "# Slow motion", "# for now");

      keel.send("game.set 90");
      assertThat(keel.await("^next frame (\\d+)").group(1)).isEqualTo("90");

      // The watcher sees each of these writes late, and none may bring an earlier value back.
      keel.ask("game.slide", "c.wait 70", "s.set loop.timeScale 3");
      assertThat(keel.output()).noneMatch(line -> line.startsWith("jumped"));
      assertThat(Files.readString(file))
          .containsOnlyOnce("stepRate")
          .contains("loop.stepRate = 160");

      Files.writeString(file, "loop.stepRate = 33\n");
      keel.await("^edited");

      Files.writeString(file, "loop {\n");
      keel.await("the settings stay as they were");
      assertThat(keel.ask("s.set loop.timeScale 4", "e.get loop.timeScale"))
          .anyMatch(
              line ->
                  line.endsWith(
                      "does not parse, so it is left as it is (the change holds for this run only)"))
          .endsWith("loop.timeScale = 4");
      assertThat(file).hasContent("loop {\n");
      assertThat(keel.quit()).isZero();
      assertThat(keel.output()).filteredOn(line -> line.contains("stay as they were")).hasSize(1);
      assertThat(keel.errors()).isEmpty();
    }
  }

  @Test
  void aFileOfNulsIsSetAsideAndANewOneIsWritten() throws IOException {
    Path file = Files.createDirectories(folder.resolve("data")).resolve("settings.conf");
    Files.write(file, new byte[300]);
    Keel keel =
        Keel.run(folder)
            .with("--headless")
            .exec("s.set game.name \"Zoë ${HOME}\"", "e.quit")
            .finish();
    assertThat(keel.output()).anyMatch(line -> line.contains("holds only NUL bytes; set aside"));
    assertThat(file.resolveSibling("settings.conf.damaged")).hasSize(300);
    assertThat(Files.readString(file)).isEqualTo("game.name = \"Zoë ${HOME}\"\n");
  }
}
