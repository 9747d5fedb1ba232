package dev.keel.console.overlay;

import dev.keel.api.OptionalService;
import dev.keel.api.PluginContext;
import dev.keel.api.host.CommandQueue;
import dev.keel.api.host.Console;
import dev.keel.api.host.Scrollback;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.Key;
import dev.keel.api.input.Modifier;
import dev.keel.api.input.Shortcut;
import dev.keel.api.text.Text;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Ui;
import dev.keel.api.window.Window;
import dev.keel.console.prompt.Grammar;
import dev.keel.console.prompt.History;
import dev.keel.console.prompt.Prompt;
import dev.keel.console.prompt.Prompt.Line;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The console across the top of the screen: scrollback, prompt and hint. */
final class ConsoleWindow {
  private static final String KEYS =
      "Tab completes  \u00b7  Up and Down recall  \u00b7  Page Up scrolls  \u00b7  e.help lists the commands";
  private static final List<Shortcut> PASTE_KEYS =
      List.of(
          new Shortcut(Key.V, Set.of(Modifier.CONTROL)),
          new Shortcut(Key.V, Set.of(Modifier.SUPER)),
          new Shortcut(Key.INSERT, Set.of(Modifier.SHIFT)));
  private static final int MAX_PASTED_LINES = 1000;
  private static final float SHARE_OF_SCREEN = 0.52f;
  private static final float LEAST_HEIGHT = 200;

  /** What a swap keeps. */
  static final class State {
    private final Prompt.Menu menu = new Prompt.Menu();
    private final ScrollbackView.State view = new ScrollbackView.State();
    private String line = "";
    boolean focused;
    boolean wantsFocus;

    /** Whether an odd number of presses of the key wait behind typed text. */
    boolean closing;
  }

  private final OverlayState overlay;
  private final State state;
  private final Grammar grammar;
  private final Prompt prompt;
  private final Console console;
  private final OptionalService<Window> window;
  private final ScrollbackView view;
  private final CompletionMenu menu;

  private Panel panel = Panel.MENU.anchor(0, 0).onLayer(Panel.TOOL_LAYER);

  /** Text that came past the field in this frame, to go in at the caret. */
  private String inserted = "";

  private String hintedLine = "";
  private String hint = KEYS;

  ConsoleWindow(
      PluginContext context,
      OverlayState overlay,
      Grammar grammar,
      History history,
      CommandQueue queue) {
    this.overlay = overlay;
    this.grammar = grammar;
    state = overlay.console;
    prompt = new Prompt(grammar, history, state.menu, queue::submit);
    console = context.require(Console.class);
    window = context.optional(Window.class);
    view = new ScrollbackView(context.require(Scrollback.class), state.view);
    menu = new CompletionMenu(state.menu, context.optional(Text.class));
  }

  /** Takes a character that was typed while the prompt did not have the keyboard. */
  void type(String text) {
    inserted += text;
    state.wantsFocus = true;
  }

  boolean takesPaste(InputEvent.KeyDown down) {
    if (!window.isPresent() || PASTE_KEYS.stream().noneMatch(key -> key.matches(down))) {
      return false;
    }
    String text = window.get().clipboard().stripTrailing();
    long lines = text.lines().count();
    if (lines > MAX_PASTED_LINES) {
      console.warn("The clipboard has " + lines + " lines; run so many from a file, with c.exec");
    } else if (lines > 1 && !down.repeat()) {
      inserted += text;
    }
    return lines > 1;
  }

  void declare(Ui ui, float width, float screenHeight, @Nullable Shortcut key) {
    float height = Math.round(Math.max(LEAST_HEIGHT, SHARE_OF_SCREEN * screenHeight));
    if (panel.width() != width || panel.height() != height) {
      panel = panel.size(width, height);
    }
    ui.theme(Look.DOCKED).beginWindow("Console", panel);
    view.declare(ui);
    ui.beginRow();
    ui.monospace().color(Look.BLUE).label(">");
    declareField(ui);
    ui.endRow();
    declareFooter(ui);
    takeKeys(ui, key);
    ui.endWindow();
    state.menu.follow(state.line);
    menu.declare(ui, width, Math.min(height, screenHeight), screenHeight);
  }

  private void declareField(Ui ui) {
    state.line = ui.id("prompt").grow().monospace().textField("", state.line);
    state.focused = ui.isFocused();
    if (state.wantsFocus) {
      state.wantsFocus = false;
      ui.focus();
    }
    Line edited = edit(ui, ui.caret());
    if (edited != null) {
      state.line = edited.text();
      ui.select(edited.caret(), edited.caret());
    }
  }

  /** The line after this frame's key, or null if there was none. */
  private @Nullable Line edit(Ui ui, int caret) {
    // Each is asked in every frame, as asking is what claims the key.
    boolean next = ui.shortcut(Key.TAB);
    boolean previous = ui.shortcut(Modifier.SHIFT, Key.TAB);
    boolean up = ui.shortcut(Key.UP);
    boolean down = ui.shortcut(Key.DOWN);
    boolean entered = ui.wasSubmitted();
    if (!(next || previous || up || down || entered) && inserted.isEmpty()) {
      return null;
    }
    Line line = new Line(state.line, Math.max(0, Math.min(caret, state.line.length())));
    if (!inserted.isEmpty()) {
      line = prompt.paste(line, inserted);
      inserted = "";
    }
    if (entered) {
      view.showEnd();
      return prompt.enter(line);
    } else if (next || previous) {
      return prompt.tab(line, next ? 1 : -1);
    }
    return up || down ? prompt.arrow(line, down ? 1 : -1) : line;
  }

  private void declareFooter(Ui ui) {
    if (!state.line.equals(hintedLine)) {
      hintedLine = state.line;
      hint = state.line.isBlank() ? KEYS : grammar.hint(state.line);
    }
    ui.beginRow();
    ui.space(10);
    ui.id("hint").grow().textSize(12).color(Look.MUTED).label(hint);
    if (button(ui, "Copy", "Copies the scrollback") && window.isPresent()) {
      window.get().setClipboard(view.text(Window.MAX_CLIPBOARD));
    }
    if (button(ui, "Clear", "Empties the scrollback (Ctrl+L)")) {
      console.clear();
    }
    if (button(ui, "Journal", "Opens or closes the journal window")) {
      overlay.toggle(Part.JOURNAL);
    }
    if (button(ui, "Toolbar", "Opens or closes the toolbar")) {
      overlay.toggle(Part.TOOLBAR);
    }
    ui.endRow();
  }

  private boolean button(Ui ui, String label, String tooltip) {
    boolean clicked = ui.textSize(12).tooltip(tooltip).button(label);
    state.wantsFocus |= clicked;
    return clicked;
  }

  private void takeKeys(Ui ui, @Nullable Shortcut key) {
    if (ui.shortcut(Key.PAGE_UP)) {
      view.turnPage(-1, panel.height());
    }
    if (ui.shortcut(Key.PAGE_DOWN)) {
      view.turnPage(1, panel.height());
    }
    if (ui.shortcut(Modifier.CONTROL, Key.L)) {
      console.clear();
    }
    boolean toggled = key != null && key.modifiers().isEmpty() && ui.shortcut(key.key());
    boolean escaped = ui.shortcut(Key.ESCAPE);
    if ((toggled && state.closing) || (escaped && !state.menu.isOpen())) {
      overlay.open.remove(Part.CONSOLE);
    } else if (escaped) {
      state.menu.close();
    }
  }
}
