package dev.keel.render.gl.buffer;

import static org.lwjgl.opengl.GL33C.GL_ALREADY_SIGNALED;
import static org.lwjgl.opengl.GL33C.GL_CONDITION_SATISFIED;
import static org.lwjgl.opengl.GL33C.GL_MAP_INVALIDATE_RANGE_BIT;
import static org.lwjgl.opengl.GL33C.GL_MAP_UNSYNCHRONIZED_BIT;
import static org.lwjgl.opengl.GL33C.GL_MAP_WRITE_BIT;
import static org.lwjgl.opengl.GL33C.GL_SYNC_GPU_COMMANDS_COMPLETE;
import static org.lwjgl.opengl.GL33C.glClientWaitSync;
import static org.lwjgl.opengl.GL33C.glDeleteSync;
import static org.lwjgl.opengl.GL33C.glFenceSync;
import static org.lwjgl.opengl.GL33C.nglMapBufferRange;

import dev.keel.api.render.ResourceType;
import dev.keel.render.gl.device.Device;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/**
 * The buffers through which what is made in each frame reaches the device.
 *
 * <p>Pieces are appended to a few buffers in turn. A fence tells whether the device has finished
 * with a buffer when its turn comes again, and only if not is the driver asked for fresh storage.
 * So a frame never waits, and seldom pays for new memory.
 */
public final class StreamBuffer {
  private static final int BUFFERS = 8;
  private static final long NO_FENCE = 0;
  private static final int ACCESS =
      GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_UNSYNCHRONIZED_BIT;

  private final Device device;
  private final ResourceType type;
  private final String label;
  private final int capacity;
  private final @Nullable DeviceBuffer[] buffers = new DeviceBuffer[BUFFERS];
  private final long[] fences = new long[BUFFERS];
  private int current;
  private int start;
  private int end;

  /**
   * Takes no memory until it is used.
   *
   * @param capacity the bytes in each buffer
   */
  public StreamBuffer(Device device, ResourceType type, String label, int capacity) {
    this.device = device;
    this.type = type;
    this.label = label;
    this.capacity = capacity;
  }

  /** Makes room for the next piece, and returns the name of the buffer that will hold it. */
  public int reserve(int bytes) {
    if (end + bytes > capacity) {
      fences[current] = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
      current = (current + 1) % BUFFERS;
      end = 0;
    }
    DeviceBuffer buffer = buffers[current];
    if (buffer == null) {
      buffer =
          DeviceBuffer.create(
              device, type, label + " " + (current + 1), capacity, DeviceBuffer.Usage.STREAM);
      buffers[current] = buffer;
    } else if (fences[current] != NO_FENCE && !takeFinishedFence()) {
      buffer.orphan();
    }
    start = end;
    end += bytes;
    buffer.count(bytes);
    return buffer.name();
  }

  /** Where in its buffer the reserved piece begins. */
  public int offset() {
    return start;
  }

  /** Maps the reserved piece, whose buffer is bound to {@code target}, until that is unmapped. */
  public long map(int target) {
    long address = nglMapBufferRange(target, start, end - start, ACCESS);
    if (address == MemoryUtil.NULL) {
      throw new IllegalStateException("the device has no memory left for " + label);
    }
    return address;
  }

  /** Gives up its buffers. */
  public void release() {
    for (int i = 0; i < BUFFERS; i++) {
      DeviceBuffer buffer = buffers[i];
      if (buffer != null) {
        device.resources().release(buffer);
      }
      if (fences[i] != NO_FENCE) {
        glDeleteSync(fences[i]);
      }
    }
  }

  private boolean takeFinishedFence() {
    int status = glClientWaitSync(fences[current], 0, 0);
    glDeleteSync(fences[current]);
    fences[current] = NO_FENCE;
    return status == GL_ALREADY_SIGNALED || status == GL_CONDITION_SATISFIED;
  }
}
