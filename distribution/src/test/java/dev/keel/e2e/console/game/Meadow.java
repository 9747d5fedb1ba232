package dev.keel.e2e.console.game;

import com.sun.management.ThreadMXBean;
import dev.keel.api.Keep;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.assets.Assets;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.host.Console;
import dev.keel.api.input.Input;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.InputListener;
import dev.keel.api.input.Key;
import dev.keel.api.states.State;
import dev.keel.api.states.StateStack;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** A still game to put the overlay over, which tells what reaches it. */
public final class Meadow implements Plugin {
  private static final class Field extends State {
    @Override
    public void render(Canvas canvas) {
      for (int band = 0; band < 12; band++) {
        canvas.color(Colors.mix(0x2b6cb0ff, 0x8fd18bff, band / 11f));
        canvas.rect(0, band * canvas.height() / 12f, canvas.width(), canvas.height());
      }
    }
  }

  private static final class Inventory extends State {
    @Override
    public boolean drawsBelow() {
      return true;
    }
  }

  @Keep private final StateStack states = new StateStack(new Field());
  @Keep private final StringBuilder heard = new StringBuilder();
  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private PluginContext context;
  private long before;
  private long least = Long.MAX_VALUE;
  private boolean failing;
  private int framesToWait;

  @Override
  public void start(PluginContext context) {
    this.context = context;
    Console console = context.require(Console.class);
    Input input = context.require(Input.class);
    context.publish(InputListener.class, this::hear);
    context.on(Phase.INPUT, Integer.MAX_VALUE, delta -> before = allocated());
    context.on(Phase.RENDER, Integer.MAX_VALUE, d -> least = Math.min(least, allocated() - before));
    context.onUpdate(
        delta -> {
          if (failing) {
            throw new IllegalStateException("the gate is stuck");
          }
        });
    if (!context.settings().getBoolean("window.headless")) {
      context.onUpdate(delta -> answerKnocks());
    }
    publish("m.heard", call -> call.print("heard" + heard + "; W " + input.isHeld(Key.W)));
    publish("m.load", call -> context.require(Assets.class).load("barn/hay.txt", String.class));
    publish("m.fail", call -> failing = true);
    publish("m.open", call -> states.push(new Inventory()));
    publish("m.warn", call -> console.warn("The barn is almost full\nSell some hay"));
    publish(
        "m.least",
        call -> {
          call.print("least " + least);
          least = Long.MAX_VALUE;
        });
    publish(
        "m.say",
        call -> {
          console.print("<b>Plain</b> text, größe and Привет");
          console.print("In the game's own colour", 0xd9a0ff00);
          console.note("Wave 2 begins");
          console.warn("Low on hay, " + "and lower still, ".repeat(6) + "so this line wraps");
          LoggerFactory.getLogger(Meadow.class).warn("No map", new IllegalStateException("torn"));
        });
    states.start(context);
  }

  /** Lets a test wait for frames without a command, which would show in the scrollback. */
  private void answerKnocks() {
    if (new File("knock").delete()) {
      framesToWait = 4;
    } else if (--framesToWait == 0) {
      System.out.println("four frames later");
    }
  }

  private boolean hear(InputEvent event) {
    if (event instanceof InputEvent.KeyDown down && !down.repeat()) {
      heard.append(' ').append(down.key());
    } else if (event instanceof InputEvent.Text text) {
      heard.append(' ').append(text.text());
    }
    return false;
  }

  private long allocated() {
    return threads.getCurrentThreadAllocatedBytes();
  }

  private void publish(String name, Consumer<Invocation> handler) {
    context.publish(Command.class, Command.named(name).help("Is the meadow's.").runs(handler));
  }
}
