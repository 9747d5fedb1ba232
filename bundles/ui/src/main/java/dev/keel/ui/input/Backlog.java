package dev.keel.ui.input;

import dev.keel.api.input.InputEvent;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Pane;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Events that wait for a plugin to react to an earlier one. A swap carries them. */
public final class Backlog {
  /** An event, and whether it was hidden from the game when it came. */
  record Entry(InputEvent event, boolean taken) {}

  final Deque<Entry> entries = new ArrayDeque<>();

  /** Where the keyboard is expected to be once all entries have been handled. */
  @Nullable Pane pane;

  @Nullable Node focus;

  /** Whether that node's popup is expected to be open then. */
  boolean popup;

  /** Whether a window is about to open, which gets all that is typed. */
  boolean awaiting;

  /** Whether the next character belongs to a key that was taken, as it comes and in its turn. */
  boolean hideText;

  boolean dropText;

  /** Whether the latest entry that is not motion of the mouse equals this one. */
  boolean isLatestKey(InputEvent.KeyDown down) {
    for (Iterator<Entry> earlier = entries.descendingIterator(); earlier.hasNext(); ) {
      InputEvent event = earlier.next().event();
      if (!(event instanceof InputEvent.Move)) {
        return event.equals(down);
      }
    }
    return false;
  }
}
