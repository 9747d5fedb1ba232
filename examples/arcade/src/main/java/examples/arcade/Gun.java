package examples.arcade;

/** Fires the player's shots. Use it only during {@link Weapon#fire}. */
public interface Gun {
  /**
   * Fires one shot.
   *
   * @param offsetX how far ahead of the ship it starts
   * @param offsetY how far below the ship it starts
   * @param angle radians clockwise from straight ahead
   * @param color as {@code 0xRRGGBBAA}
   */
  void shoot(float offsetX, float offsetY, float angle, int color);
}
