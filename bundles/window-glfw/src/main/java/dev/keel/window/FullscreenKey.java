package dev.keel.window;

import dev.keel.api.UsageException;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.InputListener;
import dev.keel.api.input.Shortcut;
import dev.keel.api.window.Window;
import dev.keel.api.window.WindowMode;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Switches between the window and fullscreen. It is here so that a packaged game has it too. */
final class FullscreenKey implements InputListener {
  static final String SETTING = "window.fullscreenKey";

  /** Above widgets, so that it works in a menu. */
  static final int RANK = 2000;

  private final Window window;
  private final Requests requests;
  private String setting = "none";
  private @Nullable Shortcut key;

  FullscreenKey(Window window, Requests requests) {
    this.window = window;
    this.requests = requests;
  }

  /** A wrong name leaves the key as it was. */
  void configure(String name, Consumer<String> complain) {
    if (!name.equals(setting)) {
      setting = name;
      try {
        key = Shortcut.parse(name).orElse(null);
      } catch (UsageException e) {
        complain.accept(SETTING + ": " + e.getMessage());
      }
    }
  }

  @Override
  public boolean handle(InputEvent event) {
    if (key == null || !(event instanceof InputEvent.KeyDown down) || !key.matches(down)) {
      return false;
    }
    if (!down.repeat()) {
      if (window.mode() == WindowMode.WINDOWED) {
        window.setMode(requests.lastFullscreen);
      } else {
        requests.lastFullscreen = window.mode();
        window.setMode(WindowMode.WINDOWED);
      }
    }
    return true;
  }
}
