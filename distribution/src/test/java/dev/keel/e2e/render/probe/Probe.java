package dev.keel.e2e.render.probe;

import static org.lwjgl.opengl.GL33C.GL_ACTIVE_TEXTURE;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL33C.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_SRGB;
import static org.lwjgl.opengl.GL33C.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL33C.GL_LINE;
import static org.lwjgl.opengl.GL33C.GL_MAX;
import static org.lwjgl.opengl.GL33C.GL_PACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_PACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL33C.GL_RASTERIZER_DISCARD;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE5;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BINDING_2D;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_ARRAY_BINDING;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBlendEquation;
import static org.lwjgl.opengl.GL33C.glColorMask;
import static org.lwjgl.opengl.GL33C.glCullFace;
import static org.lwjgl.opengl.GL33C.glGetError;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glPixelStorei;
import static org.lwjgl.opengl.GL33C.glPolygonMode;
import static org.lwjgl.opengl.GL33C.glScissor;
import static org.lwjgl.opengl.GL33C.glViewport;

import com.sun.management.ThreadMXBean;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.Published;
import dev.keel.api.console.Command;
import dev.keel.api.render.Renderer;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL33C;

/** Commands that look at a renderer from the outside, and that get in its way. */
public final class Probe implements Plugin {
  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final List<Renderer> pinned = new ArrayList<>();
  private PluginContext context;
  private long allocatedBefore;
  private long leastAllocated = Long.MAX_VALUE;

  @Override
  public void start(PluginContext context) {
    this.context = context;
    Published<Renderer> renderers = context.track(Renderer.class);
    question("objects", Probe::objects);
    question("state", Probe::state);
    question("threads", Probe::painterThreads);
    question("allocated", this::takeLeastAllocated);
    action("leak", () -> EnumSet.allOf(GlObjects.class).forEach(GlObjects::leakOne));
    action("pin", () -> pinned.add(renderers.all().get(0).value()));
    action("litter", () -> context.onUpdate(delta -> litter()));
    action("sabotage", () -> GlObjects.BUFFERS.names().forEach(GL33C::glDeleteBuffers));
    action("collect", System::gc);
    context.on(Phase.RENDER, 1, delta -> allocatedBefore = allocated());
    context.on(
        Phase.RENDER,
        -1,
        delta -> leastAllocated = Math.min(leastAllocated, allocated() - allocatedBefore));
  }

  private void question(String name, Supplier<Object> answer) {
    context.publish(
        Command.class,
        Command.named("probe." + name)
            .help("Answers.")
            .runs(call -> call.print(answer.get().toString())));
  }

  private void action(String name, Runnable action) {
    context.publish(
        Command.class, Command.named("probe." + name).help("Acts.").runs(call -> action.run()));
  }

  private static String objects() {
    Map<GlObjects, Long> counts = new EnumMap<>(GlObjects.class);
    EnumSet.allOf(GlObjects.class).forEach(kind -> counts.put(kind, kind.names().count()));
    counts.values().removeIf(count -> count == 0);
    return counts.toString();
  }

  /** The pending error, and the state that is not as in a new context. */
  private static String state() {
    Map<String, Integer> state = new TreeMap<>();
    state.put("error", glGetError());
    state.put("program", glGetInteger(GL_CURRENT_PROGRAM));
    state.put("array", glGetInteger(GL_VERTEX_ARRAY_BINDING));
    state.put("buffer", glGetInteger(GL_ARRAY_BUFFER_BINDING));
    state.put("framebuffer", glGetInteger(GL_FRAMEBUFFER_BINDING));
    state.put("texture", glGetInteger(GL_TEXTURE_BINDING_2D));
    state.put("unit", glGetInteger(GL_ACTIVE_TEXTURE) - GL_TEXTURE0);
    state.put("blend", glGetInteger(GL_BLEND));
    state.put("alignment", glGetInteger(GL_UNPACK_ALIGNMENT) - 4);
    state.values().removeIf(value -> value == 0);
    return state.toString();
  }

  private static long painterThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("keel-render"))
        .count();
  }

  private long allocated() {
    return threads.getCurrentThreadAllocatedBytes();
  }

  /** The bytes allocated by the thriftiest render phase since the last time of asking. */
  private long takeLeastAllocated() {
    long least = leastAllocated;
    leastAllocated = Long.MAX_VALUE;
    return least;
  }

  /** Leaves state behind as a plugin that draws with OpenGL itself might. */
  private static void litter() {
    IntStream.of(
            GL_SCISSOR_TEST,
            GL_CULL_FACE,
            GL_DEPTH_TEST,
            GL_FRAMEBUFFER_SRGB,
            GL_RASTERIZER_DISCARD)
        .forEach(GL33C::glEnable);
    glScissor(0, 0, 1, 1);
    glViewport(5, 5, 9, 9);
    glCullFace(GL_FRONT_AND_BACK);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glColorMask(false, true, false, true);
    glBlendEquation(GL_MAX);
    glActiveTexture(GL_TEXTURE5);
    IntStream.of(GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS)
        .forEach(parameter -> glPixelStorei(parameter, 3));
  }
}
