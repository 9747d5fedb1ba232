package examples.tour;

/** The stops of the tour, in order. */
enum Stop {
  PLAY("The game plays itself", 200),
  ADD_MODS("Two mods are dropped into the watched folder", 90),
  RELOAD("The game's code is reloaded", 15),
  TRUNCATED_JAR("Half a jar is dropped in", 15),
  FAULTY_VERSION("A version of the game that throws is dropped in", 15),
  REMOVE_MODS("The dropped jars are deleted", 60),
  EDIT_PICTURE("The ship's PNG file is edited (arcade.art gives you copies to edit)", 30);

  final String title;

  /** How long the game has to play on once the stop's outcome is there. */
  final int ticks;

  Stop(String title, int ticks) {
    this.title = title;
    this.ticks = ticks;
  }
}
