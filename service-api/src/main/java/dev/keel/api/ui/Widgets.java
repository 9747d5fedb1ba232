package dev.keel.api.ui;

import dev.keel.api.draw.Sprite;
import dev.keel.api.text.Markup;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link Ui} that shows and edits values. A widget takes the present value and returns
 * the new one, so the game owns its data. The labels of sliders, combo boxes, colour pickers and
 * text fields stand to their left, aligned within a column, and may be empty. Only {@link #markup}
 * reads its text as markup. Frame thread only.
 */
public interface Widgets {
  /** Shows text on one line, with an ellipsis if there is no room. */
  void label(CharSequence text);

  /** Shows a large label. */
  void heading(CharSequence text);

  /** Shows text that wraps. */
  void paragraph(CharSequence text);

  /** Shows markup that wraps, and returns the target of the link that was clicked, if one was. */
  @Nullable String markup(Markup markup);

  /** Shows a button, and returns true once for each click. */
  boolean button(CharSequence label);

  /** Shows a check box. */
  boolean checkBox(CharSequence label, boolean checked);

  /** Shows one of several choices, and returns whether it was clicked. */
  boolean radio(CharSequence label, boolean chosen);

  /** Shows a row that can be highlighted, as in a list, tree or menu; returns true for a click. */
  boolean selectable(CharSequence label, boolean selected);

  /** Shows a row of tabs, and returns the index of the chosen one. */
  int tabs(int chosen, List<? extends CharSequence> labels);

  /** Shows a slider. A value out of range stays as it is until the user moves it. */
  float slider(CharSequence label, float value, float min, float max);

  /** Shows a slider for whole numbers. */
  int slider(CharSequence label, int value, int min, int max);

  /**
   * Shows a drop-down list, and returns the index of the choice. One out of range shows nothing.
   */
  int comboBox(CharSequence label, int chosen, List<? extends CharSequence> choices);

  /** Shows a swatch of {@code 0xRRGGBBAA} that opens a picker. */
  int colorPicker(CharSequence label, int color);

  /**
   * Shows one line of editable text, with selection, clipboard and undo. It returns {@code text}
   * itself unless the user has changed it.
   */
  String textField(CharSequence label, String text);

  /**
   * Shows a list in which one row can be chosen, and returns its index. It scrolls to a row that
   * the caller chooses.
   *
   * @param chosen -1 for none
   * @param row gives a row's text; it is asked only for those in view
   */
  int list(CharSequence id, int chosen, int rows, IntFunction<? extends CharSequence> row);

  /** Shows a picture. Given only a width or a height, it keeps its proportions. */
  void image(Sprite sprite);

  /** Shows a bar that is filled from 0 to 1, with a text that may be empty. */
  void progress(float fraction, CharSequence text);

  /**
   * Shows an area that {@code painter} draws later in this frame. It can be hovered and pressed.
   */
  void custom(Painter painter);

  /** Draws a line across the column or row. */
  void separator();

  /** Leaves a gap. After {@link Ui#grow} it pushes what follows to the far end. */
  void space(float size);
}
