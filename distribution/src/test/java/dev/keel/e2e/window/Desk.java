package dev.keel.e2e.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.fixtures.JarBuilder;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The user's side of a {@link Game}: a display server, and the other programs that run on it. */
final class Desk implements AutoCloseable {
  private static final Pattern GAME_WINDOW =
      Pattern.compile(
          "(0x\\p{XDigit}+) .*\\(\"" + Game.NAME + "\" \"" + Game.NAME + "\"\\) +(\\d+x\\d+)");

  private final Path folder;
  private final Deque<Process> processes = new ArrayDeque<>();
  private Display xvfb;
  private String name = "";
  private String otherWindow;

  private Desk(Path folder) {
    this.folder = folder;
  }

  /** Xvfb, with no window manager. */
  static Desk bare(Path folder) {
    Desk desk = new Desk(folder);
    desk.xvfb = new Display(1024, 768);
    desk.name = desk.xvfb.name();
    return desk;
  }

  /** Xorg's dummy driver, with DUMMY0 of 1024x768 and to its right DUMMY1 of 800x600. */
  static Desk twoMonitors(Path folder) {
    Desk desk = new Desk(folder);
    // Debian's Xorg on the PATH is a wrapper, which admits only users at a console.
    String xorg = Files.isExecutable(Path.of("/usr/lib/xorg/Xorg")) ? "/usr/lib/xorg/Xorg" : "Xorg";
    Path config = JarBuilder.locationOf(Desk.class).resolve("dev/keel/e2e/window/dummy-xorg.conf");
    Process server =
        desk.start(
            xorg,
            "-displayfd",
            "1",
            "-nolisten",
            "tcp",
            "-noreset",
            "-novtswitch",
            "-sharevts",
            "-config",
            config.toString(),
            "-logfile",
            folder.resolve("xorg.log").toString());
    desk.name = ":" + firstLine(server, "Xorg with the dummy driver");
    desk.run("xrandr", "--addmode", "DUMMY1", "800x600");
    desk.run("xrandr", "--output", "DUMMY1", "--mode", "800x600", "--right-of", "DUMMY0");
    desk.run("xrandr"); // The output counts as connected only once it has been probed.
    return desk;
  }

  /** Weston, with one monitor of 600x400 at a scale of 2. The methods that ask X do not apply. */
  static Desk wayland(Path folder) {
    Desk desk = new Desk(folder);
    Process weston =
        desk.start(
            "weston",
            "--backend=headless-backend.so",
            "--use-pixman",
            "--no-config",
            "--socket=wayland-test",
            "--width=600",
            "--height=400",
            "--scale=2",
            "--log=/dev/stdout");
    // It listens before it loads its shell.
    assertThat(weston.inputReader(UTF_8).lines().anyMatch(line -> line.contains("-shell.so")))
        .as("weston started")
        .isTrue();
    desk.name = "wayland-test";
    return desk;
  }

  Desk withWindowManager() {
    firstLine(start("openbox", "--sm-disable", "--startup", "echo ready"), "openbox");
    return this;
  }

  Desk withDpi(int dpi) {
    run(
        "xprop",
        "-root",
        "-f",
        "RESOURCE_MANAGER",
        "8s",
        "-set",
        "RESOURCE_MANAGER",
        "Xft.dpi: " + dpi);
    return this;
  }

  String name() {
    return name;
  }

  String run(String... command) {
    return Display.execute(Map.of("DISPLAY", name, "LC_ALL", "C"), command);
  }

  String xdotool(String format, Object... values) {
    return run(("xdotool " + String.format(Locale.ROOT, format, values)).split(" "));
  }

  /**
   * The ids of the game's windows, shown or not, but for the one pixel that has its shared context.
   */
  List<String> windows() {
    return tree().filter(found -> !found.group(2).equals("1x1")).map(m -> m.group(1)).toList();
  }

  /** The ids of all of them. */
  List<String> allWindows() {
    return tree().map(found -> found.group(1)).toList();
  }

  String window() {
    // The tree can be caught while a window manager moves the window into its frame.
    List<String> found = new ArrayList<>();
    Game.await(() -> found.addAll(windows()), true);
    return found.get(0);
  }

  String title() {
    return xdotool("getwindowname %s", window());
  }

  String property(String property) {
    return run("xprop", "-id", window(), property);
  }

  /** The inside of the game's window, on the screen. */
  Rectangle bounds() {
    return rectangle(run("xwininfo", "-id", window()));
  }

  Rectangle screen() {
    return rectangle(run("xwininfo", "-root"));
  }

  /** The {@code 0xRRGGBB} that the screen shows at a pixel of the game's window. */
  int color(int x, int y) {
    Rectangle bounds = bounds();
    return xvfb.capture().getRGB(bounds.x + x, bounds.y + y) & 0xffffff;
  }

  /** Moves the mouse to a pixel of the game's window. */
  void pointAt(int x, int y) {
    Rectangle bounds = bounds();
    xdotool("mousemove %d %d", bounds.x + x, bounds.y + y);
  }

  void focusWindow() {
    xdotool("windowfocus --sync %s", window());
  }

  void focusAnotherProgram() {
    if (otherWindow == null) {
      start("xev", "-name", "other", "-event", "colormap", "-geometry", "80x80+900+650");
      otherWindow = xdotool("search --sync --onlyvisible --name ^other$");
    }
    xdotool("windowfocus %s", otherWindow);
  }

  /** Asks the window manager to close the focused window. */
  void pressClose() {
    xdotool("key alt+F4");
  }

  void copy(String text) {
    Process xclip = start("xclip", "-quiet", "-selection", "clipboard");
    try (OutputStream input = xclip.getOutputStream()) {
      input.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String paste() {
    return run("xclip", "-out", "-selection", "clipboard");
  }

  @Override
  public void close() {
    for (Process process : processes) {
      process.destroy();
      process.onExit().join();
    }
    if (xvfb != null) {
      xvfb.close();
    }
  }

  /** Starts a program that runs until this is closed. */
  Process start(String... command) {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().remove("WAYLAND_DISPLAY");
    builder.environment().put("DISPLAY", name);
    Stream.of("HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR")
        .forEach(variable -> builder.environment().put(variable, folder.toString()));
    try {
      processes.push(builder.start());
      return processes.peek();
    } catch (IOException e) {
      throw new UncheckedIOException(command[0] + " is needed; test.sh installs it", e);
    }
  }

  private Stream<MatchResult> tree() {
    return GAME_WINDOW.matcher(run("xwininfo", "-root", "-tree")).results();
  }

  private static String firstLine(Process process, String what) {
    try {
      return Objects.requireNonNull(process.inputReader(UTF_8).readLine(), what + " did not start");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Rectangle rectangle(String info) {
    int[] numbers =
        Pattern.compile("(?:Absolute upper-left .|Width|Height):\\s+(-?\\d+)")
            .matcher(info)
            .results()
            .mapToInt(m -> Integer.parseInt(m.group(1)))
            .toArray();
    return new Rectangle(numbers[0], numbers[1], numbers[2], numbers[3]);
  }
}
