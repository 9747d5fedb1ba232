package dev.keel.console.overlay;

import dev.keel.api.OptionalService;
import dev.keel.api.text.Font;
import dev.keel.api.text.Text;
import dev.keel.api.text.TextStyle;
import dev.keel.api.ui.Ink;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Panel.Trait;
import dev.keel.api.ui.Theme;
import dev.keel.api.ui.Ui;
import dev.keel.console.prompt.Completion.Candidate;
import dev.keel.console.prompt.Prompt;
import java.util.List;

/** The choices that Tab has found, under the word that they complete. */
final class CompletionMenu {
  private static final int MOST_ROWS = 12;
  private static final float ROW = 20;
  private static final float PADDING = 6;

  /** From the console's left edge to the prompt's text, and from its bottom to the prompt's. */
  private static final float PROMPT_LEFT = 32;

  private static final float PROMPT_BOTTOM = 37;
  private static final TextStyle MONO = TextStyle.of(Font.MONO, Look.THEME.get(Metric.TEXT_SIZE));
  private static final Theme THEME =
      Look.THEME
          .with(Ink.WINDOW, 0x1a2030ff)
          .with(Metric.PADDING, PADDING)
          .with(Metric.SPACING, 0)
          .with(Metric.WINDOW_RADIUS, 6);

  private final Prompt.Menu menu;
  private final OptionalService<Text> text;
  private final StringBuilder count = new StringBuilder();
  private Panel panel =
      Panel.HUD.with(Trait.BACKGROUND, Trait.PASSIVE).onLayer(Panel.TOOL_LAYER + 2);
  private List<Candidate> measured = List.of();
  private float labelWidth;

  CompletionMenu(Prompt.Menu menu, OptionalService<Text> text) {
    this.menu = menu;
    this.text = text;
  }

  void declare(Ui ui, float room, float consoleHeight, float screenHeight) {
    if (!menu.isOpen() || !text.isPresent()) {
      return;
    }
    List<Candidate> all = menu.candidates();
    measure(all);
    float top = consoleHeight - PROMPT_BOTTOM;
    float indent = PROMPT_LEFT + text.get().width(menu.before(), MONO);
    float left = Math.round(Math.min(indent - PADDING - THEME.get(Metric.INSET), room / 2));
    if (panel.x() != left || panel.y() != top) {
      panel = panel.at(left, top);
    }
    int rows = Math.max(1, Math.min(MOST_ROWS, (int) ((screenHeight - top) / ROW) - 2));
    int first = Math.max(0, menu.chosen()) / rows * rows;
    ui.theme(THEME).beginWindow("Completions", panel);
    for (int i = first; i < Math.min(all.size(), first + rows); i++) {
      ui.beginRow();
      ui.id(i).width(Math.min(labelWidth, room / 2)).monospace();
      ui.selectable(all.get(i).label(), i == menu.chosen());
      if (!all.get(i).help().isEmpty()) {
        ui.space(8);
        ui.textSize(12).color(i == menu.chosen() ? Look.TEXT : Look.MUTED).label(all.get(i).help());
        ui.space(8);
      }
      ui.endRow();
    }
    if (all.size() > rows) {
      count.setLength(0);
      count.append("  ").append(first + 1).append('-').append(Math.min(all.size(), first + rows));
      ui.height(ROW).textSize(12).color(Look.FAINT).label(count.append(" of ").append(all.size()));
    }
    ui.endWindow();
  }

  @SuppressWarnings("ReferenceEquality") // The list is the same object while it is on show.
  private void measure(List<Candidate> all) {
    if (all != measured) {
      measured = all;
      String longest = "";
      for (Candidate candidate : all) {
        longest = candidate.label().length() > longest.length() ? candidate.label() : longest;
      }
      labelWidth =
          (float) Math.ceil(text.get().width(longest, MONO)) + 2 * THEME.get(Metric.INSET) + 2;
    }
  }
}
