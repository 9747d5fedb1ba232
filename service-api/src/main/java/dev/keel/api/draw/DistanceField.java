package dev.keel.api.draw;

/**
 * How the textures of a {@link Run} are read as signed distance fields.
 *
 * <p>Let {@code a} be the texture's alpha at level 0, from 0 to 1, filtered as its sampling says,
 * and {@code t} the texels to a pixel as {@link DrawList} defines them. Then, all in texels:
 *
 * <pre>
 * distance = (a - edge) * range
 * ramp     = max(1 / 256, min(t + softness, 2 * (edge * range - outline)))
 * fill     = clamp(0.5 + distance / ramp, 0, 1)
 * whole    = clamp(0.5 + (distance + outline) / ramp, 0, 1)
 * </pre>
 *
 * <p>The pixel is {@code color * fill + outlineColor * (whole - fill)}, both colours premultiplied.
 * The texture's own colour is ignored, and what has no texture is drawn as usual. The second limit
 * on the ramp keeps an alpha of 0 invisible however small the texture is drawn.
 *
 * <p>It is part of its run, so read it only during its frame.
 */
public final class DistanceField {
  float range;
  float edge;
  float softness;
  float outline;
  int outlineColor;

  DistanceField() {}

  /** The texels over which alpha would rise from 0 to 1; above 0. */
  public float range() {
    return range;
  }

  /** The alpha at the figure's edge. */
  public float edge() {
    return edge;
  }

  /** The texels over which the edge is blurred, besides the one pixel that smooths it. */
  public float softness() {
    return softness;
  }

  /** The texels of outline outside the edge; less than {@code edge * range}. */
  public float outline() {
    return outline;
  }

  /** A {@linkplain Colors colour}, with straight alpha. */
  public int outlineColor() {
    return outlineColor;
  }

  /** The ramp of the formula, for so many texels to a pixel. */
  public float ramp(float texelsPerPixel) {
    return Math.max(1f / 256, Math.min(texelsPerPixel + softness, 2 * (edge * range - outline)));
  }

  /** Whether the other has the same numbers, so that both can be drawn at once. */
  public boolean matches(DistanceField other) {
    return range == other.range
        && edge == other.edge
        && softness == other.softness
        && outline == other.outline
        && outlineColor == other.outlineColor;
  }

  void set(float range, float edge, float softness, float outline, int outlineColor) {
    this.range = range;
    this.edge = edge;
    this.softness = softness;
    this.outline = outline;
    this.outlineColor = outlineColor;
  }

  void set(DistanceField other) {
    set(other.range, other.edge, other.softness, other.outline, other.outlineColor);
  }
}
