package dev.keel.console.overlay;

import dev.keel.api.OptionalService;
import dev.keel.api.PluginContext;
import dev.keel.api.host.LogEntry;
import dev.keel.api.host.LogLevel;
import dev.keel.api.journal.Journal;
import dev.keel.api.support.PlainText;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Panel.Trait;
import dev.keel.api.ui.Theme;
import dev.keel.api.ui.Ui;
import dev.keel.api.window.Window;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The journal's entries in memory, with a filter, a search and the whole of one entry. */
final class JournalWindow {
  private static final List<LogLevel> LEVELS =
      List.of(LogLevel.TRACE, LogLevel.DEBUG, LogLevel.INFO, LogLevel.WARN, LogLevel.ERROR);
  private static final List<String> LEVEL_NAMES =
      List.of("All levels", "Debug and up", "Info and up", "Warnings and up", "Errors");
  private static final String ALL_BUNDLES = "All bundles";
  private static final int MAX_ROW = 300;
  private static final int ORIGIN_COLUMN = 14;
  private static final float ROW = 18;
  private static final Theme ROWS =
      Look.THEME.with(Metric.ROW_HEIGHT, ROW).with(Metric.TEXT_SIZE, 12);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** What a swap keeps. */
  static final class State {
    private JournalFilter filter = new JournalFilter(LogLevel.TRACE, "", "");
    private @Nullable LogEntry chosen;
    private boolean scrolledUp;
  }

  private final OverlayState overlay;
  private final State state;
  private final OptionalService<Journal> journal;
  private final OptionalService<Window> window;
  private @Nullable Panel panel;

  // Made anew when an entry arrives or the filter changes.
  private @Nullable LogEntry newest;
  private @Nullable JournalFilter applied;
  private List<LogEntry> shown = List.of();
  private @Nullable String[] rows = new String[0];
  private List<String> bundles = List.of(ALL_BUNDLES);
  private String count = "";
  private int gone;

  private @Nullable LogEntry described;
  private String description = "";

  JournalWindow(PluginContext context, OverlayState overlay) {
    this.overlay = overlay;
    state = overlay.journal;
    journal = context.optional(Journal.class);
    window = context.optional(Window.class);
  }

  void declare(Ui ui, float room, float screenHeight) {
    if (panel == null) {
      float height = Math.round(Math.max(220, 0.48f * screenHeight - 24));
      panel =
          Panel.WINDOW
              .with(Trait.CLOSABLE)
              .onLayer(Panel.TOOL_LAYER + 1)
              .at(12, Math.max(0, screenHeight - height - 12))
              .size(Math.max(320, Math.min(1100, room - 24)), height);
    }
    ui.theme(Look.THEME).beginWindow("Journal", panel);
    if (ui.wasCloseClicked()) {
      overlay.open.remove(Part.JOURNAL);
    }
    if (journal.isPresent()) {
      refresh();
      declareFilter(ui);
      refresh();
      declareList(ui);
      declareChosen(ui);
    } else {
      ui.color(Look.MUTED).label("No journal is running.");
    }
    ui.endWindow();
  }

  private void declareFilter(Ui ui) {
    JournalFilter now = state.filter;
    int bundleWas = Math.max(0, bundles.indexOf(now.bundle()));
    ui.beginRow();
    int level = ui.id("level").width(150).comboBox("", LEVELS.indexOf(now.lowest()), LEVEL_NAMES);
    int bundle = ui.id("bundle").width(150).comboBox("", bundleWas, bundles);
    String search =
        ui.id("search").grow().hint("Search").maxLength(200).textField("", now.search());
    ui.id("count").textSize(12).color(Look.MUTED).label(count);
    ui.endRow();
    if (LEVELS.get(level) != now.lowest() || bundle != bundleWas || !search.equals(now.search())) {
      state.filter =
          new JournalFilter(LEVELS.get(level), bundle == 0 ? "" : bundles.get(bundle), search);
    }
  }

  private void declareList(Ui ui) {
    ui.grow().theme(ROWS).monospace().stickToEnd().beginList("entries", shown.size(), ROW);
    if (state.scrolledUp && gone > 0) {
      ui.scrollBy(-gone);
    }
    gone = 0;
    int end = ui.endVisible();
    for (int i = ui.firstVisible(); i < end; i++) {
      LogEntry entry = shown.get(i);
      boolean isChosen = entry.equals(state.chosen);
      if (ui.id("entry").color(Look.colorOf(entry.level())).selectable(row(i), isChosen)) {
        state.chosen = isChosen ? null : entry;
      }
    }
    state.scrolledUp = end < shown.size();
    ui.endList();
  }

  private void declareChosen(Ui ui) {
    LogEntry entry = state.chosen;
    if (entry == null) {
      return;
    }
    if (!entry.equals(described)) {
      described = entry;
      description = describe(entry);
    }
    ui.height(96).beginRow();
    ui.grow().height(96).theme(ROWS).monospace().beginScroll("chosen");
    ui.id("description").paragraph(description);
    ui.endScroll();
    ui.width(64).beginColumn();
    if (ui.button("Copy") && window.isPresent()) {
      window.get().setClipboard(description);
    }
    if (ui.button("Close")) {
      state.chosen = null;
    }
    ui.endColumn();
    ui.endRow();
  }

  @SuppressWarnings("ReferenceEquality") // Each is the same object until it changes.
  private void refresh() {
    LogEntry now = journal.get().newest();
    if (now == newest && state.filter == applied) {
      return;
    }
    List<LogEntry> all = journal.get().tail(Integer.MAX_VALUE);
    List<LogEntry> next = state.filter.apply(all);
    if (state.filter == applied && !next.isEmpty()) {
      gone += Math.max(0, shown.indexOf(next.get(0)));
    }
    newest = now;
    applied = state.filter;
    shown = next;
    rows = new String[next.size()];
    count = next.size() + " of " + all.size();
    Stream<String> origins =
        Stream.concat(all.stream().map(LogEntry::origin), Stream.of(state.filter.bundle()));
    bundles =
        Stream.concat(Stream.of(ALL_BUNDLES), origins.filter(o -> !o.isEmpty()).distinct().sorted())
            .toList();
  }

  private String row(int index) {
    String row = rows[index];
    if (row == null) {
      LogEntry entry = shown.get(index);
      String first = entry.message().lines().findFirst().orElse("");
      boolean more = !entry.trace().isEmpty() || first.length() < entry.message().strip().length();
      row =
          String.format(
              Locale.ROOT,
              "%s  %-5s  %-" + ORIGIN_COLUMN + "s  %." + MAX_ROW + "s%s",
              TIME.format(entry.time()),
              entry.level(),
              PlainText.line(entry.origin()),
              PlainText.line(first),
              more ? "  [+]" : "");
      rows[index] = row;
    }
    return row;
  }

  private static String describe(LogEntry entry) {
    String heading =
        (entry.time() + " " + entry.level() + " " + entry.origin())
            + (" [" + entry.thread() + "] " + entry.logger());
    return Stream.of(Stream.of(heading), entry.message().lines(), entry.trace().lines())
        .flatMap(lines -> lines)
        .map(line -> PlainText.line(line).replace("\t", "    "))
        .collect(Collectors.joining("\n"));
  }
}
