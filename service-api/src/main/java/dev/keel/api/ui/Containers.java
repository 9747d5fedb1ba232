package dev.keel.api.ui;

/**
 * The part of {@link Ui} that arranges widgets. Each {@code begin} needs its {@code end} in the
 * same frame; one that returns a boolean needs it only after {@code true}. Frame thread only.
 */
public interface Containers {
  /** Begins a {@link Panel#WINDOW}. */
  default void beginWindow(CharSequence title) {
    beginWindow(title, Panel.WINDOW);
  }

  /**
   * Begins a window, whose content is a column that scrolls if it has to. One that appears comes to
   * the front of its layer. Windows do not nest. Widgets outside any window go to the top left
   * corner of the screen.
   *
   * @param title also identifies it, even if the panel shows no title
   */
  void beginWindow(CharSequence title, Panel panel);

  /** Whether the current window's close button was clicked. To close it, stop declaring it. */
  boolean wasCloseClicked();

  /** Ends the window. */
  void endWindow();

  /** Places what follows from left to right, centred vertically. */
  void beginRow();

  /** Ends the row. */
  void endRow();

  /** Places what follows from top to bottom. */
  void beginColumn();

  /** Ends the column. */
  void endColumn();

  /**
   * Begins a column that scrolls. Without a {@link Ui#height} it takes the room that is left.
   * Widgets out of view are laid out and not painted; for thousands, use {@link #beginList}.
   */
  void beginScroll(CharSequence id);

  /** Ends the scroll area. */
  void endScroll();

  /**
   * Begins a scroll area that costs only what is in view. Declare one widget or container for each
   * row from {@link #firstVisible} up to {@link #endVisible}.
   *
   * @param rowHeight the least height of a row, or 0 for that of a line of text; a row may be
   *     taller
   */
  void beginList(CharSequence id, int rows, float rowHeight);

  /** The first row to declare in the current list. */
  int firstVisible();

  /** One more than the last row to declare in the current list. */
  int endVisible();

  /** Scrolls the current list just enough to show a row. Call it before {@link #firstVisible}. */
  void scrollTo(int row);

  /** Scrolls the current list down by rows, or up. Call it before {@link #firstVisible}. */
  void scrollBy(int rows);

  /** Ends the list. */
  void endList();

  /**
   * Shows a node that the user opens and closes, and returns whether its children are to follow.
   */
  boolean beginTree(CharSequence label);

  /**
   * Like {@link #beginTree(CharSequence)}, for a node that can be selected as well: its arrow opens
   * it, and a click on its label sets {@link Ui#wasChanged}.
   */
  boolean beginTree(CharSequence label, boolean selected);

  /** Ends an open node. */
  void endTree();

  /** Opens a popup of the current window: at the mouse, or after a key below the focused widget. */
  void openPopup(CharSequence id);

  /**
   * Begins a popup, and returns whether it is open. Escape, a click outside it and a click on one
   * of its {@linkplain Widgets#selectable selectables} close it. If several are declared with one
   * id, as in a loop, the first after {@link #openPopup} is the one that is open.
   */
  boolean beginPopup(CharSequence id);

  /** Closes the current popup. It still needs its end. */
  void closePopup();

  /** Ends an open popup. */
  void endPopup();
}
