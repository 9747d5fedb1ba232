package examples.arcade;

import dev.keel.api.Event;
import dev.keel.api.Keep;
import dev.keel.api.draw.Canvas;
import dev.keel.api.input.Key;
import dev.keel.api.states.State;

/** A sub-state over {@link Play}, which by default is still drawn but neither ticks nor hears. */
final class Pause extends State {
  @Keep private final Arcade game;

  private final Hud hud = new Hud();

  Pause(Arcade game) {
    this.game = game;
  }

  @Override
  public boolean on(Event event) {
    if (isPress(event, Key.P) || isPress(event, Key.ESCAPE)) {
      pop();
    } else if (isPress(event, Key.T)) {
      change(new Title(game, Title.PATIENCE));
    }
    return true;
  }

  @Override
  public void render(Canvas canvas) {
    game.scene.beginOverlay(canvas);
    hud.drawPause(canvas, game.art().lettering);
  }
}
