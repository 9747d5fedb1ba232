package dev.keel.input;

import java.util.ArrayList;
import java.util.List;

/**
 * What GLFW's callbacks reported during one poll. No game code may run inside a callback: it could
 * call back into GLFW, or throw through native frames. The entries are reused.
 */
final class EventQueue {
  enum Kind {
    PRESS,
    RELEASE,
    TEXT,
    MOVE,
    ENTER,
    WHEEL
  }

  private static final class Entry {
    Kind kind = Kind.ENTER;
    int code;
    int scancode;
    int modifiers;
    double x;
    double y;

    boolean isOfControl() {
      return kind == Kind.PRESS || kind == Kind.RELEASE;
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private int size;

  /**
   * Appends an event of a key or button.
   *
   * @param code one of the {@link Controls}, or for {@link Kind#TEXT} a code point
   */
  void add(Kind kind, int code, int scancode, int glfwModifiers) {
    Entry entry = append(kind);
    entry.code = code;
    entry.scancode = scancode;
    entry.modifiers = glfwModifiers;
  }

  /** Appends an event of the cursor or wheel. */
  void addMotion(Kind kind, double x, double y) {
    Entry entry = append(kind);
    entry.x = x;
    entry.y = y;
  }

  /** Whether it holds a press or release of one of the {@link Controls}. */
  boolean mentions(int control) {
    for (int i = 0; i < size; i++) {
      if (entries.get(i).isOfControl() && entries.get(i).code == control) {
        return true;
      }
    }
    return false;
  }

  void copyScancodesTo(int[] byControl) {
    for (int i = 0; i < size; i++) {
      if (entries.get(i).isOfControl()) {
        byControl[entries.get(i).code] = entries.get(i).scancode;
      }
    }
  }

  /** Empties the queue in order, scaling positions from GLFW's screen coordinates. */
  void drainInto(Dispatcher dispatcher, double scaleX, double scaleY) {
    for (int i = 0; i < size; i++) {
      Entry entry = entries.get(i);
      switch (entry.kind) {
        case PRESS -> dispatcher.press(entry.code, GlfwCodes.modifiers(entry.modifiers));
        case RELEASE -> dispatcher.release(entry.code);
        case TEXT -> dispatcher.type(entry.code);
        case MOVE -> dispatcher.move(entry.x * scaleX, entry.y * scaleY);
        case ENTER -> dispatcher.enter();
        // GLFW counts to the left. Subtracting avoids a negative zero.
        case WHEEL -> dispatcher.scroll((float) (0 - entry.x), (float) entry.y);
      }
    }
    size = 0;
  }

  private Entry append(Kind kind) {
    if (size == entries.size()) {
      entries.add(new Entry());
    }
    Entry entry = entries.get(size++);
    entry.kind = kind;
    return entry;
  }
}
