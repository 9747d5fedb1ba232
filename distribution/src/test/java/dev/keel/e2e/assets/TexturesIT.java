package dev.keel.e2e.assets;

import static dev.keel.e2e.assets.Studio.png;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.e2e.assets.probe.Probe;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Textures from files on both renderers. */
class TexturesIT {
  /** DXGI's number for each block format. */
  private static final Map<String, Integer> BLOCKS =
      new TreeMap<>(
          Map.of(
              "BC1",
              71,
              "BC2",
              74,
              "BC3",
              77,
              "BC4",
              80,
              "BC4_SIGNED",
              81,
              "BC5",
              83,
              "BC5_SIGNED",
              84,
              "BC6H",
              95,
              "BC6H_SIGNED",
              96,
              "BC7",
              98));

  @TempDir Path folder;

  @Test
  void blocksGoToTheDeviceAsTheyAreAndLookTheSameDecoded() throws IOException {
    try (Display display = new Display();
        Studio studio = new Studio(folder, command -> command.on(display).with("--fixed-step"))) {
      Keel keel = studio.keel;
      for (Map.Entry<String, Integer> format : BLOCKS.entrySet()) {
        studio.save(format.getKey() + ".dds", dds(format.getValue(), Probe.CELL, Probe.CELL, 1));
        keel.send("t.load " + format.getKey() + ".dds smooth = false");
      }
      // Drawn small, so that mips show: the file's, in several strips and of odd sizes, and made
      // ones.
      studio.save("mips.dds", dds(80, 514, 514, 10));
      studio.save("plain.png", png(700, 300, 0x804020));
      keel.ask("t.load mips.dds mipmaps = true", "t.load plain.png mipmaps = true", "c.wait 2");

      BufferedImage compressed = studio.screenshot();
      List<String> listed = keel.ask("r.textureList .dds");
      BLOCKS
          .keySet()
          .forEach(
              name ->
                  assertThat(listed)
                      .anyMatch(
                          line ->
                              line.matches(
                                  "assets://" + name + ".dds +32x32 +" + name + " .* wiped")));
      assertThat(listed).anyMatch(line -> line.matches("assets://mips.dds +514x514 +BC4 +10 .*"));
      assertThat(studio.color("plain.png")).isEqualTo("804020ff");

      // The files are gone, so all that follows comes from the last good bytes.
      Files.move(studio.file(""), folder.resolve("moved"));
      keel.ask("k.reload render-gl");
      assertThat(difference(studio.screenshot(), compressed)).isZero();

      keel.ask("e.set render.gl.compressedTextures false", "c.wait 2");
      assertThat(keel.ask("r.textureList .dds"))
          .filteredOn(line -> line.contains(" RGBA8 "))
          .hasSize(BLOCKS.size() + 1);
      assertThat(difference(studio.screenshot(), compressed)).isLessThanOrEqualTo(3);

      keel.ask("r.renderer soft", "e.set render.gl.compressedTextures true");
      assertThat(difference(studio.screenshot(), compressed)).isLessThanOrEqualTo(3);
      assertThat(studio.ask("r.textureList")).matches("12 textures of \\d+ KiB in soft");

      keel.ask("r.renderer gl");
      assertThat(difference(studio.screenshot(), compressed)).isZero();
    }
  }

  @Test
  void aGifPlaysPausesAndLoopsThroughSwaps() throws IOException {
    List<String> colors = List.of("ff0000ff", "00ff00ff", "0000ffff");
    Files.write(Files.createDirectories(folder.resolve("data/assets")).resolve("fire.gif"), gif());
    // A frame of the file lasts 30 frames of the game, and is looked at in its middle.
    String look = "t.color fire.gif";
    try (Studio studio =
        new Studio(
            folder,
            command ->
                command
                    .with("--headless", "--fixed-step")
                    .exec(
                        "t.load fire.gif",
                        "c.wait 15",
                        look,
                        "c.wait 30",
                        look,
                        "k.reload assets",
                        "k.reload render-soft")
                    .exec(
                        "c.wait 22",
                        look,
                        "c.wait 30",
                        look,
                        "t.play fire.gif pause",
                        "c.wait 30",
                        look)
                    .exec("t.play fire.gif once", "t.play fire.gif play", "c.wait 200", look))) {
      assertThat(studio.ask("t.play fire.gif")).isEqualTo("2 of 3");
      assertThat(studio.keel.output().stream().filter(colors::contains).map(colors::indexOf))
          .containsExactly(0, 1, 2, 0, 0, 2);

      studio.keel.ask("t.play fire.gif play", "t.load absent.png", "c.wait 60");
      assertThat(studio.ask("t.garbage -"))
          .as("the bytes that a steady frame allocates")
          .isEqualTo("0");
    }
  }

