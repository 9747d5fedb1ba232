package dev.keel.console.overlay;

import dev.keel.console.prompt.History;
import java.util.EnumSet;
import java.util.Set;

/** All of the overlay that a swap of the console keeps. */
public final class OverlayState {
  final Set<Part> open = EnumSet.noneOf(Part.class);
  final History.State history = new History.State();
  final ConsoleWindow.State console = new ConsoleWindow.State();
  final JournalWindow.State journal = new JournalWindow.State();
  final NoticeBoard notices = new NoticeBoard();
  boolean hasFreedCursor;

  void toggle(Part part) {
    if (!open.remove(part)) {
      open.add(part);
    }
  }
}
