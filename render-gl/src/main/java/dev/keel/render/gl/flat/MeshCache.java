package dev.keel.render.gl.flat;

import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.glDrawRangeElements;

import dev.keel.api.draw.Mesh;
import dev.keel.api.render.ResourceType;
import dev.keel.render.gl.buffer.MirroredBuffer;
import dev.keel.render.gl.device.Copies;
import dev.keel.render.gl.device.Device;
import dev.keel.render.gl.foreign.Adoptions;

/** The device's copies of meshes. One is released when its mesh is unreachable. */
public final class MeshCache {
  private final Device device;
  private final Adoptions adoptions;
  private final Copies<Mesh, Copy> copies =
      new Copies<>() {
        @Override
        protected void dispose(Copy copy) {
          copy.release();
        }
      };

  private static final class Copy {
    final VertexArray array;
    final MirroredBuffer vertices;
    final MirroredBuffer indices;
    int vertexBuffer;
    int indexBuffer;

    Copy(Device device, String name) {
      array = new VertexArray(device, name, Mesh.VERTEX_BYTES);
      vertices = new MirroredBuffer(device, ResourceType.VERTEX_BUFFER, name + " vertices");
      indices = new MirroredBuffer(device, ResourceType.INDEX_BUFFER, name + " indices");
    }

    void release() {
      array.delete();
      vertices.release();
      indices.release();
    }
  }

  /** Holds nothing until it is used. */
  public MeshCache(Device device, Adoptions adoptions) {
    this.device = device;
    this.adoptions = adoptions;
  }

  /** Sends what has changed in a mesh. It does not use the state cache. */
  public void upload(Mesh mesh) {
    if (mesh.indexCount() > 0 && mesh.vertexCount() > 0) {
      refresh(mesh);
    }
  }

  /** Releases a mesh's copy, if it has one. Only between frames. */
  public void release(Mesh mesh) {
    copies.remove(mesh);
  }

  /** Releases the copies of dead meshes. Only between frames. */
  public void sweep() {
    copies.sweep();
  }

  /** Releases all copies. Only between frames. */
  public void clear() {
    copies.clear();
  }

  void draw(Mesh mesh, int firstIndex, int count) {
    Copy copy = refresh(mesh);
    copy.array.bind(copy.vertexBuffer, copy.indexBuffer);
    long offset = (long) firstIndex * Integer.BYTES;
    glDrawRangeElements(GL_TRIANGLES, 0, mesh.vertexCount() - 1, count, GL_UNSIGNED_INT, offset);
    device.tally().draw(count);
  }

  private Copy refresh(Mesh mesh) {
    Copy copy = copies.get(mesh);
    if (copy == null) {
      copy = copies.put(mesh, new Copy(device, mesh.name()));
    }
    int own = adoptions.bufferOf(mesh);
    int vertices = own != 0 ? own : copy.vertices.refresh(mesh.vertices());
    int indices = copy.indices.refresh(mesh.indices());
    if (vertices != copy.vertexBuffer || indices != copy.indexBuffer) {
      copy.vertexBuffer = vertices;
      copy.indexBuffer = indices;
      copy.array.unpoint();
    }
    return copy;
  }
}
