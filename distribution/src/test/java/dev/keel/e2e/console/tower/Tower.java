package dev.keel.e2e.console.tower;

import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.console.Command;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Viewport;
import dev.keel.api.states.Loading;
import dev.keel.api.states.State;
import dev.keel.api.states.StateStack;
import java.io.IOException;

/** A game in a coarse virtual resolution, with a tall stack of states. */
public final class Tower implements Plugin {
  private static final Viewport SCREEN = Viewport.letterbox(64, 64);

  private static final class Floor extends State {
    private final int number;

    Floor(int number) {
      this.number = number;
    }

    @Override
    public void preload(Loading load) throws IOException {
      if (number == 7) {
        throw new IOException("the stairs are out");
      }
    }

    @Override
    public String label() {
      return switch (number) {
        case 4 -> "Floor 4, <b>the long gallery</b> with its view of the sea";
        case 5 -> null;
        case 9 -> throw new AssertionError("there is no ninth floor");
        default -> "Floor " + number;
      };
    }
  }

  @Keep private final StateStack states = new StateStack(new Floor(1));
  @Keep private int floors = 1;
  private boolean covered;

  @Override
  public void start(PluginContext context) {
    publish(context, "t.climb", () -> states.push(new Floor(++floors)));
    publish(context, "t.cover", () -> covered = true);
    context.onDraw(this::draw);
    states.start(context);
  }

  /** The cover leaves only the toolbar's lower part, as its times differ from run to run. */
  private void draw(Canvas canvas) {
    if (covered) {
      canvas.layer(Integer.MAX_VALUE).color(0x000000ff).rect(0, 0, canvas.width(), 264);
      canvas.rect(0, 0, canvas.width() / 2f, canvas.height());
    }
    canvas.layer(0).viewport(SCREEN).color(0x2b6cb0ff).rect(0, 0, 64, 64);
  }

  private static void publish(PluginContext context, String name, Runnable action) {
    context.publish(
        Command.class, Command.named(name).help("Is the tower's.").runs(call -> action.run()));
  }
}
