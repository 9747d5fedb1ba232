package dev.keel.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.keel.api.UsageException;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Geometry;
import dev.keel.api.draw.Mesh;
import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Run;
import dev.keel.api.draw.Texture;
import dev.keel.api.shapes.Cap;
import dev.keel.api.shapes.Join;
import dev.keel.api.shapes.Placement;
import dev.keel.api.shapes.Shape;
import dev.keel.api.shapes.ShapeBuffer;
import dev.keel.api.shapes.Shapes;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.joml.Vector4f;
import org.junit.jupiter.api.Test;

class ShapeServiceTest {
  private static final float[] ODD_NUMBERS = {
    Float.NaN,
    Float.POSITIVE_INFINITY,
    -Float.MAX_VALUE,
    Float.MAX_VALUE,
    Float.MIN_VALUE,
    0,
    -1,
    1e-20f,
    1e-4f,
    3e9f,
    1e19f
  };
  private static final int RED = 0xff0000ff;
  private static final int BLUE = 0x0000ffff;

  private final Easel easel = new Easel();
  private final Shapes shapes = easel.shapes;

  @Test
  void boundsFollowAnchorOriginTransformAndOutline() {
    Shape shape = new Shape().rect(40, 20).outline(RED, 2, Placement.OUTSIDE);
    shape.anchor(1, 0.5f).origin(5, 0).scale(2).rotation((float) Math.PI / 2).at(100, 200);

    assertBounds(shapes.localBounds(shape, new Vector4f()), -2, -2, 42, 22);
    assertBounds(shapes.bounds(shape, new Vector4f()), 76, 106, 124, 194);
    assertBounds(
        shapes.bounds(new Shape().circle(10).rotation(1).at(3, 4), new Vector4f()), -7, -6, 13, 14);
    assertBounds(
        shapes.bounds(new Shape().line(0, 0, 9, 0, 4).cap(Cap.ROUND), new Vector4f()),
        -2,
        -2,
        11,
        2);
    assertBounds(shapes.bounds(new Shape().at(3, 4), new Vector4f()), 3, 4, 3, 4);
  }

  @Test
  void theBoundsOfALineThatDoublesBackEndAtItsBevel() {
    Shape hairpin = new Shape().polyline(new float[] {0, 0, 100, 0, 0, 0.05f}, 3, 4);

    assertBounds(shapes.bounds(hairpin.join(Join.BEVEL), new Vector4f()), 0, -2, 100, 2.05f);
  }

  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void whatIsHitIsWhatIsDrawn(@ForAll long seed) {
    Random random = new Random(seed);
    Shape shape = any(random, () -> random.nextFloat(2, 24)).smooth(false).at(32, 32).fill(RED);
    Picture picture = easel.draw(random.nextInt(4) == 0 ? shape.noFill() : shape);
    Vector4f bounds = shapes.bounds(shape, new Vector4f());

    int differences = 0;
    for (int probe = 0; probe < 60; probe++) {
      int x = random.nextInt(Picture.SIZE);
      int y = random.nextInt(Picture.SIZE);
      boolean hit = shapes.contains(shape, x + 0.5f, y + 0.5f);
      // Curves are followed more closely for a hit than for a picture.
      differences += hit == picture.alpha(x, y) > 0 ? 0 : 1;
      assertThat(!hit || (x + 1 > bounds.x && x < bounds.z && y + 1 > bounds.y && y < bounds.w))
          .isTrue();
    }
    assertThat(differences).isLessThanOrEqualTo(1);
  }

