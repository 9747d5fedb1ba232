package dev.keel.render.gl;

import static org.lwjgl.opengl.GL33C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL33C.glGetInteger;

import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Texture;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The device's copies of textures. A copy is made when first drawn, and dies with its texture. */
final class TextureCache {
  private final Map<Texture, DeviceTexture> copies = new WeakHashMap<>();
  // The map drops dead entries without a word, so their copies are found through these.
  private final Map<Reference<Texture>, DeviceTexture> watched = new HashMap<>();
  private final ReferenceQueue<Texture> dead = new ReferenceQueue<>();
  private final List<DeviceTexture> slots = new ArrayList<>();
  private @Nullable TexelUpload upload;
  private int sizeLimit = Pixels.MAX_SIZE;

  /** Brings the copies of a frame's textures up to date, and returns them by slot. */
  List<DeviceTexture> resolve(DrawList list) {
    for (Reference<?> gone = dead.poll(); gone != null; gone = dead.poll()) {
      DeviceTexture copy = watched.remove(gone);
      if (copy != null) {
        copy.delete();
      }
    }
    slots.clear();
    for (int slot = 0; slot < list.textureCount(); slot++) {
      slots.add(copyOf(list.texture(slot)));
    }
    return slots;
  }

  /** Sets the longest side of a copy, which the device may lower further. */
  void limitSize(int texels) {
    if (texels != sizeLimit) {
      sizeLimit = texels;
      clear();
    }
  }

  /** Frees everything. This calls OpenGL only if there is something to free. */
  void clear() {
    for (DeviceTexture copy : watched.values()) {
      copy.delete();
    }
    watched.clear();
    copies.clear();
    slots.clear();
    if (upload != null) {
      upload.delete();
      upload = null;
    }
  }

  private DeviceTexture copyOf(Texture texture) {
    if (upload == null) {
      upload = new TexelUpload();
    }
    DeviceTexture copy = copies.get(texture);
    if (copy == null) {
      copy = new DeviceTexture(texture, Math.min(sizeLimit, glGetInteger(GL_MAX_TEXTURE_SIZE)));
      copies.put(texture, copy);
      watched.put(new WeakReference<>(texture, dead), copy);
    }
    copy.refresh(texture, upload);
    return copy;
  }
}
