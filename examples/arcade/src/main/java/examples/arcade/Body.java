package examples.arcade;

/** Something that flies across the field. */
class Body {
  float x;
  float y;
  float speedX;
  float speedY;

  final void move(float delta) {
    x += speedX * delta;
    y += speedY * delta;
  }

  final boolean isWithin(float distance, Body other) {
    float right = other.x - x;
    float down = other.y - y;
    return right * right + down * down < distance * distance;
  }
}
