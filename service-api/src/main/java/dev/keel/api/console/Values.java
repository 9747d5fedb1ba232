package dev.keel.api.console;

import dev.keel.api.UsageException;
import dev.keel.api.support.PlainText;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Turns a typed word into a value, the same way in every locale. */
final class Values {
  private static final Pattern WHOLE = Pattern.compile("[+-]?[0-9]++");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][+-]?[0-9]++)?");

  private Values() {}

  static int integer(String name, String word, int min, int max) {
    // A double holds every int exactly, and does not overflow on a word of any length.
    return (int) inRange(name, word, WHOLE, "a whole number", min, max);
  }

  static double number(String name, String word, double min, double max) {
    return inRange(name, word, DECIMAL, "a number", min, max);
  }

  static String choice(String name, String word, List<String> choices) {
    if (choices.contains(word)) {
      return word;
    }
    return choices.stream()
        .filter(word::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> refusal(name, "one of " + String.join(", ", choices), word));
  }

  static Path path(String name, String word) {
    if (word.isEmpty()) {
      throw refusal(name, "a file's name", word);
    }
    boolean inHome =
        word.equals("~") || word.startsWith("~/") || word.startsWith("~" + File.separator);
    try {
      return inHome ? Path.of(System.getProperty("user.home"), word.substring(1)) : Path.of(word);
    } catch (InvalidPathException e) {
      throw new UsageException(
          PlainText.quote(word) + " cannot be a file's name here: " + e.getReason());
    }
  }

  /** The range in words. A bound at the end of its type's range goes without saying. */
  static String range(String name, double min, double max) {
    if (Double.isNaN(min) || Double.isNaN(max) || min > max) {
      throw new UsageException(name + " has the empty range " + min + " to " + max);
    }
    boolean bottomless = min == Integer.MIN_VALUE || min <= -Double.MAX_VALUE;
    boolean topless = max == Integer.MAX_VALUE || max >= Double.MAX_VALUE;
    if (bottomless) {
      return topless ? "any number" : "up to " + plain(max);
    }
    return topless ? plain(min) + " or more" : plain(min) + " to " + plain(max);
  }

  private static double inRange(
      String name, String word, Pattern form, String kind, double min, double max) {
    if (!form.matcher(word).matches()) {
      throw refusal(name, kind, word);
    }
    double value = Double.parseDouble(word);
    double lowest = Math.max(min, -Double.MAX_VALUE);
    double highest = Math.min(max, Double.MAX_VALUE);
    if (value < lowest) {
      throw refusal(name, "at least " + plain(lowest), word);
    }
    if (value > highest) {
      throw refusal(name, "at most " + plain(highest), word);
    }
    return value;
  }

  private static String plain(double bound) {
    long whole = (long) bound;
    return whole == bound ? Long.toString(whole) : Double.toString(bound);
  }

  private static UsageException refusal(String name, String wanted, String word) {
    return new UsageException(name + " must be " + wanted + ", not " + PlainText.quote(word));
  }
}
