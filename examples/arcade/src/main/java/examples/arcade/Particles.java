package examples.arcade;

/**
 * Points that fly outwards, slow down and fade. A new one overwrites the oldest.
 *
 * <p>They are columns of numbers, not objects, so a swap copies them in bulk.
 */
final class Particles {
  final float[] x;
  final float[] y;
  final float[] angle;
  final float[] size;
  final int[] color;

  /** Runs down from 1. At 0 the place is free. */
  final float[] life;

  private final float[] speed;
  private final float[] lifetime;
  private int next;

  Particles(int capacity) {
    x = new float[capacity];
    y = new float[capacity];
    angle = new float[capacity];
    size = new float[capacity];
    color = new int[capacity];
    life = new float[capacity];
    speed = new float[capacity];
    lifetime = new float[capacity];
  }

  void add(float x, float y, float angle, float speed, float size, float seconds, int color) {
    this.x[next] = x;
    this.y[next] = y;
    this.angle[next] = angle;
    this.speed[next] = speed;
    this.size[next] = size;
    this.color[next] = color;
    lifetime[next] = seconds;
    life[next] = 1;
    next = (next + 1) % life.length;
  }

  void step(float delta) {
    for (int i = 0; i < life.length; i++) {
      if (life[i] > 0) {
        float distance = speed[i] * life[i] * delta;
        x[i] += distance * (float) Math.cos(angle[i]);
        y[i] += distance * (float) Math.sin(angle[i]);
        life[i] = Math.max(0, life[i] - delta / lifetime[i]);
      }
    }
  }
}
