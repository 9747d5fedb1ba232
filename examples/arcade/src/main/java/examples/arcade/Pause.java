package examples.arcade;

import dev.keel.api.Event;
import dev.keel.api.Keep;
import dev.keel.api.draw.Canvas;
import dev.keel.api.host.Engine;
import dev.keel.api.input.Key;
import dev.keel.api.states.State;
import dev.keel.api.ui.Placement;
import dev.keel.api.ui.Ui;

/** A sub-state over {@link Play}, which by default is still drawn but neither ticks nor hears. */
final class Pause extends State {
  @Keep private final Arcade game;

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
    if (states().top() != this) {
      return;
    }
    Ui ui = game.livery.beginMenu("pause", Livery.OVER_THE_GAME);
    ui.align(Placement.CENTER).heading("Paused");
    if (ui.primary().button("Resume")) {
      pop();
    }
    if (ui.button("Options")) {
      push(new Options(game));
    }
    if (ui.button("Title")) {
      change(new Title(game, Title.PATIENCE));
    }
    if (ui.button("Quit")) {
      context().require(Engine.class).quit();
    }
    ui.endWindow();
  }
}
