package dev.keel.render.gl.buffer;

import dev.keel.api.draw.MeshBuffer;
import dev.keel.api.render.ResourceType;
import dev.keel.render.gl.device.Device;
import java.nio.ByteBuffer;
import org.joml.Vector2i;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** The device's copy of a mesh's vertices or indices. It must not refer to the mesh. */
public final class MirroredBuffer {
  private final Device device;
  private final ResourceType type;
  private final String label;
  private final Vector2i range = new Vector2i();
  private @Nullable DeviceBuffer buffer;
  private long revision;

  public MirroredBuffer(Device device, ResourceType type, String label) {
    this.device = device;
    this.type = type;
    this.label = label;
  }

  /** Sends what has changed, and returns the buffer's name, which changes when the mesh grows. */
  public int refresh(MeshBuffer source) {
    long needed = (long) source.capacity() * source.stride();
    if (buffer == null || buffer.bytes() < needed) {
      // One that has grown is likely to change again.
      DeviceBuffer.Usage usage =
          buffer == null ? DeviceBuffer.Usage.STATIC : DeviceBuffer.Usage.DYNAMIC;
      release();
      buffer = DeviceBuffer.create(device, type, label, needed, usage);
      send(buffer, source, range.set(0, source.count()));
    } else if (revision != source.revision() && source.changedSince(revision, range)) {
      send(buffer, source, range);
    }
    revision = source.revision();
    return buffer.name();
  }

  /** Gives up the buffer. */
  public void release() {
    if (buffer != null) {
      device.resources().release(buffer);
    }
  }

  private static void send(DeviceBuffer into, MeshBuffer source, Vector2i range) {
    ByteBuffer bytes = source.read(range.x, range.y);
    into.update(bytes.position(), MemoryUtil.memAddress(bytes), bytes.remaining());
  }
}
