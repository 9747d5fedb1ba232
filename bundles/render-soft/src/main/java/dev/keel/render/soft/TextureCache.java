package dev.keel.render.soft;

import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.RenderTarget;
import dev.keel.api.draw.TextureData;
import dev.keel.api.render.Deadline;
import dev.keel.api.render.TextureSupport;
import dev.keel.api.render.UploadThread;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The premultiplied copies of pictures. A copy is made ahead, on another thread where it can be, or
 * when it is first drawn. It dies when its picture is released or unreachable.
 */
final class TextureCache {
  private final Map<TextureData, MipChain> copies = new WeakHashMap<>();
  private final Map<TextureData, Conversion> lent = new WeakHashMap<>();
  private final List<@Nullable MipChain> slots = new ArrayList<>();
  private final TargetCache targets = new TargetCache();
  private final UploadThread thread =
      new UploadThread("keel-soft-upload", UploadThread.Workplace.NONE);

  private static final class Conversion extends UploadThread.Loan {
    private final WeakReference<TextureData> source;
    private final MipChain copy;

    Conversion(TextureData data) {
      source = new WeakReference<>(data);
      copy = new MipChain(data);
    }

    @Override
    protected void work(Deadline deadline) {
      TextureData data = source.get();
      if (data != null) {
        copy.upload(data, deadline);
      }
    }
  }

  /** See {@link UploadThread#wake}. */
  void wake() {
    thread.wake();
  }

  /** Brings a frame's copies up to date. */
  void resolve(DrawList list) {
    slots.clear();
    // Asking makes the maps drop the copies of dead textures, even in a frame that uses none.
    if (copies.size() + lent.size() + targets.size() == 0 && list.textureCount() == 0) {
      return;
    }
    for (int slot = 0; slot < list.textureCount(); slot++) {
      TextureData data = list.texture(slot).data();
      RenderTarget target = data.target();
      slots.add(target == null ? copyOf(data, Deadline.NONE) : targets.copyOf(target));
    }
  }

  TargetCache targets() {
    return targets;
  }

  /** The copy in a slot of the frame that was resolved last, or null if none can be made. */
  @Nullable MipChain inSlot(int slot) {
    return slots.get(slot);
  }

  /** Returns whether there is no more to do for it. */
  boolean upload(TextureData data, Deadline deadline) {
    if (data.target() != null) {
      return true;
    }
    if (deadline != Deadline.NONE && lend(data)) {
      return false;
    }
    MipChain copy = copyOf(data, deadline);
    return copy == null || copy.isComplete();
  }

  boolean holds(TextureData data) {
    MipChain copy = copies.get(data);
    return copy != null && copy.isComplete();
  }

  void release(TextureData data) {
    recall(data);
    copies.remove(data);
  }

  List<TextureData> held() {
    return copies.keySet().stream().filter(this::holds).toList();
  }

  void clear() {
    lent.values().forEach(Conversion::recall);
    thread.close();
    lent.clear();
    copies.clear();
    slots.clear();
    targets.clear();
  }

  /** Leaves a new copy to the other thread if it can, and returns whether that thread has it. */
  private boolean lend(TextureData data) {
    Conversion loan = lent.get(data);
    // Lasting pixels may be updated at any time.
    if (loan == null
        && !data.isLasting()
        && !copies.containsKey(data)
        && TextureSupport.NONE.takes(data)) {
      loan = new Conversion(data);
      lent.put(data, loan);
      thread.lend(loan);
    }
    return loan != null && !loan.isOver();
  }

  /** Takes back a copy that is lent, in whatever state it is. */
  private @Nullable MipChain recall(TextureData data) {
    Conversion loan = lent.remove(data);
    if (loan == null) {
      return null;
    }
    loan.recall();
    return loan.copy;
  }

  private @Nullable MipChain copyOf(TextureData data, Deadline deadline) {
    MipChain copy = copies.get(data);
    if (copy == null || !copy.isComplete()) {
      if (!TextureSupport.NONE.takes(data)) {
        return null;
      }
      if (copy == null) {
        copy = recall(data);
        copy = copy == null ? new MipChain(data) : copy;
        copies.put(data, copy);
      }
      if (!copy.isComplete()) {
        copy.upload(data, deadline);
      }
    }
    copy.refresh(data);
    return copy;
  }
}
