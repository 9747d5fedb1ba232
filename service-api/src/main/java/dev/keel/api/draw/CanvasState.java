package dev.keel.api.draw;

import dev.keel.api.shader.Material;
import org.joml.Matrix3x2f;
import org.joml.Vector4i;
import org.jspecify.annotations.Nullable;

/** All that {@link Canvas#save} saves, and the arithmetic of its units and clips. */
final class CanvasState {
  /** What the next run will have. */
  final Run run = new Run();

  /** From the units of the window, viewport or target to pixels. It only scales and moves. */
  final Matrix3x2f view = new Matrix3x2f();

  /** The pixels that the clip had when it was last saved: left, top, right and bottom. */
  final Vector4i savedClip = new Vector4i();

  /** The part of those that lies in the viewport. No clip reaches beyond it. */
  final Vector4i limit = new Vector4i();

  /** Null while it draws into the frame. */
  @Nullable Pass pass;

  @Nullable Material material;
  int color;
  int pixelWidth;
  int pixelHeight;

  // The size in units, and the same without the viewport
  float width;
  float height;
  private int plainWidth;
  private int plainHeight;

  void set(CanvasState other) {
    run.copyState(other.run);
    view.set(other.view);
    savedClip.set(other.savedClip);
    limit.set(other.limit);
    pass = other.pass;
    material = other.material;
    color = other.color;
    pixelWidth = other.pixelWidth;
    pixelHeight = other.pixelHeight;
    width = other.width;
    height = other.height;
    plainWidth = other.plainWidth;
    plainHeight = other.plainHeight;
  }

  /** Takes the defaults for the frame or for a pass. */
  void start(@Nullable Pass pass, int width, int height, int pixelWidth, int pixelHeight) {
    this.pass = pass;
    this.pixelWidth = pixelWidth;
    this.pixelHeight = pixelHeight;
    plainWidth = width;
    plainHeight = height;
    material = null;
    run.resetState();
    savedClip.set(0, 0, pixelWidth, pixelHeight);
    leaveViewport();
  }

  void leaveViewport() {
    width = plainWidth;
    height = plainHeight;
    view.scaling(pixelWidth / width, pixelHeight / height);
    limit.set(savedClip);
    run.transform.set(view);
    unclip();
  }

  void enter(Viewport viewport) {
    float scaleX = viewport.scaleX(pixelWidth, pixelHeight);
    float scaleY = viewport.scaleY(pixelWidth, pixelHeight);
    boolean expands = viewport.fit() == Viewport.Fit.EXPAND;
    width = expands ? pixelWidth / scaleX : viewport.width();
    height = expands ? pixelHeight / scaleY : viewport.height();
    view.translation(viewport.left(pixelWidth, pixelHeight), viewport.top(pixelWidth, pixelHeight));
    view.scale(scaleX, scaleY);
    run.transform.set(view);
    limit.set(savedClip);
    clip(0, 0, width, height);
    limit.set(run.clipLeft, run.clipTop, run.clipRight, run.clipBottom);
  }

  /** Makes the clip the most that later clips can let through. */
  void nestClips() {
    savedClip.set(run.clipLeft, run.clipTop, run.clipRight, run.clipBottom);
    limit.set(savedClip);
  }

  void unclip() {
    run.clipLeft = limit.x;
    run.clipTop = limit.y;
    run.clipRight = limit.z;
    run.clipBottom = limit.w;
  }

  /** Clips to edges in units. */
  void clip(double left, double top, double right, double bottom) {
    clipToPixels(
        left * view.m00 + view.m20,
        top * view.m11 + view.m21,
        right * view.m00 + view.m20,
        bottom * view.m11 + view.m21);
  }

  /** Clips to the bounds of a transformed rectangle. */
  void clipLocal(float x, float y, float width, float height) {
    Matrix3x2f m = run.transform;
    double centreX = x + width / 2.0;
    double centreY = y + height / 2.0;
    double pixelX = m.m00 * centreX + m.m10 * centreY + m.m20;
    double pixelY = m.m01 * centreX + m.m11 * centreY + m.m21;
    double half = width < 0 || height < 0 ? 0 : 0.5;
    double reachX = half * (Math.abs((double) m.m00 * width) + Math.abs((double) m.m10 * height));
    double reachY = half * (Math.abs((double) m.m01 * width) + Math.abs((double) m.m11 * height));
    clipToPixels(pixelX - reachX, pixelY - reachY, pixelX + reachX, pixelY + reachY);
  }

  /** Whether the bounds of a transformed rectangle come within two pixels of the clip. */
  boolean touches(float x, float y, float width, float height) {
    Matrix3x2f m = run.transform;
    double centreX = x + width / 2.0;
    double centreY = y + height / 2.0;
    double pixelX = m.m00 * centreX + m.m10 * centreY + m.m20;
    double pixelY = m.m01 * centreX + m.m11 * centreY + m.m21;
    double reachX = 2 + (Math.abs((double) m.m00 * width) + Math.abs((double) m.m10 * height)) / 2;
    double reachY = 2 + (Math.abs((double) m.m01 * width) + Math.abs((double) m.m11 * height)) / 2;
    return run.clipLeft < run.clipRight
        && run.clipTop < run.clipBottom
        && pixelX + reachX > run.clipLeft
        && pixelX - reachX < run.clipRight
        && pixelY + reachY > run.clipTop
        && pixelY - reachY < run.clipBottom;
  }

  private void clipToPixels(double left, double top, double right, double bottom) {
    run.clipLeft = toPixel(left, limit.x, limit.z);
    run.clipTop = toPixel(top, limit.y, limit.w);
    run.clipRight = toPixel(right, run.clipLeft, limit.z);
    run.clipBottom = toPixel(bottom, run.clipTop, limit.w);
  }

  /** Rounds as the edge of a quad does, so that a clip fits a rectangle of the same numbers. */
  private static int toPixel(double position, int least, int most) {
    double snapped = Math.rint(position * DrawList.SUBPIXELS) / DrawList.SUBPIXELS;
    return Math.max(least, Math.min(most, (int) Math.ceil(snapped - 0.5)));
  }
}
