package dev.keel.states;

import dev.keel.api.Event;
import dev.keel.api.PluginContext;
import dev.keel.api.draw.Canvas;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.Key;
import dev.keel.api.states.Loading;
import dev.keel.api.states.State;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A state that logs every call, and does what a test has given it to do. */
class Scripted extends State {
  final List<String> log;
  private final String label;
  boolean ticksBelow;
  boolean drawsBelow = true;
  boolean passesEvents;
  Consumer<Loading> onPreload = load -> {};
  Runnable onInit = () -> {};
  Consumer<PluginContext> onWire = context -> {};
  Predicate<Event> onEvent = event -> false;
  Consumer<Canvas> onRender = canvas -> {};
  Runnable onExit = () -> {};

  Scripted(Rig rig, String label) {
    this.log = rig.log;
    this.label = label;
  }

  Scripted transparent() {
    ticksBelow = true;
    passesEvents = true;
    return this;
  }

  Scripted preloading(Consumer<Loading> queue) {
    onPreload = queue;
    return this;
  }

  Scripted onPress(Key key, Runnable action) {
    onEvent =
        event -> {
          if (isPress(event, key)) {
            action.run();
          }
          return false;
        };
    return this;
  }

  void popSelf() {
    pop();
  }

  Loading background(String name) {
    return loadInBackground(name);
  }

  PluginContext scope() {
    return context();
  }

  @Override
  public void preload(Loading load) {
    log.add(label + " preload");
    onPreload.accept(load);
  }

  @Override
  public void init() {
    log.add(label + " init");
    onInit.run();
  }

  @Override
  public void wire(PluginContext context) {
    log.add(label + " wire");
    onWire.accept(context);
  }

  @Override
  public void fixedTick(float delta) {
    log.add(label + " step " + delta);
  }

  @Override
  public void tick(float delta) {
    log.add(label + " tick " + delta);
  }

  @Override
  public boolean on(Event event) {
    String text = event.toString();
    if (event instanceof InputEvent.KeyDown down) {
      text = (down.repeat() ? "repeat " : "down ") + down.key();
    } else if (event instanceof InputEvent.KeyUp up) {
      text = "up " + up.key();
    }
    log.add(label + " on " + text);
    return onEvent.test(event);
  }

  @Override
  public void render(Canvas canvas) {
    log.add(label + " render");
    onRender.accept(canvas);
  }

  @Override
  public void exit() {
    log.add(label + " exit");
    onExit.run();
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public boolean ticksBelow() {
    return ticksBelow;
  }

  @Override
  public boolean drawsBelow() {
    return drawsBelow;
  }

  @Override
  public boolean passesEvents() {
    return passesEvents;
  }
}
