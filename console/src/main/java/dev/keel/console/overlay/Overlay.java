package dev.keel.console.overlay;

import com.typesafe.config.Config;
import dev.keel.api.OptionalService;
import dev.keel.api.PluginContext;
import dev.keel.api.UsageException;
import dev.keel.api.draw.Canvas;
import dev.keel.api.host.BundleEvent;
import dev.keel.api.host.BundleListener;
import dev.keel.api.host.CommandQueue;
import dev.keel.api.host.Console;
import dev.keel.api.host.Development;
import dev.keel.api.host.Engine;
import dev.keel.api.host.Scrollback;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.InputListener;
import dev.keel.api.input.Shortcut;
import dev.keel.api.text.Text;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Ui;
import dev.keel.api.window.Window;
import dev.keel.console.prompt.Grammar;
import dev.keel.console.prompt.History;
import dev.keel.console.prompt.HistoryFile;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Decides what is on screen. A part's classes are loaded when it first shows. */
public final class Overlay {
  private final PluginContext context;
  private final OverlayState state;
  private final Grammar grammar;
  private final BooleanSupplier isBeingCaptured;
  private final Scrollback scrollback;
  private final OptionalService<Ui> ui;
  private final OptionalService<Text> text;
  private final OptionalService<Window> window;
  private final OptionalService<Development> development;
  private final History history;

  private @Nullable ConsoleWindow console;
  private @Nullable JournalWindow journal;
  private @Nullable Toolbar toolbar;
  private @Nullable NoticeCards cards;
  private @Nullable ProblemPanel problems;
  private @Nullable Shortcut key;
  private boolean noticesAllowed;
  private boolean noticesForced;

  /**
   * @param isBeingCaptured whether this frame is to be saved as a screenshot
   */
  public Overlay(
      PluginContext context, OverlayState state, Grammar grammar, BooleanSupplier isBeingCaptured) {
    this.context = context;
    this.state = state;
    this.grammar = grammar;
    this.isBeingCaptured = isBeingCaptured;
    scrollback = context.require(Scrollback.class);
    ui = context.optional(Ui.class);
    text = context.optional(Text.class);
    window = context.optional(Window.class);
    development = context.optional(Development.class);
    HistoryFile file =
        new HistoryFile(context.require(Engine.class).dataFolder().resolve("console-history.txt"));
    history = new History(state.history, file, context.require(Console.class)::warn);
  }

  public void start() {
    context.onSettings(this::configure);
    context.onDraw(this::draw);
    context.onQuit(history::save);
    context.onLeave(() -> freeCursor(false));
    context.publish(BundleListener.class, this::hear);
    context.publish(InputListener.class, this::takeLeftovers, Ui.INPUT_RANK - 1);
    if (!state.open.isEmpty() && ui.isPresent()) {
      freeCursor(true); // The version before has just given it back.
    }
  }

  /**
   * Opens a part.
   *
   * @throws UsageException if there are no widgets to make it of
   */
  public void show(Part part) {
    if (!ui.isPresent()) {
      throw new UsageException("the overlay needs the bundle ui; k.why ui says why it is absent");
    }
    if (state.open.add(part) && part == Part.CONSOLE) {
      state.console.focused = false;
      state.console.closing = false;
      state.console.wantsFocus = true;
      ui.get().awaitWindow();
    }
  }

  public void hide(Part part) {
    state.open.remove(part);
  }

  /** Like {@link #show}, or {@link #hide} if it is on screen. */
  public void toggle(Part part) {
    if (isShown(part)) {
      hide(part);
    } else {
      show(part);
    }
  }

  /** Sets the key that closes the console. */
  public void setKey(@Nullable Shortcut key) {
    this.key = key;
  }

  /**
   * Counts a press of the key, if the console's own window will take it, so that it closes only
   * after all that was typed before.
   */
  public boolean closesInTurn(Shortcut shortcut) {
    boolean inTurn = isTyping() && shortcut.modifiers().isEmpty();
    state.console.closing ^= inTurn;
    return inTurn;
  }

