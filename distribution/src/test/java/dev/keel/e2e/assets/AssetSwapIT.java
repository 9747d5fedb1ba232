package dev.keel.e2e.assets;

import static dev.keel.e2e.assets.Studio.png;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Swaps in the middle of loading. */
class AssetSwapIT {
  @TempDir Path folder;

  @Test
  void loadsInFlightSurviveASwapOfEachSide() throws IOException {
    try (Studio studio = new Studio(folder, command -> command.with("--headless"))) {
      Keel keel = studio.keel;
      studio.save("slow.level", "gate:open\nslow");
      studio.save("queued.png", png(4, 4, 0xaabbcc));
      keel.send("t.load slow.level");
      keel.await("^decode assets://slow.level");
      keel.ask("t.load queued.png", "k.reload assets", "k.reload files");
      swapLoader(keel, "edition-2");
      keel.await("^Swapped probe");
      assertThat(studio.ask("t.show slow.level")).startsWith("LOADING");

      Files.createFile(folder.resolve("open"));

      assertThat(studio.until("slow.level", "READY")).isEqualTo("READY 1 edition-2:slow");
      assertThat(studio.until("queued.png", "READY")).isEqualTo("READY 1 4x4");
      assertThat(studio.color("queued.png")).isEqualTo("aabbccff");

      // A value of the game's own class is made anew, from the last good bytes if need be.
      studio.save("slow.level", "throw");
      studio.until("slow.level", "!");
      swapLoader(keel, "edition-3");
      keel.await("^Swapped probe");
      assertThat(studio.ask("t.show slow.level")).startsWith("READY 1 edition-3:slow !");
      assertThat(studio.linesWith("bad level"))
          .filteredOn(line -> line.startsWith("assets://"))
          .hasSize(1);

      // A new loader that fails is rolled back, and the old one has its value again.
      studio.save("slow.level", "good");
      studio.until("slow.level", "edition-3:good");
      keel.ask("t.insist slow.level");
      studio.expectedFaults = 1;
      swapLoader(keel, "broken---");
      keel.await("^probe.jar: rolled back");
      keel.send("c.wait 5");
      assertThat(studio.ask("t.show slow.level")).matches("READY \\d edition-3:good");
    }
  }

  @Test
  void whatHappensUnderAVersionOfAssetsThatIsRolledBackStands() throws IOException {
    try (Studio studio = new Studio(folder, command -> command.with("--headless"))) {
      studio.save("old.txt", "old");
      studio.save("new.txt", "new");
      studio.keel.ask();
      JarBuilder.plugin(
              """
                package demo;
                import dev.keel.api.*;
                public final class Busy implements Plugin {
                  public void start(PluginContext c) {
                    var assets = c.require(dev.keel.api.assets.Assets.class);
                    var old = assets.load("old.txt", String.class);
                    c.onUpdate(d -> {
                      if (System.clearProperty("on.trial") != null) {
                        assets.release(old);
                        assets.load("new.txt", String.class);
                      }
                    });
                  }
                }""")
          .writeTo(studio.keel.plugins().resolve("busy.jar"));
      studio.keel.await("^Added demo.Busy");
      JarBuilder faulty =
          JarBuilder.library(
              """
                package dev.keel.assets;
                public final class Faulty implements dev.keel.api.Plugin {
                  int frames;
                  public void start(dev.keel.api.PluginContext c) {
                    System.setProperty("on.trial", "");
                    c.onUpdate(d -> { if (++frames == 2) throw new IllegalStateException(); });
                  }
                }""");
      JarBuilder assets =
          JarBuilder.copyOf(Keel.shipped("assets"))
              .replace(
                  JarBuilder.PLUGIN_LIST, "AssetsPlugin", "AssetsPlugin\ndev.keel.assets.Faulty");
      String name = "dev/keel/assets/Faulty.class";
      faulty.edit(
          name,
          bytes -> {
            assets.file(name, bytes);
            return bytes;
          });
      studio.expectedFaults = 1;
      assets.writeTo(studio.keel.plugins().resolve("assets.jar"));
      studio.keel.await("^assets.jar: rolled back");

      assertThat(studio.keel.ask("d.assets .txt"))
          .anyMatch(line -> line.matches("assets://new.txt .* demo.Busy"))
          .endsWith("1 asset");
      assertThat(studio.load("new.txt", "READY")).endsWith("new");
      assertThat(studio.load("old.txt", "READY")).endsWith("old");
    }
  }

