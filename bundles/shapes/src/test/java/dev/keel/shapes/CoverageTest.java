package dev.keel.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.keel.api.draw.Colors;
import dev.keel.api.shapes.Cap;
import dev.keel.api.shapes.Join;
import dev.keel.api.shapes.Placement;
import dev.keel.api.shapes.Shape;
import java.awt.BasicStroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the triangles to the areas that Java 2D finds for the same shapes. */
class CoverageTest {
  private static final int HALF_CLEAR = 0xffffff80;
  private static final double HALF = 128 / 255.0;

  private final Easel easel = new Easel();

  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void anyPolygonCoversItsArea(@ForAll long seed, @ForAll boolean evenOdd) {
    Random random = new Random(seed);
    float[] xy = Easel.scatter(random, random.nextInt(3, 9));
    float[] hole = Easel.scatter(random, 3);
    Path2D path = Easel.path(xy, true);
    path.setWindingRule(evenOdd ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
    Area area = new Area(path);
    area.subtract(new Area(Easel.path(hole, true)));

    assertCovers(easel.draw(new Shape().polygon(xy).hole(hole).evenOdd(evenOdd)), area, 0.55);
  }

  @Property(tries = 90, seed = "2", shrinking = ShrinkingMode.OFF)
  void anyLineCoversItsArea(@ForAll long seed, @ForAll Join join, @ForAll Cap cap) {
    Random random = new Random(seed);
    float[] xy = Easel.scatter(random, random.nextInt(2, 7));
    xy[0] += 1; // Never a mere dot, which Java 2D leaves out.
    float thickness = random.nextFloat(2, 8);
    boolean closed = random.nextBoolean();
    Shape line = new Shape().join(join).cap(cap);
    line =
        closed
            ? line.loop(xy, xy.length / 2, thickness)
            : line.polyline(xy, xy.length / 2, thickness);

    BasicStroke pen = new BasicStroke(thickness, capOf(cap), joinOf(join), 4);
    assertCovers(easel.draw(line), pen.createStrokedShape(Easel.path(xy, closed)), 0.55);
  }

  @Property(tries = 600, seed = "3", shrinking = ShrinkingMode.OFF)
  void aTranslucentJoinNeverOverlapsItself(@ForAll long seed, @ForAll Join join, @ForAll Cap cap) {
    Random random = new Random(seed);
    double turn = random.nextDouble(-Math.PI, Math.PI);
    float[] xy = {-24, 0, 0, 0, 20 * (float) Math.cos(turn), 20 * (float) Math.sin(turn)};
    Shape line = new Shape().polyline(xy, 3, thickness(random)).join(join).cap(cap).at(32, 32);

    assertThat(easel.draw(line.rotation(random.nextFloat(7)).fill(HALF_CLEAR)).greatest())
        .isLessThan(HALF + 0.02);
  }

  /** Where a scribble leaves a spur or a gap thinner than a pixel, two soft edges can meet. */
  @Test
  void translucentScribblesOverlapInNextToNoPixels() {
    Random random = new Random(1);
    long drawn = 0;
    long doubled = 0;
    for (int i = 0; i < 600; i++) {
      float[] xy = Easel.scatter(random, random.nextInt(2, 10));
      Shape line = new Shape().polyline(xy, xy.length / 2, thickness(random)).fill(HALF_CLEAR);
      for (double alpha :
          easel
              .draw(
                  line.join(List.of(Join.values()).get(i % 3))
                      .cap(List.of(Cap.values()).get(i / 3 % 3)))
              .alphas()) {
        drawn += alpha > 0 ? 1 : 0;
        doubled += alpha > HALF + 0.02 ? 1 : 0;
      }
    }
    assertThat(drawn).isGreaterThan(100_000);
    assertThat(doubled).isLessThan(drawn / 20_000);
  }

  @Property(tries = 400, seed = "4", shrinking = ShrinkingMode.OFF)
  void aTranslucentOutlineNeverOverlapsItselfOrItsFill(
      @ForAll long seed, @ForAll Join join, @ForAll Placement placement) {
    Random random = new Random(seed);
    Shape shape = new Shape().star(random.nextInt(3, 9), 22, random.nextFloat(6, 21)).at(32, 32);
    shape.rotation(random.nextFloat(7)).join(join).noFill();
    shape.outline(HALF_CLEAR, random.nextFloat(1, 9), placement);

    assertThat(easel.draw(shape).greatest()).isBetween(HALF - 0.05, HALF + 0.01);
    // The soft edges of a fill with no sliver in it add up to far less than the 0.75 of an overlap.
    shape
        .star(5, 22, random.nextFloat(14, 21))
        .outline(HALF_CLEAR, random.nextFloat(2, 6), placement);
    assertThat(easel.draw(shape.fill(HALF_CLEAR)).greatest()).isLessThan(HALF + 0.04);
  }

  /** A sharp corner can leave a sliver of either, where their soft edges meet. */
  @Test
  void translucentFillsAndOutlinesOfAnyStarOverlapInFewPixels() {
    Random random = new Random(1);
    long drawn = 0;
    long doubled = 0;
    for (int i = 0; i < 180; i++) {
      int tips = random.nextInt(3, 9);
      Shape star = new Shape().star(tips, 22, random.nextFloat(6, 21)).at(32, 32);
      star.rotation(random.nextFloat(7)).join(List.of(Join.values()).get(i % 3)).fill(HALF_CLEAR);
      star.outline(HALF_CLEAR, random.nextFloat(1, 9), List.of(Placement.values()).get(i / 3 % 3));
      double[] alphas = easel.draw(star).alphas();
      long strong = Arrays.stream(alphas).filter(alpha -> alpha > HALF + 0.07).count();
      assertThat(strong).as("no more than it has corners").isLessThanOrEqualTo(2L * tips);
      drawn += Arrays.stream(alphas).filter(alpha -> alpha > 0).count();
      doubled += strong;
    }
    assertThat(drawn).isGreaterThan(100_000);
    assertThat(doubled).isLessThan(drawn / 4_000);
  }

  @ParameterizedTest
  @ValueSource(floats = {0.2f, 0.5f, 0.9f, 1.1f})
  void aThinHoleFadesAndDoesNotClose(float width) {
    Shape wall = new Shape().rect(64, 64).hole(20, 4, 20 + width, 4, 27 + width, 60, 27, 60);
    Picture picture = easel.draw(wall);

    assertThat(64 * 64 - picture.total()).isCloseTo(56.0 * width, withinPercentage(5));
    for (int y = 8; y < 56; y++) {
      double missing = 0;
      for (int x = 0; x < Picture.SIZE; x++) {
        missing += 1 - picture.alpha(x, y);
      }
      assertThat(missing).isCloseTo(width, within(0.18));
    }
    assertThat(easel.draw(wall.fill(HALF_CLEAR)).greatest()).isLessThan(HALF + 0.01);
  }

  /** Traced whole, its rounds would cross in more places than a shape may. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTrailMayGoOverItselfAgainAndAgain(boolean closed) {
    float[] xy = new float[2 * 3000];
    for (int at = 0; at < xy.length; at += 2) {
      xy[at] = (float) (32 + 24 * Math.cos(at * 0.1));
      xy[at + 1] = (float) (32 + 14 * Math.sin(at * 0.1));
    }
    Shape trail = new Shape().join(Join.ROUND);
    trail = closed ? trail.loop(xy, 3000, 3) : trail.polyline(xy, 3000, 3);

    BasicStroke pen = new BasicStroke(3, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    assertCovers(easel.draw(trail), pen.createStrokedShape(Easel.path(xy, closed)), 0.4);
    assertThat(easel.draw(trail.fill(HALF_CLEAR)).greatest()).isLessThan(HALF + 0.02);
  }

  @ParameterizedTest
  @ValueSource(floats = {5, -5})
  void aRoughCoastHasAnOutlineFarThickerThanItsSteps(float reach) {
    Random random = new Random(1);
    float[] xy = new float[2 * 700];
    for (int at = 0; at < xy.length; at += 2) {
      float radius = random.nextFloat(22, 23);
      xy[at] = (float) (32 + radius * Math.cos(at * Math.PI / 700));
      xy[at + 1] = (float) (32 + radius * Math.sin(at * Math.PI / 700));
    }
    Shape coast = new Shape().polygon(xy).join(Join.ROUND).noFill().smooth(false);
    coast.outline(HALF_CLEAR, 5, reach > 0 ? Placement.OUTSIDE : Placement.INSIDE);
    Picture picture = easel.draw(coast);

    Path2D path = Easel.path(xy, true);
    for (int at = 0; at < Picture.SIZE * Picture.SIZE; at++) {
      int x = at % Picture.SIZE;
      int y = at / Picture.SIZE;
      double distance = Double.POSITIVE_INFINITY;
      for (int from = xy.length - 2, to = 0; to < xy.length; from = to, to += 2) {
        distance =
            Math.min(
                distance,
                Line2D.ptSegDist(xy[from], xy[from + 1], xy[to], xy[to + 1], x + 0.5, y + 0.5));
      }
      if (distance > 0.01 && Math.abs(distance - 5) > 0.1) {
        boolean drawn = distance < 5 && path.contains(x + 0.5, y + 0.5) == (reach < 0);
        assertThat(picture.alpha(x, y)).isCloseTo(drawn ? HALF : 0, within(1e-6));
      }
    }
  }

  @Property(tries = 40, seed = "5", shrinking = ShrinkingMode.OFF)
  void roundFiguresCoverTheirAreasUnderAnyTransform(@ForAll long seed) {
    Random random = new Random(seed);
    float zoom = (float) Math.pow(10, random.nextDouble(-3, 3));
    float squash = random.nextBoolean() ? 1 : random.nextFloat(0.3f, 1);
    float angle = random.nextFloat(7);
    float r = random.nextFloat(8, 20) / zoom;
    AffineTransform place = AffineTransform.getTranslateInstance(32.3, 31.6);
    place.rotate(angle);
    place.scale(zoom, -zoom * squash);
    Shape shape = new Shape().at(32.3f, 31.6f).rotation(angle).scale(zoom, -zoom * squash);
    java.awt.Shape expected =
        switch (random.nextInt(4)) {
          case 0 -> {
            shape.circle(r);
            yield new Ellipse2D.Double(-r, -r, 2 * r, 2 * r);
          }
          case 1 -> {
            shape.roundedRect(2 * r, r, r / 3).anchor(0.5f, 0.5f);
            yield new RoundRectangle2D.Double(-r, -r / 2, 2 * r, r, r / 1.5, r / 1.5);
          }
          case 2 -> {
            shape.pie(r, 0, (float) Math.toRadians(250));
            yield new Arc2D.Double(-r, -r, 2 * r, 2 * r, 0, -250, Arc2D.PIE);
          }
          default -> {
            shape.arc(r, 0, (float) Math.toRadians(-200), r / 2).cap(Cap.ROUND);
            Arc2D arc = new Arc2D.Double(-20, -20, 40, 40, 0, 200, Arc2D.OPEN);
            place.scale(r / 20, r / 20);
            yield new BasicStroke(10, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                .createStrokedShape(arc);
          }
        };

    assertCovers(easel.draw(shape), place.createTransformedShape(expected), 0.3);
  }

  @ParameterizedTest
  @ValueSource(floats = {0.05f, 0.2f, 0.5f, 0.99f, 1, 1.5f})
  void aThinLineFadesEvenly(float thickness) {
    easel.shapes.line(easel.canvas(), 2, 10.3f, 62, 21.9f, thickness);
    Picture line = easel.picture();
    Picture strip = easel.draw(new Shape().rect(61, thickness).at(2, 10).rotation(0.191f));
    Picture border =
        easel.draw(
            new Shape()
                .rect(70, 70)
                .at(2, 10)
                .rotation(0.191f)
                .noFill()
                .outline(Colors.WHITE, thickness));

    for (Picture picture : new Picture[] {line, strip, border}) {
      for (int x = 6; x < 58; x++) {
        double column = 0;
        for (int y = 0; y < 32; y++) {
          column += picture.alpha(x, y);
        }
        assertThat(column * Math.cos(0.191)).isCloseTo(thickness, withinPercentage(8));
      }
    }
  }

  @Property(tries = 100, seed = "6")
  void aSpeckNeverVanishes(@ForAll long seed) {
    Random random = new Random(seed);
    float radius = random.nextFloat(0.1f, 1.5f);
    easel.shapes.circle(easel.canvas(), random.nextFloat(9, 10), random.nextFloat(9, 10), radius);

    assertThat(easel.picture().total() / (Math.PI * radius * radius)).isBetween(0.7, 1.6);
  }

  @Test
  void edgesBetweenPixelsAreSharp() {
    Picture picture =
        easel.draw(new Shape().rect(20, 10).at(4, 6).fill(0xff0000ff).outline(0x0000ff80, 1));

    for (int y = 0; y < 20; y++) {
      for (int x = 0; x < 30; x++) {
        boolean inside = x >= 5 && x < 23 && y >= 7 && y < 15;
        boolean border = !inside && x >= 4 && x < 24 && y >= 6 && y < 16;
        double edge = border ? HALF : 0;
        assertThat(picture.color(x, y))
            .containsExactly(
                new double[] {inside ? 1 : 0, 0, edge, inside ? 1 : edge}, within(0.002));
      }
    }
  }

  @Property(tries = 60, seed = "7", shrinking = ShrinkingMode.OFF)
  void noBackgroundShowsBetweenAFillAndItsOpaqueOutline(
      @ForAll long seed, @ForAll Placement placement) {
    Random random = new Random(seed);
    Shape shape = new Shape().at(32, 32).rotation(random.nextFloat(7)).join(Join.ROUND);
    shape = random.nextBoolean() ? shape.circle(24) : shape.star(5, 30, 21);
    Picture picture = easel.draw(shape.outline(0xff0000ff, random.nextFloat(2, 12), placement));

    for (int y = 19; y < 45; y++) {
      for (int x = 19; x < 45; x++) {
        assertThat(picture.alpha(x, y)).isGreaterThan(0.99);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(floats = {300, 900, 5000})
  void anOutlineMayBeThickerThanALargeCurveIsTight(float thickness) {
    Shape ellipse = new Shape().ellipse(9000, 1000).noFill().outline(HALF_CLEAR, thickness);
    Picture picture = easel.draw(ellipse.at(32, 32 + 1000 - Math.min(1000, thickness)));

    assertThat(picture.alpha(32, 30)).isCloseTo(HALF, within(1e-6));
    assertThat(picture.alpha(32, 33)).isCloseTo(thickness < 1000 ? 0 : HALF, within(1e-6));
  }

  @Test
  void hardShapesThatShareAnEdgeLeaveNoSeam() {
    Shape half = new Shape().smooth(false).fill(HALF_CLEAR);
    var canvas = easel.canvas();
    easel.shapes.draw(canvas, half.triangle(0, 0, 64, 0, 64, 50));
    easel.shapes.draw(canvas, half.polygon(0, 0, 64, 50, 64, 64, 0, 64));

    for (double alpha : easel.picture().alphas()) {
      assertThat(alpha).isCloseTo(HALF, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(floats = {2, 6, 12})
  void aShadowIsAGaussianBlur(float blur) {
    easel.shapes.shadow(easel.canvas(), 18, -40, 28, 140, 0, blur);
    Picture picture = easel.picture();

    for (int x = 0; x < Picture.SIZE; x++) {
      double expected = 0;
      for (double source = 18.005; source < 46; source += 0.01) {
        double deviations = (source - x - 0.5) / (blur / 2);
        expected +=
            0.01 * Math.exp(-deviations * deviations / 2) / (blur / 2 * Math.sqrt(2 * Math.PI));
      }
      assertThat(picture.alpha(x, 30)).isCloseTo(expected, within(0.02));
    }
  }

  /**
   * Single pixels can be well out at a sharp corner. Along the edge they must be near on average.
   */
  private static void assertCovers(Picture picture, java.awt.Shape shape, double worst) {
    double[] expected = Picture.coverage(shape);
    double[] actual = picture.alphas();
    double error = 0;
    int edgePixels = 10;
    int closed = 0;
    for (int at = 0; at < expected.length; at++) {
      double difference = Math.abs(actual[at] - expected[at]);
      if (actual[at] - expected[at] >= worst
          && (isGap(expected, at, 1) || isGap(expected, at, Picture.SIZE))) {
        closed++;
      } else {
        assertThat(difference)
            .as("pixel %d, %d", at % Picture.SIZE, at / Picture.SIZE)
            .isLessThan(worst);
      }
      error += difference;
      edgePixels += expected[at] > 0.001 && expected[at] < 0.999 ? 1 : 0;
    }
    assertThat(closed).as("pixels of gaps that have closed").isLessThanOrEqualTo(1);
    assertThat(error / edgePixels).isLessThan(0.06);
  }

  /** Whether a pixel holds a gap that is narrower than itself, which may close. */
  private static boolean isGap(double[] coverage, int at, int step) {
    return at >= step
        && at + step < coverage.length
        && coverage[at - step] + coverage[at] + coverage[at + step] > 2
        && coverage[at] < Math.min(coverage[at - step], coverage[at + step]);
  }

  private static float thickness(Random random) {
    return random.nextBoolean() ? random.nextFloat(0.5f, 1.5f) : random.nextFloat(1, 12);
  }

  private static int capOf(Cap cap) {
    return switch (cap) {
      case BUTT -> BasicStroke.CAP_BUTT;
      case ROUND -> BasicStroke.CAP_ROUND;
      case SQUARE -> BasicStroke.CAP_SQUARE;
    };
  }

  private static int joinOf(Join join) {
    return switch (join) {
      case MITER -> BasicStroke.JOIN_MITER;
      case ROUND -> BasicStroke.JOIN_ROUND;
      case BEVEL -> BasicStroke.JOIN_BEVEL;
    };
  }
}
