package dev.keel.render.gl.foreign;

import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDeleteTextures;
import static org.lwjgl.opengl.GL33C.glIsBuffer;
import static org.lwjgl.opengl.GL33C.glIsTexture;

import dev.keel.api.UsageException;
import dev.keel.api.draw.Mesh;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import dev.keel.api.render.OpenGl;
import dev.keel.api.render.ResourceType;
import dev.keel.api.state.Handle;
import dev.keel.render.gl.buffer.DeviceBuffer;
import dev.keel.render.gl.device.Copies;
import dev.keel.render.gl.device.Device;
import dev.keel.render.gl.device.Resource;
import dev.keel.render.gl.framebuffer.Offscreen;
import dev.keel.render.gl.texture.DeviceTexture;
import dev.keel.render.gl.texture.Picture;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The textures and buffers that games have handed over. They cannot be made again, so they are
 * listed in a map of permanent types, which is retained through every swap of this bundle.
 */
public final class Adoptions {
  // The keys in that map: a kind, then the object's name
  private static final int BUFFER = 0;
  private static final int STRAIGHT_TEXTURE = 1;
  private static final int PREMULTIPLIED_TEXTURE = 2;

  private final Device device;
  private final Map<List<Integer>, WeakReference<Handle>> retained;
  private final Copies<Handle, Adopted> adopted =
      new Copies<>() {
        @Override
        protected void dispose(Adopted object) {
          retained.remove(keyOf(object));
          device.resources().release(object);
        }
      };

  /** Takes over what earlier versions adopted. */
  public Adoptions(Device device, Map<List<Integer>, WeakReference<Handle>> retained) {
    this.device = device;
    this.retained = retained;
    for (List<Integer> key : List.copyOf(retained.keySet())) {
      Handle handle = handleOf(key);
      retained.remove(key);
      if (exists(key) && handle == null) {
        delete(key);
      } else if (exists(key) && handle != null) {
        hold(key, handle);
      }
    }
  }

  /** Deletes all that such a map lists, unless the context has gone first. */
  public static void deleteAll(Map<List<Integer>, WeakReference<Handle>> retained) {
    if (!retained.isEmpty() && Device.hasContext()) {
      retained.keySet().forEach(Adoptions::delete);
    }
  }

  /** See {@link OpenGl#adoptTexture}. */
  public Texture adoptTexture(int name, Sampling sampling, boolean premultiplied) {
    for (int kind : List.of(STRAIGHT_TEXTURE, PREMULTIPLIED_TEXTURE)) {
      if (handleOf(List.of(kind, name)) instanceof Texture known) {
        return known;
      }
    }
    if (!glIsTexture(name) || isOwn(DeviceTexture.class, name) || isOwn(Offscreen.class, name)) {
      throw new UsageException("cannot adopt " + name + ": it is not a texture that you have made");
    }
    refuseIfReleased(ResourceType.TEXTURE, name);
    Texture texture = new Texture(ReadBack.texture(name, sampling, premultiplied));
    hold(List.of(premultiplied ? PREMULTIPLIED_TEXTURE : STRAIGHT_TEXTURE, name), texture);
    return texture;
  }

  /** See {@link OpenGl#adoptBuffer}. */
  public Mesh adoptBuffer(int name, int[] indices) {
    Handle known = handleOf(List.of(BUFFER, name));
    if (!glIsBuffer(name) || isOwn(DeviceBuffer.class, name)) {
      throw new UsageException("cannot adopt " + name + ": it is not a buffer that you have made");
    }
    if (known == null) {
      refuseIfReleased(ResourceType.VERTEX_BUFFER, name);
    }
    Mesh mesh = known == null ? new Mesh("adopted buffer " + name) : (Mesh) known;
    int vertices = ReadBack.vertexCount(name);
    for (int index : indices) {
      if (index < 0 || index >= vertices) {
        throw new UsageException(
            "cannot adopt %s: it holds %s vertices, so none has the index %s"
                .formatted(name, vertices, index));
      }
    }
    mesh.resize(vertices, indices.length).updateIndices(0, indices, indices.length);
    ReadBack.vertices(name, mesh);
    if (known == null) {
      hold(List.of(BUFFER, name), mesh);
    }
    return mesh;
  }

