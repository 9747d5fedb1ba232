package dev.keel.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.text.Rendering;
import dev.keel.api.text.TextStyle;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryStack;

/** The processor time that text takes to record. Run it alone, as it starts with a cold JVM. */
class TextBenchmark {
  private static final String LABEL = "Score 1234567, wave 12";
  private static final int LABELS_IN_A_FRAME = 100;

  private final Rig rig = new Rig();

  @Test
  void measure() {
    try (rig) {
      once("LWJGL itself, which a window loads anyway", MemoryStack::stackGet);
      once("The first label of a run", () -> rig.text.draw(rig.canvas, LABEL, 0, 0));
      once(
          "The first text that needs ICU",
          () -> rig.text.draw(rig.canvas, "שלום עולם, ومرحبا", 0, 0, TextStyle.DEFAULT, 60));
      String letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
      once(
          "52 new glyphs at 40 pixels",
          () -> rig.text.draw(rig.canvas, letters, 0, 0, TextStyle.of(40), 900));
      TextStyle field = TextStyle.of(40).withRendering(Rendering.DISTANCE_FIELD);
      once("52 new distance fields", () -> rig.text.draw(rig.canvas, letters, 0, 0, field, 900));

      StringBuilder label = new StringBuilder();
      int[] score = {1_000_000};
      repeated("Canvas.debugText", y -> rig.canvas.debugText(LABEL, 0, y, 2));
      repeated("A cached label", y -> rig.text.draw(rig.canvas, LABEL, 0, y));
      long before = rig.text.statistics().laidOut();
      repeated(
          "A label that is new each time",
          y -> {
            label.setLength(0);
            rig.text.draw(
                rig.canvas, label.append("Score ").append(score[0]++).append(", wave 12"), 0, y);
          });
      assertThat(rig.text.statistics().laidOut() - before).isEqualTo(score[0] - 1_000_000);
      once(
          "A line at the limit of length",
          () -> rig.text.draw(rig.canvas, "word ".repeat(1 << 18), 0, 0));
    }
  }

  private static void once(String what, Runnable work) {
    System.out.printf(Locale.ROOT, "%s: %.1f ms%n", what, nanos(work) / 1e6);
  }

  private void repeated(String what, IntConsumer draw) {
    int frames = 100;
    long[] rounds = new long[21];
    for (int round = 0; round < rounds.length; round++) {
      rounds[round] =
          nanos(
              () -> {
                for (int frame = 0; frame < frames; frame++) {
                  rig.nextFrame();
                  for (int i = 0; i < LABELS_IN_A_FRAME; i++) {
                    draw.accept(7 * i);
                  }
                }
              });
    }
    Arrays.sort(rounds);
    System.out.printf(
        Locale.ROOT,
        "%s: %.2f us%n",
        what,
        rounds[rounds.length / 2] / 1e3 / frames / LABELS_IN_A_FRAME);
  }

  private static long nanos(Runnable work) {
    long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
  }
}
