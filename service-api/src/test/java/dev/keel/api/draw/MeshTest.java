package dev.keel.api.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector2i;
import org.junit.jupiter.api.Test;

class MeshTest {
  @Property(tries = 200, seed = "1")
  void aCopyThatTakesOnlyTheChangesStaysEqual(@ForAll long seed) {
    Random random = new Random(seed);
    Mesh mesh = new Mesh("model").resize(1, 0);
    MeshBuffer vertices = mesh.vertices();
    ByteBuffer copy = ByteBuffer.allocate(64 * Mesh.VERTEX_BYTES);
    long revision = 0;
    for (int frame = 0; frame < 10; frame++) {
      for (int change = random.nextInt(30); change > 0; change--) {
        int vertex = random.nextInt(mesh.vertexCount());
        switch (random.nextInt(4)) {
          case 0 -> mesh.resize(random.nextInt(1, 64), 0);
          case 1 -> mesh.setVertex(vertex, 1, 2, 3, 4, random.nextInt());
          case 2 -> mesh.mapVertices(vertex, 1).putFloat(random.nextFloat());
          default -> vertices.revision(); // Another reader looks.
        }
      }
      Vector2i range = new Vector2i();
      if (vertices.changedSince(revision, range)) {
        copy.clear().position(range.x * Mesh.VERTEX_BYTES).put(vertices.read(range.x, range.y));
      }
      revision = vertices.revision();

      assertThat(copy.clear().limit(mesh.vertexCount() * Mesh.VERTEX_BYTES))
          .isEqualTo(vertices.read(0, mesh.vertexCount()));
    }
  }

  @Test
  void aLoopOverSomeVerticesChangesOnlyThose() {
    Mesh mesh = new Mesh("grass").resize(1000, 0);
    long before = mesh.vertices().revision();
    for (int vertex = 100; vertex < 200; vertex++) {
      mesh.setVertex(vertex, vertex, 0, 0, 0, 0);
    }

    Vector2i range = new Vector2i();
    mesh.vertices().changedSince(before, range);
    assertThat(range).isEqualTo(new Vector2i(100, 200));
    assertThat(mesh.x(150)).isEqualTo(150);
  }

  @Test
  void noRendererMeetsAnIndexWithoutItsVertex() {
    DrawList list = new DrawList();
    Mesh mesh = new Mesh("sail").resize(3, 6);
    Canvas canvas = new Canvas(list).mesh(mesh, null);

    mesh.resize(3, 3);
    assertThat(list.run(0).indexCount()).isEqualTo(3);
    mesh.mapIndices(1, 1).putInt(-1);
    assertThat(list.run(0).indexCount()).isZero();
    assertThatThrownBy(() -> canvas.mesh(mesh, null))
        .hasMessage("the mesh sail has the index -1, but 3 vertices");
    assertThatThrownBy(() -> mesh.mapVertices(2, 2))
        .hasMessage("the mesh sail has 3 vertices, so not 2 from 2");
  }
}
