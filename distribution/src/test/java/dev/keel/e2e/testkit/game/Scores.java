package dev.keel.e2e.testkit.game;

/** A service whose interface is the game's own. */
public interface Scores {
  int add(int points);

  Game.Ship ship();

  ClassLoader loader();
}
