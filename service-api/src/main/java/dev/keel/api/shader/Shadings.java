package dev.keel.api.shader;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * For draw lists: the materials of one frame, each as it was when it was drawn with. It refers to
 * no plugin's classes, and allocates nothing once it has grown to fit a frame. Frame thread only.
 */
public final class Shadings {
  private final List<Shading> pool = new ArrayList<>();
  private int count;

  /** Creates an empty record. */
  public Shadings() {}

  /**
   * The material as it is now. Until it changes or this is cleared, every call gives the same
   * object, at the cost of a few field reads.
   */
  public Shading record(Material material) {
    Shading shading = material.recorded;
    if (shading == null || !shading.isRecordOf(material, this)) {
      if (count == pool.size()) {
        pool.add(new Shading(this));
      }
      shading = pool.get(count++);
      shading.copy(material);
      material.recorded = shading;
    }
    return shading;
  }

  /** The number of records. */
  public int count() {
    return count;
  }

  /** A record from 0 to {@link #count}. */
  public Shading get(int index) {
    return pool.get(Objects.checkIndex(index, count));
  }

  /** Forgets all records, for the next frame. */
  public void clear() {
    while (count > 0) {
      pool.get(--count).clear();
    }
  }
}
