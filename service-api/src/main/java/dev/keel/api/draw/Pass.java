package dev.keel.api.draw;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What was recorded for a {@link RenderTarget} between one {@link Canvas#begin} and its end. {@link
 * DrawList} says how it is drawn. The list reuses these objects, so read one only during its frame.
 */
public final class Pass {
  final Runs runs = new Runs();
  private @Nullable RenderTarget target;
  private int revision;
  private boolean clears;
  private int background;
  private boolean drawn;
  private int drawnAttachment;

  Pass() {}

  public RenderTarget target() {
    return Objects.requireNonNull(target, "the frame of this pass is over");
  }

  /** Whether the target is first filled with {@link #background}, or else keeps what it has. */
  public boolean clears() {
    return clears;
  }

  /** A {@linkplain Colors colour}, with straight alpha. */
  public int background() {
    return background;
  }

  public int runCount() {
    return runs.count();
  }

  /** A run, in drawing order. Its transform and clip are in the target's pixels, top row first. */
  public Run run(int index) {
    return runs.get(index);
  }

  /**
   * Whether a renderer that has its copy of the target is to draw this. A screenshot must not draw
   * into a lasting target a second time, while a new renderer has to fill any other again.
   */
  public boolean isDue() {
    RenderTarget into = target();
    return revision == into.revision()
        && (!drawn || (!into.isLasting() && drawnAttachment != into.attachments));
  }

  /** For the renderer that has drawn it. */
  public void markDrawn() {
    drawn = true;
    drawnAttachment = target().attachments;
    target().markUnread();
  }

  void open(RenderTarget target, boolean clears) {
    this.target = target;
    this.clears = clears;
    revision = target.revision();
    background = Colors.TRANSPARENT;
    drawn = false;
  }

  void setBackground(int color) {
    clears = true;
    background = color;
  }

  void close() {
    if (!drawn && revision == target().revision()) {
      target().setNeedsRedraw(true);
    }
    target = null;
    runs.clear();
  }
}
