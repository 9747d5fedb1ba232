package dev.keel.states;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.keel.api.Clock;
import dev.keel.api.Contribution;
import dev.keel.api.OptionalService;
import dev.keel.api.Owner;
import dev.keel.api.Phase;
import dev.keel.api.PluginContext;
import dev.keel.api.Publication;
import dev.keel.api.Published;
import dev.keel.api.Registration;
import dev.keel.api.Step;
import dev.keel.api.assets.Assets;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import dev.keel.api.host.Engine;
import dev.keel.api.input.Input;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.InputListener;
import dev.keel.api.input.Key;
import dev.keel.api.states.State;
import dev.keel.api.states.StateInfo;
import dev.keel.api.states.StateStack;
import dev.keel.api.window.Window;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Steps a stack through the real plugin, phase by phase, in the place of the kernel. Swaps need the
 * real one, and are in the end-to-end tests.
 */
final class Rig implements AutoCloseable {
  static final float DELTA = 0.5f;

  /** What the states have been called with, in order. */
  final List<String> log = new ArrayList<>();

  final List<String> notices = new ArrayList<>();
  final List<Throwable> crashes = new ArrayList<>();
  final List<Throwable> blamed = new ArrayList<>();
  final DrawList drawList = new DrawList();
  final Shelf assets = new Shelf();
  final Set<Object> down = new HashSet<>();
  final Map<String, Object> settings =
      new HashMap<>(Map.of("loop.fixedStep", true, "game.development", true, "game.name", "Test"));
  boolean focused = true;
  boolean minimized;
  StateStack stack;

  private final Canvas canvas = new Canvas(drawList);
  private final Map<Phase, List<Step>> steps = new EnumMap<>(Phase.class);
  private final Map<Class<?>, List<Contribution<Object>>> published = new HashMap<>();
  private final Map<String, Object> retained = new HashMap<>();
  private final List<Runnable> posted = new ArrayList<>();
  private final List<Runnable> whenProven = new ArrayList<>();
  private final List<Runnable> whenQuitting = new ArrayList<>();
  private final List<Runnable> whenLeaving = new ArrayList<>();
  private final Phase[] phases = Phase.values();
  final PluginContext context = stub(PluginContext.class, this::answer);

  Rig() {
    drawList.resize(640, 360, 640, 360);
    Stream.of(phases).forEach(phase -> steps.put(phase, new ArrayList<>()));
    publish(Assets.class, stub(Assets.class, assets::answer));
    publish(Engine.class, stub(Engine.class, (name, args) -> crashes.add((Throwable) args[0])));
    publish(
        Window.class,
        stub(Window.class, (name, args) -> name.equals("isFocused") ? focused : minimized));
    publish(
        Input.class,
        stub(
            Input.class,
            (name, args) -> name.equals("isHeld") ? down.contains(args[0]) : (Object) 0f));
  }

  /** Starts the bundle and a game, and runs no frame. */
  Rig start(State first) {
    new StatesPlugin().start(context);
    stack = new StateStack(first);
    stack.start(context);
    return this;
  }

  /** Runs one frame with one fixed step, and returns what was logged since the last one. */
  List<String> frame() {
    while (!posted.isEmpty()) {
      posted.remove(0).run();
    }
    for (Phase phase : phases) {
      if (phase == Phase.DRAW) {
        drawList.clear();
      }
      List.copyOf(steps.get(phase)).forEach(step -> step.run(DELTA));
    }
    List<String> logged = List.copyOf(log);
    log.clear();
    return logged;
  }

  /** Like {@link #frame}, with only the lines that have this in them. */
  List<String> frame(String regex) {
    return frame().stream().filter(Pattern.compile(regex).asPredicate()).toList();
  }

  void press(Key key) {
    hear(new InputEvent.KeyDown(key, Set.of(), !down.add(key)));
  }

  void release(Key key) {
    down.remove(key);
    hear(new InputEvent.KeyUp(key));
  }

  void hear(InputEvent event) {
    ((InputListener) all(InputListener.class).get(0).value()).handle(event);
  }

  void prove() {
    whenProven.forEach(Runnable::run);
  }

  void quit() {
    List.copyOf(whenQuitting).forEach(Runnable::run);
  }

  List<String> labels() {
    return stack.describe().stream().map(StateInfo::label).toList();
  }

  List<Contribution<Object>> all(Class<?> type) {
    return published.computeIfAbsent(type, any -> new ArrayList<>());
  }

  @Override
  public void close() {
    List.copyOf(whenLeaving).forEach(Runnable::run);
  }

  @SuppressWarnings("unchecked")
  private Object answer(String method, Object[] args) {
    return switch (method) {
      case "name" -> "game";
      case "owner" ->
          stub(Owner.class, (name, none) -> name.equals("starts") ? (Object) 1L : false);
      case "clock" -> stub(Clock.class, (name, none) -> DELTA);
      case "drawList" -> drawList;
      case "on" -> add(steps.get((Phase) args[0]), (Step) args[2]);
      case "onDraw" ->
          add(steps.get(Phase.DRAW), delta -> ((Consumer<Canvas>) args[0]).accept(canvas.reset()));
      case "post" -> posted.add((Runnable) args[0]);
      case "require" -> all((Class<?>) args[0]).get(0).value();
      case "optional" ->
          stub(
              OptionalService.class,
              (name, none) ->
                  name.equals("get")
                      ? all((Class<?>) args[0]).get(0).value()
                      : !all((Class<?>) args[0]).isEmpty());
      case "publish" -> publish((Class<?>) args[0], args[1]);
      case "track" -> (Published<Object>) () -> all((Class<?>) args[0]);
      case "blame" -> blamed.add((Throwable) args[0]);
      case "onSettings" -> {
        ((Consumer<Config>) args[0]).accept(ConfigFactory.parseMap(settings));
        yield (Registration) () -> {};
      }
      case "retain" ->
          retained.computeIfAbsent((String) args[0], name -> ((Supplier<?>) args[2]).get());
      case "onProven" -> add(whenProven, (Runnable) args[0]);
      case "onQuit" -> add(whenQuitting, (Runnable) args[0]);
      case "onLeave" -> add(whenLeaving, (Runnable) args[0]);
      case "notice" -> notices.add((String) args[0]);
      default -> throw new AssertionError(method);
    };
  }

  private Publication publish(Class<?> type, Object value) {
    Registration registration = add(all(type), new Contribution<>("game", value));
    return stub(
        Publication.class,
        (name, none) -> {
          registration.revoke();
          return null;
        });
  }

  private static <T> Registration add(List<T> list, T element) {
    list.add(element);
    return new Registration() {
      @Override
      public void revoke() {
        list.remove(element);
      }
    };
  }

  private static <T> T stub(Class<T> type, BiFunction<String, Object[], Object> answers) {
    InvocationHandler handler =
        (proxy, method, args) ->
            switch (method.getName()) {
              case "hashCode" -> System.identityHashCode(proxy);
              case "equals" -> proxy == args[0];
              default ->
                  method.isDefault()
                      ? InvocationHandler.invokeDefault(proxy, method, args)
                      : answers.apply(method.getName(), args);
            };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
