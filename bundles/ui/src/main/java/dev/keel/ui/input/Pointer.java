package dev.keel.ui.input;

import dev.keel.api.input.InputEvent;
import dev.keel.api.input.Modifier;
import dev.keel.api.input.MouseButton;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Panel.Trait;
import dev.keel.ui.layout.Scrolling;
import dev.keel.ui.tree.Desk;
import dev.keel.ui.tree.Gesture;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Mailbox;
import dev.keel.ui.tree.Mouse;
import dev.keel.ui.tree.Mouse.Grip;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Pane;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Turns the mouse's events into gestures, drags and scrolling. */
final class Pointer {
  private static final double DOUBLE_CLICK_SECONDS = 0.4;
  private static final float DOUBLE_CLICK_DISTANCE = 4;
  private static final int ROWS_PER_NOTCH = 3;

  private final Desk desk;
  private final Mouse mouse;
  private final BooleanSupplier cursorCaptured;
  private final Hit hit = new Hit();

  Pointer(Desk desk, BooleanSupplier cursorCaptured) {
    this.desk = desk;
    this.mouse = desk.mouse;
    this.cursorCaptured = cursorCaptured;
  }

  Outcome handle(InputEvent event) {
    if (event instanceof InputEvent.Move move) {
      return move(move.x(), move.y());
    } else if (event instanceof InputEvent.ButtonDown down) {
      return press(down);
    } else if (event instanceof InputEvent.ButtonUp up && up.button() == MouseButton.LEFT) {
      return release(up.x(), up.y());
    } else if (event instanceof InputEvent.Wheel wheel) {
      return scroll(wheel.deltaX(), wheel.deltaY());
    }
    return Outcome.PASSED;
  }

  void pressOnGame(InputEvent.ButtonDown down) {
    desk.releaseKeyboard();
    if (down.button() == MouseButton.LEFT) {
      mouse.grip = Grip.GAME;
      mouse.held = null;
    }
  }

  /** Lets go of what has disappeared, and looks below a mouse that may not have moved. */
  void afterLayout() {
    mouse.dropIfGone();
    look(mouse.x, mouse.y);
  }

  /** The node that a press on this one gives the focus to. */
  static @Nullable Node focusFor(Node pressed) {
    for (Node node = pressed; node != null; node = node.parent) {
      if (node.focusable && (node.scroll == null || node.on)) {
        return node;
      }
    }
    return null;
  }

  static @Nullable Pane topPopup(Desk desk) {
    for (int i = desk.shown.size() - 1; i >= 0; i--) {
      if (desk.shown.get(i).isPopup() && desk.shown.get(i).isOpen()) {
        return desk.shown.get(i);
      }
    }
    return null;
  }

  private Outcome move(float x, float y) {
    Node held = mouse.held;
    boolean drags = mouse.grip == Grip.WIDGET && held != null && held.kind.isDragged();
    if (drags && desk.mailbox.isBusyFor(held)) {
      return Outcome.LATER;
    }
    look(x, y);
    if (held != null && drags) {
      desk.mailbox.send(held, new Gesture.Drag(held.pane().toX(x), held.pane().toY(y)));
    } else if (held != null) {
      Drags.follow(mouse, held);
    } else if (mouse.grip == Grip.NONE && hit.grip == Grip.WIDGET && hit.target != null) {
      focusByHovering(hit.target);
    }
    return mouse.isCaptured() ? Outcome.TAKEN : Outcome.PASSED;
  }

  /** In a menu the mouse and the arrow keys move one highlight. */
  private void focusByHovering(Node node) {
    Node focused = node.pane().focused();
    boolean typing = node.kind == Kind.FIELD || (focused != null && focused.kind == Kind.FIELD);
    if (node.pane().isMenu() && node.focusable && !typing) {
      desk.focus(node, false);
      desk.navigating = false;
    }
  }

  private Outcome press(InputEvent.ButtonDown down) {
    look(down.x(), down.y());
    boolean left = down.button() == MouseButton.LEFT;
    boolean popups = topPopup(desk) != null;
    if (hit.grip == Grip.GAME && !popups) {
      pressOnGame(down);
      return Outcome.PASSED;
    }
    Node over = hit.over;
    if (desk.mailbox.isBusyFor(left ? hit.target : over)) {
      return Outcome.LATER;
    }
    if (!left && mouse.isCaptured()) {
      return Outcome.TAKEN;
    }
    desk.navigating = false;
    boolean closed = popups && closePopupsAbove(over == null ? null : over.pane());
    if (left) {
      mouse.grip = Grip.IDLE;
      mouse.held = null;
    }
    if (over != null && hit.target != null && !(closed && left)) {
      activate(over, left);
      if (left) {
        take(hit.target, down);
      } else if (down.button() == MouseButton.RIGHT) {
        desk.mailbox.send(over, new Gesture.RightClick());
        desk.mailbox.pause(Mailbox.REACTION);
      }
    }
    return Outcome.TAKEN;
  }

