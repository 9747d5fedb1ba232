package dev.keel.render.gl.device;

import static org.lwjgl.opengl.GL33C.GL_SYNC_GPU_COMMANDS_COMPLETE;
import static org.lwjgl.opengl.GL33C.GL_TIMEOUT_EXPIRED;
import static org.lwjgl.opengl.GL33C.glClientWaitSync;
import static org.lwjgl.opengl.GL33C.glDeleteSync;
import static org.lwjgl.opengl.GL33C.glFenceSync;

import dev.keel.api.render.RenderStatistics;
import dev.keel.api.render.ResourceType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Owns all that the renderer has on the device, and knows its size.
 *
 * <p>What is released is deleted between frames, once the device has finished the last frame that
 * could use it. Some drivers stall on deleting what is in use. And since no name is freed in the
 * middle of a frame, none that the state cache remembers can come to mean another object.
 */
public final class Resources {
  private static final ResourceType[] TYPES = ResourceType.values();

  /** Letting go of a whole level is spread over frames. */
  private static final int DELETIONS_IN_A_FRAME = 256;

  /** What was released before a fence. */
  private record Batch(long fence, Deque<Resource> resources) {}

  private final Set<Resource> live = new LinkedHashSet<>();
  private final Set<Resource> adopted = new HashSet<>();
  private final Deque<Batch> waiting = new ArrayDeque<>();
  private final Map<ResourceType, Total> totals = new EnumMap<>(ResourceType.class);
  private Deque<Resource> released = new ArrayDeque<>();

  private static final class Total {
    int count;
    long bytes;
  }

  /** Takes a new resource, and returns it. */
  public <R extends Resource> R add(R resource) {
    live.add(resource);
    account(resource, 1);
    return resource;
  }

  /** Takes a resource that has to outlive this renderer unless it is released, and returns it. */
  public <R extends Resource> R adopt(R resource) {
    adopted.add(resource);
    return add(resource);
  }

  /** Has a resource deleted soon. It counts as memory in use until then. */
  public void release(Resource resource) {
    if (live.remove(resource)) {
      adopted.remove(resource);
      released.add(resource);
      for (Resource part : resource.parts()) {
        release(part);
      }
    }
  }

  /** Forgets an adopted resource that went with an earlier context. */
  public void disown(Resource resource) {
    if (adopted.remove(resource) && live.remove(resource)) {
      account(resource, -1);
    }
  }

  /** Deletes a resource at once, which is safe only while the state cache is not in use. */
  public void deleteNow(Resource resource) {
    if (live.remove(resource)) {
      delete(resource);
      resource.parts().forEach(this::deleteNow);
    }
  }

  /** After each frame: deletes what the device has finished with. It never waits. */
  public void collect() {
    if (!released.isEmpty()) {
      waiting.add(new Batch(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0), released));
      released = new ArrayDeque<>();
    }
    int left = DELETIONS_IN_A_FRAME;
    while (left > 0 && !waiting.isEmpty() && hasPassed(waiting.element().fence())) {
      Deque<Resource> batch = waiting.element().resources();
      for (; left > 0 && !batch.isEmpty(); left--) {
        delete(batch.remove());
      }
      if (batch.isEmpty()) {
        glDeleteSync(waiting.remove().fence());
      }
    }
  }

  /** Deletes all but what is adopted now. This calls OpenGL only if there is any. */
  public void deleteOwn() {
    for (Batch batch : waiting) {
      glDeleteSync(batch.fence());
      released.addAll(batch.resources());
    }
    live.removeAll(adopted);
    released.addAll(live);
    for (Resource resource : released) {
      delete(resource);
    }
    waiting.clear();
    released.clear();
    live.clear();
    live.addAll(adopted);
  }

  /** Those of a class that have not been released, the oldest first. */
  public <R extends Resource> List<R> all(Class<R> kind) {
    return live.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** All that are on the device, released or not. */
  public Stream<Resource> undeleted() {
    Stream<Resource> fenced = waiting.stream().flatMap(batch -> batch.resources().stream());
    return Stream.concat(Stream.concat(live.stream(), released.stream()), fenced);
  }

  /** The number that have been released and not yet deleted. */
  public int pending() {
    int count = released.size();
    for (Batch batch : waiting) {
      count += batch.resources().size();
    }
    return count;
  }

  /** Hands over the memory in use. */
  public void report(RenderStatistics into) {
    for (ResourceType type : TYPES) {
      Total total = totals.get(type);
      into.setMemory(type, total == null ? 0 : total.count, total == null ? 0 : total.bytes);
    }
  }

  private static boolean hasPassed(long fence) {
    return glClientWaitSync(fence, 0, 0) != GL_TIMEOUT_EXPIRED;
  }

  private void delete(Resource resource) {
    account(resource, -1);
    resource.delete();
  }

  private void account(Resource resource, int sign) {
    Total total = totals.get(resource.type());
    if (total == null) {
      total = new Total();
      totals.put(resource.type(), total);
    }
    total.count += sign;
    total.bytes += sign * resource.bytes();
  }
}
