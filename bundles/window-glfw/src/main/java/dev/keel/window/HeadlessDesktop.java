package dev.keel.window;

import dev.keel.api.draw.DrawList;
import dev.keel.api.window.Monitor;
import java.util.List;

/** No desktop: the window has the size that was asked for, and no native library is loaded. */
final class HeadlessDesktop implements Desktop {
  private final Requests requests;
  private final DrawList frame;

  HeadlessDesktop(Requests requests, DrawList frame) {
    this.requests = requests;
    this.frame = frame;
    update();
  }

  @Override
  public void update() {
    frame.resize(
        requests.width,
        requests.height,
        Desktop.scaled(requests.width, contentScale()),
        Desktop.scaled(requests.height, contentScale()));
  }

  @Override
  public boolean takeCloseRequest() {
    return false;
  }

  @Override
  public int frameLimit() {
    return USUAL_REFRESH_RATE;
  }

  @Override
  public float contentScale() {
    return requests.scale == Requests.AUTO ? 1 : requests.scale;
  }

  @Override
  public boolean isFocused() {
    return true;
  }

  @Override
  public boolean isMinimized() {
    return false;
  }

  @Override
  public List<Monitor> monitors() {
    return List.of();
  }

  @Override
  public int monitor() {
    return 0;
  }

  @Override
  public String clipboard() {
    return requests.clipboard;
  }

  @Override
  public void setClipboard(String text) {
    requests.clipboard = text;
  }
}
