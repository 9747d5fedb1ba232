package dev.keel.api.render;

/**
 * What a renderer did in its last frame, and what it holds. Make one, and have the {@link Renderer}
 * fill it as often as you like: that allocates nothing. Frame thread only; a swap copies it.
 */
@SuppressWarnings("EnumOrdinal") // The arrays never outlast the enum.
public final class RenderStatistics {
  private static final int TYPES = ResourceType.values().length;

  private final int[] counts = new int[TYPES];
  private final long[] bytes = new long[TYPES];
  private int drawCalls;
  private long triangles;
  private int stateCalls;
  private int droppedCalls;

  /** Creates one that holds zeros. */
  public RenderStatistics() {}

  public int drawCalls() {
    return drawCalls;
  }

  public long triangles() {
    return triangles;
  }

  /** The changes of state and of uniforms that reached the driver. */
  public int stateCalls() {
    return stateCalls;
  }

  /** Those that would have changed nothing, and were dropped. */
  public int droppedCalls() {
    return droppedCalls;
  }

  /** The number of objects of a type. */
  public int count(ResourceType type) {
    return counts[type.ordinal()];
  }

  /** The bytes that they were asked to hold. A driver may round that up. */
  public long bytes(ResourceType type) {
    return bytes[type.ordinal()];
  }

  /** For renderers: sets the figures of the last frame. */
  public void setFrame(int drawCalls, long triangles, int stateCalls, int droppedCalls) {
    this.drawCalls = drawCalls;
    this.triangles = triangles;
    this.stateCalls = stateCalls;
    this.droppedCalls = droppedCalls;
  }

  /** For renderers: sets the figures of one type. */
  public void setMemory(ResourceType type, int count, long bytes) {
    this.counts[type.ordinal()] = count;
    this.bytes[type.ordinal()] = bytes;
  }
}
