package dev.keel.console.overlay;

import dev.keel.api.Contribution;
import dev.keel.api.PluginContext;
import dev.keel.api.Published;
import dev.keel.api.host.Scratch;
import dev.keel.api.states.StateInfo;
import dev.keel.api.states.StateStack;
import dev.keel.api.ui.Ui;
import java.util.ArrayList;
import java.util.List;

/** The toolbar's state stacks, each with its top state first. */
final class StateTable {
  private static final int MOST_ROWS = 6;

  private final PluginContext context;
  private final Published<StateStack> stacks;
  private final Scratch scratch;

  /** By stack. These are values, so they hold no version of a game. */
  private final List<List<StateInfo>> described = new ArrayList<>();

  StateTable(PluginContext context) {
    this.context = context;
    scratch = context.require(Scratch.class);
    stacks = context.track(StateStack.class);
  }

  void declare(Ui ui) {
    List<Contribution<StateStack>> all = stacks.all();
    if (all.isEmpty()) {
      ui.textSize(12).color(Look.FAINT).label("No running game has states.");
    }
    for (int i = 0; i < all.size(); i++) {
      if (i == described.size()) {
        described.add(List.of());
      }
      try {
        described.set(i, all.get(i).value().describe(described.get(i)));
      } catch (Throwable thrown) {
        context.blame(thrown); // A label is the game's code.
      }
      declare(ui, all.get(i).owner(), described.get(i));
    }
  }

  private void declare(Ui ui, String owner, List<StateInfo> states) {
    int lowest = Math.max(0, states.size() - MOST_ROWS);
    for (int depth = states.size() - 1; depth >= lowest; depth--) {
      StateInfo state = states.get(depth);
      ui.beginRow();
      ui.width(24)
          .textSize(12)
          .monospace()
          .color(Look.FAINT)
          .label(scratch.text().append(depth + 1));
      ui.grow().color(depth == states.size() - 1 ? Look.GREEN : Look.TEXT).label(state.label());
      ui.textSize(12);
      String problem = state.problem();
      if (problem != null) {
        ui.color(Look.RED).tooltip(problem).label("failed");
      } else if (state.status() == StateInfo.Status.LOADING && state.progress() >= 1) {
        ui.color(Look.YELLOW).label("waiting");
      } else if (state.status() == StateInfo.Status.LOADING) {
        StringBuilder label =
            scratch.text().append("loading ").append((int) (100 * state.progress())).append('%');
        ui.color(Look.YELLOW).label(label);
      } else {
        ui.color(Look.FAINT).label(depth == 0 ? owner : "");
      }
      ui.endRow();
    }
    if (lowest > 0) {
      ui.textSize(12).color(Look.FAINT).label(scratch.text().append(lowest).append(" more below"));
    }
  }
}
