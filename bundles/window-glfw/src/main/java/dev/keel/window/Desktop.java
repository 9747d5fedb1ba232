package dev.keel.window;

import dev.keel.api.window.Monitor;
import dev.keel.api.window.Window;
import java.util.List;

/** Where the window lives: on a real desktop, or nowhere. */
interface Desktop {
  /** The frames a second where no monitor says otherwise. */
  int USUAL_REFRESH_RATE = 60;

  /** Takes in what happened, carries out the {@link Requests}, and sizes the frame to match. */
  void update();

  /** Whether the user asked to close the window since the last call. */
  boolean takeCloseRequest();

  /** The frames a second that a limit of {@code auto} stands for. */
  int frameLimit();

  float contentScale();

  boolean isFocused();

  boolean isMinimized();

  List<Monitor> monitors();

  int monitor();

  String clipboard();

  void setClipboard(String text);

  /** Scales a length, and keeps it within what a window can have. */
  static int scaled(int length, double factor) {
    return (int) Math.max(1, Math.min(Window.MAX_SIZE, Math.round(length * factor)));
  }
}
