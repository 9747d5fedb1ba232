package dev.keel.render.gl.texture;

import static org.lwjgl.opengl.GL33C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL33C.glGetInteger;

import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.TextureData;
import dev.keel.api.render.Deadline;
import dev.keel.api.render.TextureSupport;
import dev.keel.api.render.UploadThread;
import dev.keel.render.gl.device.Copies;
import dev.keel.render.gl.device.Device;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/**
 * The device's copies of pictures. A copy is made ahead, on another thread where it can be, or when
 * it is first drawn. It is released when its picture is, or when that is unreachable.
 */
public final class TextureCache {
  private final Device device;
  private final Copies<TextureData, Copy> copies =
      new Copies<>() {
        @Override
        protected void dispose(Copy copy) {
          copy.recall();
          device.resources().release(copy.texture);
        }
      };
  private @Nullable TexelUpload upload;
  private @Nullable TextureSupport support;
  private @Nullable SharedContext shared;
  private @Nullable UploadThread thread;
  private int sizeLimit = Pixels.MAX_SIZE;
  private boolean compression = true;

  private static final class Copy {
    final DeviceTexture texture;
    UploadThread.@Nullable Loan loan;

    Copy(DeviceTexture texture) {
      this.texture = texture;
    }

    boolean isLent() {
      return loan != null && !loan.isOver();
    }

    void recall() {
      if (loan != null) {
        loan.recall();
        loan = null;
      }
    }
  }

  private static final class Transfer extends UploadThread.Loan {
    private final SharedContext context;
    private final DeviceTexture texture;
    private final WeakReference<TextureData> source;

    Transfer(SharedContext context, DeviceTexture texture, TextureData source) {
      this.context = context;
      this.texture = texture;
      this.source = new WeakReference<>(source);
    }

    @Override
    protected void work(Deadline deadline) {
      TextureData data = source.get();
      if (data != null) {
        context.upload(texture, data, deadline);
      }
    }
  }

  public TextureCache(Device device) {
    this.device = device;
  }

  /** Has copies made in a window's shared context from now on; on this thread if that is null. */
  public void uploadIn(long window) {
    if (thread != null) {
      for (Copy copy : copies.all()) {
        copy.recall();
      }
      thread.close();
    }
    shared = window == MemoryUtil.NULL ? null : new SharedContext(window);
    thread = shared == null ? null : new UploadThread("keel-gl-upload", shared);
  }

  /** Once a frame: releases the copies of dead pictures, and wakes the thread if it has work. */
  public void tend() {
    copies.sweep();
    if (thread != null) {
      thread.wake();
    }
  }

  /** Brings a picture's copy up to date and returns it, or null if none can be made. */
  public @Nullable Picture resolve(TextureData data) {
    DeviceTexture texture = copyOf(data, Deadline.NONE);
    return texture == null ? null : texture.picture();
  }

  /** Returns whether there is no more to do for it. */
  public boolean upload(TextureData data, Deadline deadline) {
    if (deadline != Deadline.NONE && lend(data)) {
      return false;
    }
    DeviceTexture texture = copyOf(data, deadline);
    return texture == null || texture.isComplete();
  }

  /** Whether there is a whole copy. */
  public boolean holds(TextureData data) {
    Copy copy = copies.get(data);
    return copy != null && !copy.isLent() && copy.texture.isComplete();
  }

  /** Gives up a picture's copy, if it has one. */
  public void release(TextureData data) {
    copies.remove(data);
  }

  /** All that it {@link #holds}. */
  public List<TextureData> held() {
    return copies.handles().stream().filter(this::holds).toList();
  }

  public TextureSupport support() {
    if (support == null) {
      support =
          new TextureSupport(
              compression ? BlockFormats.supported() : Set.of(),
              Math.min(sizeLimit, glGetInteger(GL_MAX_TEXTURE_SIZE)));
    }
    return support;
  }

  /** Sets the longest side of a copy, which the device may lower, and whether blocks are taken. */
  public void configure(int texels, boolean compression) {
    if (texels != sizeLimit || compression != this.compression) {
      this.sizeLimit = texels;
      this.compression = compression;
      clear();
    }
  }

  /** Releases everything. This does not call OpenGL. */
  public void clear() {
    copies.clear();
    support = null;
    if (upload != null) {
      upload.delete();
      upload = null;
    }
  }

  /** Leaves a new copy to the other thread if it can, and returns whether that thread has it. */
  private boolean lend(TextureData data) {
    Copy copy = copies.get(data);
    // Lasting pixels may be updated at any time.
    if (copy == null && thread != null && shared != null && !data.isLasting()) {
      if (!support().takes(data)) {
        return false;
      }
      copy = begin(data);
      copy.loan = new Transfer(shared, copy.texture, data);
      thread.lend(copy.loan);
    }
    return copy != null && copy.isLent();
  }

  private @Nullable DeviceTexture copyOf(TextureData data, Deadline deadline) {
    if (upload == null) {
      upload = new TexelUpload();
    }
    Copy copy = copies.get(data);
    if (copy != null) {
      copy.recall();
    }
    if (copy == null || !copy.texture.isComplete()) {
      if (!support().takes(data)) {
        return null;
      }
      copy = copy == null ? begin(data) : copy;
      copy.texture.upload(data, upload, deadline);
      device.units().activeCleared();
    }
    if (copy.texture.refresh(data, upload)) {
      device.units().activeCleared();
    }
    return copy.texture;
  }

  private Copy begin(TextureData data) {
    DeviceTexture texture = new DeviceTexture(data, support().maxSize());
    return copies.put(data, new Copy(device.resources().add(texture)));
  }
}
