package dev.keel.render.soft;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Camera2D;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class RasterizerTest {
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
  private final List<Texture> textures = textures();
  private final Blend[] blends = Blend.values();

  @Property(tries = 40, seed = "1")
  void thePictureIsTheSameWithAnyNumberOfThreads(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 9) int threads) {
    Random random = new Random(seed);
    scatter(random, () -> random.nextFloat(-20, 150));

    int[] alone = drawWith(1);
    assertThat(Arrays.stream(alone).distinct().count()).isGreaterThan(1);
    assertThat(drawWith(threads)).isEqualTo(alone);
  }

  @Property(tries = 300, seed = "1")
  void noNumberGetsAQuadPastItsClip(@ForAll long seed) {
    Random random = new Random(seed);
    scatter(
        random,
        () ->
            random.nextInt(3) == 0
                ? ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)]
                : random.nextFloat(-20, 150));

    int[] pixels = drawWith(1);
    assertThat(
            IntStream.range(0, pixels.length)
                .filter(i -> i % 150 < 5 || i / 150 >= 105)
                .map(i -> pixels[i])
                .distinct())
        .containsExactly(0xff000000);
  }

  @Test
  void nothingOfEarlierFramesOrSizesRemains() {
    try (Rasterizer rasterizer = new Rasterizer(list, new TextureCache(), 2)) {
      Random random = new Random(1);
      for (int size : new int[] {200, 1, 33, 400, 64}) {
        scatter(random, () -> random.nextFloat(-20, 150));
        list.resize(size, size + 1, size, size + 1);

        assertThat(rasterizer.draw()).hasSize(size * (size + 1)).isEqualTo(drawWith(1));
      }
    }
  }

  @Test
  void recordingAndDrawingAllocateNothing() {
    ThreadMXBean memory = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Sprite[] sprites = textures.stream().map(Sprite::of).toArray(Sprite[]::new);
    Camera2D camera = new Camera2D().zoom(0.7f);
    Pixels patch = new Pixels(2, 2, PixelFormat.RGBA);
    list.resize(150, 110, 150, 110);
    long least = Long.MAX_VALUE;
    try (Rasterizer rasterizer = new Rasterizer(list, new TextureCache(), 1)) {
      for (int frame = 0; frame < 20; frame++) {
        long before = memory.getCurrentThreadAllocatedBytes();
        list.clear();
        canvas.reset().debugText("score", 0, 0, 1).camera(camera);
        textures.get(7).update(1, 1, patch);
        for (int i = 0; i < 80; i++) {
          canvas
              .layer(i % 3)
              .blend(blends[i % 5])
              .sprite(sprites[i % 8], i, -i, i < 40 ? 0 : 1, 1)
              .rect(i, 0, 5, 5);
        }
        rasterizer.draw();
        least = Math.min(least, memory.getCurrentThreadAllocatedBytes() - before);
      }
    }

    assertThat(least).isZero();
  }

  @Test
  @Timeout(60)
  void theCopyOfADeadTextureIsDropped() {
    TextureCache cache = new TextureCache();
    Frame frame = new Frame(list, cache);
    BandPainter painter = new BandPainter(frame);
    canvas.image(Texture.of(new Pixels(8, 8, PixelFormat.RGBA)), 0, 0);
    cache.resolve(list);
    frame.prepareWindow();
    painter.accept(0);
    Reference<int[]> texels = new WeakReference<>(frame.texture(0).level(0).texels);

    list.clear();
    for (int attempt = 0; attempt < 50 && !texels.refersTo(null); attempt++) {
      cache.resolve(list);
      System.gc();
    }

    assertThat(texels.get()).isNull();
    painter.accept(0);
  }

  private void scatter(Random random, Supplier<Float> number) {
    list.clear();
    list.resize(150, 110, 150, 110);
    canvas.reset().clip(5, 0, 150, 105);
    for (int i = 0; i < 40; i++) {
      canvas.color(random.nextInt()).blend(blends[random.nextInt(5)]).layer(random.nextInt(3));
      Texture texture = textures.get(random.nextInt(textures.size()));
      Sprite sprite = Sprite.of(texture, number.get(), number.get(), number.get(), number.get());
      float rotation = random.nextBoolean() ? 0 : number.get();
      canvas.sprite(
          sprite, number.get(), number.get(), rotation, number.get() / 99, number.get() / 99);
      canvas.rect(number.get(), number.get(), number.get(), 9);
      if (random.nextInt(10) == 0) {
        canvas.camera(new Camera2D().lookAt(number.get(), 50).rotation(rotation));
      }
    }
  }

  private int[] drawWith(int threads) {
    try (Rasterizer rasterizer = new Rasterizer(list, new TextureCache(), threads)) {
      return rasterizer.draw();
    }
  }

  private static List<Texture> textures() {
    Random random = new Random(1);
    return IntStream.range(0, 8)
        .mapToObj(
            i ->
                Texture.of(
                    Pixels.generate(5 + 9 * i, 32, (x, y) -> random.nextInt()),
                    new Sampling((i & 1) != 0, (i & 2) != 0, (i & 4) != 0)))
        .toList();
  }
}
