package dev.keel.render.gl.device;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A cache from handles to what the device holds for them. A copy is disposed of when its handle is
 * removed or has become unreachable, so it must not refer to its handle.
 *
 * @param <H> the handle, which is compared by identity
 * @param <C> its copy
 */
public abstract class Copies<H, C> {
  private final Map<H, Watch<H, C>> copies = new WeakHashMap<>();
  // The map drops dead entries without a word, so their copies are found through these.
  private final Set<Watch<H, C>> watched = new LinkedHashSet<>();
  private final ReferenceQueue<H> dead = new ReferenceQueue<>();

  private static final class Watch<H, C> extends WeakReference<H> {
    final C copy;

    Watch(H handle, ReferenceQueue<H> queue, C copy) {
      super(handle, queue);
      this.copy = copy;
    }
  }

  /** Gives up what a copy holds. */
  protected abstract void dispose(C copy);

  /** The copy of a handle, or null if it has none. */
  public @Nullable C get(H handle) {
    Watch<H, C> watch = copies.get(handle);
    return watch == null ? null : watch.copy;
  }

  /** Gives a handle a copy in place of any that it has, and returns the copy. */
  public C put(H handle, C copy) {
    remove(handle);
    Watch<H, C> watch = new Watch<>(handle, dead, copy);
    copies.put(handle, watch);
    watched.add(watch);
    return copy;
  }

  /** Disposes of a handle's copy, if it has one. */
  public void remove(H handle) {
    drop(copies.remove(handle));
  }

  /** Disposes of the copies whose handles are gone. */
  @SuppressWarnings("unchecked") // Only watches are queued.
  public void sweep() {
    for (Reference<? extends H> gone = dead.poll(); gone != null; gone = dead.poll()) {
      drop((Watch<H, C>) gone);
    }
  }

  /** The handles that have a copy now. */
  public List<H> handles() {
    return new ArrayList<>(copies.keySet());
  }

  /** All copies, those whose handles have just gone included. */
  public List<C> all() {
    List<C> all = new ArrayList<>();
    for (Watch<H, C> watch : watched) {
      all.add(watch.copy);
    }
    return all;
  }

  /** Disposes of all copies. */
  public void clear() {
    for (Watch<H, C> watch : List.copyOf(watched)) {
      drop(watch);
    }
    copies.clear();
  }

  private void drop(@Nullable Watch<H, C> watch) {
    if (watch != null && watched.remove(watch)) {
      dispose(watch.copy);
    }
  }
}
