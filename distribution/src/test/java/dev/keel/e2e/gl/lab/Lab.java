package dev.keel.e2e.gl.lab;

import static org.lwjgl.opengl.GL33C.glGetError;
import static org.lwjgl.opengl.GL33C.glIsBuffer;
import static org.lwjgl.opengl.GL33C.glIsTexture;

import com.sun.management.ThreadMXBean;
import dev.keel.api.Keep;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.console.Parameter;
import dev.keel.api.draw.Canvas;
import dev.keel.api.render.RenderStatistics;
import dev.keel.api.render.Renderer;
import dev.keel.api.render.ResourceType;
import java.lang.management.ManagementFactory;
import java.util.function.Consumer;
import java.util.function.Function;

/** Shows the scene that {@code lab.show} names, and answers questions about the renderer. */
public final class Lab implements Plugin {
  private static final Parameter<String> TEXT = Parameter.text("TEXT", "What.").orElse("");

  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final Spy spy = new Spy();
  @Keep private String shown = "nothing";
  @Keep private final Props props = new Props();
  private PluginContext context;
  private Consumer<Canvas> scene;
  private long allocatedBefore;
  private long leastAllocated = Long.MAX_VALUE;

  @Override
  public void start(PluginContext context) {
    this.context = context;
    Scenes scenes = new Scenes(context, props);
    Renderer renderer = context.require(Renderer.class);
    scene = scenes.named(shown);
    context.onDraw(canvas -> scene.accept(canvas));

    action(
        "show",
        name -> {
          scene = scenes.named(name);
          shown = name;
        });
    action("do", scenes::act);
    action("spy", none -> spy.arm());
    question("calls", none -> String.join(";", spy.calls()));
    question("labels", none -> Spy.labels());
    question("error", none -> glGetError());
    question(
        "adopted", none -> glIsTexture(props.textureName) + " " + glIsBuffer(props.bufferName));
    question("prepare", scenes::prepare);
    question("figures", none -> figures(renderer));
    question("allocated", none -> takeLeastAllocated());

    context.on(Phase.DRAW, 1, delta -> allocatedBefore = allocated());
    context.on(Phase.RENDER, 1, delta -> spy.begin());
    context.on(
        Phase.RENDER,
        -1,
        delta -> {
          leastAllocated = Math.min(leastAllocated, allocated() - allocatedBefore);
          spy.end();
        });
  }

  private void action(String name, Consumer<String> action) {
    publish(name, call -> action.accept(call.get(TEXT)));
  }

  private void question(String name, Function<String, Object> answer) {
    publish(name, call -> call.print(String.valueOf(answer.apply(call.get(TEXT)))));
  }

  private void publish(String name, Consumer<Invocation> handler) {
    context.publish(Command.class, Command.named("lab." + name).takes(TEXT).runs(handler));
  }

  private static String figures(Renderer renderer) {
    RenderStatistics figures = new RenderStatistics();
    renderer.measure(figures);
    StringBuilder line = new StringBuilder();
    line.append("draws=").append(figures.drawCalls());
    line.append(" triangles=").append(figures.triangles());
    line.append(" dropped=").append(figures.droppedCalls());
    for (ResourceType type : ResourceType.values()) {
      line.append(' ').append(type).append('=').append(figures.bytes(type));
    }
    return line.toString();
  }

  private long allocated() {
    return threads.getCurrentThreadAllocatedBytes();
  }

  private long takeLeastAllocated() {
    long least = leastAllocated;
    leastAllocated = Long.MAX_VALUE;
    return least;
  }
}
