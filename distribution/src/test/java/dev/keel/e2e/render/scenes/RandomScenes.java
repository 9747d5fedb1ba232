package dev.keel.e2e.render.scenes;

import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Camera2D;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Every feature with every other, from fixed seeds. */
final class RandomScenes {
  private static final int SEEDS = 24;
  private static final List<Blend> BLENDS = List.of(Blend.values());

  private RandomScenes() {}

  static List<Scene> all() {
    return IntStream.range(0, SEEDS)
        .mapToObj(
            seed ->
                new Scene(
                    "random " + seed,
                    1 + seed % 2,
                    List.of(canvas -> draw(canvas, new SplittableRandom(seed))),
                    null,
                    4))
        .toList();
  }

  private static void draw(Canvas canvas, SplittableRandom random) {
    canvas.background(random.nextInt());
    for (int i = 0; i < 24; i++) {
      changeState(canvas.reset(), random);
      float x = random.nextFloat(canvas.width());
      float y = random.nextFloat(canvas.height());
      switch (random.nextInt(6)) {
        case 0 -> canvas.rect(x, y, random.nextFloat(-60, 60), random.nextFloat(-60, 60));
        case 1 -> canvas.debugText("Keel " + i, x, y, random.nextFloat(0.8f, 3));
        default -> {
          float rotation = random.nextBoolean() ? 0 : random.nextFloat(7);
          canvas.sprite(sprite(random), x, y, rotation, scale(random), scale(random));
        }
      }
    }
  }

  private static void changeState(Canvas canvas, SplittableRandom random) {
    canvas.layer(random.nextInt(3));
    if (random.nextBoolean()) {
      canvas.color(random.nextInt());
    }
    if (random.nextBoolean()) {
      canvas.blend(BLENDS.get(random.nextInt(BLENDS.size())));
    }
    if (random.nextInt(4) == 0) {
      canvas.clip(random.nextFloat(50), random.nextFloat(40), 90, 70);
    }
    if (random.nextInt(4) == 0) {
      Camera2D camera = new Camera2D().lookAt(canvas.width() / 2f, canvas.height() / 2f);
      canvas.camera(camera.zoom(random.nextFloat(0.5f, 2)).rotation(random.nextInt(3)));
    }
  }

  private static Sprite sprite(SplittableRandom random) {
    Sampling sampling =
        new Sampling(random.nextBoolean(), random.nextBoolean(), random.nextBoolean());
    // OpenGL leaves it to the driver how a side of odd length is halved.
    int width = sampling.mipmaps() ? 8 << random.nextInt(4) : random.nextInt(1, 60);
    int height = sampling.mipmaps() ? 8 << random.nextInt(4) : random.nextInt(1, 60);
    PixelFormat format = random.nextInt(4) == 0 ? PixelFormat.ALPHA : PixelFormat.RGBA;
    Pixels pixels = new Pixels(width, height, format);
    int opacity = random.nextBoolean() ? 0xff : 0;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        pixels.set(x, y, random.nextInt() | opacity);
      }
    }
    Texture texture = Texture.of(pixels, sampling);
    return random.nextBoolean()
        ? Sprite.of(texture)
        : Sprite.of(texture, random.nextInt(-9, 9), random.nextInt(-9, 9), 40, 30);
  }

  private static float scale(SplittableRandom random) {
    return (random.nextInt(5) == 0 ? -1 : 1) * random.nextFloat(0.3f, 2);
  }
}
