package dev.keel.e2e.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A game under real keys, while good and bad versions of it are dropped in. */
class NewVersionIT {
  private static final String BOOM = "if (true) throw new IllegalStateException(\"boom\");";

  @TempDir Path folder;

  private static String game(String label, String members, String start) {
    return Sources.plugin(
        "Game",
        "@Keep int frames; @Keep int taps;" + members,
        """
        Input input = c.require(Input.class);
        c.onUpdate(d -> {
          say("LABEL frame " + ++frames);
          if (input.wasPressed(Key.SPACE)) say("LABEL tap " + ++taps);
        });"""
                .replace("LABEL", label)
            + start);
  }

  @Test
  void aVersionWithAFieldAddedAndOneRemovedGoesOnFromTheOldState() throws IOException {
    buildByHand(game("v1", "@Keep String removed = \"x\";", ""));
    try (Display display = new Display();
        Keel keel = Keel.run(folder).on(display).start()) {
      keel.await("^v1 frame");
      display.focus(keel);
      display.xdotool("key", "space");
      keel.await("^v1 tap 1$");
      buildByHand(
          game(
              "v2",
              "@Keep int added = 7;",
              "say(\"added \" + added + \" at \" + (frames - c.clock().frame()));"));
      keel.await("^added 7 at 0$");
      keel.await("^Swapped demo.Game in [\\d.]+ ms");
      display.xdotool("key", "space");
      keel.await("^v2 tap 2$");

      assertThat(keel.quit()).isZero();
      assertFramesUnbroken(keel);
    }
  }

  @Test
  void eachBadJarGetsOneLineAndTheGameGoesOnWithItsState() throws IOException {
    Path jar = JarBuilder.plugin(game("v1", "", "")).writeTo(folder.resolve("plugins/game.jar"));
    byte[] good = Files.readAllBytes(jar);
    Path far =
        JarBuilder.library("package far; public class Away {}").writeTo(folder.resolve("far.jar"));
    Map<String, byte[]> bad = new LinkedHashMap<>();
    bad.put("truncated", Arrays.copyOf(good, good.length / 2));
    bad.put("empty", new byte[0]);
    bad.put("not a jar", "some text".getBytes(UTF_8));
    bad.put(
        "package far", JarBuilder.plugin(game("bad", "far.Away away;", "")).against(far).bytes());
    bad.put(
        "newer Java",
        JarBuilder.plugin(game("bad", "", ""))
            .edit("demo/Game.class", NewVersionIT::fromTheFuture)
            .bytes());
    bad.put(
        "constructor threw",
        JarBuilder.plugin(game("bad", "public Game() {" + BOOM + "}", "")).bytes());
    bad.put("start threw", JarBuilder.plugin(game("bad", "", BOOM)).bytes());
    bad.put(
        "update threw",
        JarBuilder.plugin(game("bad", "", "c.onUpdate(d -> {" + BOOM + "});")).bytes());

    try (Display display = new Display();
        Keel keel = Keel.run(folder).on(display).start()) {
      keel.await("^v1 frame");
      display.focus(keel);
      int taps = 0;
      for (Map.Entry<String, byte[]> attempt : bad.entrySet()) {
        Files.write(jar, attempt.getValue());
        keel.await("^game.jar: .*" + attempt.getKey());
        display.xdotool("key", "space");
        keel.await("^v1 tap " + ++taps + "$");
      }
      JarBuilder.plugin(game("v2", "public void stop() {" + BOOM + "}", "")).writeTo(jar);
      keel.await("^Swapped");
      Files.write(jar, good);
      keel.await("^game.jar: stop threw");
      keel.await("^Swapped");

      assertThat(keel.quit()).isZero();
      assertThat(keel.output())
          .filteredOn(line -> line.contains("game.jar"))
          .hasSize(bad.size() + 1);
      assertThat(keel.errors()).isEmpty();
      assertFramesUnbroken(keel);
    }
  }

  /** As the manual says: javac against lib/, then jar. */
  private void buildByHand(String source) throws IOException {
    Path classes = Files.createTempDirectory(folder, "classes");
    Path file = Files.writeString(folder.resolve("Game.java"), source);
    Path tools = Path.of(System.getProperty("java.home"), "bin");
    Display.execute(
        Map.of(), tools + "/javac", "-cp", Keel.HOME + "/lib/*", "-d", "" + classes, "" + file);
    Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(classes.resolve(JarBuilder.PLUGIN_LIST), "demo.Game");
    Path jar = Files.createDirectories(folder.resolve("plugins")).resolve("game.jar");
    Display.execute(Map.of(), tools + "/jar", "cf", "" + jar, "-C", "" + classes, ".");
  }

  private static byte[] fromTheFuture(byte[] classFile) {
    classFile[7] = 99;
    return classFile;
  }

  private static void assertFramesUnbroken(Keel keel) {
    List<Integer> frames =
        keel.output().stream()
            .filter(line -> line.matches("v\\d frame \\d+"))
            .map(line -> Integer.valueOf(line.substring(line.lastIndexOf(' ') + 1)))
            .toList();
    assertThat(frames)
        .isNotEmpty()
        .isEqualTo(IntStream.rangeClosed(1, frames.size()).boxed().toList());
  }
}
