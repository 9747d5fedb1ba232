package dev.keel.ui.widgets;

import dev.keel.ui.tree.Desk;
import dev.keel.ui.tree.Mouse;
import dev.keel.ui.tree.Node;
import org.jspecify.annotations.Nullable;

/**
 * A button is known by its label, so one that shows a countdown or a price is a new node whenever
 * that changes. To the user it is the same, and it takes over the click that is under way.
 */
final class Succession {
  private Succession() {}

  /** Hands a node that was just made the input of the one that it replaces, if there is one. */
  static void inherit(Desk desk, Node heir) {
    Mouse mouse = desk.mouse;
    Node hovered = mouse.over;
    if (hovered != null && replaces(heir, hovered)) {
      heir.glow = hovered.glow;
      heir.x.start = hovered.x.start;
      heir.y.start = hovered.y.start;
      mouse.over = heir;
    }
    if (replaces(heir, mouse.held)) {
      mouse.held = heir;
    }
    if (replaces(heir, desk.mailbox.receiver())) {
      desk.mailbox.forwardTo(heir);
    }
  }

  private static boolean replaces(Node heir, @Nullable Node old) {
    return old != null
        && old.seen != heir.seen
        && old.kind == heir.kind
        && old.parent == heir.parent
        && old.place == heir.place
        && old.home == heir.home
        && differInNumbersOnly(old.text, heir.text);
  }

  /** Equal labels are not meant: those nodes differ by their ids or rows, and so are not one. */
  private static boolean differInNumbersOnly(StringBuilder one, StringBuilder other) {
    int i = skipDigits(one, 0);
    int j = skipDigits(other, 0);
    while (i < one.length() && j < other.length() && one.charAt(i) == other.charAt(j)) {
      i = skipDigits(one, i + 1);
      j = skipDigits(other, j + 1);
    }
    return i == one.length() && j == other.length() && one.compareTo(other) != 0;
  }

  private static int skipDigits(CharSequence text, int from) {
    int at = from;
    while (at < text.length() && Character.isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
