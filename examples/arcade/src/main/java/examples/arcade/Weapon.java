package examples.arcade;

import dev.keel.api.draw.Canvas;

/**
 * What a mod publishes to arm the ship: {@code context.publish(Weapon.class, weapon)}.
 *
 * <p>The game calls it on the frame thread. A mod that uses this interface is linked to the game's
 * jar, so it is swapped whenever the game is, with its own {@code @Keep} fields carried over.
 */
public interface Weapon {
  /** Adds to a volley of the ship's own guns. */
  void fire(Gun gun);

  /** Draws the weapon on a ship that is at x, y. The canvas is set to the field's coordinates. */
  default void draw(Canvas canvas, float x, float y) {}
}
