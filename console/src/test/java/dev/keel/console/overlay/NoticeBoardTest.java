package dev.keel.console.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.host.BundleEvent;
import dev.keel.api.host.BundleEvent.Kind;
import dev.keel.api.host.Scrollback;
import dev.keel.api.host.Scrollback.Level;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoticeBoardTest {
  private static final String SUSPENSION = "game.jar: game is suspended: update threw Error";

  private static final class Lines implements Scrollback {
    private final List<Line> lines = new ArrayList<>();

    @Override
    public long first() {
      return 0;
    }

    @Override
    public long end() {
      return lines.size();
    }

    @Override
    public Line line(long number) {
      return number < lines.size() ? lines.get((int) number) : null;
    }

    @Override
    public void add(Level level, String origin, String text) {
      int first = lines.size();
      text.lines()
          .forEach(line -> lines.add(new Line(level, origin, line, 0, lines.size() > first)));
    }
  }

  private final Lines lines = new Lines();
  private final NoticeBoard board = new NoticeBoard();

  @Test
  void aSuspensionShowsOnceAndStaysUntilItIsMended() {
    lines.add(Level.ERROR, "kernel", SUSPENSION);
    board.hear(new BundleEvent(Kind.SUSPENDED, "game", SUSPENSION));
    assertThat(after(1000)).containsExactly("game is suspended|update threw Error|1");

    board.hear(new BundleEvent(Kind.ROLLED_BACK, "game", "game.jar: rolled back: no"));
    assertThat(after(1)).hasSize(2);
    board.hear(new BundleEvent(Kind.SWAPPED, "game", "Swapped game in 3.0 ms"));
    assertThat(after(1)).containsExactly("Swapped game|in 3.0 ms|1");
    assertThat(after(4)).isEmpty();
  }

  @Test
  void onlyWarningsAndErrorsShowAndRepetitionsAreCounted() {
    lines.add(Level.NOTE, "game", "chatter");
    lines.add(Level.ERROR, "", "Unknown command");
    lines.add(Level.WARN, "game", "low fuel\nland soon");
    lines.add(Level.WARN, "game", "low fuel\nland soon");

    assertThat(after(1)).containsExactly("Warning from game|low fuel\nland soon|2");
  }

  @Test
  void aFloodPushesOutNoSuspension() {
    board.hear(new BundleEvent(Kind.SUSPENDED, "game", SUSPENSION));
    for (int i = 0; i < 100; i++) {
      lines.add(Level.ERROR, "mod", "error " + i);
    }

    assertThat(after(1))
        .hasSize(NoticeBoard.MOST)
        .first()
        .asString()
        .startsWith("game is suspended");
  }

  private List<String> after(float seconds) {
    board.update(lines, false);
    board.age(seconds);
    return board.all().stream().map(n -> n.title + "|" + n.detail + "|" + n.times).toList();
  }
}
