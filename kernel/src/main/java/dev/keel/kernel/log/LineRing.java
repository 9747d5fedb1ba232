package dev.keel.kernel.log;

import dev.keel.api.host.Scrollback;
import dev.keel.api.support.PlainText;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@link Scrollback}. */
public final class LineRing implements Scrollback {
  private static final String CUT = "...";

  private final @Nullable Line[] lines = new Line[CAPACITY];
  private volatile long first;
  private volatile long end;

  @Override
  public long first() {
    return first;
  }

  @Override
  public long end() {
    return end;
  }

  @Override
  public synchronized @Nullable Line line(long number) {
    return number < first || number >= end ? null : lines[(int) (number % CAPACITY)];
  }

  @Override
  public void add(Level level, String origin, String text) {
    add(level, origin, split(text), 0);
  }

  /** Adds lines from {@link #split}. */
  synchronized void add(Level level, String origin, List<String> texts, int color) {
    long next = end;
    for (String text : texts) {
      lines[(int) (next % CAPACITY)] = new Line(level, origin, cut(text), color, next > end);
      next++;
    }
    end = next;
    first = Math.max(first, next - CAPACITY);
  }

  synchronized void clear() {
    Arrays.fill(lines, null);
    first = end;
  }

  /** At least one line, each safe to show. */
  static List<String> split(String text) {
    return text.isEmpty() ? List.of("") : text.lines().map(PlainText::line).toList();
  }

  private static String cut(String text) {
    if (text.length() <= MAX_LINE) {
      return text;
    }
    int end = MAX_LINE - CUT.length();
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + CUT;
  }
}
