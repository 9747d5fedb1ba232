package dev.keel.api.ui;

import dev.keel.api.draw.Sprite;
import dev.keel.api.input.Key;
import dev.keel.api.input.Modifier;

/**
 * Immediate-mode widgets. A plugin declares all that it shows once in every frame, from an update
 * or a draw callback, and what it leaves out disappears.
 *
 * <pre>{@code
 * ui.beginWindow("Options");
 * volume = ui.slider("Volume", volume, 0, 1);
 * if (ui.primary().button("Done")) close();
 * ui.endWindow();
 * }</pre>
 *
 * <p>Layout and painting follow the frame's last draw callback, so a window is right in its first
 * frame. Input goes to the widgets that the user saw, in the order in which it happened, and what
 * they take is hidden from the game. Text is copied, so a {@code StringBuilder} can be reused.
 *
 * <p>A widget is known by its label within its window, tree, scroll area or list row. Equal labels
 * are told apart by their order. Each bundle has windows of its own. A wrong call throws {@link
 * dev.keel.api.UsageException}; a missing {@code end} does so at the bundle's next call.
 *
 * <p>Frame thread only. Places, scrolling, focus, popups, drags, carets and undo histories survive
 * a swap of either side, and are in no save.
 */
public interface Ui extends Containers, Widgets {
  /** The rank of its {@link dev.keel.api.input.InputListener}. */
  int INPUT_RANK = 1000;

  // Options for the next widget or container. They can be chained, and apply once.

  /** Identifies it in place of its label: for a label that changes, or entries that move. */
  Ui id(CharSequence id);

  /** Like {@link #id(CharSequence)}. */
  Ui id(long id);

  /** Fixes its width. Otherwise it fills a column, and takes what it needs of a row. */
  Ui width(float width);

  /** Fixes its height. */
  Ui height(float height);

  /** Gives it an equal share of the room that is left along its row or column. */
  Ui grow();

  /** Aligns its text, or a container's text and narrower children. */
  Ui align(Placement placement);

  /** Greys it out, with all that it contains. It then takes neither input nor the focus. */
  Ui disabled(boolean disabled);

  /** Styles it, and all that it contains. */
  Ui theme(Theme theme);

  /** Colours its text, tints an image or fills a progress bar, as {@code 0xRRGGBBAA}. */
  Ui color(int color);

  /** Sets the size of its text. */
  Ui textSize(float size);

  /** Writes its text, and that of all it contains, in the default monospaced font. */
  Ui monospace();

  /** Makes a button stand out, in the accent colour. */
  Ui primary();

  /** Puts a picture before the label of a button, label, selectable or tree. */
  Ui icon(Sprite icon);

  /** Shows this text while the mouse rests on it. */
  Ui tooltip(CharSequence text);

  /** Shows this text in a text field while that is empty, or in place of a slider's number. */
  Ui hint(CharSequence text);

  /** Limits what the user can put in a text field, in UTF-16 units. The default is 65,536. */
  Ui maxLength(int length);

  /** Shows a text field's characters as dots. They cannot be copied, and there is no undo. */
  Ui password();

  /** Opens a tree the first time that it appears. */
  Ui initiallyOpen();

  /** Keeps a list or scroll area at its end as it grows, except while the user has scrolled up. */
  Ui stickToEnd();

  // The widget that was declared last, or the container that was begun or ended last

  /** Whether the mouse is over it, and nothing is in between. */
  boolean isHovered();

  /** Whether the left button went down on it and is still held. */
  boolean isPressed();

  /** Whether keys go to it. */
  boolean isFocused();

  /** Whether the user changed its value in this frame. */
  boolean wasChanged();

  /** Whether it is a text field or list that got Enter, or a row that got a double click. */
  boolean wasSubmitted();

  /** Whether the right button went down on it, as for a context menu. */
  boolean wasRightClicked();

  /** The mouse's distance from its left edge. */
  float mouseX();

  /** The mouse's distance from its top edge. */
  float mouseY();

  /** Gives it the keyboard, and scrolls it into view. */
  void focus();

  /**
   * Gives the keyboard back if it has it, as for a chat line that has been sent. A menu keeps the
   * keyboard, and moves the focus to its first choice.
   */
  void blur();

  /** A text field's caret, as an index into its text. */
  int caret();

  /**
   * Selects part of a text field, or with equal indices places the caret. If the field is passed
   * another text in the next frame, they apply to that; otherwise a new text puts the caret at its
   * end.
   */
  void select(int anchor, int caret);

  // The keyboard and mouse

  /**
   * Claims a key, pressed with no modifier, for as long as the current window has the keyboard.
   * Widgets and the game do not get it.
   *
   * @return true once for each press or repeat, after all that was typed before it has been seen
   */
  boolean shortcut(Key key);

  /** Like {@link #shortcut(Key)}, with exactly this modifier. */
  boolean shortcut(Modifier modifier, Key key);

  /**
   * Holds back the keys that follow until this frame's windows have been declared. Call it from the
   * input listener that opens a window, so that the window gets what is typed in the same frame.
   */
  void awaitWindow();

  /** Whether the mouse is over any bundle's window, or is dragging a widget. */
  boolean wantsMouse();

  /** Whether a text field of any bundle has the keyboard. */
  boolean wantsText();

  /**
   * Sets the theme of the calling bundle's windows from now on. It is {@link Theme#DARK} at first.
   */
  void setTheme(Theme theme);
}