  /** The picture of an adopted texture, or null for any other. */
  public @Nullable Picture pictureOf(Texture texture) {
    Adopted found = retained.isEmpty() ? null : adopted.get(texture);
    return found == null ? null : found.picture();
  }

  /** The buffer of an adopted mesh, unless the mesh has outgrown it; or else 0. */
  public int bufferOf(Mesh mesh) {
    Adopted found = retained.isEmpty() ? null : adopted.get(mesh);
    boolean fits = found != null && (long) mesh.vertexCount() * Mesh.VERTEX_BYTES <= found.bytes();
    return found != null && fits ? found.name() : 0;
  }

  /** Copies the content of each into its handle, for another renderer. */
  public void readBack() {
    for (Handle handle : adopted.handles()) {
      readBack(handle);
    }
  }

  /** Has an object deleted, if the handle stands for one. The handle keeps its last content. */
  public void release(Handle handle) {
    readBack(handle);
    adopted.remove(handle);
  }

  /** Forgets those that went with an earlier window. Their handles show their last content. */
  public void verify() {
    for (Handle handle : adopted.handles()) {
      Adopted object = Objects.requireNonNull(adopted.get(handle));
      if (!exists(keyOf(object))) {
        device.resources().disown(object);
        adopted.remove(handle);
      }
    }
  }

  /** Has those deleted whose handles are gone. */
  public void sweep() {
    adopted.sweep();
  }

  private void readBack(Handle handle) {
    Adopted found = adopted.get(handle);
    if (found == null) {
      return;
    }
    Picture picture = found.picture();
    if (picture != null && handle instanceof Texture texture && glIsTexture(found.name())) {
      texture.setData(ReadBack.texture(found.name(), picture.sampling(), picture.texels() == 0));
    } else if (handle instanceof Mesh mesh && glIsBuffer(found.name())) {
      ReadBack.vertices(found.name(), mesh);
    }
  }

  /** Its deletion is on the way, and would take it from under the new handle. */
  private void refuseIfReleased(ResourceType type, int name) {
    if (device.resources().undeleted().anyMatch(own -> own.type() == type && own.name() == name)) {
      throw new UsageException(
          "cannot adopt " + name + " again: its handle has been released or dropped");
    }
  }

  private boolean isOwn(Class<? extends Resource> kind, int name) {
    return device
        .resources()
        .undeleted()
        .anyMatch(own -> kind.isInstance(own) && own.name() == name);
  }

  private @Nullable Handle handleOf(List<Integer> key) {
    WeakReference<Handle> reference = retained.get(key);
    return reference == null ? null : reference.get();
  }

  private void hold(List<Integer> key, Handle handle) {
    int name = key.get(1);
    Adopted object;
    if (handle instanceof Texture texture) {
      int texels = key.get(0) == STRAIGHT_TEXTURE ? Picture.STRAIGHT : 0;
      Picture picture =
          new Picture(name, texture.width(), texture.height(), texture.sampling(), texels);
      object = new Adopted(name, 4L * texture.width() * texture.height(), picture);
    } else {
      object = new Adopted(name, (long) ReadBack.vertexCount(name) * Mesh.VERTEX_BYTES, null);
    }
    retained.put(key, new WeakReference<>(handle));
    adopted.put(handle, device.resources().adopt(object));
  }

  private static List<Integer> keyOf(Adopted object) {
    Picture picture = object.picture();
    int kind =
        picture == null ? BUFFER : picture.texels() == 0 ? PREMULTIPLIED_TEXTURE : STRAIGHT_TEXTURE;
    return List.of(kind, object.name());
  }

  private static boolean exists(List<Integer> key) {
    return Device.hasContext()
        && (key.get(0) == BUFFER ? glIsBuffer(key.get(1)) : glIsTexture(key.get(1)));
  }

  private static void delete(List<Integer> key) {
    if (key.get(0) == BUFFER) {
      glDeleteBuffers(key.get(1));
    } else {
      glDeleteTextures(key.get(1));
    }
  }
}
