package dev.keel.render.gl.flat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TessellatorTest {
  private static final float[] ODD_NUMBERS = {
    Float.NaN,
    Float.POSITIVE_INFINITY,
    -Float.MAX_VALUE,
    Float.MAX_VALUE,
    Float.MIN_VALUE,
    0,
    1e-3f,
    3e9f,
    -3e9f,
    1e19f,
    -1e19f,
    16_777_216
  };

  private final DrawList list = new DrawList();
  private final Canvas canvas = new Canvas(list);
  private final Texture texture = Texture.of(new Pixels(10, 10, PixelFormat.RGBA));

  @Test
  void anUprightQuadBecomesWholePixelsWithItsTextureInPlace() {
    canvas.clip(0, 0, 15, 100).image(texture, 10.5f, 20.75f, 10, 10);

    float[][] corners = tessellate();

    assertThat(corners).hasNumberOfRows(4);
    assertThat(corners[0]).containsExactly(new float[] {10, 21, -0.05f, 0.025f}, within(1e-6f));
    assertThat(corners[2]).containsExactly(new float[] {15, 31, 0.45f, 1.025f}, within(1e-6f));
  }

  @Property(tries = 300, seed = "1")
  void thePartsOnBothSidesOfAClipAddUpToTheQuad(@ForAll long seed) {
    Random random = new Random(seed);
    float rotation = random.nextFloat(0.1f, 6);
    int split = random.nextInt(250, 350);
    double area = 0;
    for (int left : new int[] {split - 1000, split}) {
      list.clear();
      canvas.reset().clip(left, 0, 1000, 720).sprite(Sprite.of(texture), 300, 300, rotation, 8, -5);
      area += area(tessellate());
    }

    assertThat(area).isCloseTo(80 * 50, within(2.0));
  }

  @Property(tries = 3000, seed = "1")
  void theDeviceGetsOnlyFiniteVerticesInsideTheClip(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Float> number =
        () ->
            random.nextInt(4) == 0
                ? ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)]
                : random.nextFloat(-20, 150);
    list.clear();
    canvas.reset().clip(10, 20, 100, 50);
    Sprite sprite = Sprite.of(texture, number.get(), number.get(), number.get(), number.get());
    canvas.sprite(
        sprite,
        number.get(),
        number.get(),
        random.nextBoolean() ? 0 : number.get(),
        number.get(),
        number.get());

    for (float[] corner : tessellate()) {
      assertThat(corner[0]).isBetween(10f, 110f);
      assertThat(corner[1]).isBetween(20f, 70f);
      assertThat(corner[2]).isFinite();
      assertThat(corner[3]).isFinite();
    }
  }

  /** The x, y, u and v of each vertex made from the list's first quad. */
  private float[][] tessellate() {
    Vertices vertices = new Vertices(Tessellator.MOST_PIECES);
    Tessellator tessellator = new Tessellator(vertices);
    tessellator.begin(list.run(0));
    if (tessellator.place(list, 0)) {
      tessellator.emit(Colors.WHITE, Style.PLAIN, true);
    }
    float[][] corners = new float[vertices.count()][4];
    for (int i = 0; i < corners.length * 4; i++) {
      corners[i / 4][i % 4] =
          Float.intBitsToFloat(vertices.words()[i / 4 * Vertices.WORDS_PER_VERTEX + i % 4]);
    }
    return corners;
  }

  private static double area(float[][] corners) {
    double area = 0;
    for (int i = 0; i < corners.length; i += 4) {
      area += triangle(corners[i], corners[i + 1], corners[i + 2]);
      area += triangle(corners[i + 2], corners[i + 3], corners[i]);
    }
    return area;
  }

  private static double triangle(float[] a, float[] b, float[] c) {
    return Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
  }
}
