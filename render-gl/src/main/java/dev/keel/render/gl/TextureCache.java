package dev.keel.render.gl;

import static org.lwjgl.opengl.GL33C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.TextureData;
import dev.keel.api.render.Deadline;
import dev.keel.api.render.TextureSupport;
import dev.keel.api.render.UploadThread;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The device's copies of pictures. A copy is made ahead, on another thread where it can be, or when
 * it is first drawn. It dies when its picture is released or unreachable.
 */
final class TextureCache {
  private final Map<TextureData, Watch> copies = new WeakHashMap<>();
  // The map drops dead entries without a word, so their copies are found through these.
  private final Set<Watch> watched = new HashSet<>();
  private final ReferenceQueue<TextureData> dead = new ReferenceQueue<>();
  private final List<@Nullable DeviceTexture> slots = new ArrayList<>();
  private @Nullable TexelUpload upload;
  private @Nullable TextureSupport support;
  private @Nullable SharedContext shared;
  private @Nullable UploadThread thread;
  private int sizeLimit = Pixels.MAX_SIZE;
  private boolean compression = true;

  private static final class Watch extends WeakReference<TextureData> {
    final DeviceTexture copy;
    UploadThread.@Nullable Loan loan;

    Watch(TextureData data, ReferenceQueue<TextureData> queue, DeviceTexture copy) {
      super(data, queue);
      this.copy = copy;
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
    private final Watch watch;

    Transfer(SharedContext context, Watch watch) {
      this.context = context;
      this.watch = watch;
    }

    @Override
    protected void work(Deadline deadline) {
      TextureData data = watch.get();
      if (data != null) {
        context.upload(watch.copy, data, deadline);
      }
    }
  }

  /** Has copies made in a window's shared context from now on; on this thread if that is null. */
  void uploadIn(long window) {
    if (thread != null) {
      watched.forEach(Watch::recall);
      thread.close();
    }
    shared = window == NULL ? null : new SharedContext(window);
    thread = shared == null ? null : new UploadThread("keel-gl-upload", shared);
  }

  /** See {@link UploadThread#wake}. */
  void wake() {
    if (thread != null) {
      thread.wake();
    }
  }

  /** Brings a frame's copies up to date, and returns them by slot: null where none can be made. */
  List<@Nullable DeviceTexture> resolve(DrawList list) {
    for (Reference<?> gone = dead.poll(); gone != null; gone = dead.poll()) {
      delete((Watch) gone);
    }
    slots.clear();
    for (int slot = 0; slot < list.textureCount(); slot++) {
      slots.add(copyOf(list.texture(slot).data(), Deadline.NONE));
    }
    return slots;
  }

  /** Returns whether there is no more to do for it. */
  boolean upload(TextureData data, Deadline deadline) {
    if (deadline != Deadline.NONE && lend(data)) {
      return false;
    }
    DeviceTexture copy = copyOf(data, deadline);
    return copy == null || copy.isComplete();
  }

  boolean holds(TextureData data) {
    Watch watch = copies.get(data);
    return watch != null && !watch.isLent() && watch.copy.isComplete();
  }

  void release(TextureData data) {
    Watch watch = copies.remove(data);
    if (watch != null) {
      delete(watch);
    }
  }

  List<TextureData> held() {
    return copies.keySet().stream().filter(this::holds).toList();
  }

  TextureSupport support() {
    if (support == null) {
      support =
          new TextureSupport(
              compression ? BlockFormats.supported() : Set.of(),
              Math.min(sizeLimit, glGetInteger(GL_MAX_TEXTURE_SIZE)));
    }
    return support;
  }

  /** Sets the longest side of a copy, which the device may lower, and whether blocks are taken. */
  void configure(int texels, boolean compression) {
    if (texels != sizeLimit || compression != this.compression) {
      this.sizeLimit = texels;
      this.compression = compression;
      clear();
    }
  }

  /** Frees everything. This calls OpenGL only if there is something to free. */
  void clear() {
    watched.forEach(Watch::recall);
    watched.forEach(watch -> watch.copy.delete());
    watched.clear();
    copies.clear();
    slots.clear();
    support = null;
    if (upload != null) {
      upload.delete();
      upload = null;
    }
  }

  /** Leaves a new copy to the other thread if it can, and returns whether that thread has it. */
  private boolean lend(TextureData data) {
    Watch watch = copies.get(data);
    // Lasting pixels may be updated at any time.
    if (watch == null && thread != null && shared != null && !data.isLasting()) {
      if (!support().takes(data)) {
        return false;
      }
      watch = watch(data);
      watch.loan = new Transfer(shared, watch);
      thread.lend(watch.loan);
    }
    return watch != null && watch.isLent();
  }

  private @Nullable DeviceTexture copyOf(TextureData data, Deadline deadline) {
    if (upload == null) {
      upload = new TexelUpload();
    }
    Watch watch = copies.get(data);
    if (watch != null) {
      watch.recall();
    }
    if (watch == null || !watch.copy.isComplete()) {
      if (!support().takes(data)) {
        return null;
      }
      watch = watch == null ? watch(data) : watch;
      watch.copy.upload(data, upload, deadline);
    }
    watch.copy.refresh(data, upload);
    return watch.copy;
  }

  private Watch watch(TextureData data) {
    Watch watch = new Watch(data, dead, new DeviceTexture(data, support().maxSize()));
    copies.put(data, watch);
    watched.add(watch);
    return watch;
  }

  private void delete(Watch watch) {
    if (watched.remove(watch)) {
      watch.recall();
      watch.copy.delete();
    }
  }
}
