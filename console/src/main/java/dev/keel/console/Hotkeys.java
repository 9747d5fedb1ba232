package dev.keel.console;

import com.typesafe.config.Config;
import dev.keel.api.OptionalService;
import dev.keel.api.PluginContext;
import dev.keel.api.UsageException;
import dev.keel.api.host.Console;
import dev.keel.api.host.Engine;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.InputListener;
import dev.keel.api.input.Shortcut;
import dev.keel.api.journal.Journal;
import dev.keel.api.ui.Ui;
import dev.keel.console.overlay.Overlay;
import dev.keel.console.overlay.Part;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The console's keys. They act at once, even while the queue of commands is held. */
final class Hotkeys implements InputListener {
  private static final class Binding {
    final String setting;
    final Runnable action;
    String name = "none";
    @Nullable Shortcut shortcut;

    Binding(String setting, Runnable action) {
      this.setting = setting;
      this.action = action;
    }
  }

  private final PluginContext context;
  private final Overlay overlay;
  private final Console console;
  private final OptionalService<Journal> journal;
  private final Binding toggle;
  private final List<Binding> bindings;

  /** A key such as the grave accent also types a character, which nobody is to get. */
  private boolean textIsTaken;

  Hotkeys(PluginContext context, Overlay overlay, FaultCommands faults) {
    this.context = context;
    this.overlay = overlay;
    console = context.require(Console.class);
    journal = context.optional(Journal.class);
    toggle = new Binding("console.key", () -> overlay.toggle(Part.CONSOLE));
    bindings =
        List.of(
            toggle,
            new Binding("console.journalKey", () -> overlay.toggle(Part.JOURNAL)),
            new Binding("console.toolbarKey", () -> overlay.toggle(Part.TOOLBAR)),
            new Binding("console.dumpKey", this::dump),
            new Binding("console.quitKey", context.require(Engine.class)::quit),
            new Binding("console.assertKey", () -> faults.testAssert(false)));
  }

  void start() {
    context.onSettings(this::configure);
    context.publish(InputListener.class, this, 2 * Ui.INPUT_RANK);
  }

  @Override
  public boolean handle(InputEvent event) {
    if (event instanceof InputEvent.Text) {
      return textIsTaken;
    } else if (event instanceof InputEvent.KeyUp) {
      textIsTaken = false;
    }
    if (!(event instanceof InputEvent.KeyDown down)) {
      return false;
    }
    for (Binding binding : bindings) {
      Shortcut shortcut = binding.shortcut;
      if (shortcut != null && shortcut.matches(down)) {
        textIsTaken = true;
        if (!down.repeat() && binding == toggle && overlay.closesInTurn(shortcut)) {
          return false;
        } else if (!down.repeat()) {
          run(binding);
        }
        return true;
      }
    }
    textIsTaken = false;
    return overlay.takesPaste(down);
  }

  private void run(Binding binding) {
    try {
      binding.action.run();
    } catch (UsageException refusal) {
      console.warn(binding.name + ": " + refusal.getMessage());
    }
  }

  private void dump() {
    if (!journal.isPresent()) {
      throw new UsageException("no journal is running; k.list shows why");
    }
    try {
      String file = journal.get().dump().toString();
      console.note("Dumped the journal to " + file);
      overlay.announce("Dumped the journal", file);
    } catch (IOException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** A wrong name leaves its key as it was. */
  private void configure(Config settings) {
    for (Binding binding : bindings) {
      String name = settings.getString(binding.setting);
      if (!name.equals(binding.name)) {
        binding.name = name;
        try {
          binding.shortcut = Shortcut.parse(name).orElse(null);
        } catch (UsageException e) {
          console.warn(binding.setting + ": " + e.getMessage());
        }
      }
    }
    overlay.setKey(toggle.shortcut);
  }
}