  private void activate(Node over, boolean left) {
    Pane pane = over.pane();
    Node focus = left && hit.grip != Grip.EDGES ? focusFor(over) : null;
    if (focus != null) {
      desk.focus(focus, false);
    } else if (!pane.isMenu() && (hit.grip == Grip.IDLE || hit.grip == Grip.WINDOW)) {
      pane.focus = 0;
    }
    if (pane.isMenu() || pane.has(Trait.FOCUSABLE) || (focus != null && focus.kind == Kind.FIELD)) {
      desk.giveKeyboard(pane);
    } else {
      desk.releaseKeyboard();
    }
    if (!pane.isPopup() && pane.has(Trait.MOVABLE)) {
      desk.raise(pane);
      desk.sort();
    }
  }

  private void take(Node target, InputEvent.ButtonDown down) {
    boolean again =
        desk.time - mouse.pressTime < DOUBLE_CLICK_SECONDS
            && Math.hypot(mouse.x - mouse.pressX, mouse.y - mouse.pressY) < DOUBLE_CLICK_DISTANCE;
    mouse.presses = again ? mouse.presses + 1 : 1;
    mouse.pressTime = desk.time;
    mouse.pressX = mouse.x;
    mouse.pressY = mouse.y;
    mouse.grip = hit.grip;
    mouse.held = hit.grip == Grip.IDLE ? null : target;
    if (hit.grip != Grip.WIDGET) {
      Drags.begin(mouse, target);
    } else if (target.kind.isDragged()) {
      Pane pane = target.pane();
      boolean shift = down.modifiers().contains(Modifier.SHIFT);
      desk.mailbox.send(
          target, new Gesture.Press(pane.toX(mouse.x), pane.toY(mouse.y), mouse.presses, shift));
    } else if (target.kind == Kind.CUSTOM) {
      // It is polled, so it has to be seen pressed for a frame however short the click.
      desk.mailbox.pause(1);
    }
  }

  private Outcome release(float x, float y) {
    Node held = mouse.held;
    if (held != null && desk.mailbox.isBusyFor(held)) {
      return Outcome.LATER;
    }
    look(x, y);
    if (held != null && mouse.grip != Grip.WIDGET) {
      desk.mailbox.pause(1);
    } else if (held != null && held.kind.isClicked() && hit.target == held) {
      desk.mailbox.send(
          held, new Gesture.Click(held.pane().toX(x), held.pane().toY(y), mouse.presses));
      desk.mailbox.pause(Mailbox.REACTION);
    } else if (held != null && held.kind == Kind.CUSTOM) {
      desk.mailbox.pause(1);
    }
    mouse.grip = Grip.NONE;
    mouse.held = null;
    look(x, y);
    return Outcome.PASSED;
  }

  private Outcome scroll(float right, float up) {
    look(mouse.x, mouse.y);
    Node over = hit.over;
    Pane popup = topPopup(desk);
    if (hit.grip == Grip.GAME) {
      return Outcome.PASSED;
    }
    // What a popup hangs from must not move away from it.
    if (over != null && (popup == null || popup == over.pane())) {
      float notch = ROWS_PER_NOTCH * over.metric(Metric.ROW_HEIGHT);
      scrollOutwards(over, true, right * notch);
      scrollOutwards(over, false, -up * notch);
    }
    return Outcome.TAKEN;
  }

  private static void scrollOutwards(Node from, boolean horizontal, float distance) {
    for (Node node = from; node != null; node = node.parent) {
      if (node.scroll != null && !node.disabled && Scrolling.by(node, horizontal, distance)) {
        return;
      }
    }
  }

  private boolean closePopupsAbove(@Nullable Pane pressed) {
    boolean closed = false;
    for (int i = desk.shown.size() - 1; i >= 0; i--) {
      Pane pane = desk.shown.get(i);
      if (pane.isPopup() && pane.open && !pane.leadsTo(pressed)) {
        pane.open = false;
        closed = true;
      }
    }
    return closed;
  }

  private void look(float x, float y) {
    if (desk.shown.isEmpty() || cursorCaptured.getAsBoolean()) {
      hit.clear();
    } else {
      hit.find(desk, x, y);
    }
    boolean elsewhere = mouse.grip != Grip.NONE && (mouse.held == null || hit.target != mouse.held);
    Node over = elsewhere ? null : hit.over;
    boolean waiting =
        over != null && desk.time - mouse.restingSince < over.metric(Metric.TOOLTIP_DELAY);
    if (over != mouse.over
        || mouse.grip != Grip.NONE
        || (waiting && (x != mouse.x || y != mouse.y))) {
      mouse.restingSince = desk.time;
      mouse.restX = x;
      mouse.restY = y;
    }
    mouse.x = x;
    mouse.y = y;
    mouse.over = over;
    mouse.offer = hit.grip;
    mouse.target = elsewhere ? null : hit.target;
    if (mouse.grip != Grip.EDGES) {
      mouse.edges = hit.edges;
    }
  }
}