  @Test
  void aLargeTextureIsUploadedOverSeveralFramesAndShowsOnlyWhenWhole() throws IOException {
    try (Display display = new Display();
        Studio studio =
            new Studio(
                folder,
                command ->
                    command
                        .on(display)
                        .with("-Dassets.uploadBudget=0.01", "-Drender.gl.uploadThread=false"))) {
      studio.save("wall.png", png(2048, 2048, 0x336699));
      studio.keel.ask("t.load wall.png", "c.wait 10");
      // It is 64 strips, and the budget allows one in a frame.
      assertThat(studio.ask("t.show wall.png")).startsWith("LOADING");
      assertThat(studio.color("wall.png")).isEqualTo(Studio.BACKGROUND);

      studio.keel.ask("k.reload render-gl", "e.set assets.uploadBudget 2");
      studio.until("wall.png", "READY 1");
      BufferedImage shown = studio.screenshot();
      assertThat(shown.getRGB(0, 0, 1, Probe.CELL, null, 0, 1)).containsOnly(0xff336699);

      // The device holds no picture that has been replaced or released.
      studio.save("wall.png", png(16, 16, 0));
      studio.until("wall.png", "16x16");
      studio.keel.send("c.wait 1");
      assertThat(studio.ask("r.textureList")).isEqualTo("1 texture of 1 KiB in gl");
      studio.keel.ask("t.release wall.png", "c.wait 2");
      assertThat(studio.ask("r.textureList")).isEqualTo("0 textures of 0 KiB in gl");
    }
  }

  /** The second driver is as old as Keel allows, and cannot make room for all mips at once. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void texturesArriveWholeWhateverIsSwappedWhileAThreadUploadsThem(boolean oldDriver)
      throws IOException {
    try (Display display = new Display();
        Studio studio =
            new Studio(
                folder,
                command ->
                    oldDriver
                        ? command
                            .on(display)
                            .env("MESA_GL_VERSION_OVERRIDE", "3.3")
                            .env("MESA_EXTENSION_OVERRIDE", "-GL_ARB_texture_storage")
                        : command.on(display))) {
      studio.save("first.png", png(1024, 1024, 0x112233));
      studio.load("first.png", "READY 1");
      assertThat(studio.color("first.png")).isEqualTo("112233ff");
      assertThat(studio.ask("r.textureList")).isEqualTo("1 texture of 4096 KiB in gl");

      List<String> swaps =
          List.of(
              "k.reload render-gl",
              "k.reload window-glfw",
              "k.reload assets",
              "r.renderer soft",
              "k.reload render-soft",
              "r.renderer gl",
              "e.set render.gl.uploadThread false");
      for (int i = 0; i < (oldDriver ? 1 : swaps.size()); i++) {
        String name = i + ".png";
        studio.save(name, png(2048, 1024, 0x336690 + i));
        studio.keel.send("t.load " + name + " mipmaps = true");
        studio.keel.ask("c.wait " + (1 + i % 3), swaps.get(i));
        studio.until(name, "READY 1");
        BufferedImage shown = studio.screenshot();
        int left = (i + 1) * Probe.CELL;
        assertThat(shown.getRGB(left, 0, Probe.CELL, Probe.CELL, null, 0, Probe.CELL))
            .as(swaps.get(i))
            .containsOnly(0xff336690 + i);
      }
    }
  }

  private static int difference(BufferedImage one, BufferedImage other) {
    int most = 0;
    for (int at = 0; at < one.getWidth() * one.getHeight() * 3; at++) {
      int x = at / 3 % one.getWidth();
      int y = at / 3 / one.getWidth();
      int shift = at % 3 * 8;
      most =
          Math.max(
              most,
              Math.abs(
                  ((one.getRGB(x, y) >> shift) & 0xff) - ((other.getRGB(x, y) >> shift) & 0xff)));
    }
    return most;
  }

  /** A DDS file of random blocks. */
  private static byte[] dds(int format, int width, int height, int mips) {
    int blocks =
        IntStream.range(0, mips)
            .map(
                mip -> (Math.max(1, width >> mip) + 3) / 4 * ((Math.max(1, height >> mip) + 3) / 4))
            .sum();
    byte[] content = new byte[blocks * (format == 71 || format == 80 || format == 81 ? 8 : 16)];
    new Random(format).nextBytes(content);
    ByteBuffer file = ByteBuffer.allocate(148 + content.length).order(ByteOrder.LITTLE_ENDIAN);
    file.put("DDS ".getBytes(UTF_8)).putInt(124).putInt(0x21007).putInt(height).putInt(width);
    file.putInt(28, mips)
        .putInt(76, 32)
        .putInt(80, 4)
        .put(84, "DX10".getBytes(UTF_8))
        .putInt(108, 0x1000);
    return file.putInt(128, format).putInt(132, 3).putInt(140, 1).put(148, content).array();
  }

  /** One pixel that is red, green and blue for half a second each, for ever. */
  private static byte[] gif() {
    StringBuilder hex =
        new StringBuilder("474946383961 0100 0100 81 00 00 ff0000 00ff00 0000ff 000000");
    hex.append("21ff0b 4e45545343415045322e30 03010000 00");
    for (String pixel : List.of("44", "4c", "54")) {
      hex.append("21f904 00 3200 00 00 2c 0000 0000 0100 0100 00 02 02")
          .append(pixel)
          .append("01 00");
    }
    return HexFormat.of().parseHex(hex.append("3b").toString().replace(" ", ""));
  }
}
