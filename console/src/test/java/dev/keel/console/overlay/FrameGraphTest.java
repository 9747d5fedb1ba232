package dev.keel.console.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import dev.keel.api.host.FrameTimes;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrameGraphTest {
  private static final int WIDTH = FrameTimes.FRAMES;

  /** Makes a millisecond 6 high on a scale of 1/60 s. */
  private static final int HEIGHT = 100;

  /** A game whose time goes by the frame's age, a renderer of 3 ms and a kernel of 1 ms. */
  private record Times(int count, List<String> bundles, IntToDoubleFunction game)
      implements FrameTimes {
    @Override
    public float millis(int bundle, int age) {
      return bundle == 0 ? (float) game.applyAsDouble(age) : bundle == 1 ? 3 : 1;
    }

    @Override
    public float intervalMillis(int age) {
      return 20;
    }
  }

  @Test
  void barsAreStackedByBundleWithTheNewestOnTheRight() {
    FrameGraph graph = graphOf(2, age -> age == 0 ? 8 : 4);

    assertThat(graph.framesPerSecond()).isEqualTo(50);
    assertThat(graph.millisOf(0)).isEqualTo(6);
    assertThat(graph.busyMillis()).isEqualTo(10);
    assertThat(bars(graph, graph.colorOf(0))).containsExactly("239: 52 to 100", "238: 76 to 100");
    assertThat(bars(graph, graph.colorOf(1))).containsExactly("239: 34 to 52", "238: 58 to 76");
    assertThat(bars(graph, graph.colorOf(2))).containsExactly("239: 28 to 34", "238: 52 to 58");
    assertThat(bars(graph, Look.RED)).isEmpty();
  }

  @Test
  void oneLongFrameGetsARedTipAndManyChangeTheScale() {
    FrameGraph spiked = graphOf(FrameTimes.FRAMES, age -> age == 9 ? 500 : 8);
    assertThat(spiked.topMillis()).isCloseTo(16.7f, within(0.1f));
    assertThat(bars(spiked, spiked.colorOf(0))).hasSize(WIDTH).contains("230: 0 to 100");
    assertThat(bars(spiked, Look.RED)).containsExactly("230: 0 to 3");

    assertThat(graphOf(FrameTimes.FRAMES, age -> 40).topMillis()).isCloseTo(66.7f, within(0.1f));
    assertThat(graphOf(FrameTimes.FRAMES, age -> 0).topMillis()).isCloseTo(8.3f, within(0.1f));
    assertThat(graphOf(0, age -> 0).framesPerSecond()).isZero();
  }

  private static FrameGraph graphOf(int frames, IntToDoubleFunction game) {
    FrameGraph graph =
        new FrameGraph(new Times(frames, List.of("game", "renderer", "kernel"), game));
    graph.update();
    return graph;
  }

  private static List<String> bars(FrameGraph graph, int color) {
    DrawList list = new DrawList();
    list.resize(WIDTH, HEIGHT, WIDTH, HEIGHT);
    graph.paint(new Canvas(list).reset(), WIDTH, HEIGHT);
    return IntStream.range(0, list.quadCount())
        .filter(quad -> list.color(quad) == color)
        .mapToObj(
            quad ->
                (Math.round(list.x(quad)) + ": " + Math.round(list.y(quad)))
                    + (" to " + Math.round(list.y(quad) + list.downY(quad))))
        .toList();
  }
}