  /** Whether the key pastes several lines, which a text field cannot take. */
  public boolean takesPaste(InputEvent.KeyDown down) {
    return isTyping() && console().takesPaste(down);
  }

  /** Shows a notice. */
  public void announce(String title, String detail) {
    state.notices.post(NoticeBoard.Tone.GOOD, title, detail);
  }

  private boolean isTyping() {
    return isShown(Part.CONSOLE) && state.console.focused;
  }

  private boolean isShown(Part part) {
    return state.open.contains(part) && ui.isPresent();
  }

  private void configure(Config settings) {
    history.setLimit(settings.getInt("console.history"));
    String notices = settings.getString("console.notices");
    noticesForced = notices.equals("on");
    boolean repeatable = settings.getBoolean("loop.fixedStep");
    noticesAllowed =
        (noticesForced || (notices.equals("auto") && !repeatable))
            && settings.getString("console.screenshot").isEmpty();
  }

  private void hear(BundleEvent event) {
    state.notices.hear(event);
    if (toolbar != null) {
      toolbar.bundlesChanged();
    }
  }

  /** What no widget has taken must not reach the game either. Function keys type nothing. */
  private boolean takeLeftovers(InputEvent event) {
    if (!isShown(Part.CONSOLE)) {
      return false;
    } else if (event instanceof InputEvent.Text typed) {
      console().type(typed.text());
      return true;
    }
    return event instanceof InputEvent.KeyDown down && !down.key().name().matches("F\\d+");
  }

  private void draw(Canvas canvas) {
    boolean anyShown = !state.open.isEmpty() && ui.isPresent();
    float room = canvas.width() - (isShown(Part.TOOLBAR) ? Toolbar.widthFor(canvas.width()) : 0);
    if (anyShown) {
      declareWindows(canvas, room);
    }
    freeCursor(anyShown);
    String problem = development.isPresent() ? development.get().problem() : "";
    if (!problem.isEmpty()) {
      problems = problems == null ? new ProblemPanel(new Lettering(text)) : problems;
      problems.draw(
          canvas.layer(anyShown ? Panel.TOOL_LAYER - 1 : Integer.MAX_VALUE), problem, room);
    }
    drawNotices(canvas, room, !problem.isEmpty());
  }

  private void declareWindows(Canvas canvas, float room) {
    if (isShown(Part.TOOLBAR)) {
      toolbar = toolbar == null ? new Toolbar(context, state) : toolbar;
      toolbar.declare(ui.get(), canvas.width());
    }
    if (isShown(Part.JOURNAL)) {
      journal = journal == null ? new JournalWindow(context, state) : journal;
      journal.declare(ui.get(), room, canvas.height());
    }
    if (isShown(Part.CONSOLE)) {
      console().declare(ui.get(), room, canvas.height(), key);
    }
  }

  private void drawNotices(Canvas canvas, float room, boolean hasProblem) {
    NoticeBoard notices = state.notices;
    boolean watched = noticesForced || (window.isPresent() && !window.get().isHeadless());
    if (!noticesAllowed || !watched || isShown(Part.CONSOLE)) {
      notices.dismissAll(scrollback); // An open console shows the same lines.
      return;
    }
    notices.update(scrollback, hasProblem);
    if (notices.all().isEmpty()) {
      return;
    }
    cards = cards == null ? new NoticeCards(context, new Lettering(text)) : cards;
    // In a game without text, loading fonts here would stall it for far longer than a swap does.
    if (cards.isReady()) {
      if (noticesForced || !isBeingCaptured.getAsBoolean()) {
        cards.draw(canvas.layer(Integer.MAX_VALUE), notices.all(), room);
      }
      notices.age(context.clock().unscaledDelta());
    }
  }

  private ConsoleWindow console() {
    if (console == null) {
      console =
          new ConsoleWindow(context, state, grammar, history, context.require(CommandQueue.class));
    }
    return console;
  }

  /** A game that has captured the mouse would leave no way to click on the tools. */
  private void freeCursor(boolean freed) {
    if (window.isPresent() && (freed || state.hasFreedCursor)) {
      window.get().setCursorFreed(freed);
      state.hasFreedCursor = freed;
    }
  }
}
