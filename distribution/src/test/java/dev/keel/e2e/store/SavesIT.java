package dev.keel.e2e.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One engine, asked many things. With a fixed step, a job has ended by the frame after its call.
 */
class SavesIT {
  private static final String MORE =
      """
      @Keep Texture painted;
      @Keep Sprite sprite;
      @Keep Runnable callback;
      @Keep Sprite ship;
      @Keep dev.keel.api.assets.Asset<String> note;
      """;
  private static final String START =
      """
      on("paint", text -> {
        painted = Texture.of(new Pixels(Integer.parseInt(text), 1, PixelFormat.RGBA));
        sprite = Sprite.of(painted, 0, 0, painted.width(), 1);
        callback = () -> {};
      });
      on("painted", text -> say(painted.width() + " " + (sprite.texture() == painted) + " " + sprite.width()));
      on("unpaint", text -> { painted = null; sprite = null; callback = null; });
      var assets = c.require(dev.keel.api.assets.Assets.class);
      on("fetch", text -> { ship = Sprite.of(assets.texture("ship.png")); note = assets.load("note.txt", String.class); });
      on("release", text -> { assets.release(ship.texture()); assets.release(note); ship = null; note = null; });
      on("fetched", text -> say(ship.width() + " " + note.get()));
      on("many", text -> {
        for (int i = 1; i <= 20; i++) { score = i; store.save("many"); }
        store.delete("gone"); say(store.exists("many") + " " + store.exists("gone"));
      });
      """;

  @TempDir static Path folder;
  private static Keel keel;

