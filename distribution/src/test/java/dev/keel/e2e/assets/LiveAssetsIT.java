package dev.keel.e2e.assets;

import static dev.keel.e2e.assets.Studio.png;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An artist at work beside one running game. */
class LiveAssetsIT {
  @TempDir static Path folder;
  private static Studio studio;
  private static Keel keel;

  @BeforeAll
  static void start() throws IOException {
    studio = new Studio(folder, command -> command.with("--headless"));
    keel = studio.keel;
  }

  @AfterAll
  static void stop() {
    studio.close();
  }

  @Test
  void aChangedFileReloadsInPlaceWhateverItsSize() throws IOException {
    studio.save("ship.png", png(8, 8, 0xff0000));
    assertThat(studio.load("ship.png", "READY")).isEqualTo("READY 1 8x8");
    assertThat(studio.color("ship.png")).isEqualTo("ff0000ff");

    Files.write(studio.file("ship.png"), png(20, 10, 0x00ff00));

    assertThat(studio.until("ship.png", "20x10")).startsWith("READY");
    assertThat(studio.color("ship.png")).isEqualTo("00ff00ff");
    assertThat(studio.ask("t.sprite ship.png")).isEqualTo("20.0x10.0");
    assertThat(studio.ask("t.load ship.png")).isEqualTo("same");
    assertThat(studio.linesWith("ship.png")).contains("Reloaded assets://ship.png");
  }

  @Test
  void aBadOrDeletedFileKeepsTheLastGoodDataWithOneMessage() throws IOException {
    byte[] good = png(8, 8, 0x0000ff);
    studio.save("rock.png", good);
    studio.load("rock.png", "READY");

    studio.save("rock.png", Arrays.copyOf(good, good.length - 20));
    assertThat(studio.until("rock.png", "!")).startsWith("READY 1 8x8 !assets://rock.png: ");
    keel.ask("k.reload assets", "k.reload render-soft", "k.reload files", "c.wait 60");
    assertThat(studio.color("rock.png")).isEqualTo("0000ffff");
    assertThat(studio.linesWith("rock.png"))
        .singleElement()
        .asString()
        .endsWith("last good version stays");

    Files.delete(studio.file("rock.png"));
    studio.until("rock.png", "no such file");
    assertThat(studio.color("rock.png")).isEqualTo("0000ffff");

    studio.save("rock.png", png(8, 8, 0xffff00));
    assertThat(studio.until("rock.png", "READY 2")).isEqualTo("READY 2 8x8");
    assertThat(studio.color("rock.png")).isEqualTo("ffff00ff");
  }

  @Test
  void aFileThatWasNeverThereShowsAPlaceholderAndIsStillWatched() throws IOException {
    assertThat(studio.load("new/late.png", "FAILED"))
        .contains("assets://new/late.png: no such file");
    assertThat(studio.color("new/late.png")).isEqualTo("ff00ffff");
    keel.ask("t.load new/late.png repeat = true", "c.wait 10", "t.load new/late.png");
    assertThat(studio.linesWith("late.png"))
        .singleElement()
        .asString()
        .endsWith("placeholder is shown");

    studio.save("new/late.png", png(4, 4, 0x123456));

    studio.until("new/late.png", "READY 1 4x4");
    assertThat(studio.color("new/late.png")).isEqualTo("123456ff");
  }

  @Test
  void aNearMissAndAFileOfAnotherKindAreExplained() throws IOException {
    studio.save("Hero.png", png(4, 4, 0));
    studio.save("prose.png", "not a picture");
    studio.save("empty.png", "");

    assertThat(studio.load("hero.png", "FAILED")).contains("did you mean", "Hero.png");
    assertThat(studio.load("prose.png", "FAILED")).contains("assets://prose.png: ");
    assertThat(studio.load("empty.png", "FAILED"))
        .endsWith("assets://empty.png: the file is empty");
    assertThat(studio.ask("t.load ../out.png")).contains("../out.png");
    keel.send("t.load absent.txt");
    assertThat(studio.ask("t.await absent.txt")).contains("assets://absent.txt: no such file");
  }

