package dev.keel.states;

import dev.keel.api.Contribution;
import dev.keel.api.OptionalService;
import dev.keel.api.PluginContext;
import dev.keel.api.Published;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import dev.keel.api.states.LoadingScreen;
import dev.keel.api.states.State;
import dev.keel.api.states.runner.Batch;
import dev.keel.api.states.runner.Entry;
import dev.keel.api.states.runner.StackStorage;
import dev.keel.api.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a stack: its running states, and over them how the first of the others stands. */
final class Screens {
  private final Published<LoadingScreen> custom;
  private final OptionalService<Text> text;
  private final ProgressScreen progress = new ProgressScreen();
  private final FailureScreen failure = new FailureScreen();

  Screens(Published<LoadingScreen> custom, OptionalService<Text> text) {
    this.text = text;
    this.custom = custom;
  }

  void setGameName(String name) {
    progress.setTitle(name);
  }

  void draw(StackStorage stack, Canvas canvas) {
    PluginContext game = stack.link().context;
    DrawList list = game.drawList();
    int lowest = Reach.DRAWING.lowest(stack);
    int layer = 0;
    int index = 0;
    for (; index < stack.entries.size() && stack.entries.get(index).running; index++) {
      if (index >= lowest) {
        int firstRun = list.runCount();
        stack.entries.get(index).state.render(canvas.reset().layer(layer));
        for (int run = firstRun; run < list.runCount(); run++) {
          layer = Math.max(layer, list.run(run).layer());
        }
      }
    }
    if (index == stack.entries.size()) {
      stack.loadingSeconds = 0;
      return;
    }
    canvas.reset().layer(layer);
    Entry waiting = stack.entries.get(index);
    if (waiting.problem != null) {
      stack.loadingSeconds = 0;
      failure.draw(canvas, text(), waiting.state, waiting.problem);
    } else {
      drawLoading(stack, canvas, index, index > lowest);
      stack.loadingSeconds += game.clock().unscaledDelta();
    }
  }

  private void drawLoading(StackStorage stack, Canvas canvas, int index, boolean overlay) {
    float done = progressFrom(stack, index);
    List<Contribution<LoadingScreen>> published = custom.all();
    if (published.isEmpty()) {
      progress.draw(canvas, text(), done, stack.loadingSeconds, overlay);
      return;
    }
    try {
      State state = stack.entries.get(index).state;
      published.get(0).value().draw(canvas, state, done, stack.loadingSeconds);
    } catch (RuntimeException | Error thrown) {
      Traces.blame(stack, thrown);
    }
  }

  /** Without it, as in a game that is packaged without text, the screens use the debug font. */
  private @Nullable Text text() {
    return text.isPresent() ? text.get() : null;
  }

  /** Over all the parts of all the states that wait. */
  private static float progressFrom(StackStorage stack, int index) {
    float done = 0;
    int parts = 0;
    for (int i = index; i < stack.entries.size(); i++) {
      Batch batch = stack.entries.get(i).preloaded;
      done += batch.progress() * batch.size();
      parts += batch.size();
    }
    return parts == 0 ? 1 : Math.min(1, done / parts);
  }
}
