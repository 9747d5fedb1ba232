package examples.arcade;

import dev.keel.api.Keep;
import dev.keel.api.PluginContext;
import dev.keel.api.store.Store;

/** The records, which outlast the run. The store saves the fields that are marked. */
final class HighScores {
  static final String SLOT = "high scores";

  @Keep private int player;
  @Keep private int autopilot;

  private boolean unsaved;

  /** A score counts for whoever is flying. */
  void note(World world) {
    if (world.autopilot && world.score > autopilot) {
      autopilot = world.score;
      unsaved = true;
    } else if (!world.autopilot && world.score > player) {
      player = world.score;
      unsaved = true;
    }
  }

  /** Loading a saved game brings back its older records, which must not replace better ones. */
  void outlastLoads(PluginContext context) {
    int[] best = context.retain("records", int[].class, () -> new int[2], records -> {});
    unsaved |= best[0] > player || best[1] > autopilot;
    player = Math.max(player, best[0]);
    autopilot = Math.max(autopilot, best[1]);
    context.onLeave(
        () -> {
          best[0] = player;
          best[1] = autopilot;
        });
  }

  void save(Store store) {
    if (unsaved) {
      store.write(SLOT, this);
      unsaved = false;
    }
  }

  /** A repeatable run must not show what the autopilot did in the run before it. */
  int toBeat(Tuning tuning) {
    return tuning.repeatable() ? player : Math.max(player, autopilot);
  }

  String describe() {
    return "player " + player + ", autopilot " + autopilot;
  }
}
