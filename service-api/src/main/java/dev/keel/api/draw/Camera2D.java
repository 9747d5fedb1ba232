package dev.keel.api.draw;

import org.joml.Matrix3x2f;
import org.joml.Vector2f;

/**
 * Looks at a point of a 2D world, which appears in the middle of the window. Any one thread may use
 * it at a time. A swap copies it.
 */
public final class Camera2D {
  private float x;
  private float y;
  private float zoom = 1;
  private float rotation;

  /** Puts this point of the world in the middle of the window. */
  public Camera2D lookAt(float x, float y) {
    this.x = x;
    this.y = y;
    return this;
  }

  /** Sets how many window units one unit of the world covers. */
  public Camera2D zoom(float zoom) {
    if (!(zoom > 0 && Float.isFinite(zoom))) {
      throw new IllegalArgumentException("a camera's zoom must be above 0, not " + zoom);
    }
    this.zoom = zoom;
    return this;
  }

  public float zoom() {
    return zoom;
  }

  /** Turns the camera clockwise by this many radians, so the world appears turned the other way. */
  public Camera2D rotation(float rotation) {
    this.rotation = rotation;
    return this;
  }

  public float rotation() {
    return rotation;
  }

  public float x() {
    return x;
  }

  public float y() {
    return y;
  }

  /** Stores in {@code dest} the transform from the world to a window of this size. */
  public Matrix3x2f toWindow(float windowWidth, float windowHeight, Matrix3x2f dest) {
    float cos = (float) Math.cos(rotation) * zoom;
    float sin = (float) Math.sin(rotation) * zoom;
    float shiftX = windowWidth / 2 - (cos * x + sin * y);
    float shiftY = windowHeight / 2 - (cos * y - sin * x);
    return dest.set(cos, -sin, sin, cos, shiftX, shiftY);
  }

  /** Moves {@code point}, such as the mouse's position, from a window of this size to the world. */
  public Vector2f toWorld(float windowWidth, float windowHeight, Vector2f point) {
    float cos = (float) Math.cos(rotation) / zoom;
    float sin = (float) Math.sin(rotation) / zoom;
    float right = point.x - windowWidth / 2;
    float down = point.y - windowHeight / 2;
    return point.set(x + cos * right - sin * down, y + sin * right + cos * down);
  }
}
