package dev.keel.render.gl.flat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Triangles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TriangleSetupTest {
  private final DrawList list = new DrawList();
  private final Canvas canvas = new Canvas(list);

  /** Small, so that a grid takes several batches. */
  private final Vertices vertices = new Vertices(32);

  @Property(tries = 100, seed = "1")
  void aTurnedGridFillsItsClipExactlyOverManyBatches(@ForAll long seed) {
    Random random = new Random(seed);
    list.clear();
    canvas.reset().clip(200, 100, 150, 90).translate(275, 145).rotate(random.nextFloat(7));
    canvas.triangles(grid(random.nextInt(1, 50), random.nextFloat(200, 5000)));

    List<float[]> triangles = setUp();

    assertThat(triangles.stream().mapToDouble(TriangleSetupTest::area).sum())
        .isCloseTo(150 * 90, within(0.5));
    for (float[] corners : triangles) {
      for (int at = 0; at < corners.length; at += 2) {
        assertThat(corners[at] >= 200 && corners[at] <= 350).isTrue();
        assertThat(corners[at + 1] >= 100 && corners[at + 1] <= 190).isTrue();
      }
    }
  }

  @Test
  void trianglesInsideTheClipShareTheirVerticesAndFollowTheQuadsBeforeThem() {
    canvas.translate(100, 100).triangles(grid(2, 50));
    TriangleSetup setup = new TriangleSetup(vertices);
    IntStream.range(0, 4).forEach(corner -> vertices.add(0, 0, 0, 0, 0, 0));

    setup.begin(list.run(0), false);
    setup.emit(list.triangles(), 0, 24, Style.PLAIN);
    IntStream.range(0, 4).forEach(corner -> vertices.add(0, 0, 0, 0, 0, 0));

    assertThat(vertices.count()).isEqualTo(4 + 9 + 4);
    assertThat(Arrays.copyOf(vertices.indices(), vertices.indexCount()))
        .hasSize(6 + 24 + 6)
        .startsWith(0, 1, 2, 2, 3, 0, 4, 5, 6)
        .endsWith(13, 14, 15, 15, 16, 13);
  }

  @Test
  void aTriangleWithANumberThatIsNotFiniteIsLeftOut() {
    Triangles all = new Triangles();
    int a = all.vertex(10, 10, Colors.WHITE);
    int b = all.vertex(20, 10, Colors.WHITE);
    all.triangle(a, b, all.vertex(Float.NaN, 20, Colors.WHITE));
    all.triangle(a, b, all.vertex(10, Float.POSITIVE_INFINITY, Colors.WHITE));
    all.triangle(a, b, all.vertex(10, 20, Float.NaN, 0, Colors.WHITE));
    all.triangle(a, b, all.vertex(10, 20, Colors.WHITE));
    canvas.triangles(all);

    assertThat(setUp()).map(TriangleSetupTest::area).containsExactly(50.0);
  }

  /** The x and y of the three corners of each triangle made from the list's first run. */
  private List<float[]> setUp() {
    List<float[]> triangles = new ArrayList<>();
    TriangleSetup setup = new TriangleSetup(vertices);
    setup.begin(list.run(0), false);
    for (int next = 0; next < list.run(0).indexCount(); vertices.clear()) {
      next = setup.emit(list.triangles(), next, list.run(0).indexCount(), Style.PLAIN);
      short[] indices = vertices.indices();
      for (int first = 0; first < vertices.indexCount(); first += 3) {
        float[] corners = new float[6];
        for (int i = 0; i < corners.length; i++) {
          int word = indices[first + i / 2] * Vertices.WORDS_PER_VERTEX + i % 2;
          corners[i] = Float.intBitsToFloat(vertices.words()[word]);
        }
        triangles.add(corners);
      }
    }
    return triangles;
  }

  private static Triangles grid(int cells, float size) {
    Triangles grid = new Triangles();
    for (int row = 0; row <= cells; row++) {
      for (int column = 0; column <= cells; column++) {
        int corner =
            grid.vertex(
                size * column / cells - size / 2, size * row / cells - size / 2, Colors.WHITE);
        if (row > 0 && column > 0) {
          grid.quad(corner, corner - 1, corner - cells - 2, corner - cells - 1);
        }
      }
    }
    return grid;
  }

  private static double area(float[] t) {
    return Math.abs((double) (t[2] - t[0]) * (t[5] - t[1]) - (double) (t[3] - t[1]) * (t[4] - t[0]))
        / 2;
  }
}
