package dev.keel.e2e.testkit.game;

import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.console.Command;
import dev.keel.api.console.Parameter;
import dev.keel.api.input.Input;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.InputListener;
import dev.keel.api.input.Key;
import java.util.ArrayList;
import java.util.List;

/** Keeps what it hears and polls, draws a square where its ship is, and fails on request. */
public final class Game implements Plugin {
  /** A class of the game's own. */
  public static final class Ship {
    public int x;
  }

  @Keep public final Ship ship = new Ship();
  @Keep public final List<InputEvent> heard = new ArrayList<>();
  @Keep public int frames;
  @Keep public int jumps;
  @Keep public int score;
  @Keep public float turned;
  @Keep public float mouseX;
  @Keep public int starts;
  public int unkept;
  private String fails = "";

  @Override
  public void start(PluginContext context) {
    starts++;
    Input input = context.require(Input.class);
    context.publish(InputListener.class, event -> heard.add(event) && isSecret(event));
    context.onFixedUpdate(delta -> jumps += input.wasPressed(Key.SPACE) ? 1 : 0);
    context.onUpdate(
        delta -> {
          failIf("update");
          frames++;
          unkept++;
          ship.x += input.isHeld(Key.RIGHT) || input.isHeld(Key.F1) ? 1 : 0;
          turned += input.mouseDeltaX() + 1000 * input.wheelY();
          mouseX = input.mouseX();
        });
    context.onDraw(canvas -> canvas.background(0x102030ff).color(0xffc000ff).rect(ship.x, 8, 8, 8));
    context.publish(
        Scores.class,
        new Scores() {
          @Override
          public int add(int points) {
            score += points;
            return score;
          }

          @Override
          public Ship ship() {
            return ship;
          }

          @Override
          public ClassLoader loader() {
            return Game.class.getClassLoader();
          }
        });
    Parameter<String> where = Parameter.text("WHERE", "In what to throw.");
    context.publish(
        Command.class,
        Command.named("fail").help("Throws.").takes(where).runs(call -> failIn(call.get(where))));
  }

  @Override
  public void stop() {
    failIf("stop");
  }

  private void failIn(String where) {
    fails = where;
    if (where.equals("thread")) {
      new Thread(() -> failIf("thread")).start();
    }
  }

  private void failIf(String where) {
    if (fails.equals(where)) {
      throw new IllegalStateException("broken in " + where);
    }
  }

  private static boolean isSecret(InputEvent event) {
    return event instanceof InputEvent.KeyDown down && down.key() == Key.F1;
  }
}
