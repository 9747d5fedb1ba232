package examples.arcade;

import dev.keel.api.Event;
import dev.keel.api.Keep;
import dev.keel.api.input.InputEvent;
import dev.keel.api.states.Loading;
import dev.keel.api.states.State;
import dev.keel.api.states.Task;
import org.jspecify.annotations.Nullable;

/** A main state. Whichever comes first has the art painted and the high scores read. */
abstract class Screen extends State {
  @Keep final Arcade game;
  @Keep private @Nullable Task<Art> painting;

  Screen(Arcade game) {
    this.game = game;
  }

  @Override
  public void preload(Loading load) {
    if (game.needsArt()) {
      load.optional(game.livery.file);
      painting = load.task("painting", progress -> new Art());
      // A damaged file is no reason not to play.
      load.optional(load.restore(HighScores.SLOT, game.scores));
    }
  }

  @Override
  public void init() {
    if (painting != null) {
      game.setArt(painting.get());
      painting = null;
    }
  }

  /** Any key counts, except those that switch to another window, say to drop a jar. */
  static boolean isAnyKey(Event event) {
    return event instanceof InputEvent.KeyDown down
        && !down.repeat()
        && switch (down.key()) {
          case LEFT_ALT, RIGHT_ALT, LEFT_SUPER, RIGHT_SUPER -> false;
          default -> true;
        };
  }
}
