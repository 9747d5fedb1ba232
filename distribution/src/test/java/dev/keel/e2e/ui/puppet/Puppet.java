package dev.keel.e2e.ui.puppet;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.InputListener;
import dev.keel.api.ui.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/** A game that declares whatever UI the test hands it, and notes the input that reaches it. */
public final class Puppet implements Plugin {
  /** How the test works it. */
  public interface Strings {
    void play(Consumer<Ui> script);

    /** Sets what a listener above the UI's does with each event. */
    void intercept(BiPredicate<Ui, InputEvent> listener);

    /** The keys, characters, buttons and notches that it has heard since the last call. */
    List<String> heard();
  }

  private final List<String> heard = new ArrayList<>();
  private Consumer<Ui> script = ui -> {};
  private BiPredicate<Ui, InputEvent> above = (ui, event) -> false;

  @Override
  public void start(PluginContext context) {
    Ui ui = context.require(Ui.class);
    context.onDraw(canvas -> script.accept(ui));
    context.publish(InputListener.class, this::hear);
    context.publish(InputListener.class, event -> above.test(ui, event), Ui.INPUT_RANK + 1);
    context.publish(
        Strings.class,
        new Strings() {
          @Override
          public void play(Consumer<Ui> next) {
            script = next;
          }

          @Override
          public void intercept(BiPredicate<Ui, InputEvent> listener) {
            above = listener;
          }

          @Override
          public List<String> heard() {
            List<String> all = List.copyOf(heard);
            heard.clear();
            return all;
          }
        });
  }

  private boolean hear(InputEvent event) {
    if (event instanceof InputEvent.KeyDown down) {
      heard.add(down.key().name());
    } else if (event instanceof InputEvent.Text text) {
      heard.add("'" + text.text() + "'");
    } else if (event instanceof InputEvent.ButtonDown) {
      heard.add("button");
    } else if (event instanceof InputEvent.Wheel) {
      heard.add("wheel");
    }
    return false;
  }
}
