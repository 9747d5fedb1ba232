package dev.keel.ui.input;

import dev.keel.api.input.InputEvent;
import dev.keel.api.input.Key;
import dev.keel.api.input.Modifier;
import dev.keel.api.ui.Metric;
import dev.keel.ui.layout.Anatomy;
import dev.keel.ui.layout.Scrolling;
import dev.keel.ui.tree.Desk;
import dev.keel.ui.tree.Gesture;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Mailbox;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Pane;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gives each key to a shortcut, the focused widget, navigation or the game, in that order. */
final class Keyboard {
  private final Desk desk;
  private final Backlog backlog;
  private final UnaryOperator<Key> layout;

  Keyboard(Desk desk, Backlog backlog, UnaryOperator<Key> layout) {
    this.desk = desk;
    this.backlog = backlog;
    this.layout = layout;
  }

  /** Whether a pane would take a key while it has this focus. */
  boolean wants(Pane pane, @Nullable Node focus, InputEvent.KeyDown down) {
    Key key = down.key();
    if (isShortcut(pane, down)) {
      return true;
    } else if (key == Key.ESCAPE) {
      return !down.repeat() && (pane.isPopup() || (!pane.isMenu() && focus != null));
    } else if (focus != null && focus.kind == Kind.FIELD) {
      return !Keys.isFunction(key);
    } else if (Keys.isCommand(down) || down.modifiers().contains(Modifier.ALT)) {
      return false;
    } else if (focus == null) {
      return key == Key.TAB && !pane.focusables.isEmpty();
    }
    return key == Key.TAB
        || Keys.isArrow(key)
        || Keys.isPage(key)
        || Keys.activates(key)
        || Keys.uses(focus, key);
  }

  boolean isShortcut(Pane pane, InputEvent.KeyDown down) {
    return down.modifiers().size() <= 1
        && !pane.shortcuts.isEmpty()
        && pane.shortcuts.get(codeOf(down));
  }

  Gesture.Stroke stroke(InputEvent.KeyDown down) {
    Set<Modifier> held = down.modifiers();
    Key key = Keys.isEnter(down.key()) ? Key.ENTER : labelled(down);
    boolean word = held.contains(Modifier.CONTROL) || held.contains(Modifier.ALT);
    return new Gesture.Stroke(key, held.contains(Modifier.SHIFT), Keys.isCommand(down), word);
  }

  Outcome type(InputEvent.Text text) {
    Node focus = desk.focused();
    if (backlog.dropText) {
      backlog.dropText = false;
      return Outcome.TAKEN;
    } else if (focus == null || focus.kind != Kind.FIELD) {
      return Outcome.PASSED;
    } else if (desk.mailbox.isBusyFor(focus)) {
      return Outcome.LATER;
    }
    desk.mailbox.send(focus, new Gesture.Typed(text.codePoint()));
    return Outcome.TAKEN;
  }

  Outcome press(InputEvent.KeyDown down) {
    Pane pane = desk.keyboard();
    Node focus = pane == null ? null : pane.focused();
    backlog.dropText = false;
    if (pane == null || !wants(pane, focus, down)) {
      return Outcome.PASSED;
    }
    boolean shortcut = isShortcut(pane, down);
    boolean own = !shortcut && focus != null && Keys.uses(focus, down.key());
    if (desk.mailbox.isBusyFor(own ? focus : null)) {
      return Outcome.LATER;
    }
    Gesture.Stroke stroke = stroke(down);
    if (shortcut) {
      desk.mailbox.sendShortcut(pane, codeOf(down));
      backlog.dropText = Keys.types(down) && focus != null && focus.kind == Kind.FIELD;
    } else if (down.repeat()
        && Keys.activates(down.key())
        && !(own && down.key() == Key.SPACE && focus != null && focus.kind == Kind.FIELD)) {
      // The Enter that opened a menu, still held, must not choose from it.
      return Outcome.TAKEN;
    } else if (own && focus != null) {
      give(focus, stroke);
    } else {
      navigate(pane, focus, stroke);
    }
    return Outcome.TAKEN;
  }

  private void give(Node focus, Gesture.Stroke stroke) {
    desk.navigating |= focus.kind != Kind.FIELD;
    if (focus.scroll != null && !focus.on) {
      scroll(focus, stroke.key());
      return;
    }
    desk.mailbox.send(focus, stroke);
    if (!focus.kind.isDragged() || stroke.key() == Key.ENTER) {
      desk.mailbox.pause(
          focus.kind == Kind.LIST && !Keys.activates(stroke.key()) ? 1 : Mailbox.REACTION);
    }
  }

  private void navigate(Pane pane, @Nullable Node focus, Gesture.Stroke stroke) {
    Key key = stroke.key();
    desk.navigating = true;
    if (key == Key.ESCAPE && pane.isPopup()) {
      pane.open = false;
    } else if (key == Key.ESCAPE) {
      pane.focus = 0;
      desk.releaseKeyboard();
    } else if (focus != null && Keys.activates(key) && focus.kind.isClicked()) {
      focus.flash = 1;
      desk.mailbox.send(focus, new Gesture.Click(focus.x.middle(), focus.y.middle(), 0));
      desk.mailbox.pause(Mailbox.REACTION);
    } else if (focus != null && Keys.isPage(key)) {
      Node area = focus.parent;
      while (area != null && area.scroll == null) {
        area = area.parent;
      }
      if (area != null) {
        scroll(area, key);
      }
    } else {
      Node next = Navigation.next(pane, focus, stroke);
      if (next != null) {
        moveFocus(next);
      }
    }
  }

  private void moveFocus(Node next) {
    desk.focus(next, true);
    if (next.editor != null) {
      next.editor.selectAll();
    }
    for (Node node = next.parent; node != null; node = node.parent) {
      if (node.kind == Kind.LIST) {
        // The rows beyond it exist only after the list has scrolled and been declared again.
        desk.mailbox.pause(Mailbox.REACTION);
      }
    }
  }

  private static void scroll(Node area, Key key) {
    float row = area.metric(Metric.ROW_HEIGHT);
    float page = Math.max(row, Anatomy.inner(area, false) - row);
    switch (key) {
      case HOME -> area.scroll().moveTo(0);
      case END -> area.scroll().moveTo(Math.max(area.scroll().y.max, area.scroll().rows));
      case UP, DOWN -> Scrolling.by(area, false, key == Key.UP ? -row : row);
      default -> Scrolling.by(area, false, key == Key.PAGE_UP ? -page : page);
    }
  }

  private int codeOf(InputEvent.KeyDown down) {
    Modifier modifier = down.modifiers().isEmpty() ? null : down.modifiers().iterator().next();
    return Keys.code(modifier, labelled(down));
  }

  /** Control+Z is wherever the user's layout has its Z. */
  private Key labelled(InputEvent.KeyDown down) {
    return Keys.isCommand(down) ? layout.apply(down.key()) : down.key();
  }
}