  @Test
  void aSavedGameFindsItsAssetsReadyAndHeldInAnotherRun() throws IOException {
    try (Studio studio = new Studio(folder, command -> command.with("--headless"))) {
      studio.save("hero.png", png(4, 4, 0x445566));
      studio.save("rules.conf", "lives = 3");
      studio.save("one.level", "first");
      studio.keel.ask("t.load hero.png smooth = false", "t.load hero.png smooth = false");
      for (String uri : List.of("rules.conf", "one.level")) {
        studio.load(uri, "READY");
        studio.keel.send("t.insist " + uri);
      }
      studio.keel.send("t.save quick");
      studio.keel.await("^store SAVE .*DONE");
    }
    try (Studio studio = new Studio(folder, command -> command.with("--headless"))) {
      studio.keel.send("t.restore quick");

      assertThat(studio.keel.await("^store LOAD .*: (.*)").group(1))
          .as(studio.keel::toString)
          .isEqualTo("DONE");
      studio.until("hero.png", "READY");
      assertThat(studio.color("hero.png")).isEqualTo("445566ff");
      assertThat(studio.keel.ask("d.assets hero"))
          .anyMatch(line -> line.matches(".*\"smooth\":false.* probe x2"));
    }
  }

  @Test
  void underFixedStepAMountTakesEffectInTheNextFrame() throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("data/assets")).resolve("a.txt"), "base");
    Files.writeString(Files.createDirectories(folder.resolve("dlc")).resolve("a.txt"), "over");
    try (Studio studio =
        new Studio(
            folder,
            command ->
                command
                    .with("--headless", "--fixed-step")
                    .exec(
                        "t.load a.txt",
                        "c.wait 1",
                        "t.show a.txt",
                        "t.mount dlc",
                        "c.wait 1",
                        "t.show a.txt"))) {
      studio.keel.ask();
      assertThat(studio.keel.output()).containsSubsequence("READY 1 base", "READY 2 over");
    }
  }

  @Test
  void aPackOverridesALoadedAssetUntilItIsRemoved() throws IOException {
    try (Studio studio = new Studio(folder, command -> command.with("--headless"))) {
      Path plugins = studio.keel.plugins();
      Studio.game()
          .file("assets/hull.png", png(4, 4, 0x111111))
          .writeTo(plugins.resolve("probe.jar"));
      studio.load("hull.png", "READY");

      Path pack =
          JarBuilder.library()
              .file("hull.png", png(6, 6, 0x222222))
              .writeTo(plugins.resolve("skin.zip"));
      studio.until("hull.png", "6x6");
      assertThat(studio.color("hull.png")).isEqualTo("222222ff");

      Files.delete(pack);
      studio.until("hull.png", "4x4");
      assertThat(studio.color("hull.png")).isEqualTo("111111ff");
    }
  }

  @Test
  void whateverHappensEveryHeldAssetEndsWithItsFilesContent() throws IOException {
    Random random = new Random(1);
    int files = 12;
    int[] holds = new int[files];
    int[] versions = new int[files];
    try (Studio studio =
        new Studio(folder, command -> command.with("--headless", "-Dassets.workers=3"))) {
      for (int step = -files; step < 150; step++) {
        int file = step < 0 ? files + step : random.nextInt(files);
        int choice = step < 0 ? 0 : random.nextInt(20);
        if (choice < 7) {
          String needs = file == 0 ? "" : "\nneeds:" + random.nextInt(file) + ".level";
          studio.save(file + ".level", "v" + ++versions[file] + ";" + needs);
        } else if (choice < 13) {
          holds[file]++;
          studio.keel.send("t.load " + file + ".level");
        } else if (choice < 17 && holds[file] > 0) {
          holds[file]--;
          studio.keel.send("t.release " + file + ".level");
        } else if (choice == 19) {
          studio.keel.send(
              "k.reload " + List.of("assets", "files", "probe").get(random.nextInt(3)));
        } else {
          studio.keel.ask("c.wait 1");
        }
      }

      assertThat(holds).isNotEqualTo(new int[files]);
      for (int file = 0; file < files; file++) {
        if (holds[file] > 0) {
          assertThat(studio.until(file + ".level", "v" + versions[file] + ";"))
              .doesNotContain("!", "FAILED", "RELEASED");
        }
        for (; holds[file] > 0; holds[file]--) {
          assertThat(studio.ask("t.release " + file + ".level")).isEqualTo("released");
        }
      }
      studio.keel.send("c.wait 2");
      assertThat(studio.ask("d.assets")).isEqualTo("0 assets");
      assertThat(studio.ask("t.progress -")).isEqualTo("0 1.0");
    }
  }

  private static void swapLoader(Keel keel, String edition) {
    Studio.game()
        .edit(
            "dev/keel/e2e/assets/probe/LevelLoader.class",
            bytes ->
                new String(bytes, ISO_8859_1).replace("edition-1", edition).getBytes(ISO_8859_1))
        .writeTo(keel.plugins().resolve("probe.jar"));
  }
}
