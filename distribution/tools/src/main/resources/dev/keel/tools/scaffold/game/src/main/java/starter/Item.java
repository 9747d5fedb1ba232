package starter;

/** Something that drifts by. */
final class Item {
  enum Kind {
    COIN(38, Float.POSITIVE_INFINITY),
    ROCK(28, Float.POSITIVE_INFINITY),
    FOAM(0, 0.9f),
    SPARKLE(0, 0.5f);

    /** How near the boat has to come to touch it. */
    final float reach;

    /** How long it lasts, in seconds. */
    final float life;

    Kind(float reach, float life) {
      this.reach = reach;
      this.life = life;
    }
  }

  Kind kind;
  float x;
  float y;
  float age;

  Item(Kind kind, float x, float y) {
    this.kind = kind;
    this.x = x;
    this.y = y;
  }

  void become(Kind other) {
    kind = other;
    age = 0;
  }

  boolean isGone() {
    return x < -100 || age > kind.life;
  }
}
