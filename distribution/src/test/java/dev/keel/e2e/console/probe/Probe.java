package dev.keel.e2e.console.probe;

import com.sun.management.ThreadMXBean;
import dev.keel.api.Keep;
import dev.keel.api.OptionalService;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.console.Parameter;
import dev.keel.api.draw.Camera2D;
import dev.keel.api.host.Engine;
import dev.keel.api.host.Scratch;
import dev.keel.api.journal.Journal;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A game whose commands show what a plugin sees, and misbehave on request. */
public final class Probe implements Plugin {
  private static final Logger LOG = LoggerFactory.getLogger(Probe.class);
  private static final Parameter<Integer> COUNT = Parameter.integer("COUNT", -9, 9, "How much.");
  private static final Parameter<Boolean> TWICE = Parameter.flag("--twice", "Double it.");
  private static final Parameter<String> UNIT = Parameter.text("--unit", "Of what.").orElse("m");
  private static final Parameter<String> TEXT = Parameter.rest("TEXT", "");

  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final AtomicBoolean chatting = new AtomicBoolean();
  private final List<Camera2D> held = new ArrayList<>();
  private PluginContext context;
  private FutureTask<Integer> chatter;
  private long allocatedBefore;
  private long allocatedByConsole;
  private int settingsChanges;
  @Keep private int total;

  @Override
  public void start(PluginContext context) {
    this.context = context;
    LOG.info("probe starts");
    context.onDraw(canvas -> canvas.background(0x102030ff).color(0xff8000ff).rect(0, 0, total, 4));
    context.onSettings(settings -> settingsChanges++);
    context.on(Phase.INPUT, 801, delta -> allocatedBefore = allocated());
    context.on(Phase.INPUT, 799, delta -> allocatedByConsole = allocated() - allocatedBefore);

    publish(Command.named("p.add").help("Adds up.").takes(COUNT, TWICE, UNIT), this::add);
    publish("p.frame", call -> call.print("frame " + context.clock().frame()));
    publish("p.changes", call -> call.print("changes " + settingsChanges));
    publish("p.allocated", call -> call.print("allocated " + allocatedByConsole));
    publish("p.scale", call -> call.print("scale " + context.settings().getInt("loop.timeScale")));
    publish("p.refuse", call -> fail(call, new UsageException("not now")));
    publish("p.throw", call -> fail(call, new IllegalStateException("out of cheese")));

    Scratch scratch = context.require(Scratch.class);
    publish("p.scratch", call -> scratch.floats(300));
    publish(Command.named("p.hold").takes(COUNT), call -> hold(call.get(COUNT)));

    Engine engine = context.require(Engine.class);
    OptionalService<Journal> journal = context.optional(Journal.class);
    publish(Command.named("p.log").takes(TEXT), call -> log(call.get(TEXT).replace("|", "\n")));
    publish("p.newest", call -> call.print("entries " + journal.get().tail(1000).size()));
    publish("p.chatter", call -> startChatter());
    publish("p.hush", call -> call.print("logged " + hush()));
    publish("p.crash", call -> engine.crash(new IllegalStateException("the hull is breached")));
    publish("p.segfault", call -> writeToAddressZero());
  }

  @Override
  public void stop() {
    LOG.info("probe stops");
  }

  private void hold(int count) {
    held.clear();
    Stream.generate(Camera2D::new).limit(count).forEach(held::add);
  }

  private long allocated() {
    return threads.getCurrentThreadAllocatedBytes();
  }

  private void add(Invocation call) {
    total += call.get(COUNT) * (call.get(TWICE) ? 2 : 1);
    call.print("total " + total + " " + call.get(UNIT));
  }

  private static void fail(Invocation call, RuntimeException failure) {
    call.print("so far");
    throw failure;
  }

  private static void log(String text) {
    LOG.trace("{}", text);
    LOG.warn("{}", text);
  }

  /** Logs numbered entries from another thread, at a pace that the kernel's buffer can hold. */
  private void startChatter() {
    chatting.set(true);
    chatter =
        new FutureTask<>(
            () -> {
              int count = 0;
              while (chatting.get()) {
                LOG.info("chatter {}", count++);
                LockSupport.parkNanos(100_000);
              }
              return count;
            });
    new Thread(chatter, "chatter").start();
  }

  private int hush() {
    chatting.set(false);
    try {
      return chatter.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void writeToAddressZero() {
    try {
      Class<?> memory = ClassLoader.getSystemClassLoader().loadClass("org.lwjgl.system.MemoryUtil");
      memory.getMethod("memPutInt", long.class, int.class).invoke(null, 0L, 0);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private void publish(String name, Consumer<Invocation> handler) {
    publish(Command.named(name), handler);
  }

  private void publish(Command.Builder command, Consumer<Invocation> handler) {
    context.publish(Command.class, command.runs(handler));
  }
}
