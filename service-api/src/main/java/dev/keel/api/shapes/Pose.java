package dev.keel.api.shapes;

import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;

/**
 * Where a {@link Shape} stands. Its pivot is the origin, counted from the anchor if it has one. The
 * figure is moved so that the pivot is at 0, 0; then transformed, scaled, turned, and moved to x,
 * y.
 */
public final class Pose {
  final Matrix3x2f transform = new Matrix3x2f();
  float x;
  float y;
  float rotation;
  float scaleX = 1;
  float scaleY = 1;
  boolean anchored;
  float anchorX;
  float anchorY;
  float originX;
  float originY;

  Pose() {}

  public float x() {
    return x;
  }

  public float y() {
    return y;
  }

  public float rotation() {
    return rotation;
  }

  public float scaleX() {
    return scaleX;
  }

  public float scaleY() {
    return scaleY;
  }

  public Matrix3x2fc transform() {
    return transform;
  }

  public boolean isAnchored() {
    return anchored;
  }

  public float anchorX() {
    return anchorX;
  }

  public float anchorY() {
    return anchorY;
  }

  public float originX() {
    return originX;
  }

  public float originY() {
    return originY;
  }

  void set(Pose other) {
    transform.set(other.transform);
    x = other.x;
    y = other.y;
    rotation = other.rotation;
    scaleX = other.scaleX;
    scaleY = other.scaleY;
    anchored = other.anchored;
    anchorX = other.anchorX;
    anchorY = other.anchorY;
    originX = other.originX;
    originY = other.originY;
  }
}
