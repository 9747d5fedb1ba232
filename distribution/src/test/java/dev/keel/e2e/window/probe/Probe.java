package dev.keel.e2e.window.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.Keep;
import dev.keel.api.OptionalService;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.console.Command;
import dev.keel.api.console.Parameter;
import dev.keel.api.input.Input;
import dev.keel.api.input.Key;
import dev.keel.api.input.MouseButton;
import dev.keel.api.window.CloseGuard;
import dev.keel.api.window.CursorMode;
import dev.keel.api.window.Surface;
import dev.keel.api.window.VideoMode;
import dev.keel.api.window.Window;
import dev.keel.api.window.WindowMode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A game that answers questions about its window and input: {@code probe QUESTION} prints a line.
 */
public final class Probe implements Plugin {
  @Keep private Sightings sightings = new Sightings();

  private final Map<String, Function<List<String>, Object>> questions = new HashMap<>();
  private PluginContext context;

  @Override
  public void start(PluginContext context) {
    this.context = context;
    Input input = context.require(Input.class);
    sightings.watch(context, input);
    askAboutInput(input);
    askAboutEngine();

    // Optional, so that the probe goes on answering while the window's bundle is away.
    Window window = context.optional(Window.class).get();
    askAboutWindow(window);
    tellWindow(window);

    Parameter<List<String>> words = Parameter.words("WORDS", "A tag, a question and its details.");
    context.publish(
        Command.class,
        Command.named("probe").takes(words).runs(call -> call.print(answer(call.get(words)))));
    context.onDraw(canvas -> canvas.background(0x0000ffff).color(0xff0000ff).rect(0, 0, 100, 50));
  }

  private String answer(List<String> words) {
    Object answer = questions.get(words.get(1)).apply(words.subList(2, words.size()));
    return words.get(0) + " " + URLEncoder.encode(String.valueOf(answer), UTF_8) + ";";
  }

  private void askAboutWindow(Window window) {
    asks("headless", window::isHeadless);
    asks("title", window::title);
    asks("size", () -> window.width() + "x" + window.height());
    asks("pixels", () -> window.pixelWidth() + "x" + window.pixelHeight());
    asks("scale", window::contentScale);
    asks("mode", window::mode);
    asks("vsync", window::isVsync);
    asks("cursor", window::cursorMode);
    asks("focused", window::isFocused);
    asks("minimized", window::isMinimized);
    asks("clipboard", window::clipboard);
    asks("clipboardHash", () -> window.clipboard().hashCode());
    asks("monitor", window::monitor);
    asks(
        "monitors",
        () -> window.monitors().stream().map(m -> m.name() + " " + m.current()).toList());
    asks("modes", () -> window.monitors().get(0).modes());
  }

  private void tellWindow(Window window) {
    does("setTitle", with -> window.setTitle(URLDecoder.decode(with.get(0), UTF_8)));
    does("setSize", with -> window.setSize(number(with, 0), number(with, 1)));
    does("setMode", with -> window.setMode(WindowMode.valueOf(with.get(0))));
    does("setMonitor", with -> window.setMonitor(number(with, 0)));
    does(
        "setVideoMode",
        with -> window.setVideoMode(new VideoMode(number(with, 0), number(with, 1), 0)));
    does("setVsync", with -> window.setVsync(Boolean.parseBoolean(with.get(0))));
    does("setCursor", with -> window.setCursorMode(CursorMode.valueOf(with.get(0))));
    does(
        "copy",
        with -> window.setClipboard(URLDecoder.decode(with.get(0), UTF_8).repeat(number(with, 1))));
    does("guard", with -> context.publish(CloseGuard.class, sightings::refuseToClose));
    does(
        "brokenGuard",
        with ->
            context.publish(
                CloseGuard.class,
                () -> {
                  throw new IllegalStateException("the guard is broken");
                },
                1));
    asks("closeRequests", () -> sightings.closeRequests);
  }

  private void askAboutInput(Input input) {
    asks("events", () -> drain(sightings.events));
    asks("frames", () -> drain(sightings.frames));
    asks("steps", () -> drain(sightings.steps));
    asks("motion", sightings::takeMotion);
    asks("mouse", () -> input.mouseX() + "," + input.mouseY());
    asks(
        "held",
        () ->
            Stream.concat(
                    Stream.of(Key.values()).filter(input::isHeld),
                    Stream.of(MouseButton.values()).filter(input::isHeld))
                .toList());
    questions.put("labels", with -> with.stream().map(Key::valueOf).map(input::label).toList());
    does("openMenu", with -> sightings.menu = true);
    does("closeMenu", with -> sightings.menu = false);
  }

  private void askAboutEngine() {
    OptionalService<Surface> surface = context.optional(Surface.class);
    asks("surface", surface::isPresent);
    asks("delta", context.clock()::unscaledDelta);
    asks("frame", context.clock()::frame);
    asks("glObjects", Painter::objects);
    asks("glError", Painter::error);
    asks("natives", Probe::nativeLibraries);
    asks("garbage", new Garbage(context)::bytesPerFrame);
    does("paint", with -> context.on(Phase.RENDER, -1000, delta -> Painter.paint(surface.get())));
    does("stallUntil", with -> stallUntil(Path.of(URLDecoder.decode(with.get(0), UTF_8))));
  }

  /** Holds up the next frame, so that all input until then arrives in it. */
  private void stallUntil(Path file) {
    context.post(
        () -> {
          System.out.println("stalled");
          while (!Files.exists(file)) {
            LockSupport.parkNanos(1_000_000);
          }
        });
  }

  private static Set<String> nativeLibraries() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/self/maps"))) {
      return lines
          .filter(line -> line.contains(".so"))
          .map(line -> line.substring(line.lastIndexOf('/') + 1))
          .collect(Collectors.toCollection(TreeSet::new));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void asks(String name, Supplier<Object> answer) {
    questions.put(name, with -> answer.get());
  }

  private void does(String name, Consumer<List<String>> action) {
    questions.put(
        name,
        with -> {
          action.accept(with);
          return "done";
        });
  }

  private static int number(List<String> words, int index) {
    return Integer.parseInt(words.get(index));
  }

  private static String drain(List<String> log) {
    String all = String.join(" ", log);
    log.clear();
    return all;
  }
}
