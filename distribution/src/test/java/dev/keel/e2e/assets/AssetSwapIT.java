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
      assertThat(studio.ask("t.show slow.level")).startsWith("LOADING");

      Files.createFile(folder.resolve("open"));

      assertThat(studio.until("slow.level", "READY")).isEqualTo("READY 1 edition-2:slow");
      assertThat(studio.until("queued.png", "READY")).isEqualTo("READY 1 4x4");
      assertThat(studio.color("queued.png")).isEqualTo("aabbccff");

      // A value of the game's own class is made anew, from the last good bytes if need be.
      studio.save("slow.level", "throw");
      studio.until("slow.level", "!");
      swapLoader(keel, "edition-3");
      assertThat(studio.ask("t.show slow.level")).startsWith("READY 1 edition-3:slow !");
      assertThat(studio.linesWith("bad level"))
          .filteredOn(line -> line.startsWith("assets://"))
          .hasSize(1);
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
    keel.await("^Swapped probe");
  }
}
