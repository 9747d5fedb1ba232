package dev.keel.render.soft;

import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.TextureData;
import dev.keel.api.render.Deadline;
import dev.keel.api.render.TextureSupport;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The premultiplied copies of pictures. A copy is made ahead or when first drawn, and dies when its
 * picture is released or unreachable.
 */
final class TextureCache {
  /** Memory that the system has never handed out takes milliseconds to clear, from this size up. */
  private static final int LARGE_TEXELS = 512 * 512;

  private static final long WAIT_NANOS = 100_000;

  private final Map<TextureData, MipChain> copies = new WeakHashMap<>();
  private final Map<TextureData, CompletableFuture<MipChain>> allocating = new WeakHashMap<>();
  private final List<@Nullable MipChain> slots = new ArrayList<>();

  /** Brings a frame's copies up to date. */
  void resolve(DrawList list) {
    slots.clear();
    // Asking makes the map drop the copies of dead textures, even in a frame that uses none.
    if (copies.isEmpty() && list.textureCount() == 0) {
      return;
    }
    for (int slot = 0; slot < list.textureCount(); slot++) {
      slots.add(copyOf(list.texture(slot).data(), Deadline.NONE));
    }
  }

  /** The copy in a slot of the frame that was resolved last, or null if none can be made. */
  @Nullable MipChain inSlot(int slot) {
    return slots.get(slot);
  }

  /** Returns whether there is no more to do for it. */
  boolean upload(TextureData data, Deadline deadline) {
    if (!allocate(data, deadline)) {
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
    copies.remove(data);
    allocating.remove(data);
  }

  List<TextureData> held() {
    return copies.keySet().stream().filter(this::holds).toList();
  }

  void clear() {
    copies.clear();
    allocating.clear();
    slots.clear();
  }

  /** Has another thread make room for a large copy, and returns whether that is over. */
  private boolean allocate(TextureData data, Deadline deadline) {
    if (data.isLasting()
        || data.width() * data.height() < LARGE_TEXELS
        || copies.containsKey(data)
        || !TextureSupport.NONE.takes(data)) {
      return true;
    }
    CompletableFuture<MipChain> room =
        allocating.computeIfAbsent(
            data,
            key ->
                CompletableFuture.supplyAsync(
                    () -> new MipChain(key),
                    task -> new Thread(task, "keel-soft-allocator").start()));
    while (!room.isDone()) {
      if (deadline.hasPassed()) {
        return false;
      }
      LockSupport.parkNanos(WAIT_NANOS);
    }
    return true;
  }

  private @Nullable MipChain copyOf(TextureData data, Deadline deadline) {
    MipChain copy = copies.get(data);
    if (copy == null || !copy.isComplete()) {
      if (!TextureSupport.NONE.takes(data)) {
        return null;
      }
      if (copy == null) {
        CompletableFuture<MipChain> room = allocating.remove(data);
        copy = room == null ? new MipChain(data) : room.join();
        copies.put(data, copy);
      }
      copy.upload(data, deadline);
    }
    copy.refresh(data);
    return copy;
  }
}
