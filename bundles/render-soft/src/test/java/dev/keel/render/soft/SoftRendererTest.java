package dev.keel.render.soft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.OptionalService;
import dev.keel.api.ServiceUnavailableException;
import dev.keel.api.UsageException;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.RenderTarget;
import dev.keel.api.window.Surface;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SoftRendererTest {
  private final DrawList list = new DrawList();
  private final SoftRenderer renderer = new SoftRenderer(list, new Headless());

  @AfterEach
  void leave() {
    renderer.deactivate();
  }

  @Test
  void framesThatNobodySeesAreNotDrawnButAScreenshotIs() {
    renderer.useThreads(3);
    renderer.activate();
    new Canvas(list).color(0x336699ff).rect(1, 0, 1, 1);
    // The first drawing makes the frame buffer.
    com.sun.management.ThreadMXBean memory =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = memory.getCurrentThreadAllocatedBytes();
    renderer.run(0);
    assertThat(memory.getCurrentThreadAllocatedBytes() - before).isLessThan(1280 * 720);
    assertThat(painterThreads()).as("started by activation, not by a caller").isEqualTo(2);

    Pixels shot = renderer.screenshot();

    assertThat(shot.bytes())
        .hasSize(1280 * 720 * 4)
        .startsWith(0, 0, 0, 0xff, 0x33, 0x66, 0x99, 0xff);
    assertThat(painterThreads()).isEqualTo(2);
  }

  @Test
  void theThreadCountChangesLiveAndStandbyHoldsNone() {
    renderer.activate();
    for (int threads : new int[] {4, 2, 1, 3}) {
      renderer.useThreads(threads);
      renderer.screenshot();
      assertThat(painterThreads()).isEqualTo(threads - 1);
    }

    renderer.deactivate();

    assertThatThrownBy(renderer::screenshot)
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("standby");
    assertThat(painterThreads()).isZero();
  }

  @Test
  void afterALostRendererATargetShowsWhatWasLastReadAndCanBeDrawnOn() {
    RenderTarget marks = RenderTarget.lasting("marks", 3, 1);
    list.resize(3, 1, 3, 1);
    SoftRenderer lost = new SoftRenderer(list, new Headless());
    lost.activate();
    mark(marks, 0, lost);
    lost.read(marks);
    mark(marks, 1, lost);
    assertThat(marks.needsRedraw()).isFalse();

    // The other is never deactivated, so it reads nothing back.
    renderer.activate();
    mark(marks, 2, renderer);

    assertThat(marks.needsRedraw()).isTrue();
    for (Pixels pixels : new Pixels[] {renderer.screenshot(), renderer.read(marks)}) {
      assertThat(new int[] {pixels.get(0, 0), pixels.get(1, 0) >>> 8, pixels.get(2, 0)})
          .containsExactly(0x336699ff, 0, 0x336699ff);
    }
  }

  private void mark(RenderTarget target, int x, SoftRenderer by) {
    list.clear();
    Canvas canvas = new Canvas(list).begin(target).color(0x336699ff).rect(x, 0, 1, 1).end();
    canvas.image(target.texture(), 0, 0);
    by.run(0);
  }

  private static long painterThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("keel-render-soft"))
        .count();
  }

  private static final class Headless implements OptionalService<Surface> {
    @Override
    public boolean isPresent() {
      return false;
    }

    @Override
    public Surface get() {
      throw new ServiceUnavailableException("Surface");
    }
  }
}
