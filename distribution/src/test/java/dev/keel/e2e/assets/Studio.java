package dev.keel.e2e.assets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.e2e.assets.probe.Probe;
import dev.keel.fixtures.JarBuilder;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;

/** An engine that runs the {@link Probe}, and the folder in which an artist saves its assets. */
final class Studio implements AutoCloseable {
  static final String BACKGROUND = "203040ff";

  final Keel keel;

  /** The number of suspensions and rollbacks that the test brings about. */
  int expectedFaults;

  private final Path folder;

  Studio(Path folder, UnaryOperator<Keel.Builder> options) throws IOException {
    this.folder = folder;
    Files.createDirectories(file(""));
    game().writeTo(folder.resolve("plugins/probe.jar"));
    keel = options.apply(Keel.run(folder).with("-Dwindow.width=512", "-Dwindow.height=64")).start();
  }

  static JarBuilder game() {
    return JarBuilder.plugin(Probe.class).header("Keel-Name", "probe");
  }

  static byte[] png(int width, int height, int rgb) throws IOException {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int at = 0; at < width * height; at++) {
      image.setRGB(at % width, at / width, rgb);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }

  Path file(String name) {
    return folder.resolve("data/assets").resolve(name);
  }

  /** Saves by rename, as careful editors do. */
  void save(String name, byte[] content) throws IOException {
    Files.createDirectories(file(name).getParent());
    Path whole = Files.write(folder.resolve("saving"), content);
    Files.move(whole, file(name), StandardCopyOption.ATOMIC_MOVE);
  }

  void save(String name, String text) throws IOException {
    save(name, text.getBytes(UTF_8));
  }

  /** The last line of a command's answer. */
  String ask(String command) {
    List<String> lines =
        keel.ask(command).stream()
            .filter(line -> !line.matches("(Reloaded|decode|store) .*"))
            .toList();
    return lines.get(lines.size() - 1);
  }

  /** Waits until an asset's description has this in it, and returns the description. */
  String until(String uri, String text) {
    keel.send("t.until " + uri + " " + text);
    return keel.await("^arrived " + Pattern.quote(uri) + " (.*)").group(1);
  }

  /** Loads an asset and waits for this. */
  String load(String uri, String text) {
    keel.send("t.load " + uri);
    return until(uri, text);
  }

  /** What the screen shows of a texture, as RRGGBBAA. */
  String color(String uri) {
    keel.send("c.wait 1");
    return ask("t.color " + uri);
  }

  List<String> linesWith(String text) {
    return keel.output().stream()
        .filter(line -> line.contains(text) && !line.startsWith("arrived"))
        .toList();
  }

  BufferedImage screenshot() throws IOException {
    keel.ask("c.wait 1", "r.screenshot shot.png");
    return ImageIO.read(folder.resolve("shot.png").toFile());
  }

  @Override
  public void close() {
    try (keel) {
      assertThat(keel.ask("k.leaks"))
          .as(keel::toString)
          .contains("No retired class loader is alive.");
      assertThat(keel.quit()).isZero();
      assertThat(keel.errors()).isEmpty();
      assertThat(keel.output())
          .filteredOn(line -> line.matches(".*(warning:|suspended|rolled back).*"))
          .hasSize(expectedFaults);
    }
  }
}
