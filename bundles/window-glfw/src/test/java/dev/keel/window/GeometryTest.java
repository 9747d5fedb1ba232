package dev.keel.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.DrawList;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.FloatRange;
import net.jqwik.api.constraints.IntRange;

class GeometryTest {
  @Example
  void anEmptyFramebufferLeavesTheFrameAsItWas() {
    DrawList frame = new DrawList();
    assertThat(FrameSize.follow(frame, 1600, 1200, 2)).isTrue();
    assertThat(FrameSize.follow(frame, 0, 0, 2)).isFalse();
    assertThat(FrameSize.follow(frame, 1600, 0, 2)).isFalse();
    assertThat(List.of(frame.width(), frame.height(), frame.pixelWidth(), frame.pixelHeight()))
        .containsExactly(800, 600, 1600, 1200);
  }

  @Property(seed = "1", tries = 300)
  void aSizeInUnitsComesBackFromPixelsUnchanged(
      @ForAll @IntRange(min = 1, max = 2048) int width,
      @ForAll @FloatRange(min = 1, max = 8) float scale) {
    DrawList frame = new DrawList();
    FrameSize.follow(frame, Desktop.scaled(width, scale), 1, scale);
    assertThat(frame.width()).isEqualTo(width);
    assertThat(frame.height()).isEqualTo(1);
  }

  @Property(seed = "2", tries = 300)
  void aCentredWindowShowsAsMuchAsFitsAndItsTitleBar(
      @ForAll @IntRange(min = 1, max = 4000) int width,
      @ForAll @IntRange(min = 1, max = 4000) int height) {
    Area monitor = new Area(-1920, 30, 1920, 1050);
    Area centred = new Area(7, 7, width, height).centredIn(monitor);
    assertThat(centred.overlap(monitor))
        .isEqualTo((long) Math.min(width, 1920) * Math.min(height, 1050));
    assertThat(centred.y()).isGreaterThanOrEqualTo(monitor.y());
  }

  @Example
  void areasThatLieDiagonallyApartDoNotOverlap() {
    assertThat(new Area(0, 0, 10, 10).overlap(new Area(20, 20, 10, 10))).isZero();
  }
}
