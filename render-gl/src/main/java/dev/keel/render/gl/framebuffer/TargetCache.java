package dev.keel.render.gl.framebuffer;

import dev.keel.api.draw.RenderTarget;
import dev.keel.api.host.Console;
import dev.keel.render.gl.device.Copies;
import dev.keel.render.gl.device.Device;
import dev.keel.render.gl.device.Resource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The device's copies of render targets. One is released when its target is unreachable. */
public final class TargetCache {
  /**
   * A target takes little of the heap, so a game that makes a new one in every frame would fill the
   * device long before the garbage collector ran. Beyond this, those without content are released.
   */
  private static final long MOST_IDLE_BYTES = 128L << 20;

  private static final int FRAMES_IN_USE = 2;

  private static final class Copy {
    final int revision;

    /** Null for a target that the device cannot hold. */
    final @Nullable Offscreen offscreen;

    long lastFrame;

    Copy(int revision, @Nullable Offscreen offscreen) {
      this.revision = revision;
      this.offscreen = offscreen;
    }
  }

  private final Device device;
  private final Console console;
  private final Copies<RenderTarget, Copy> copies =
      new Copies<>() {
        @Override
        protected void dispose(Copy copy) {
          if (copy.offscreen != null) {
            device.resources().release(copy.offscreen);
          }
        }
      };

  private long frame;
  private boolean grown;

  public TargetCache(Device device, Console console) {
    this.device = device;
    this.console = console;
  }

  /** The copy of a target as it is now, made if need be; null if the device cannot hold it. */
  public @Nullable Offscreen resolve(RenderTarget target) {
    Copy copy = copies.get(target);
    if (copy == null || copy.revision != target.revision()) {
      copy = copies.put(target, new Copy(target.revision(), Offscreen.of(device, target)));
      grown = true;
      if (copy.offscreen == null) {
        console.warn(
            "the device cannot hold %s at %sx%s, so nothing is drawn into it"
                .formatted(target, target.width(), target.height()));
      }
    }
    copy.lastFrame = frame;
    return copy.offscreen;
  }

  /**
   * Hands a target what has been drawn into it, if it has not had that. It uses the state cache.
   */
  public void readBack(RenderTarget target) {
    Copy copy = copies.get(target);
    if (copy != null
        && copy.offscreen != null
        && copy.revision == target.revision()
        && target.isUnread()) {
      target.store(copy.offscreen.read());
    }
  }

  /** Releases a target's copy, after reading back a lasting one. It uses the state cache. */
  public void release(RenderTarget target) {
    if (target.isLasting()) {
      readBack(target);
    }
    copies.remove(target);
  }

  /** After each frame: releases the copies of dead targets, and of too many idle ones. */
  public void sweep() {
    copies.sweep();
    if (grown) {
      grown = false;
      releaseIdle();
    }
    frame++;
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

  private void releaseIdle() {
    List<RenderTarget> idle = new ArrayList<>();
    long bytes = 0;
    for (RenderTarget target : copies.handles()) {
      Copy copy = Objects.requireNonNull(copies.get(target));
      if (!target.isLasting()
          && copy.offscreen != null
          && frame - copy.lastFrame >= FRAMES_IN_USE) {
        idle.add(target);
        bytes += copy.offscreen.bytes();
        for (Resource part : copy.offscreen.parts()) {
          bytes += part.bytes();
        }
      }
    }
    if (bytes > MOST_IDLE_BYTES) {
      idle.forEach(copies::remove);
    }
  }
}
