package dev.keel.render.soft;

import dev.keel.api.draw.RenderTarget;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** The pixels of render targets. A copy dies when its target is unreachable. */
final class TargetCache {
  private final Map<RenderTarget, Copy> copies = new WeakHashMap<>();

  private record Copy(MipChain chain, int revision) {}

  MipChain copyOf(RenderTarget target) {
    Copy copy = copies.get(target);
    if (copy == null || copy.revision != target.revision()) {
      copy =
          new Copy(MipChain.ofTarget(target.texture().data(), target.attach()), target.revision());
      copies.put(target, copy);
    }
    return copy.chain;
  }

  /** The number of copies. Asking drops those of dead targets. */
  int size() {
    return copies.size();
  }

  void readBack(RenderTarget target) {
    Copy copy = copies.get(target);
    if (copy == null || copy.revision != target.revision() || !target.isUnread()) {
      return;
    }
    int[] texels = copy.chain.level(0).texels;
    ByteBuffer bytes = ByteBuffer.allocate(texels.length * Integer.BYTES);
    for (int texel : texels) {
      bytes.putInt(Integer.rotateLeft(texel, 8));
    }
    target.store(bytes.array());
  }

  /** Hands the lasting targets their content, and frees every copy. */
  void clear() {
    for (RenderTarget target : List.copyOf(copies.keySet())) {
      if (target.isLasting()) {
        readBack(target);
      }
      copies.remove(target);
    }
  }
}
