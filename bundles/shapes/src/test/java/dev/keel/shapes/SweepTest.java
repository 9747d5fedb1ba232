package dev.keel.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.UsageException;
import dev.keel.shapes.Sweep.Rule;
import java.awt.geom.Line2D;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SweepTest {
  private final Sweep sweep = new Sweep();

  @Property(tries = 1500, seed = "1")
  void cleanContoursWindOnceRoundJustWhatTheRuleHolds(@ForAll long seed, @ForAll Rule rule) {
    Random random = new Random(seed);
    Contours tangle = tangle(random);
    Contours clean = sweep.clean(tangle, rule, new Contours());

    for (int probe = 0; probe < 60; probe++) {
      double x = random.nextDouble(8, 56);
      double y = random.nextDouble(8, 56);
      assertThat(clean.winding(x, y)).isEqualTo(rule.holds(tangle.winding(x, y)) ? 1 : 0);
    }
  }

  @Property(tries = 1500, seed = "2")
  void trianglesCoverEachPointInsideExactlyOnce(@ForAll long seed) {
    Random random = new Random(seed);
    Contours tangle = tangle(random);
    Coverage mesh = new Coverage();
    for (int point = 0; point < tangle.points(); point++) {
      mesh.vertex(tangle.x[point], tangle.y[point], 1, 0);
    }
    sweep.fill(tangle, 0, mesh);

    for (int probe = 0; probe < 60; probe++) {
      double x = random.nextDouble(8, 56);
      double y = random.nextDouble(8, 56);
      assertThat(layers(mesh, x, y)).isEqualTo(tangle.winding(x, y) > 0 ? 1 : 0);
    }
  }

  @Test
  void aScribbleWithTooManyCrossingsIsRefused() {
    Random random = new Random(1);
    Contours scribble = new Contours();
    for (int point = 0; point < 65_536; point++) {
      scribble.add(random.nextDouble(), random.nextDouble());
    }
    scribble.close();

    assertThatThrownBy(() -> sweep.clean(scribble, Rule.NONZERO, new Contours()))
        .isInstanceOf(UsageException.class)
        .hasMessage("a shape may cross itself in at most 131072 places");
  }

  /** Up to three loops, which may be turned or shaken so that they only nearly coincide. */
  private static Contours tangle(Random random) {
    Contours contours = new Contours();
    double angle = random.nextBoolean() ? 0 : random.nextDouble(0.1);
    double shake = random.nextInt(3) == 0 ? 3e-6 : 0;
    for (int loop = random.nextInt(3); loop >= 0; loop--) {
      float[] xy = Easel.scatter(random, random.nextInt(3, 16));
      for (int i = 0; i < xy.length; i += 2) {
        contours.add(
            xy[i] + angle * xy[i + 1] + shake * random.nextDouble(),
            xy[i + 1] - angle * xy[i] + shake * random.nextDouble());
      }
      contours.close();
    }
    return contours;
  }

  private static int layers(Coverage mesh, double x, double y) {
    int layers = 0;
    for (int at = 0; at < mesh.cornerCount; at += 3) {
      int sides = 0;
      for (int corner = 0; corner < 3; corner++) {
        int from = mesh.corners[at + corner];
        int to = mesh.corners[at + (corner + 1) % 3];
        sides += Line2D.relativeCCW(mesh.x[from], mesh.y[from], mesh.x[to], mesh.y[to], x, y);
      }
      layers += Math.abs(sides) == 3 ? 1 : 0;
    }
    return layers;
  }
}