  @Test
  void textDataAndPixelsLoadToo() throws IOException {
    studio.save("note.txt", "\uFEFFgrüß");
    studio.save("tuning.conf", "speed = 3");
    studio.save("map.json", "{\"wide\": true}");
    studio.save("height.png", png(3, 2, 0x010203));

    assertThat(studio.load("note.txt", "READY")).isEqualTo("READY 1 grüß");
    assertThat(studio.load("tuning.conf", "READY")).isEqualTo("READY 1 {speed=3}");
    assertThat(studio.load("map.json", "READY")).isEqualTo("READY 1 {wide=true}");
    assertThat(studio.ask("t.pixels height.png")).isEqualTo("10203ff");
    assertThat(studio.ask("t.image height.png")).startsWith("a 3x2 ");

    studio.save("whole.conf", "include \"parts/part.conf\"");
    studio.load("whole.conf", "READY");
    studio.save("parts/part.conf", "late = 1");
    studio.until("whole.conf", "{late=1}");

    studio.save("tuning.conf", "speed = {");
    assertThat(studio.until("tuning.conf", "!"))
        .startsWith("READY 1 {speed=3} !assets://tuning.conf");
  }

  @Test
  void oneLoadServesAllAndTheLastReleaseUnloads() throws IOException {
    studio.save("shared.level", "one");
    keel.ask("t.load shared.level", "t.load shared.level");
    studio.until("shared.level", "READY");
    assertThat(studio.linesWith("decode assets://shared.level"))
        .containsExactly("decode assets://shared.level on keel-assets");
    assertThat(keel.ask("d.assets shared"))
        .anyMatch(line -> line.matches("assets://shared.level +Level +ready +1 +probe x2"));

    keel.ask("t.release shared.level", "c.wait 2");
    assertThat(studio.ask("t.show shared.level")).startsWith("READY");
    keel.ask("t.release shared.level", "c.wait 2");

    assertThat(studio.ask("t.show shared.level")).startsWith("RELEASED");
    assertThat(studio.ask("t.release shared.level"))
        .endsWith("probe cannot release assets://shared.level: it holds no reference to it");
    assertThat(studio.ask("d.assets shared")).isEqualTo("0 assets");
  }

  @Test
  void aPluginHoldsItsAssetsThroughSwapsAndUntilItIsRemoved() throws IOException {
    studio.save("mod.png", png(4, 4, 0));
    studio.save("taken.txt", "the file's");
    studio.load("taken.txt", "the file's");
    JarBuilder.plugin(
            """
            package demo;
            public final class Mod implements dev.keel.api.Plugin {
              public void start(dev.keel.api.PluginContext c) {
                var assets = c.require(dev.keel.api.assets.Assets.class);
                assets.add("taken.txt", String.class, "the mod's");
                System.out.println("wide " + assets.await(assets.assetOf(assets.texture("mod.png"))).width());
              }
            }""")
        .writeTo(keel.plugins().resolve("mod.jar"));
    keel.await("^wide 4$");
    keel.ask("k.reload Mod", "k.reload Mod", "c.wait 30");
    assertThat(keel.ask("d.assets mod.png"))
        .anyMatch(line -> line.matches(".* ready +1 +demo.Mod"));
    assertThat(keel.ask("r.textureList mod.png"))
        .anyMatch(line -> line.matches("assets://mod.png +4x4 +RGBA8 +1 +1 +wiped"));

    assertThat(studio.ask("t.show taken.txt")).endsWith("the mod's");
    keel.ask("k.uninstall Mod", "c.wait 2");
    studio.until("taken.txt", "the file's");

    assertThat(studio.ask("d.assets mod.png")).isEqualTo("0 assets");
    assertThat(studio.ask("r.textureList mod.png")).startsWith("0 textures");
  }

