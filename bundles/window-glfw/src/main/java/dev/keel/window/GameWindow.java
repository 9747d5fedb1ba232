package dev.keel.window;

import dev.keel.api.UsageException;
import dev.keel.api.draw.DrawList;
import dev.keel.api.window.CursorMode;
import dev.keel.api.window.Monitor;
import dev.keel.api.window.VideoMode;
import dev.keel.api.window.Window;
import dev.keel.api.window.WindowMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The published service: it checks and records requests, the same with or without a display. */
final class GameWindow implements Window {
  private final Requests requests;
  private final Desktop desktop;

  /** Holds the size, so that a game and a renderer cannot disagree about it. */
  private final DrawList frame;

  GameWindow(Requests requests, Desktop desktop, DrawList frame) {
    this.requests = requests;
    this.desktop = desktop;
    this.frame = frame;
  }

  @Override
  public boolean isHeadless() {
    return desktop instanceof HeadlessDesktop;
  }

  @Override
  public String title() {
    return requests.effectiveTitle();
  }

  @Override
  public void setTitle(String title) {
    requests.title = given(title, "title");
  }

  @Override
  public int width() {
    return frame.width();
  }

  @Override
  public int height() {
    return frame.height();
  }

  @Override
  public int pixelWidth() {
    return frame.pixelWidth();
  }

  @Override
  public int pixelHeight() {
    return frame.pixelHeight();
  }

  @Override
  public float contentScale() {
    return desktop.contentScale();
  }

  @Override
  public void setSize(int width, int height) {
    if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIZE) {
      throw new UsageException(
          "a window cannot be "
              + width
              + "x"
              + height
              + ": each side must be from 1 to "
              + MAX_SIZE);
    }
    requests.width = width;
    requests.height = height;
    requests.resizePending = true;
  }

  @Override
  public WindowMode mode() {
    return requests.mode;
  }

  @Override
  public void setMode(WindowMode mode) {
    requests.modePending |= given(mode, "mode") != requests.mode;
    requests.mode = mode;
  }

  @Override
  public List<Monitor> monitors() {
    return desktop.monitors();
  }

  @Override
  public int monitor() {
    return desktop.monitor();
  }

  @Override
  public void setMonitor(int index) {
    requests.monitor = index;
    requests.movePending = true;
  }

  @Override
  public void setVideoMode(VideoMode mode) {
    requests.exclusiveWidth = given(mode, "video mode").width();
    requests.exclusiveHeight = mode.height();
    requests.refreshRate = mode.refreshRate();
    requests.modePending = true;
  }

  @Override
  public boolean isVsync() {
    return requests.vsync;
  }

  @Override
  public void setVsync(boolean vsync) {
    requests.vsync = vsync;
  }

  @Override
  public CursorMode cursorMode() {
    return requests.effectiveCursor();
  }

  @Override
  public void setCursorMode(CursorMode mode) {
    requests.cursor = given(mode, "cursor mode");
  }

  @Override
  public void setCursorFreed(boolean freed) {
    requests.cursorFreed = freed;
  }

  @Override
  public boolean isFocused() {
    return desktop.isFocused();
  }

  @Override
  public boolean isMinimized() {
    return desktop.isMinimized();
  }

  @Override
  public String clipboard() {
    return desktop.clipboard();
  }

  @Override
  public void setClipboard(String text) {
    if (given(text, "clipboard text").length() > MAX_CLIPBOARD) {
      throw new UsageException(
          "the clipboard takes at most " + MAX_CLIPBOARD + " characters, not " + text.length());
    }
    if (text.indexOf(0) >= 0) {
      throw new UsageException(
          "the clipboard takes no NUL, and the text has one at " + text.indexOf(0));
    }
    desktop.setClipboard(text);
  }

  /** A null that got through would fail a frame later, and count against this bundle. */
  private static <T> T given(@Nullable T value, String what) {
    if (value == null) {
      throw new UsageException("the window's " + what + " cannot be null");
    }
    return value;
  }
}
