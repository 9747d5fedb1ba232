package dev.keel.ui.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** One line of text with a caret, a selection and a history. The caret is never in a grapheme. */
public final class TextEditor {
  /** The most steps that can be undone, and the most characters that they may hold together. */
  public static final int MAX_STEPS = 200;

  private static final int MAX_HISTORY_CHARS = 1 << 20;
  private static final char BREAK_MARK = '↵';
  private static final char DOT = '•';

  /** The combining grapheme joiner, which shows nothing and belongs to what precedes it. */
  private static final char FILLER = 0x034f;

  /** Edits of one kind in a row are undone together. */
  public enum Edit {
    SINGLE,
    TYPING,
    ERASING
  }

  /** Whole texts rather than differences, since the game may rewrite what was typed. */
  private record Version(String text, int anchor, int caret) {}

  private final Deque<Version> past = new ArrayDeque<>();
  private final Deque<Version> future = new ArrayDeque<>();
  private String text = "";
  private int anchor;
  private int caret;
  private Edit run = Edit.SINGLE;
  private boolean secret;

  // What is shown, and the text that it was made from
  private String shown = "";
  private @Nullable String shownFor;

  /** Where the text's left edge is, from that of the field. */
  public float shift;

  /** The build in which the user last changed the text without submitting it. */
  public long editedIn = -1;

  /** A selection that the game asked for, for the text that it passes next; or -1. */
  public int wishedAnchor = -1;

  public int wishedCaret;

  /** Whether a drag selects, as it does after a single click. */
  public boolean dragSelects;

  public String text() {
    return text;
  }

  public boolean isSecret() {
    return secret;
  }

  /** Makes it a password, which is shown as dots and has no history, or plain text. */
  public void setSecret(boolean wanted) {
    if (secret != wanted) {
      secret = wanted;
      shownFor = null;
      past.clear();
      future.clear();
      run = Edit.SINGLE;
    }
  }

  /** What to draw: one line, with the same indices as the text, of at most {@code limit} units. */
  @SuppressWarnings("ReferenceEquality") // An equal text only costs making it again.
  public String shown(int limit, Graphemes graphemes) {
    if (shownFor != text) {
      char[] line = new char[Math.min(text.length(), limit)];
      for (int i = 0, edge = 0; i < line.length; i++) {
        if (secret) {
          line[i] = i == edge ? DOT : FILLER;
          edge = i == edge ? graphemes.after(text, i) : edge;
        } else {
          line[i] = isBreak(text.charAt(i)) ? BREAK_MARK : text.charAt(i);
        }
      }
      shown = new String(line);
      shownFor = text;
    }
    return shown;
  }

  /** Where a step by words leads. A password is one word, so that nothing tells of its spaces. */
  public int wordEdge(boolean forwards, Graphemes graphemes) {
    if (secret) {
      return forwards ? text.length() : 0;
    }
    return forwards ? graphemes.wordAfter(text, caret) : graphemes.wordBefore(text, caret);
  }

  public int caret() {
    return caret;
  }

  public int anchor() {
    return anchor;
  }

  public int start() {
    return Math.min(anchor, caret);
  }

  public int end() {
    return Math.max(anchor, caret);
  }

  public boolean hasSelection() {
    return anchor != caret;
  }

  public String selected() {
    return text.substring(start(), end());
  }

  public boolean hasHistory() {
    return !past.isEmpty() || !future.isEmpty();
  }

  /** Starts again with another text, and the caret at its end. */
  public void reset(String other) {
    past.clear();
    future.clear();
    text = other;
    selectAll();
    anchor = caret;
  }

  /** Takes the game's correction of the latest edit, with the caret as far from the end. */
  public void amend(String corrected, Graphemes graphemes) {
    int tail = text.length() - caret;
    text = corrected;
    caret = graphemes.floor(text, text.length() - tail);
    anchor = caret;
    if (!past.isEmpty() && past.getLast().text.equals(text)) {
      past.removeLast();
      run = Edit.SINGLE;
    }
  }

  public void select(int newAnchor, int newCaret, Graphemes graphemes) {
    anchor = graphemes.floor(text, newAnchor);
    caret = graphemes.floor(text, newCaret);
    run = Edit.SINGLE;
  }

  public void selectAll() {
    anchor = 0;
    caret = text.length();
    run = Edit.SINGLE;
  }

  public void moveTo(int index, boolean extend, Graphemes graphemes) {
    select(extend ? anchor : index, index, graphemes);
  }

  /** Replaces the selection with as many whole graphemes as fit in {@code maxLength}. */
  public void insert(String raw, Edit edit, int maxLength, Graphemes graphemes) {
    int room = Math.max(0, maxLength - (text.length() - (end() - start())));
    String line = oneLine(raw, room);
    String fitting = line.length() <= room ? line : line.substring(0, graphemes.floor(line, room));
    if (fitting.isEmpty()) {
      return;
    }
    boolean newWord = caret > 0 && text.charAt(caret - 1) == ' ' && fitting.charAt(0) != ' ';
    if (hasSelection() || newWord) {
      run = Edit.SINGLE;
    }
    replace(start(), end(), fitting, edit, graphemes);
  }

  /** Erases the selection, or if there is none from the caret to an index. */
  public void erase(int index, Graphemes graphemes) {
    if (hasSelection()) {
      replace(start(), end(), "", Edit.SINGLE, graphemes);
    } else if (index != caret) {
      replace(Math.min(index, caret), Math.max(index, caret), "", Edit.ERASING, graphemes);
    }
  }

  public void undo() {
    travel(past, future);
  }

  public void redo() {
    travel(future, past);
  }

  private void travel(Deque<Version> from, Deque<Version> to) {
    if (!from.isEmpty()) {
      to.addLast(new Version(text, anchor, caret));
      Version version = from.removeLast();
      text = version.text;
      anchor = version.anchor;
      caret = version.caret;
      run = Edit.SINGLE;
    }
  }

  private void replace(int from, int to, String with, Edit edit, Graphemes graphemes) {
    if (!secret && (edit == Edit.SINGLE || edit != run)) {
      remember();
    }
    future.clear();
    run = edit;
    text = text.substring(0, from) + with + text.substring(to);
    // The edit may have joined its neighbours into one grapheme.
    int end = from + with.length();
    int edge = graphemes.floor(text, end);
    caret = edge == end || with.isEmpty() ? edge : graphemes.after(text, edge);
    anchor = caret;
  }

  private void remember() {
    past.addLast(new Version(text, anchor, caret));
    long chars = 0;
    for (Version version : past) {
      chars += version.text.length();
    }
    while (past.size() > MAX_STEPS || (chars > MAX_HISTORY_CHARS && past.size() > 1)) {
      chars -= past.removeFirst().text.length();
    }
  }

  /** Makes spaces of tabs and inner line breaks, drops other controls, and stops past the room. */
  private static String oneLine(String raw, int room) {
    int end = raw.length();
    while (end > 0 && isBreak(raw.charAt(end - 1))) {
      end--;
    }
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < end && line.length() - 2 <= room; i++) {
      char each = raw.charAt(i);
      if (each == '\t' || isBreak(each)) {
        if (each != '\n' || i == 0 || raw.charAt(i - 1) != '\r') {
          line.append(' ');
        }
      } else if (!Character.isISOControl(each)) {
        line.append(each);
      }
    }
    return line.toString();
  }

  /** Whether a character would start a new line. */
  private static boolean isBreak(char each) {
    return (each >= '\n' && each <= '\r') || each == 0x85 || each == 0x2028 || each == 0x2029;
  }
}
