package dev.keel.render.gl.buffer;

import static org.lwjgl.opengl.GL33C.GL_COPY_WRITE_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_DYNAMIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_MAP_INVALIDATE_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_MAP_INVALIDATE_RANGE_BIT;
import static org.lwjgl.opengl.GL33C.GL_MAP_WRITE_BIT;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_STREAM_DRAW;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glUnmapBuffer;
import static org.lwjgl.opengl.GL33C.nglBufferSubData;
import static org.lwjgl.opengl.GL33C.nglMapBufferRange;

import dev.keel.api.render.ResourceType;
import dev.keel.render.gl.device.DebugMarks;
import dev.keel.render.gl.device.Device;
import dev.keel.render.gl.device.Resource;
import org.lwjgl.system.MemoryUtil;

/**
 * A buffer of a fixed size. It is written through {@code GL_COPY_WRITE_BUFFER}, which disturbs no
 * vertex array and nothing in the state cache.
 */
public final class DeviceBuffer implements Resource {
  /** From this size on an update is mapped, which saves the driver a copy of its own. */
  private static final int MAPPED_FROM = 32 << 10;

  /** How often it is written. */
  public enum Usage {
    STATIC(GL_STATIC_DRAW),
    DYNAMIC(GL_DYNAMIC_DRAW),
    STREAM(GL_STREAM_DRAW);

    private final int hint;

    Usage(int hint) {
      this.hint = hint;
    }
  }

  private final int name = glGenBuffers();
  private final ResourceType type;
  private final String label;
  private final long bytes;
  private final Usage usage;
  private long updates;
  private long sent;

  private DeviceBuffer(ResourceType type, String label, long bytes, Usage usage) {
    this.type = type;
    this.label = label;
    this.bytes = bytes;
    this.usage = usage;
  }

  /** Makes one whose content is undefined. */
  public static DeviceBuffer create(
      Device device, ResourceType type, String label, long bytes, Usage usage) {
    DeviceBuffer buffer = device.resources().add(new DeviceBuffer(type, label, bytes, usage));
    buffer.orphan();
    DebugMarks.label(DebugMarks.Kind.BUFFER, buffer.name, label);
    return buffer;
  }

  @Override
  public int name() {
    return name;
  }

  public String label() {
    return label;
  }

  public Usage usage() {
    return usage;
  }

  /** How often it has been written. */
  public long updates() {
    return updates;
  }

  /** The bytes of all those writes. */
  public long sent() {
    return sent;
  }

  /** Replaces a range with what lies at an address. Earlier draws keep what they were given. */
  public void update(long offset, long address, long size) {
    if (size <= 0) {
      return;
    }
    glBindBuffer(GL_COPY_WRITE_BUFFER, name);
    if (size < MAPPED_FROM || !copyMapped(offset, address, size)) {
      nglBufferSubData(GL_COPY_WRITE_BUFFER, offset, size, address);
    }
    glBindBuffer(GL_COPY_WRITE_BUFFER, 0);
    count(size);
  }

  @Override
  public ResourceType type() {
    return type;
  }

  @Override
  public long bytes() {
    return bytes;
  }

  @Override
  public void delete() {
    glDeleteBuffers(name);
  }

  /** Takes fresh storage, and leaves the old to the draws that still read it. */
  void orphan() {
    glBindBuffer(GL_COPY_WRITE_BUFFER, name);
    glBufferData(GL_COPY_WRITE_BUFFER, bytes, usage.hint);
    glBindBuffer(GL_COPY_WRITE_BUFFER, 0);
  }

  void count(long size) {
    updates++;
    sent += size;
  }

  /** Returns whether it worked. A change of screen mode can spoil a mapping. */
  private boolean copyMapped(long offset, long address, long size) {
    int invalidate = size == bytes ? GL_MAP_INVALIDATE_BUFFER_BIT : GL_MAP_INVALIDATE_RANGE_BIT;
    long mapped =
        nglMapBufferRange(GL_COPY_WRITE_BUFFER, offset, size, GL_MAP_WRITE_BIT | invalidate);
    if (mapped == MemoryUtil.NULL) {
      return false;
    }
    MemoryUtil.memCopy(address, mapped, size);
    return glUnmapBuffer(GL_COPY_WRITE_BUFFER);
  }
}
