package examples.arcade;

/** The player's ship. */
final class Ship extends Body implements Gun {
  static final int COLOR = 0x35e0ffff;
  static final float RADIUS = 11;
  private static final float MARGIN = 36;
  private static final float SHOT_SPEED = 1150;

  final Pool<Shot> shots = new Pool<>();

  /** Seconds for which nothing can hurt it. */
  float shield;

  private float stickX;
  private float stickY;
  private boolean trigger;

  /** Runs down from 1 after a volley. */
  private float reloading;

  void launch() {
    x = 200;
    y = World.HEIGHT / 2;
    speedX = 0;
    speedY = 0;
    shield = 2;
  }

  /** Sets the controls. A push longer than 1 counts as 1, so a diagonal is no faster. */
  void steer(float right, float down, boolean fire) {
    float length = Math.max(1, (float) Math.sqrt(right * right + down * down));
    stickX = right / length;
    stickY = down / length;
    trigger = fire;
  }

  void step(float delta, Tuning tuning, Weapon extras) {
    float grip = Math.min(1, 14 * delta);
    speedX += (stickX * tuning.shipSpeed() - speedX) * grip;
    speedY += (stickY * tuning.shipSpeed() - speedY) * grip;
    move(delta);
    stopAtEdges();
    shield = Math.max(0, shield - delta);

    reloading = Math.max(0, reloading - tuning.fireRate() * delta);
    if (trigger && reloading == 0 && tuning.fireRate() > 0) {
      reloading = 1;
      shoot(16, -11, 0, COLOR);
      shoot(16, 11, 0, COLOR);
      extras.fire(this);
    }
  }

  @Override
  public void shoot(float offsetX, float offsetY, float angle, int color) {
    Shot.fire(shots, x + offsetX, y + offsetY, angle, SHOT_SPEED, color);
  }

  private void stopAtEdges() {
    float insideX = Math.max(MARGIN, Math.min(World.WIDTH - MARGIN, x));
    float insideY = Math.max(MARGIN, Math.min(World.HEIGHT - MARGIN, y));
    speedX = insideX == x ? speedX : 0;
    speedY = insideY == y ? speedY : 0;
    x = insideX;
    y = insideY;
  }
}
