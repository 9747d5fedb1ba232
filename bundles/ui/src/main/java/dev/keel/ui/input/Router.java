package dev.keel.ui.input;

import dev.keel.api.input.InputEvent;
import dev.keel.api.input.InputListener;
import dev.keel.api.input.Key;
import dev.keel.ui.tree.Desk;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/**
 * Hands events to widgets in order. Most are handled as they come. Those that follow an action wait
 * until the plugin has reacted to it; but the game has to know at once whether they are its own, so
 * that is forecast from where the waiting events will leave the focus.
 */
public final class Router implements InputListener {
  private final Desk desk;
  private final Backlog backlog;
  private final Pointer pointer;
  private final Keyboard keyboard;
  private final Forecast forecast;

  /**
   * Creates it.
   *
   * @param layout gives the key that is named as the user's layout labels a key
   * @param cursorCaptured whether the game has the mouse in relative mode
   */
  public Router(
      Desk desk, Backlog backlog, UnaryOperator<Key> layout, BooleanSupplier cursorCaptured) {
    this.desk = desk;
    this.backlog = backlog;
    this.pointer = new Pointer(desk, cursorCaptured);
    this.keyboard = new Keyboard(desk, backlog, layout);
    this.forecast = new Forecast(desk, backlog, keyboard, cursorCaptured);
  }

  @Override
  public boolean handle(InputEvent event) {
    if (event instanceof InputEvent.KeyUp) {
      return false;
    }
    Outcome outcome = Outcome.LATER;
    if (backlog.entries.isEmpty()) {
      outcome = desk.mailbox.isPaused() ? Outcome.LATER : dispatch(event);
      forecast.begin();
    }
    boolean taken = outcome == Outcome.LATER ? postpone(event) : outcome == Outcome.TAKEN;
    if (event instanceof InputEvent.KeyDown down) {
      backlog.hideText = taken && Keys.types(down);
    } else if (event instanceof InputEvent.Text) {
      taken |= backlog.hideText;
      backlog.hideText = false;
    }
    return taken;
  }

  /** Handles what has been waiting, as far as it can. It runs before a frame's new events. */
  public void catchUp() {
    while (!backlog.entries.isEmpty() && !desk.mailbox.isPaused()) {
      Backlog.Entry entry = backlog.entries.getFirst();
      if (!entry.taken() && entry.event() instanceof InputEvent.ButtonDown down) {
        pointer.pressOnGame(down);
      } else if (dispatch(entry.event()) == Outcome.LATER) {
        return;
      }
      backlog.entries.removeFirst();
    }
    backlog.awaiting &= !backlog.entries.isEmpty() || desk.mailbox.isPaused();
  }

  /** Follows a new layout: mends the focus, and finds what the mouse is over now. */
  public void afterLayout() {
    for (int i = 0; i < desk.shown.size(); i++) {
      Navigation.mend(desk, desk.shown.get(i));
    }
    pointer.afterLayout();
    if (backlog.entries.isEmpty()) {
      backlog.pane = null;
      backlog.focus = null;
    } else if (backlog.pane == null
        || !desk.shown.contains(backlog.pane)
        || backlog.focus == null
        || backlog.focus.seen != desk.build) {
      forecast.begin();
    }
  }

  /** Keeps what is typed from now on for a window that this frame will declare. */
  public void awaitWindow() {
    backlog.awaiting = true;
    desk.mailbox.pause(1);
  }

  private Outcome dispatch(InputEvent event) {
    if (event instanceof InputEvent.KeyDown down) {
      return keyboard.press(down);
    }
    return event instanceof InputEvent.Text text ? keyboard.type(text) : pointer.handle(event);
  }

  /** Queues an event if the UI has a use for it, and returns whether to hide it from the game. */
  private boolean postpone(InputEvent event) {
    boolean taken = forecast.takes(event);
    Backlog.Entry previous = backlog.entries.peekLast();
    if (event instanceof InputEvent.Move
        && previous != null
        && previous.event() instanceof InputEvent.Move) {
      backlog.entries.removeLast();
    }
    // A held key must not build up a queue that runs on after it is let go.
    boolean surplus =
        event instanceof InputEvent.KeyDown down && down.repeat() && backlog.isLatestKey(down);
    // A window that is not there yet may claim even a key that the game has been given.
    boolean tracked =
        (backlog.awaiting && event instanceof InputEvent.KeyDown)
            || event instanceof InputEvent.Move
            || event instanceof InputEvent.ButtonDown
            || event instanceof InputEvent.ButtonUp;
    if ((tracked || taken) && !surplus) {
      backlog.entries.addLast(new Backlog.Entry(event, taken));
    }
    return taken;
  }
}
