package dev.keel.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.keel.api.UsageException;
import dev.keel.api.text.Font;
import dev.keel.api.text.Markup;
import dev.keel.api.text.Rendering;
import dev.keel.api.text.TextLayout;
import dev.keel.api.text.TextStyle;
import java.lang.management.ManagementFactory;
import java.nio.CharBuffer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class CacheTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final TextStyle STYLE = TextStyle.DEFAULT;

  @AutoClose private final Rig rig = new Rig();
  private final TextService text = rig.text;

  @Test
  void unchangedTextCostsNoShapingAndNoAllocation() {
    CharSequence label = CharBuffer.wrap("Wave 3 שלום");
    Markup markup = new Markup("<a href='x'>a <color=#f00>link</color></a>");
    TextStyle field =
        TextStyle.of(Font.BOLD.withFallback(Font.MONO), 30)
            .withOutline(2, 0xff)
            .withRendering(Rendering.DISTANCE_FIELD);
    TextLayout own = new TextLayout();
    float[] boxes = new float[16];
    Runnable frame =
        () -> {
          text.draw(rig.canvas, label, 5, 5);
          text.draw(rig.canvas, "A longer text that wraps", 5, 50, field, 200);
          text.draw(rig.canvas, text.layout(markup, STYLE, 100), 5, 200);
          text.layout(label, STYLE, 60, own)
              .selection(own.indexAt(20, 5), own.caretRight(8), boxes);
          text.metrics(field);
          text.width(label, STYLE);
        };

    assertThat(allocation(frame, 70)).isZero();
    assertThat(text.statistics().laidOut()).isEqualTo(4);
  }

  @Test
  void aCounterThatChangesInEachFrameSoonMakesNoGarbageEither() {
    StringBuilder label = new StringBuilder();
    int[] score = {100_000};
    Runnable frame =
        () -> {
          label.setLength(0);
          text.draw(
              rig.canvas, label.append("Your score is ").append(score[0] += 137), 5, 5, STYLE, 120);
        };

    assertThat(allocation(frame, 1000)).isZero();
    assertThat(text.statistics().layouts()).isLessThan(130);
  }

  @Test
  void equalTextAndEqualStylesShareALayoutThatIsNeverReused() {
    TextLayout held = text.layout("held", TextStyle.of(20));
    assertThat(text.layout(CharBuffer.wrap("held"), TextStyle.of(20))).isSameAs(held);
    assertThat(text.layout("Aa", STYLE)).as("the same hash").isNotSameAs(text.layout("BB", STYLE));
    for (int frame = 0; frame < 2500; frame++) {
      rig.nextFrame();
      text.width("other " + frame, STYLE);
    }

    assertThat(held.text()).isEqualTo("held");
    text.draw(rig.canvas, held, 100, 100);
    assertThat(rig.quads()).isEqualTo(rig.draw("held", TextStyle.of(20)));
    assertThatThrownBy(() -> text.layout("new", STYLE, 9, held)).isInstanceOf(UsageException.class);
  }

  @Test
  void layoutsStylesAndFacesAreBoundedAndLetGoWhenIdle() {
    text.configure(new TextSettings(2 << 20, true, 1, 10_000));
    byte[] file = Fonts.ideographs(3, false);
    for (int i = 0; i < 300; i++) {
      rig.nextFrame();
      text.width("一".repeat(68), TextStyle.of(rig.load(file), 10));
      assertThat(text.statistics().layouts()).isLessThanOrEqualTo(100);
      assertThat(text.statistics().faces()).isLessThanOrEqualTo(65);
    }
    for (int i = 0; i < 5000; i++) {
      assertThat(text.width("一", TextStyle.of(1 + i))).isPositive();
    }
    for (int frame = 0; frame < 2000; frame++) {
      rig.nextFrame();
    }
    assertThat(text.statistics().layouts()).isZero();
    assertThat(text.statistics().faces()).isZero();
  }

  @Test
  @Timeout(60)
  void askingWhetherTextIsReadyLeavesTheLoadingToAnotherThread() {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    while (!text.isReady(TextStyle.MONO)) {
      Thread.onSpinWait();
    }
    assertThat(THREADS.getCurrentThreadAllocatedBytes() - before)
        .as("less than a font's file")
        .isLessThan(300_000);
    assertThat(text.statistics().faces()).isEqualTo(2);
    assertThat(allocation(() -> text.isReady(TextStyle.MONO), 1)).isZero();
  }

  /** The least that 200 frames allocate, since the JVM itself does so now and then. */
  private long allocation(Runnable frame, int warmUp) {
    frames(frame, warmUp);
    long least = Long.MAX_VALUE;
    for (int attempt = 0; attempt < 3; attempt++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      frames(frame, 200);
      least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }

  private void frames(Runnable frame, int count) {
    for (int i = 0; i < count; i++) {
      rig.nextFrame();
      frame.run();
    }
  }
}
