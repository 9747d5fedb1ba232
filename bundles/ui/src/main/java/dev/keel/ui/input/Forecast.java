package dev.keel.ui.input;

import dev.keel.api.input.InputEvent;
import dev.keel.api.input.Key;
import dev.keel.api.input.MouseButton;
import dev.keel.api.ui.Panel.Trait;
import dev.keel.ui.tree.Desk;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Mouse.Grip;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Pane;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Tells whether the UI will take an event that has to wait, by following the focus ahead. */
final class Forecast {
  private final Desk desk;
  private final Backlog backlog;
  private final Keyboard keyboard;
  private final BooleanSupplier cursorCaptured;
  private final Hit probe = new Hit();

  Forecast(Desk desk, Backlog backlog, Keyboard keyboard, BooleanSupplier cursorCaptured) {
    this.desk = desk;
    this.backlog = backlog;
    this.keyboard = keyboard;
    this.cursorCaptured = cursorCaptured;
  }

  /** Starts from where the keyboard is now. */
  void begin() {
    expect(desk.keyboard());
    backlog.popup = desk.mailbox.opensPopup();
  }

  boolean takes(InputEvent event) {
    Pane pane = backlog.pane;
    Node focus = backlog.focus;
    if (event instanceof InputEvent.Text) {
      return backlog.awaiting || (focus != null && focus.kind == Kind.FIELD);
    } else if (event instanceof InputEvent.KeyDown down) {
      if (backlog.popup && down.key() == Key.ESCAPE) {
        backlog.popup = false;
        return true;
      } else if (backlog.popup && (down.key() == Key.HOME || down.key() == Key.END)) {
        return true;
      } else if (pane == null || !keyboard.wants(pane, focus, down)) {
        return backlog.awaiting && !Keys.isFunction(down.key());
      }
      if (!keyboard.isShortcut(pane, down)) {
        forecastFocus(pane, down);
      }
      return true;
    } else if (event instanceof InputEvent.ButtonDown down) {
      return forecastPress(down);
    } else if (event instanceof InputEvent.Wheel) {
      Backlog.Entry previous = backlog.entries.peekLast();
      if (previous != null && previous.event() instanceof InputEvent.Move move) {
        return isOnUi(move.x(), move.y());
      }
      return isOnUi(desk.mouse.x, desk.mouse.y);
    }
    return event instanceof InputEvent.Move && desk.mouse.isCaptured();
  }

  private void forecastFocus(Pane pane, InputEvent.KeyDown down) {
    Node focus = backlog.focus;
    if (focus != null && focus.kind.hasPopup() && Keys.activates(down.key())) {
      // Enter chooses from a drop-down list, but leaves a picker open.
      backlog.popup = !backlog.popup || focus.kind == Kind.SWATCH;
    } else if (down.key() == Key.ESCAPE) {
      expect(pane.isPopup() && pane.window().claim > 0 ? pane.opener : desk.keyboardAtRest());
    } else if (!backlog.popup && (focus == null || !Keys.uses(focus, down.key()))) {
      Node next = Navigation.next(pane, focus, keyboard.stroke(down));
      backlog.focus = next == null ? focus : next;
    }
  }

  private boolean forecastPress(InputEvent.ButtonDown down) {
    boolean taken = isOnUi(down.x(), down.y());
    Node node = probe.over;
    if (backlog.popup) {
      backlog.popup = false;
      return true;
    } else if (!taken) {
      expect(desk.keyboardAtRest());
    } else if (node != null && down.button() == MouseButton.LEFT) {
      Pane pane = node.pane();
      Node focus = Pointer.focusFor(node);
      boolean field = focus != null && focus.kind == Kind.FIELD;
      expect(field || pane.isMenu() || pane.has(Trait.FOCUSABLE) ? pane : desk.keyboardAtRest());
      if (backlog.pane == pane && (focus != null || !pane.isMenu())) {
        backlog.focus = focus;
      }
      backlog.popup = node.kind.hasPopup() && !node.disabled;
    }
    return taken || Pointer.topPopup(desk) != null;
  }

  private boolean isOnUi(float x, float y) {
    return !cursorCaptured.getAsBoolean() && probe.find(desk, x, y).grip != Grip.GAME;
  }

  private void expect(@Nullable Pane pane) {
    backlog.pane = pane;
    backlog.focus = pane == null ? null : pane.focused();
  }
}
