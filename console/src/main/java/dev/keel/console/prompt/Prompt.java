package dev.keel.console.prompt;

import dev.keel.console.prompt.Completion.Candidate;
import java.util.List;
import java.util.function.Consumer;

/** What Enter, Tab, Up, Down and a paste do to the line. The text field does all other editing. */
public final class Prompt {
  /** The text being typed, and the caret's index in it. */
  public record Line(String text, int caret) {
    static Line of(String text) {
      return new Line(text, text.length());
    }
  }

  /** The choices that Tab has listed, which a swap keeps. */
  public static final class Menu {
    private List<Candidate> candidates = List.of();
    private int chosen = -1;
    private String before = "";
    private String after = "";

    /** The line as Tab left it. Any other closes the menu. */
    private String text = "";

    public List<Candidate> candidates() {
      return candidates;
    }

    /** The index of the candidate that is in the line, or -1. */
    public int chosen() {
      return chosen;
    }

    /** The line up to the word that is being completed. */
    public String before() {
      return before;
    }

    public boolean isOpen() {
      return !candidates.isEmpty();
    }

    public void close() {
      candidates = List.of();
      chosen = -1;
    }

    /** Closes it if the line has been edited. */
    public void follow(CharSequence line) {
      if (isOpen() && !text.contentEquals(line)) {
        close();
      }
    }
  }

  private final Grammar grammar;
  private final History history;
  private final Menu menu;
  private final Consumer<String> submit;

  public Prompt(Grammar grammar, History history, Menu menu, Consumer<String> submit) {
    this.grammar = grammar;
    this.history = history;
    this.menu = menu;
    this.submit = submit;
  }

  /** Runs the line. */
  public Line enter(Line line) {
    menu.close();
    if (!grammar.isBlank(line.text())) {
      history.add(line.text());
      history.save();
      submit.accept(line.text());
    }
    return Line.of("");
  }

  /**
   * Completes the word before the caret as far as it is certain, and lists the choices. While they
   * are listed it steps through them.
   *
   * @param direction 1 for the next choice, -1 for the one before
   */
  public Line tab(Line line, int direction) {
    menu.follow(line.text());
    if (menu.isOpen()) {
      int from = menu.chosen < 0 && direction < 0 ? 0 : menu.chosen;
      menu.chosen = Math.floorMod(from + direction, menu.candidates.size());
      // With no space after it, so that typing one confirms the choice.
      return insert(menu.candidates.get(menu.chosen).text().replaceFirst(" $", ""));
    }
    String typed = line.text().substring(0, line.caret());
    Completion completion = grammar.complete(typed);
    menu.before = typed.substring(0, completion.start());
    menu.after = line.text().substring(line.caret());
    if (completion.candidates().size() == 1) {
      String word = completion.candidates().get(0).text();
      menu.after = word.endsWith(" ") ? menu.after.stripLeading() : menu.after;
      return insert(word);
    }
    menu.candidates = completion.candidates();
    return insert(
        completion.shared().isEmpty() ? typed.substring(completion.start()) : completion.shared());
  }

  /**
   * Up or Down: moves through the listed choices, or else through the history.
   *
   * @param direction -1 for up, 1 for down
   */
  public Line arrow(Line line, int direction) {
    menu.follow(line.text());
    if (menu.isOpen()) {
      return tab(line, direction);
    }
    String found = history.step(line.text(), -direction);
    return found.equals(line.text()) ? line : Line.of(found);
  }

  /** Inserts text of several lines. As in a terminal, each line that ends is run. */
  public Line paste(Line line, String text) {
    String[] parts = (line.text().substring(0, line.caret()) + text).split("\r\n|[\r\n]", -1);
    for (int i = 0; i < parts.length - 1; i++) {
      if (!grammar.isBlank(parts[i])) {
        history.add(parts[i]);
        submit.accept(parts[i]);
      }
    }
    history.save();
    String last = parts[parts.length - 1];
    return new Line(last + line.text().substring(line.caret()), last.length());
  }

  private Line insert(String word) {
    menu.text = menu.before + word + menu.after;
    return new Line(menu.text, menu.before.length() + word.length());
  }
}