  @BeforeAll
  static void start() throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(7, 3, BufferedImage.TYPE_INT_ARGB), "png", png);
    JarBuilder game =
        Saver.jar(MORE, START)
            .file("assets/ship.png", png.toByteArray())
            .file("assets/note.txt", "hello");
    keel = Saver.run(folder, game).with("--fixed-step").start();
  }

  @AfterAll
  static void stop() {
    try (Keel running = keel) {
      assertThat(running.quit()).isZero();
      assertThat(running.errors()).isEmpty();
    }
  }

  /** Each command gets the frames that a load takes. */
  private static List<String> ask(String... commands) {
    return keel.ask(
        Stream.of(commands).flatMap(line -> Stream.of(line, "c.wait 5")).toArray(String[]::new));
  }

  private static String shown() {
    return ask("game.show").get(0);
  }

  private static void flipLastByte(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length - 1] ^= 1;
    Files.write(file, bytes);
  }

  @Test
  void aLoadResumesTheWholePluginFromTheSave() {
    assertThat(ask("game.score 7", "game.save whole"))
        .containsExactly("ended SAVE \"whole\": DONE");
    String saved = shown().replace("false", "true");
    assertThat(ask("game.score 8", "game.load whole"))
        .containsExactly("ended LOAD \"whole\": DONE");
    assertThat(shown()).isEqualTo(saved).startsWith("7 [");
  }

  @ParameterizedTest
  @ValueSource(strings = {"start", "frame"})
  void aSaveThatMakesTheGameThrowIsRolledBack(String when) {
    ask("game.score 1", "game.trap " + when, "game.save trap", "game.trap", "game.score 2");
    String before = shown().replace("false", "true");
    List<String> lines = ask("game.load trap");
    assertThat(lines).hasSize(2).endsWith("ended LOAD \"trap\": FAILED");
    assertThat(lines.get(0))
        .contains("cannot load the slot \"trap\"", "trapped", "the game is as it was");
    assertThat(shown()).isEqualTo(before);
  }

  @Test
  void whileAssetsIsStoppedNoSaveOrLoadLosesItsHandles(@TempDir Path own) {
    JarBuilder game =
        Saver.jar(
                "@Keep dev.keel.api.assets.Asset<String> note;",
                """
                var assets = c.optional(dev.keel.api.assets.Assets.class);
                on("fetch", text -> note = assets.get().load("note.txt", String.class));
                on("fetched", text -> say(score + " " + note.get()));
                """)
            .file("assets/note.txt", "hello");
    String[] commands =
        Stream.of(
                "game.save bare",
                "game.fetch",
                "game.score 1",
                "game.save held",
                "game.score 2",
                "k.stop assets",
                "game.save held",
                "game.load held",
                "game.show",
                "k.start assets",
                "game.load held",
                "game.fetched",
                "k.stop assets",
                "game.load bare",
                "game.save bare")
            .flatMap(line -> Stream.of(line, "c.wait 5"))
            .toArray(String[]::new);
    try (Keel engine = Saver.run(own, game).with("--fixed-step").start()) {
      List<String> lines = engine.ask(commands);
      assertThat(lines)
          .containsSubsequence(
              "ended SAVE \"held\": DONE",
              "ended SAVE \"held\": FAILED",
              "ended LOAD \"held\": FAILED",
              "2 [item1, item2] false",
              "ended LOAD \"held\": DONE",
              "1 hello",
              "ended LOAD \"bare\": DONE",
              "ended SAVE \"bare\": DONE")
          .filteredOn(line -> line.contains("a handle that needs assets, which is not running"))
          .hasSize(2);
    }
  }

  @Test
  void anObjectIsReadInTheBackgroundAndRestoredOnRequest() {
    assertThat(
            ask(
                "game.row ada",
                "game.write table",
                "game.row bob",
                "game.read table",
                "game.restore"))
        .containsExactly(
            "ended WRITE \"table\": DONE",
            "ended READ \"table\": DONE",
            "Restored[applied=true, warnings=[]] [ada]");
    assertThat(ask("game.load table").get(0)).contains("table.save holds one object");
  }

  @Test
  void assetsAreSavedByNameAndLoadedAgain() {
    assertThat(
            ask(
                "game.fetch",
                "game.save assets",
                "game.release",
                "game.load assets",
                "game.fetched",
                "game.release"))
        .containsExactly("ended SAVE \"assets\": DONE", "ended LOAD \"assets\": DONE", "7.0 hello");
  }

  @Test
  void theExampleInTheFormatsPageOpens() throws IOException {
    String page = Files.readString(Path.of("..", "docs", "save-format.md"));
    String hex =
        page.substring(page.indexOf("89 4b 53 56"))
            .lines()
            .takeWhile(line -> !line.startsWith("`"))
            .map(line -> line.substring(0, 58).replace(" ", ""))
            .collect(Collectors.joining());
    Files.createDirectories(Saver.file(folder, ""));
    Files.write(Saver.file(folder, "a.save"), HexFormat.of().parseHex(hex));
    assertThat(ask("game.load a", "game.show"))
        .containsExactly("ended LOAD \"a\": DONE", "42 [] true");
  }

  @Test
  void aMissingSlotIsNoError() {
    assertThat(ask("game.exists nothing", "game.load nothing", "game.read nothing", "game.restore"))
        .containsExactly(
            "false",
            "ended LOAD \"nothing\": MISSING",
            "ended READ \"nothing\": MISSING",
            "Restored[applied=false, warnings=[]] []");
  }

  @Test
  void savesOfOneSlotAreWrittenInOrder() throws IOException {
    ask("game.save gone");
    assertThat(ask("game.many"))
        .hasSize(22)
        .startsWith("true false")
        .endsWith("ended DELETE \"gone\": DONE");
    ask("game.score 0", "game.load many");
    assertThat(shown()).startsWith("20 ");
    flipLastByte(Saver.file(folder, "many.save"));
    ask("game.load many");
    assertThat(shown()).startsWith("19 ");
  }

  @Test
  void thePreviousSaveStandsInForADamagedOneAndIsNotDisplacedByIt() throws IOException {
    ask("game.score 31", "game.save hurt", "game.score 32", "game.save hurt");
    flipLastByte(Saver.file(folder, "hurt.save"));
    assertThat(ask("game.load hurt").get(0))
        .contains("hurt.save is damaged: its checksum is wrong; the previous save is used");
    assertThat(shown()).startsWith("31 ");
    assertThat(ask("game.score 33", "game.save hurt").get(0)).endsWith("set aside as hurt.damaged");
    Files.write(Saver.file(folder, "hurt.save"), new byte[100]);
    ask("game.load hurt");
    assertThat(shown()).startsWith("31 ");
  }

  @Test
  void whatCannotBeSavedIsToldOnceAndATextureMadeInCodeStaysTheRunningGames() {
    assertThat(ask("game.paint 3", "game.save art", "game.save art"))
        .containsExactly(
            "the slot \"art\": warning: painted is not saved: this Texture has no lasting name",
            "the slot \"art\": warning: callback is not saved: a lambda cannot be carried",
            "ended SAVE \"art\": DONE",
            "ended SAVE \"art\": DONE");
    assertThat(ask("game.job").get(0)).contains("painted is not saved");
    assertThat(ask("game.paint 5", "game.load art", "game.painted", "game.unpaint"))
        .containsExactly(
            "the slot \"art\": warning: callback starts fresh: a lambda cannot be carried",
            "ended LOAD \"art\": DONE",
            "5 true 3.0");
  }

  @Test
  void theConsoleSavesListsLoadsAndDeletesUnderAnyName() {
    ask(
        "game.score 41",
        "s.save \"../Zoë: CON\" --description=\"Level 2\" --bundle=game",
        "game.score 42");
    assertThat(ask("s.list --bundle=game"))
        .anyMatch(line -> line.matches("\\.\\./Zoë: CON +20\\S+Z +\\d+ +Level 2"));
    assertThat(keel.ask("s.load \"../Zoë: CON\" --bundle=game", "game.show").get(2))
        .startsWith("41 ");
    assertThat(
            ask("s.delete \"../Zoë: CON\" --bundle=game", "s.load \"../Zoë: CON\" --bundle=game"))
        .contains("Deleted the slot \"../Zoë: CON\"", "demo.Game has no slot \"../Zoë: CON\"");
    assertThat(ask("game.save " + "x".repeat(201)).get(0))
        .endsWith("a slot's name has 1 to 200 characters");
  }

  @Test
  void anotherPluginHasSlotsOfItsOwnWhichOutliveItsRenaming() throws IOException {
    Path jar = Saver.jar("", "Mod", Saver.MEMBERS, "").writeTo(folder.resolve("mod.jar"));
    ask("game.save shared", "k.install " + jar);
    assertThat(ask("mod.exists shared", "mod.score 5", "mod.save shared"))
        .containsExactly("false", "ended SAVE \"shared\": DONE");
    ask("k.uninstall mod");
    String members =
        Saver.MEMBERS.replace("@Keep int score;", "@Keep long score; @Keep int lives = 3;");
    Path renamed =
        Saver.jar("@Formerly(\"Mod\")", "Extra", members, "on(\"lives\", text -> say(lives));")
            .writeTo(folder.resolve("extra.jar"));
    assertThat(ask("k.install " + renamed, "extra.load shared", "extra.show", "extra.lives"))
        .endsWith("ended LOAD \"shared\": DONE", "5 [item5] true", "3");
    ask("k.uninstall extra");
  }
}
