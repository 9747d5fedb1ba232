package examples.arcade;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import com.typesafe.config.ConfigFactory;
import dev.keel.api.Clock;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import java.lang.management.ManagementFactory;
import java.util.function.BooleanSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.FloatRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WorldTest {
  private static final int SECOND = 60;
  private static final Weapon NO_MODS = gun -> {};
  private static final Tuning DEFAULTS = tuned("");

  @Test
  void theSeedDecidesTheGame() {
    assertThat(afterHalfAMinute("arcade.seed = 1"))
        .isEqualTo(afterHalfAMinute("arcade.seed = 1"))
        .isNotEqualTo(afterHalfAMinute("arcade.seed = 2"));
  }

  @Test
  void theAutopilotBeatsTheFirstMothership() {
    World world = new World(DEFAULTS);
    playUntil(world, DEFAULTS, () -> world.isOver() || world.waves.number == 4);
    assertThat(world.isOver()).as(world.describe()).isFalse();
    assertThat(world.score).isGreaterThan(Species.MOTHERSHIP.points);
  }

  @Test
  void anAbandonedGameEndsAndGoesBackToTheAutopilot() {
    World world = new World(DEFAULTS);
    play(world, DEFAULTS, 5 * SECOND);
    world.autopilot = false;
    world.ship.steer(0, 0, false);
    playUntil(world, DEFAULTS, world::isOver);
    int score = world.score;

    playUntil(world, DEFAULTS, () -> world.autopilot);

    assertThat(world.lives).isEqualTo(DEFAULTS.lives());
    assertThat(world.score).isZero();
    assertThat(world.best).isPositive().isEqualTo(score);
  }

  @Test
  void aWeaponAddsToEveryVolley() {
    World world = new World(DEFAULTS);
    world.autopilot = false;
    world.ship.steer(0, 0, true);
    world.step(1f / SECOND, DEFAULTS, gun -> gun.shoot(0, 0, 1, 0x123456ff));
    assertThat(world.ship.shots.size()).isEqualTo(3);
    assertThat(world.ship.shots.get(2).color).isEqualTo(0x123456ff);
  }

  @Property(tries = 40, seed = "1")
  void theShipStaysOnTheField(
      @ForAll @FloatRange(min = -5, max = 5) float right,
      @ForAll @FloatRange(min = -5, max = 5) float down,
      @ForAll @IntRange(max = 5000) int speed) {
    Tuning tuning = tuned("arcade.ship.speed = " + speed);
    World world = new World(tuning);
    world.autopilot = false;
    world.ship.steer(right, down, true);
    play(world, tuning, 3 * SECOND);
    assertThat(world.ship.x).isBetween(0f, World.WIDTH);
    assertThat(world.ship.y).isBetween(0f, World.HEIGHT);
  }

  @Test
  void playingAndDrawingMakeNoGarbage() {
    World world = new World(DEFAULTS);
    Art art = new Art();
    Fleet fleet = Fleet.of(picture -> art.glow);
    Scene scene = new Scene(new OnTheStep(0, 0, 0, 0, 1f / SECOND, 0), NO_MODS);
    DrawList list = new DrawList();
    list.resize(1280, 720, 1280, 720);
    Canvas canvas = new Canvas(list);
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    int framesThatAllocated = 0;
    int frames = 60 * SECOND;
    for (int frame = 0; frame < frames; frame++) {
      long before = thread.getCurrentThreadAllocatedBytes();
      world.step(1f / SECOND, DEFAULTS, NO_MODS);
      list.clear();
      scene.draw(canvas.reset(), world, art, fleet, DEFAULTS, true);
      framesThatAllocated += thread.getCurrentThreadAllocatedBytes() > before ? 1 : 0;
    }

    // Those are the frames in which a pool or the draw list grows.
    assertThat(framesThatAllocated).isBetween(1, frames / 50);
  }

  private record OnTheStep(
      long frame,
      double time,
      float delta,
      float unscaledDelta,
      float fixedDelta,
      float stepFraction)
      implements Clock {}

  private static String afterHalfAMinute(String settings) {
    Tuning tuning = tuned(settings);
    World world = new World(tuning);
    play(world, tuning, 30 * SECOND);
    return world.describe();
  }

  private static void play(World world, Tuning tuning, int steps) {
    long end = world.tick + steps;
    playUntil(world, tuning, () -> world.tick == end);
  }

  private static void playUntil(World world, Tuning tuning, BooleanSupplier done) {
    while (!done.getAsBoolean()) {
      assertThat(world.tick).as("ticks until the condition holds").isLessThan(600 * SECOND);
      world.step(1f / SECOND, tuning, NO_MODS);
    }
  }

  private static Tuning tuned(String settings) {
    return Tuning.read(
        ConfigFactory.parseString("loop.fixedStep = true\n" + settings)
            .withFallback(ConfigFactory.defaultReference()));
  }
}
