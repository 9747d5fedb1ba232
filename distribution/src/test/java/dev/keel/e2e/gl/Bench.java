package dev.keel.e2e.gl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.support.AtomicFiles;
import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.e2e.gl.lab.Lab;
import dev.keel.fixtures.JarBuilder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** A running engine with a small window and the {@link Lab} as its game. */
final class Bench implements AutoCloseable {
  private final Display display = new Display(320, 240);
  private final Path folder;
  private final Keel keel;
  private String window;

  Bench(Path folder) throws IOException {
    this.folder = folder;
    Files.createDirectories(folder.resolve("data/assets"));
    JarBuilder.plugin(Lab.class).writeTo(folder.resolve("plugins/lab.jar"));
    keel =
        Keel.run(folder)
            .on(display)
            .with("-D", "window.width=160", "-D", "window.height=96")
            .with("-D", "loop.focusedLimit=300", "-D", "loop.unfocusedLimit=300")
            // A software driver compiles for seconds while the other tests keep it waiting.
            .with("-D", "loop.watchdog=0")
            .start();
    window = display.window(keel);
  }

  Keel keel() {
    return keel;
  }

  Path asset(String path) {
    return keel.data().resolve("assets").resolve(path);
  }

  /** Saves a file under {@code assets://} in one step, as an editor does. */
  void save(String path, String text) throws IOException {
    Files.createDirectories(asset(path).getParent());
    AtomicFiles.write(asset(path), text.getBytes(UTF_8));
  }

  /** Runs commands and a few frames after them, and returns what was printed. */
  List<String> run(String... commands) {
    return keel.ask(
        Stream.concat(Stream.of(commands), Stream.of("c.wait 4")).toArray(String[]::new));
  }

  /** Shows a scene, which has to print nothing. */
  void show(String scene) {
    assertThat(run("lab.show \"" + scene + "\"")).isEmpty();
  }

  /** Shows a shader from a file once that has loaded, and returns any warnings. */
  List<String> showFile(String path) {
    int before = keel.output().size();
    run("lab.show \"file " + path + "\"");
    awaitLoaded(path);
    List<String> lines = keel.output();
    return lines.stream().skip(before).filter(line -> line.startsWith("warning")).toList();
  }

  /** Runs frames until an asset is done, and a few more. */
  void awaitLoaded(String path) {
    boolean done =
        IntStream.range(0, 1000)
            .anyMatch(attempt -> !String.join("", run("d.assets " + path)).contains(" loading "));
    assertThat(done).as(path).isTrue();
  }

  /** Has the window destroyed with its context, and another one made. */
  void renewWindow() {
    Path jar = Keel.shipped("window-glfw");
    run("k.uninstall window-glfw");
    run("k.install \"" + jar + "\"");
    window = display.window(keel);
  }

  /** The one line that a command prints. */
  String answer(String command) {
    List<String> lines = keel.ask(command);
    assertThat(lines).hasSize(1);
    return lines.get(0);
  }

  /** One of the renderer's statistics. */
  long figure(String name) {
    return Long.parseLong(answer("lab.figures").replaceAll(".*\\b" + name + "=(\\d+).*", "$1"));
  }

  /** The calls that reach the driver in the frame after these commands. */
  List<String> calls(String... commands) {
    run(Stream.concat(Stream.of(commands), Stream.of("lab.spy")).toArray(String[]::new));
    return List.of(answer("lab.calls").split(";", -1));
  }

  BufferedImage screenshot() throws IOException {
    assertThat(answer("r.screenshot shot.png")).startsWith("Saved ");
    BufferedImage image = ImageIO.read(folder.resolve("shot.png").toFile());
    Files.delete(folder.resolve("shot.png"));
    return image;
  }

  /**
   * Checks the middle of cells of 16 by 16, on the screen and in a screenshot.
   *
   * @param rows each has colours as six hexadecimal digits, with spaces between them
   */
  void assertCells(String... rows) throws IOException {
    assertThat(cells(screenshot(), rows)).as("screenshot").containsExactly(rows);
    assertThat(cells(display.capture(window), rows)).as("screen").containsExactly(rows);
    assertThat(answer("lab.error")).isEqualTo("0");
  }

  @Override
  public void close() {
    try (display) {
      assertThat(keel.quit()).isZero();
      assertThat(keel.errors()).isEmpty();
    } finally {
      keel.close();
    }
  }

  private static Stream<String> cells(BufferedImage image, String[] like) {
    return IntStream.range(0, like.length)
        .mapToObj(row -> cells(image, row, like[row].split(" ", -1).length));
  }

  private static String cells(BufferedImage image, int row, int count) {
    return IntStream.range(0, count)
        .mapToObj(cell -> "%06x".formatted(image.getRGB(16 * cell + 8, 16 * row + 8) & 0xffffff))
        .collect(Collectors.joining(" "));
  }
}
