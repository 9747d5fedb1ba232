package dev.keel.kernel.log;

import dev.keel.api.support.PlainText;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;

/** Turns what plugins and files supply into text that is safe to show. */
public final class Text {
  private static final int MAX_LINE = 2000;
  private static final int MAX_CAUSES = 20;

  private Text() {}

  /** One line of bounded length, with nothing in it that a terminal would obey. */
  public static String line(String text) {
    String cut = text.length() > MAX_LINE ? text.substring(0, MAX_LINE) + "..." : text;
    return PlainText.line(cut.stripTrailing().replaceAll("\\r?\\n\\s*", " "));
  }

  /** The exception and, if it wraps another that it does not quote, the innermost one. */
  public static String describe(Throwable thrown) {
    List<Throwable> chain = causes(thrown);
    String outer = safely(thrown);
    String inner = safely(chain.get(chain.size() - 1));
    return outer.contains(inner) ? outer : outer + ", caused by " + inner;
  }

  /** The exception and its causes, outermost first. */
  public static List<Throwable> causes(Throwable thrown) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable t = thrown; t != null && chain.size() < MAX_CAUSES; t = t.getCause()) {
      chain.add(t);
    }
    return chain;
  }

  /** "1 field" or "2 fields". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** A span of time in milliseconds, with one decimal. */
  public static String millis(long nanos) {
    long tenths = (nanos + 50_000) / 100_000;
    return tenths / 10 + "." + tenths % 10 + " ms";
  }

  static String trace(Throwable thrown) {
    StringWriter trace = new StringWriter();
    try {
      thrown.printStackTrace(new PrintWriter(trace));
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      trace.append(thrown.getClass().getName());
    }
    return trace.toString();
  }

  /** An exception's message is a plugin's code too. */
  static String safely(Throwable thrown) {
    try {
      return String.valueOf(thrown.toString());
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      return thrown.getClass().getName();
    }
  }
}
