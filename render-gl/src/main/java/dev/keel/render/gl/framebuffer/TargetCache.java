package dev.keel.render.gl.framebuffer;

import dev.keel.api.draw.RenderTarget;
import dev.keel.render.gl.device.Copies;
import dev.keel.render.gl.device.Device;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The device's copies of render targets. One is released when its target is unreachable. */
public final class TargetCache {
  /** There is no framebuffer for a target that the device cannot hold. */
  private record Copy(int revision, @Nullable Offscreen offscreen) {}

  private final Device device;
  private final Consumer<String> warnings;
  private final Copies<RenderTarget, Copy> copies = new Copies<>(this::dispose);

  public TargetCache(Device device, Consumer<String> warnings) {
    this.device = device;
    this.warnings = warnings;
  }

  /** The copy of a target as it is now, made if need be; null if the device cannot hold it. */
  public @Nullable Offscreen resolve(RenderTarget target) {
    Copy copy = copies.get(target);
    if (copy == null || copy.revision() != target.revision()) {
      copy = copies.put(target, new Copy(target.revision(), Offscreen.of(device, target)));
      if (copy.offscreen() == null) {
        warnings.accept(
            "the device cannot hold %s at %sx%s, so nothing is drawn into it"
                .formatted(target, target.width(), target.height()));
      }
    }
    return copy.offscreen();
  }

  /**
   * Hands a target what has been drawn into it, if it has not had that. It uses the state cache.
   */
  public void readBack(RenderTarget target) {
    Copy copy = copies.get(target);
    if (copy != null
        && copy.offscreen() != null
        && copy.revision() == target.revision()
        && target.isUnread()) {
      target.store(copy.offscreen().read());
    }
  }

  /** Releases a target's copy, after reading back a lasting one. It uses the state cache. */
  public void release(RenderTarget target) {
    if (target.isLasting()) {
      readBack(target);
    }
    copies.remove(target);
  }

  /** Releases the copies of dead targets. */
  public void sweep() {
    copies.sweep();
  }

  /** Like {@link #release}, for all. */
  public void clear() {
    try {
      for (RenderTarget target : copies.handles()) {
        release(target);
      }
    } finally {
      copies.clear();
    }
  }

  private void dispose(Copy copy) {
    if (copy.offscreen() != null) {
      device.resources().release(copy.offscreen());
    }
  }
}