  @Test
  void anAssetIsDoneAfterItsDependenciesAndHoldsThem() throws IOException {
    studio.save("world/top.level", "needs:mid.level\ninclude:part.txt");
    studio.save("world/mid.level", "needs:low.level\nneeds:gone.level");
    studio.save("world/low.level", "gate:open-low");
    studio.save("world/part.txt", "first");

    keel.send("t.load world/top.level");
    keel.await("^decode assets://world/low.level");
    assertThat(studio.ask("t.show world/top.level")).startsWith("LOADING");
    assertThat(studio.ask("t.progress -")).matches("[34] 0\\.(0|25)");
    Files.createFile(folder.resolve("open-low"));

    assertThat(studio.until("world/top.level", "READY")).endsWith("first <READY>");
    assertThat(studio.ask("t.progress -")).isEqualTo("0 1.0");
    studio.save("world/part.txt", "second");
    studio.until("world/top.level", "second <READY>");
    assertThat(studio.ask("d.assets world/")).isEqualTo("4 assets");
    keel.ask("t.release world/top.level", "c.wait 2");
    assertThat(studio.ask("d.assets world/")).isEqualTo("0 assets");
  }

  @Test
  void aCycleIsNamedAndALoaderThatThrowsFailsOneLoad() throws IOException {
    studio.save("ring/a.level", "needs:b.level");
    studio.save("ring/b.level", "needs:a.level");
    studio.save("thrower.level", "throw");

    assertThat(studio.load("ring/a.level", "READY")).endsWith("<FAILED>");
    assertThat(studio.linesWith("depends on itself"))
        .singleElement()
        .asString()
        .endsWith("assets://ring/b.level -> assets://ring/a.level -> assets://ring/b.level");
    assertThat(studio.load("thrower.level", "FAILED"))
        .contains("the loader of probe threw", "bad level");
    keel.ask("t.load ring/b.level");
    studio.save("ring/a.level", "free");
    assertThat(studio.until("ring/b.level", "READY")).doesNotContain("!");
    keel.ask(
        "t.release ring/b.level", "t.release ring/a.level", "t.release thrower.level", "c.wait 2");
    assertThat(studio.ask("d.assets ring/")).isEqualTo("0 assets");
  }

  @Test
  void anAssetMadeInCodeIsFoundByNameAndChangesInPlace() {
    keel.ask("t.add made.png 11223344", "t.add made.png 445566ff", "t.load made.png");
    assertThat(studio.color("made.png")).isEqualTo("445566ff");

    keel.ask("t.add made.png 778899ff", "d.reload", "k.reload assets");

    assertThat(studio.color("made.png")).isEqualTo("778899ff");
    assertThat(studio.linesWith("made.png")).isEmpty();
  }

  @Test
  void onlyATextureThatKeepsItsPixelsCanBeUpdated() throws IOException {
    studio.save("wiped.png", png(4, 4, 0));
    studio.save("canvas.png", png(4, 4, 0));
    studio.load("wiped.png", "READY");
    keel.send("t.load canvas.png keepPixels = true");
    studio.until("canvas.png", "READY");

    assertThat(studio.ask("t.paint wiped.png ff0000ff")).contains("keepPixels");
    keel.ask("t.paint canvas.png abcdefff", "k.reload render-soft");

    assertThat(studio.color("canvas.png")).isEqualTo("abcdefff");
  }

  @Test
  void theReloadCommandReadsAFileThatHasNotChanged() throws IOException {
    studio.save("again.txt", "same");
    studio.load("again.txt", "READY");
    String next =
        "READY " + (Integer.parseInt(studio.ask("t.show again.txt").replaceAll("\\D", "")) + 1);

    assertThat(studio.ask("d.reload AGAIN")).isEqualTo("Reloading 1 asset");

    assertThat(studio.until("again.txt", next)).endsWith("same");
    assertThat(studio.ask("d.reload agian.txt")).contains("did you mean again.txt");
  }
}
