package dev.keel.kernel.log;

import dev.keel.api.Owner;
import dev.keel.api.PerOwner;
import dev.keel.api.host.Console;
import dev.keel.api.host.LogEntry;
import dev.keel.api.host.LogLevel;
import dev.keel.api.host.Scrollback.Level;
import java.io.PrintStream;
import java.util.List;

/** The {@link Console}, as one bundle sees it. */
final class ConsoleOutput implements Console, PerOwner<Console> {
  private final PrintStream terminal;
  private final LineRing scrollback;
  private final String origin;

  ConsoleOutput(PrintStream terminal, LineRing scrollback, String origin) {
    this.terminal = terminal;
    this.scrollback = scrollback;
    this.origin = origin;
  }

  @Override
  public Console viewFor(Owner owner) {
    return new ConsoleOutput(terminal, scrollback, owner.name());
  }

  @Override
  public void print(String text) {
    print(text, 0);
  }

  @Override
  public void print(String text, int color) {
    write(Level.PRINT, LogLevel.DEBUG, "", text, color);
  }

  @Override
  public void note(String text) {
    write(Level.NOTE, LogLevel.INFO, "", text, 0);
  }

  @Override
  public void warn(String text) {
    write(Level.WARN, LogLevel.WARN, "warning: ", text, 0);
  }

  @Override
  public void error(String text) {
    write(Level.ERROR, LogLevel.ERROR, "error: ", text, 0);
  }

  @Override
  public void clear() {
    scrollback.clear();
  }

  /**
   * @param label stands in for the colour on the terminal
   */
  private void write(Level level, LogLevel logged, String label, String text, int color) {
    // An exception's message is often null, and printing it should not suspend the game.
    String whole = String.valueOf(text);
    List<String> lines = LineRing.split(whole);
    scrollback.add(level, origin, lines, color);
    terminal.println(label + String.join(System.lineSeparator(), lines));
    LogRouter.SHARED.log(logged, origin, LogEntry.NOTICES, whole, null);
  }
}
