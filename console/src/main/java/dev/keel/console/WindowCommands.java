package dev.keel.console;

import dev.keel.api.OptionalService;
import dev.keel.api.PluginContext;
import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.console.Parameter;
import dev.keel.api.host.CommandQueue;
import dev.keel.api.host.FrameTimes;
import dev.keel.api.host.Settings;
import dev.keel.api.support.PlainText;
import dev.keel.api.window.Window;
import dev.keel.api.window.WindowMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code r.} commands for the window and the frame rate. */
final class WindowCommands {
  private static final String FOCUSED_LIMIT = "loop.focusedLimit";
  private static final String UNFOCUSED_LIMIT = "loop.unfocusedLimit";
  private static final int USUAL_UNFOCUSED = 30;
  private static final int MAX_LIMIT = 10_000;
  private static final int MEASURED_FRAMES = 60;
  private static final Pattern SIZE = Pattern.compile("(\\d{1,9})\\s*[xX\u00d7 ]\\s*(\\d{1,9})");

  private static final Parameter<Optional<String>> FOCUSED =
      limit("FOCUSED", "The limit with the focus: auto follows the monitor, and 0 is none.");
  private static final Parameter<Optional<String>> UNFOCUSED =
      limit("UNFOCUSED", "The limit without it. Left out, it is 30, or FOCUSED if that is lower.");
  private static final Parameter<Optional<String>> MODE =
      Parameter.choice(
              "MODE",
              List.of("on", "off", "borderless", "exclusive"),
              "Leave it out to switch between on, which is borderless, and off.")
          .optional();
  private static final Parameter<List<String>> NEW_SIZE =
      Parameter.words("SIZE", "Width and height in window units: 1280 720 or 1280x720.")
          .orElse(List.of());

  private final PluginContext context;
  private final Settings settings;
  private final CommandQueue queue;
  private final FrameTimes times;
  private final OptionalService<Window> window;

  WindowCommands(PluginContext context) {
    this.context = context;
    settings = context.require(Settings.class);
    queue = context.require(CommandQueue.class);
    times = context.require(FrameTimes.class);
    window = context.optional(Window.class);
  }

  List<Command> commands() {
    return List.of(
        Command.named("r.fps")
            .help("Shows the frame rate, or sets its limits with and without the focus.")
            .takes(FOCUSED, UNFOCUSED)
            .runs(this::fps),
        Command.named("r.fullscreen")
            .help("Enters or leaves fullscreen.")
            .takes(MODE)
            .runs(this::fullscreen),
        Command.named("r.windowSize")
            .help("Shows or sets the size of the window.")
            .takes(NEW_SIZE)
            .runs(this::size));
  }

  private void fps(Invocation call) {
    if (call.get(FOCUSED).isEmpty()) {
      call.print(
          measured()
              + limits(
                  context.settings().getString(FOCUSED_LIMIT),
                  context.settings().getString(UNFOCUSED_LIMIT)));
      return;
    }
    // Both are checked before either is set.
    String focused = checked(FOCUSED, call.get(FOCUSED).get());
    boolean slow =
        !focused.equals("auto")
            && Double.parseDouble(focused) > 0
            && Double.parseDouble(focused) < USUAL_UNFOCUSED;
    String unfocused =
        call.get(UNFOCUSED)
            .map(word -> checked(UNFOCUSED, word))
            .orElse(slow ? focused : Integer.toString(USUAL_UNFOCUSED));
    settings.set(FOCUSED_LIMIT, focused);
    settings.set(UNFOCUSED_LIMIT, unfocused);
    queue.holdFor(1);
    call.print(limits(focused, unfocused));
  }

  private String measured() {
    int frames = Math.min(MEASURED_FRAMES, times.count());
    double millis = 0;
    for (int age = 0; age < frames; age++) {
      millis += times.intervalMillis(age);
    }
    return frames == 0
        ? ""
        : String.format(Locale.ROOT, "%.1f frames a second. ", 1000 * frames / millis);
  }

  private void fullscreen(Invocation call) {
    boolean windowed = window().mode() == WindowMode.WINDOWED;
    WindowMode mode =
        switch (call.get(MODE).orElse(windowed ? "on" : "off")) {
          case "off" -> WindowMode.WINDOWED;
          case "exclusive" -> WindowMode.EXCLUSIVE;
          default -> WindowMode.BORDERLESS;
        };
    window().setMode(mode);
    queue.holdFor(1);
    call.print("Window mode: " + mode.name().toLowerCase(Locale.ROOT));
  }

  private void size(Invocation call) {
    Window shown = window();
    String typed = String.join(" ", call.get(NEW_SIZE));
    if (typed.isEmpty()) {
      call.print(
          ("Window size: " + shown.width() + "x" + shown.height())
              + (" (" + shown.pixelWidth() + "x" + shown.pixelHeight() + " pixels)"));
      return;
    }
    Matcher size = SIZE.matcher(typed);
    if (!size.matches()) {
      throw new UsageException(
          "SIZE must be a width and a height, such as 1280 720, not " + PlainText.quote(typed));
    }
    int width = Integer.parseInt(size.group(1));
    int height = Integer.parseInt(size.group(2));
    shown.setSize(width, height);
    queue.holdFor(1);
    boolean later = shown.mode() != WindowMode.WINDOWED && !shown.isHeadless();
    call.print("Window size: " + width + "x" + height + (later ? ", after fullscreen" : ""));
  }

  private Window window() {
    if (!window.isPresent()) {
      throw new UsageException("there is no window; k.list shows whether window-glfw is running");
    }
    return window.get();
  }

  private static String checked(Parameter<?> parameter, String word) {
    if (word.equalsIgnoreCase("auto")) {
      return "auto";
    }
    double limit = word.matches("\\d+(\\.\\d+)?") ? Double.parseDouble(word) : -1;
    if (limit != 0 && (limit < 1 || limit > MAX_LIMIT)) {
      throw new UsageException(
          (parameter + " must be auto, 0 or a number from 1 to " + MAX_LIMIT)
              + (", not " + PlainText.quote(word)));
    }
    return limit == 0 ? "0" : word;
  }

  private static String limits(String focused, String unfocused) {
    return ("Frame limit: " + (focused.equals("0") ? "none" : focused) + " focused, ")
        + ((unfocused.equals("0") ? "none" : unfocused) + " unfocused");
  }

  private static Parameter<Optional<String>> limit(String name, String help) {
    return Parameter.text(name, help).completes(() -> List.of("auto")).optional();
  }
}
