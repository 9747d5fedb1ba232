package examples.arcade;

/** The kinds of enemy. */
enum Species {
  DART(0xff3d9aff, 20, 1, 50),
  SPINNER(0x6dff5aff, 24, 4, 120),
  GUNSHIP(0xffa228ff, 32, 12, 400),
  MOTHERSHIP(0xb967ffff, 88, 160, 5000);

  final int color;
  final float radius;
  final int health;
  final int points;

  Species(int color, float radius, int health, int points) {
    this.color = color;
    this.radius = radius;
    this.health = health;
    this.points = points;
  }
}
