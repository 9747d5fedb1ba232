package dev.keel.render.soft;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Mesh;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.RenderTarget;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import dev.keel.api.draw.Triangles;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TrianglesTest {
  private static final float[] ODD_NUMBERS = {
    Float.NaN, Float.NEGATIVE_INFINITY, Float.MAX_VALUE, -3e9f, 1e19f, 0
  };

  private final DrawList list = new DrawList();
  private final Canvas canvas = new Canvas(list);
  private final Texture texture =
      Texture.of(
          Pixels.generate(5, 7, (x, y) -> x * y * 0x13579bdf),
          Sampling.SMOOTH.withRepeat().withMipmaps());

  @Property(tries = 150, seed = "1")
  void anyNumbersStayInTheClipAndGiveOnePictureOnAnyNumberOfThreads(@ForAll long seed) {
    Random random = new Random(seed);
    Triangles triangles = scatter(random, 8);
    RenderTarget target =
        RenderTarget.perFrame("soup", 80, 80, 1 << random.nextInt(4), Sampling.SMOOTH);
    record(triangles, new Mesh("soup").set(triangles), target);

    int[] alone = drawWith(1);
    assertThat(
            IntStream.range(0, alone.length)
                .filter(i -> i % 80 < 5 || i / 80 >= 70)
                .map(i -> alone[i]))
        .containsOnly(0xff000000);
    assertThat(drawWith(3)).isEqualTo(alone);
  }

  @Test
  void aWarmFrameAllocatesNothing() {
    Triangles triangles = scatter(new Random(1), Integer.MAX_VALUE);
    Mesh mesh = new Mesh("soup").set(triangles);
    RenderTarget target = RenderTarget.lasting("soup", 80, 80, 4, Sampling.SMOOTH.withMipmaps());
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Rasterizer rasterizer = new Rasterizer(list, new TextureCache(), 1)) {
      long least = Long.MAX_VALUE;
      for (int frame = 0; frame < 10; frame++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        record(triangles, mesh, target);
        rasterizer.draw();
        least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      }
      assertThat(least).isZero();
      assertThat(Arrays.stream(rasterizer.draw()).distinct().count()).isGreaterThan(100);
    }
  }

  private void record(Triangles triangles, Mesh mesh, RenderTarget target) {
    list.resize(80, 80, 80, 80);
    list.clear();
    canvas.reset().begin(target).triangles(triangles).blend(Blend.SCREEN).mesh(mesh, texture);
    canvas.rotate(0.3f).image(texture, 20, 0, 40, 40).end();
    canvas
        .clip(5, 0, 99, 70)
        .image(target.texture(), 0, 0)
        .distanceField(4)
        .triangles(triangles, texture);
  }

  private int[] drawWith(int threads) {
    try (Rasterizer rasterizer = new Rasterizer(list, new TextureCache(), threads)) {
      return rasterizer.draw();
    }
  }

  private static Triangles scatter(Random random, int oddOneIn) {
    Triangles triangles = new Triangles();
    float[] numbers = new float[4];
    for (int vertex = 0; vertex < 12; vertex++) {
      for (int i = 0; i < numbers.length; i++) {
        boolean odd = random.nextInt(oddOneIn) == 0;
        numbers[i] =
            odd ? ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)] : random.nextFloat(-20, 100);
      }
      triangles.vertex(numbers[0], numbers[1], numbers[2] / 50, numbers[3] / 50, random.nextInt());
      triangles.triangle(vertex, random.nextInt(vertex + 1), random.nextInt(vertex + 1));
    }
    return triangles;
  }
}
