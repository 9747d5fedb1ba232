package dev.keel.render.gl;

import static org.lwjgl.opengl.GL33C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL33C.glGetInteger;

import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.TextureData;
import dev.keel.api.render.Deadline;
import dev.keel.api.render.TextureSupport;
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
 * The device's copies of pictures. A copy is made ahead or when first drawn, and dies when its
 * picture is released or unreachable.
 */
final class TextureCache {
  private final Map<TextureData, Watch> copies = new WeakHashMap<>();
  // The map drops dead entries without a word, so their copies are found through these.
  private final Set<Watch> watched = new HashSet<>();
  private final ReferenceQueue<TextureData> dead = new ReferenceQueue<>();
  private final List<@Nullable DeviceTexture> slots = new ArrayList<>();
  private @Nullable TexelUpload upload;
  private @Nullable TextureSupport support;
  private int sizeLimit = Pixels.MAX_SIZE;
  private boolean compression = true;

  private static final class Watch extends WeakReference<TextureData> {
    final DeviceTexture copy;

    Watch(TextureData data, ReferenceQueue<TextureData> queue, DeviceTexture copy) {
      super(data, queue);
      this.copy = copy;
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
    DeviceTexture copy = copyOf(data, deadline);
    return copy == null || copy.isComplete();
  }

  boolean holds(TextureData data) {
    Watch watch = copies.get(data);
    return watch != null && watch.copy.isComplete();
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

  private @Nullable DeviceTexture copyOf(TextureData data, Deadline deadline) {
    if (upload == null) {
      upload = new TexelUpload();
    }
    Watch watch = copies.get(data);
    if (watch == null || !watch.copy.isComplete()) {
      if (!support().takes(data)) {
        return null;
      }
      if (watch == null) {
        watch = new Watch(data, dead, new DeviceTexture(data, support().maxSize()));
        copies.put(data, watch);
        watched.add(watch);
      }
      watch.copy.upload(data, upload, deadline);
    }
    watch.copy.refresh(data, upload);
    return watch.copy;
  }

  private void delete(Watch watch) {
    if (watched.remove(watch)) {
      watch.copy.delete();
    }
  }
}
