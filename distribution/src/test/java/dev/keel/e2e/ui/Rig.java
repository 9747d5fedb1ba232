package dev.keel.e2e.ui;

import dev.keel.api.input.Key;
import dev.keel.api.input.MouseButton;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Ui;
import dev.keel.e2e.ui.puppet.Puppet;
import dev.keel.testkit.PluginJar;
import dev.keel.testkit.TestEngine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.joml.Vector2f;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** One engine for a class of tests, each of which shows a UI of its own and works it as a user. */
abstract class Rig {
  static final Panel WINDOW = Panel.WINDOW.at(20, 20).size(300, 300);

  private static final ThreadLocal<TestEngine> ENGINES = new ThreadLocal<>();
  private static final AtomicInteger WINDOWS = new AtomicInteger();

  final TestEngine engine = ENGINES.get();
  final Puppet.Strings puppet = engine.service(Puppet.Strings.class);

  /** What the script has been told by its widgets. */
  final List<String> log = new ArrayList<>();

  private final Map<String, Vector2f> corners = new HashMap<>();
  private final Vector2f mouse = new Vector2f();

  @BeforeAll
  static void startEngine() {
    ENGINES.set(
        new TestEngine(PluginJar.of(Puppet.class))
            .set("window.width", 640)
            .set("window.height", 400));
  }

  @AfterAll
  static void stopEngine() {
    ENGINES.get().close();
    ENGINES.remove();
  }

  @BeforeEach
  void clearScreen() {
    puppet.play(ui -> {});
    puppet.intercept((ui, event) -> false);
    moveTo(639, 0);
    engine.step(30); // Longer than a double click.
    puppet.heard();
  }

  void play(Consumer<Ui> script) {
    puppet.play(script);
    engine.step(2);
  }

  /** Shows content in a window that no other test has used. */
  void show(Panel panel, Consumer<Ui> content) {
    int id = WINDOWS.incrementAndGet();
    play(
        ui -> {
          ui.id(id).beginWindow("Test", panel);
          content.accept(ui);
          ui.endWindow();
        });
  }

  void show(Consumer<Ui> content) {
    show(WINDOW, content);
  }

  /** Declares a button that logs its clicks, and can be found by its label. */
  void button(Ui ui, String label) {
    if (ui.button(label)) {
      log.add(label);
    }
    mark(ui, label);
  }

  /** Notes where the last widget was painted. */
  void mark(Ui ui, String name) {
    corners.put(name, new Vector2f(mouse.x - ui.mouseX(), mouse.y - ui.mouseY()));
  }

  Vector2f corner(String name) {
    return corners.get(name);
  }

  void moveTo(float x, float y) {
    mouse.set(x, y);
    engine.mouse().moveTo(x, y);
  }

  void pointAt(String name, float right, float down) {
    moveTo(corner(name).x + right, corner(name).y + down);
  }

  /** Clicks within one frame, and runs none. */
  void queueClick(String name) {
    pointAt(name, 8, 8);
    queueClick();
  }

  void queueClick() {
    engine.mouse().press(MouseButton.LEFT);
    engine.mouse().release(MouseButton.LEFT);
  }

  void click(String name) {
    queueClick(name);
    settle();
  }

  void click(String name, float right, float down) {
    pointAt(name, right, down);
    queueClick();
    settle();
  }

  void drag(float x, float y, float toX, float toY) {
    moveTo(x, y);
    engine.mouse().press(MouseButton.LEFT);
    engine.step();
    moveTo(toX, toY);
    engine.step();
    engine.mouse().release(MouseButton.LEFT);
    settle();
  }

  /** Presses keys together and lets them go, within one frame, and runs none. */
  void queue(Key... chord) {
    for (Key key : chord) {
      engine.keyboard().press(key);
    }
    for (Key key : chord) {
      engine.keyboard().release(key);
    }
  }

  void press(Key... chord) {
    queue(chord);
    settle();
  }

  void type(String text) {
    engine.keyboard().type(text);
    settle();
  }

  void settle() {
    engine.step(4);
  }
}
