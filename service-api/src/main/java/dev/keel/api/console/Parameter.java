package dev.keel.api.console;

import dev.keel.api.UsageException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Something that a {@link Command} takes, and the key to its value in an {@link Invocation}.
 *
 * <p>A name such as {@code COUNT} declares an argument, which is typed in its place. A name such as
 * {@code --count} declares an option, which is typed anywhere as {@code --count=3}. Both are
 * required unless made {@link #optional} or given a default with {@link #orElse}.
 *
 * <p>It is immutable, so any thread may use it. Declare it anew in each version.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
  /** How a parameter is typed. */
  public enum Form {
    /** One word, in its place. */
    WORD,
    /** All the remaining words. */
    WORDS,
    /** The rest of the line, as typed. */
    REST,
    /** {@code --name}. */
    FLAG,
    /** {@code --name=value}. */
    OPTION;

    /** Whether it is found by its name rather than by its place. */
    public boolean isNamed() {
      return this == FLAG || this == OPTION;
    }
  }

  private record Completion(
      boolean files,
      Function<List<String>, ? extends Collection<String>> words,
      Function<String, ? extends Collection<String>> tree) {
    static final Completion NONE = new Completion(false, earlier -> List.of(), folder -> List.of());
  }

  private static final Pattern NAME = Pattern.compile("(--)?\\p{L}[\\p{L}\\p{M}\\p{N}_-]*");

  private final String name;
  private final Form form;
  private final String help;
  private final Function<List<String>, T> reader;
  private final @Nullable T fallback;
  private final Completion completion;

  private Parameter(
      String name, Form form, String help, Function<List<String>, T> reader, @Nullable T fallback) {
    this(name, form, help, reader, fallback, Completion.NONE);
  }

  private Parameter(
      String name,
      Form form,
      String help,
      Function<List<String>, T> reader,
      @Nullable T fallback,
      Completion completion) {
    if (!NAME.matcher(name).matches() || name.startsWith("--") != form.isNamed()) {
      throw new UsageException(
          "this parameter cannot be called \""
              + name
              + "\": use a name like "
              + (form.isNamed() ? "--count" : "COUNT"));
    }
    this.name = name;
    this.form = form;
    this.help = help.strip();
    this.reader = reader;
    this.fallback = fallback;
    this.completion = completion;
  }

  /** Any one word, or anything in quotes. */
  public static Parameter<String> text(String name, String help) {
    return single(name, help, word -> word);
  }

  /** A file's name, in which a leading {@code ~} is the user's home. The file need not exist. */
  public static Parameter<Path> path(String name, String help) {
    return single(name, help, word -> Values.path(name, word))
        .with(new Completion(true, earlier -> List.of(), folder -> List.of()));
  }

  /** A whole number from {@code min} to {@code max}, both included. */
  public static Parameter<Integer> integer(String name, int min, int max, String help) {
    String range = Values.range(name, min, max);
    return single(name, help + " (" + range + ")", word -> Values.integer(name, word, min, max));
  }

  /** A number from {@code min} to {@code max}, both included, with a decimal point if any. */
  public static Parameter<Double> number(String name, double min, double max, String help) {
    String range = Values.range(name, min, max);
    return single(name, help + " (" + range + ")", word -> Values.number(name, word, min, max));
  }

  /** One of these words, in any letter case. The value is spelled as it is here. */
  public static Parameter<String> choice(String name, List<String> choices, String help) {
    List<String> all = List.copyOf(choices);
    if (all.isEmpty()) {
      throw new UsageException(name + " has nothing to choose from");
    }
    String listed = help + " (" + String.join(" | ", all) + ")";
    return single(name, listed, word -> Values.choice(name, word, all)).completes(() -> all);
  }

  /** A switch with a name such as {@code --force}: true if it is typed. It is never required. */
  public static Parameter<Boolean> flag(String name, String help) {
    return new Parameter<>(name, Form.FLAG, help, words -> true, false);
  }

  /** One or more words: all that the arguments before it leave. */
  public static Parameter<List<String>> words(String name, String help) {
    return new Parameter<>(name, Form.WORDS, help, List::copyOf, null);
  }

  /** The rest of the line with its spaces and quotes, unless one pair of quotes encloses it all. */
  public static Parameter<String> rest(String name, String help) {
    return new Parameter<>(name, Form.REST, help, words -> words.get(0), null);
  }

  /** A copy that has this value when it is left out. */
  public Parameter<T> orElse(T value) {
    String shown = value instanceof List<?> list && list.isEmpty() ? "" : value.toString();
    String withDefault = shown.isEmpty() ? help : help + " Default: " + shown + ".";
    return new Parameter<>(name, form, withDefault, reader, value, completion);
  }

  /** A copy that is empty when it is left out. */
  public Parameter<Optional<T>> optional() {
    return new Parameter<>(
        name, form, help, reader.andThen(Optional::of), Optional.empty(), completion);
  }

  /**
   * A copy for which Tab offers these words. Other words are still accepted.
   *
   * @param words is asked on the frame thread at each Tab; if it throws, its plugin is suspended
   */
  public Parameter<T> completes(Supplier<? extends Collection<String>> words) {
    return completesAfter(earlier -> words.get());
  }

  /** Like {@link #completes}, for words that depend on the arguments typed before this one. */
  public Parameter<T> completesAfter(Function<List<String>, ? extends Collection<String>> words) {
    return with(new Completion(completion.files(), words, completion.tree()));
  }

  /**
   * Like {@link #completes}, for the paths of a tree, which Tab completes folder by folder.
   *
   * @param names is given what is typed up to and with its last slash, which may be nothing, and
   *     returns the names in that folder. That of a folder ends with a slash
   */
  public Parameter<T> completesInTree(Function<String, ? extends Collection<String>> names) {
    return with(new Completion(completion.files(), completion.words(), names));
  }

  /** For consoles: the names to offer in this folder of its tree. Frame thread only. */
  public List<String> namesIn(String folder) {
    return List.copyOf(completion.tree().apply(folder));
  }

  /** For consoles: the words to offer after these arguments. Frame thread only. */
  public List<String> completions(List<String> earlier) {
    return List.copyOf(completion.words().apply(earlier));
  }

  /** Whether it names a file, so that Tab offers files. */
  public boolean isPath() {
    return completion.files();
  }

  public String name() {
    return name;
  }

  public Form form() {
    return form;
  }

  /** What it means, with its range and its default. */
  public String help() {
    return help;
  }

  public boolean isRequired() {
    return fallback == null;
  }

  @Override
  public String toString() {
    return name;
  }

  /** The value of what was typed for it, which is no words if it was left out. */
  T read(List<String> words) {
    if (!words.isEmpty()) {
      return reader.apply(words);
    }
    if (fallback == null) {
      throw new UsageException(name + " is missing");
    }
    return fallback;
  }

  private Parameter<T> with(Completion next) {
    return new Parameter<>(name, form, help, reader, fallback, next);
  }

  private static <T> Parameter<T> single(String name, String help, Function<String, T> reader) {
    Form form = name.startsWith("-") ? Form.OPTION : Form.WORD;
    return new Parameter<>(name, form, help, words -> reader.apply(words.get(0)), null);
  }
}