  @Property(tries = 1500, seed = "2", shrinking = ShrinkingMode.OFF)
  void noNumberMakesItFail(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Float> number =
        () ->
            random.nextInt(6) == 0
                ? ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)]
                : random.nextFloat(-1, 24);
    Shape shape = any(random, number);
    Canvas canvas = easel.canvas();

    shapes.draw(canvas, shape);
    shapes.shadow(canvas, number.get(), 0, number.get(), number.get(), number.get(), number.get());
    shapes.contains(shape, number.get(), 0);
    shapes.bounds(shape, new Vector4f());

    assertThat(easel.list.triangles().vertexCount()).isLessThan(1_000_000);
  }

  @Test
  void gradientsHaveTheirColoursEverywhere() {
    Shape square = new Shape().roundedRect(64, 64, 3);
    Picture stops = easel.draw(square.linearGradient(0, new int[] {RED, BLUE, RED}));
    Picture corners =
        easel.draw(square.cornerGradient(Colors.WHITE, RED, Colors.BLACK, Colors.BLACK));
    Picture radial = easel.draw(square.circle(50).at(32, 32).radialGradient(RED, BLUE));

    for (int y = 3; y < 61; y++) {
      for (int x = 3; x < 61; x++) {
        double right = (x + 0.5) / 64;
        double down = (y + 0.5) / 64;
        assertThat(stops.color(x, y)[0]).isCloseTo(Math.abs(2 * right - 1), within(0.004));
        assertThat(corners.color(x, y)[1]).isCloseTo((1 - right) * (1 - down), within(0.006));
        assertThat(radial.color(x, y)[2])
            .isCloseTo(Math.hypot(x - 31.5, y - 31.5) / 50, within(0.008));
      }
    }
  }

  @Test
  void aTextureRectangleIsStretchedOverTheBoundsAndNotOverTheOutline() {
    Texture texture = Texture.of(new Pixels(100, 50, PixelFormat.RGBA));
    easel.draw(
        new Shape()
            .circle(10)
            .at(30, 30)
            .texture(texture)
            .textureRect(20, 10, 40, 20)
            .outline(RED, 1));

    Run fill = easel.list.run(0);
    Geometry geometry = fill.geometry();
    assertThat(easel.list.texture(fill.textureSlot())).isSameAs(texture);
    assertThat(easel.list.run(1).textureSlot()).isNegative();
    for (int at = 0; at < fill.indexCount(); at++) {
      int vertex = geometry.index(at);
      assertThat(geometry.u(vertex) * 100)
          .isCloseTo(20 + 2 * (geometry.x(vertex) - 20), within(1e-3f));
      assertThat(geometry.v(vertex) * 50).isCloseTo(10 + (geometry.y(vertex) - 20), within(1e-3f));
    }
  }

  @Test
  void aBufferIsCommittedAgainOnlyForAChangeOrAnotherZoom() {
    Shape star = new Shape().star(5, 7, 3).at(8, 8).outline(RED, 0.5f);
    ShapeBuffer buffer = new ShapeBuffer("stars");
    buffer.add(star);
    shapes.commit(buffer, 1);
    Mesh mesh = buffer.commits().get(0).mesh;
    long revision = mesh.vertices().revision();

    shapes.draw(easel.canvas().translate(9, 1).rotate(0.4f).scale(1.03f).color(BLUE), buffer);
    assertThat(easel.list.run(0).geometry()).isSameAs(mesh);
    assertThat(mesh.vertices().revision()).isEqualTo(revision);

    buffer.set(0, star.star(7, 7, 3));
    for (int frame = 0; frame < 2; frame++) {
      assertThat(atManyZooms(canvas -> shapes.draw(canvas, buffer)))
          .containsExactly(atManyZooms(canvas -> shapes.draw(canvas, star)), within(1e-3));
    }
    assertThat(buffer.commits()).hasSize(4);
  }

  @Test
  void whatLiesOutsideTheClipCostsNoTriangles() {
    shapes.circle(easel.canvas().clip(0, 0, 10, 10), 30, 30, 10);

    assertThat(easel.list.triangles().vertexCount()).isZero();
  }

  @Test
  void wrongArgumentsCountAgainstTheCaller() {
    assertThatThrownBy(() -> shapes.polygon(easel.canvas(), new float[5], 3))
        .isInstanceOf(UsageException.class)
        .hasMessage("5 numbers do not hold 3 points: each is an x and a y");
    assertThatThrownBy(() -> shapes.draw(easel.canvas(), (Shape) null))
        .isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> new Shape().star(1, 1, 1))
        .hasMessage("the tips of a star are 2 to 32768, not 1");
  }

  @Test
  void aWarmFrameAllocatesNothing() {
    Random random = new Random(3);
    Shape[] all = new Shape[40];
    ShapeBuffer buffer = new ShapeBuffer("all");
    for (int i = 0; i < all.length; i++) {
      all[i] = any(random, () -> random.nextFloat(2, 24));
      buffer.add(all[i]);
    }
    float[] graph = new float[600];
    for (int i = 0; i < graph.length; i++) {
      graph[i] = i % 2 == 0 ? i / 10f : random.nextFloat(60);
    }
    Vector4f bounds = new Vector4f();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    long least = Long.MAX_VALUE;
    for (int frame = 0; frame < 12; frame++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      Canvas canvas = easel.canvas();
      for (int i = 0; i < 200; i++) {
        Shape shape = all[i % all.length];
        shapes.shadow(canvas.layer(i / 50 % 2).translate(0.01f, 0), 5, 5, 30, 20, 4, 6);
        shapes.draw(canvas, shape);
      }
      shapes.bounds(all[frame], bounds);
      shapes.polyline(canvas, graph, 300, 1);
      buffer.set(0, all[0]);
      shapes.draw(canvas, buffer);
      easel.list.run(0);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  /** More zooms in one frame than a buffer keeps meshes for. */
  private double[] atManyZooms(Consumer<Canvas> drawing) {
    Canvas canvas = easel.canvas();
    for (float zoom : new float[] {0.5f, 1, 1.5f, 2, 3, 4}) {
      drawing.accept(canvas.save().scale(zoom).color(0xffffff40));
      canvas.restore();
    }
    return easel.picture().alphas();
  }

  private static Shape any(Random random, Supplier<Float> size) {
    Shape shape = new Shape();
    float[] xy = new float[10];
    for (int i = 0; i < xy.length; i++) {
      xy[i] = size.get();
    }
    switch (random.nextInt(9)) {
      case 0 -> shape.roundedRect(xy[0], xy[1], xy[2], xy[3], 0, xy[4]);
      case 1 -> shape.circle(xy[0]);
      case 2 -> shape.ellipse(xy[0], xy[1]).hole(xy);
      case 3 -> shape.star(5, xy[0], xy[1]);
      case 4 -> shape.pie(xy[0], xy[1], xy[2] / 3);
      case 5 -> shape.arc(xy[0], xy[1], xy[2] / 3, xy[3]);
      case 6 -> shape.polygon(xy);
      case 7 -> shape.polyline(xy, 5, size.get());
      default -> shape.loop(xy, 4, size.get() / 4);
    }
    switch (random.nextInt(5)) {
      case 0 -> shape.linearGradient(size.get(), new int[] {RED, BLUE, RED});
      case 1 -> shape.radialGradient(RED, BLUE);
      case 2 -> shape.cornerGradient(RED, BLUE, RED, BLUE);
      default ->
          shape.outline(BLUE, size.get() / 4, List.of(Placement.values()).get(random.nextInt(3)));
    }
    shape
        .join(List.of(Join.values()).get(random.nextInt(3)))
        .cap(List.of(Cap.values()).get(random.nextInt(3)));
    return shape
        .anchor(0.5f, 0.3f)
        .rotation(size.get())
        .scale(1, random.nextBoolean() ? 1 : size.get() / 16);
  }

  private static void assertBounds(Vector4f bounds, float... expected) {
    assertThat(new float[] {bounds.x, bounds.y, bounds.z, bounds.w})
        .containsExactly(expected, within(0.01f));
  }
}
