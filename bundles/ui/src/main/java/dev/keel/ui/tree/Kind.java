package dev.keel.ui.tree;

/** What a {@link Node} is. */
public enum Kind {
  WINDOW,
  POPUP,
  TITLE_BAR,
  /** The scrolling content of a window or popup. */
  BODY,
  ROW,
  COLUMN,
  SCROLL,
  LIST,
  /** The indented children of a {@link #BRANCH}. */
  TREE,
  /** A caption and the control that it names. */
  FORM,
  TABS,
  LABEL,
  PARAGRAPH,
  MARKUP,
  BUTTON,
  CLOSE,
  CHECK,
  RADIO,
  SELECTABLE,
  BRANCH,
  TAB,
  SLIDER,
  COMBO,
  SWATCH,
  /** A colour picker's square of saturation and brightness. */
  SHADE,
  HUE,
  OPACITY,
  FIELD,
  IMAGE,
  PROGRESS,
  CUSTOM,
  SEPARATOR,
  SPACE;

  /** Whether its children stand side by side. */
  public boolean isRow() {
    return this == ROW || this == FORM || this == TABS || this == TITLE_BAR;
  }

  public boolean isContainer() {
    return switch (this) {
      case WINDOW, POPUP, BODY, COLUMN, SCROLL, LIST, TREE -> true;
      default -> isRow();
    };
  }

  /** Whether it acts on a click, and if it has the focus on Enter and Space. */
  public boolean isClicked() {
    return switch (this) {
      case BUTTON, CLOSE, CHECK, RADIO, SELECTABLE, BRANCH, TAB, COMBO, SWATCH, MARKUP -> true;
      default -> false;
    };
  }

  /** Whether a click on it opens a popup. */
  public boolean hasPopup() {
    return this == COMBO || this == SWATCH;
  }

  /** Whether it follows the mouse while the button is held. */
  public boolean isDragged() {
    return switch (this) {
      case SLIDER, SHADE, HUE, OPACITY, FIELD -> true;
      default -> false;
    };
  }

  /** Whether it takes the focus unless its widget says otherwise. */
  public boolean isFocusable() {
    return switch (this) {
      case CLOSE, TAB, MARKUP -> false;
      case TABS -> true;
      default -> isClicked() || isDragged();
    };
  }
}
