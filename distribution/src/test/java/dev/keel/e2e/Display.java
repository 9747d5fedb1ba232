package dev.keel.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.kernel.osgi.ScratchFolder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An X server of a test's own, with real keys and a screen to look at. It has no window manager.
 */
public final class Display implements AutoCloseable {
  private final Path folder;
  private final Process server;
  private final String name;

  /** Starts Xvfb with a 1600 by 900 screen. */
  public Display() {
    this(1600, 900);
  }

  public Display(int width, int height) {
    try {
      folder = Files.createTempDirectory("keel-display-");
      String screen = width + "x" + height + "x24";
      server =
          new ProcessBuilder(
                  "Xvfb",
                  "-displayfd",
                  "1",
                  "-screen",
                  "0",
                  screen,
                  "-noreset",
                  "-nolisten",
                  "tcp",
                  "-fbdir",
                  folder.toString())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String number = server.inputReader(UTF_8).readLine();
      name = ":" + Objects.requireNonNull(number, "Xvfb did not start");
    } catch (IOException e) {
      throw new UncheckedIOException("Xvfb is needed; test.sh installs it", e);
    }
  }

  /** The value for {@code DISPLAY}. */
  public String name() {
    return name;
  }

  /** Runs an X client to its end, and returns its output. */
  public String run(String... command) {
    return execute(Map.of("DISPLAY", name), command);
  }

  public String xdotool(String... arguments) {
    return run(Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toArray(String[]::new));
  }

  /** Waits for an engine's window, and returns its X id. */
  public String window(Keel keel) {
    String pid = Long.toString(keel.pid());
    return xdotool("search", "--sync", "--onlyvisible", "--pid", pid)
        .lines()
        .findFirst()
        .orElseThrow();
  }

  /** Waits for an engine's window, gives it the keyboard, and returns its X id. */
  public String focus(Keel keel) {
    String window = window(keel);
    xdotool("windowfocus", "--sync", window);
    return window;
  }

  /** What the screen shows now. */
  public BufferedImage capture() {
    try {
      // Xvfb keeps the screen in a file in the format of xwd: a header, a palette, then the rows.
      ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("Xvfb_screen0")));
      int start = file.getInt(0) + file.getInt(76) * 12;
      int stride = file.getInt(48);
      BufferedImage image =
          new BufferedImage(file.getInt(16), file.getInt(20), BufferedImage.TYPE_INT_RGB);
      file.order(file.getInt(28) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      for (int y = 0; y < image.getHeight(); y++) {
        for (int x = 0; x < image.getWidth(); x++) {
          image.setRGB(x, y, file.getInt(start + y * stride + x * 4));
        }
      }
      return image;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What the screen shows inside a window. */
  public BufferedImage capture(String window) {
    String info = run("xwininfo", "-id", window);
    return capture()
        .getSubimage(
            number(info, "Absolute upper-left X"),
            number(info, "Absolute upper-left Y"),
            number(info, "Width"),
            number(info, "Height"));
  }

  @Override
  public void close() {
    server.destroy();
    server.onExit().join();
    ScratchFolder.delete(folder);
  }

  /** Runs a command that has to succeed, and returns its output. */
  public static String execute(Map<String, String> environment, String... command) {
    try {
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      builder.environment().putAll(environment);
      Process process = builder.start();
      Lines output = new Lines(process.getInputStream());
      boolean ended = process.waitFor(Keel.PATIENCE.toSeconds(), TimeUnit.SECONDS);
      process.toHandle().destroyForcibly();
      output.get(Integer.MAX_VALUE, System.nanoTime() + TimeUnit.SECONDS.toNanos(5));
      String text = String.join("\n", output.all());
      if (!ended || process.exitValue() != 0) {
        throw new AssertionError(String.join(" ", command) + " failed: " + text);
      }
      return text;
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(command[0] + " cannot run", e);
    }
  }

  private static int number(String info, String label) {
    Matcher matcher = Pattern.compile(label + ":\\s+(-?\\d+)").matcher(info);
    assertThat(matcher.find()).as(info).isTrue();
    return Integer.parseInt(matcher.group(1));
  }
}
