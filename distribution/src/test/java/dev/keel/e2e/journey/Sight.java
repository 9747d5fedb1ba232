package dev.keel.e2e.journey;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Tells the templates' pictures on a screen by their colours. */
record Sight(String name, int rgb, int leastPixels) {
  static final Sight WATER = water(0x1789b8);
  static final Sight BOAT = new Sight("the red boat", 0xd9482f, 50);
  static final Sight PIRATE = new Sight("the black sail", 0x2b2735, 500);

  static Sight water(int rgb) {
    return new Sight("water of %06x".formatted(rgb), rgb, 100_000);
  }

  boolean isIn(BufferedImage picture) {
    return Arrays.stream(pixels(picture)).filter(pixel -> near(pixel, rgb, 2)).count()
        >= leastPixels;
  }

  void awaitOn(Display display, Keel keel) {
    await(name + " on the screen", keel, () -> isIn(display.capture()));
  }

  static void await(String what, Keel keel, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError("waited in vain for " + what + "; " + keel);
      }
    }
  }

  static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  static boolean near(int one, int other, int levels) {
    for (int shift = 0; shift < 24; shift += 8) {
      if (Math.abs(((one >> shift) & 0xff) - ((other >> shift) & 0xff)) > levels) {
        return false;
      }
    }
    return true;
  }
}
