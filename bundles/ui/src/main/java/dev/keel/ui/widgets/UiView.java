package dev.keel.ui.widgets;

import static dev.keel.ui.widgets.Arguments.present;

import dev.keel.api.Owner;
import dev.keel.api.PerOwner;
import dev.keel.api.draw.Sprite;
import dev.keel.api.text.Markup;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Painter;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Ui;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Node;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The service as one bundle sees it. */
public final class UiView extends Modifiers implements PerOwner<Ui> {
  private final Windows windows = new Windows(builder);
  private final Lists lists = new Lists(builder);
  private final Choices choices = new Choices(builder, windows, lists);
  private final Sliders sliders = new Sliders(builder);
  private final ColorPickers pickers = new ColorPickers(builder, windows, fields);

  public UiView(Workbench bench, Owner owner) {
    super(new Builder(bench, owner));
  }

  @Override
  public Ui viewFor(Owner owner) {
    return new UiView(builder.bench, owner);
  }

  @Override
  public void beginWindow(CharSequence title, Panel panel) {
    windows.beginWindow(title, panel);
  }

  @Override
  public boolean wasCloseClicked() {
    return windows.wasCloseClicked();
  }

  @Override
  public void endWindow() {
    builder.end(Kind.WINDOW);
  }

  @Override
  public void beginRow() {
    builder.begin(builder.add(Kind.ROW, ""));
  }

  @Override
  public void endRow() {
    builder.end(Kind.ROW);
  }

  @Override
  public void beginColumn() {
    builder.begin(builder.add(Kind.COLUMN, ""));
  }

  @Override
  public void endColumn() {
    builder.end(Kind.COLUMN);
  }

  @Override
  public void beginScroll(CharSequence id) {
    builder.begin(lists.area(Kind.SCROLL, id));
  }

  @Override
  public void endScroll() {
    builder.end(Kind.SCROLL);
  }

  @Override
  public void beginList(CharSequence id, int rows, float rowHeight) {
    builder.begin(lists.list(id, rows, rowHeight));
  }

  @Override
  public int firstVisible() {
    return lists.range(builder.enclosing(Kind.LIST, "firstVisible()")).firstRow;
  }

  @Override
  public int endVisible() {
    return lists.range(builder.enclosing(Kind.LIST, "endVisible()")).endRow;
  }

  @Override
  public void scrollTo(int row) {
    lists.scrollTo(builder.enclosing(Kind.LIST, "scrollTo()"), row);
  }

  @Override
  public void scrollBy(int rows) {
    lists.scrollBy(builder.enclosing(Kind.LIST, "scrollBy()"), rows);
  }

  @Override
  public void endList() {
    lists.range(builder.end(Kind.LIST));
  }

  @Override
  public boolean beginTree(CharSequence label) {
    return choices.beginTree(label, false, false);
  }

  @Override
  public boolean beginTree(CharSequence label, boolean selected) {
    return choices.beginTree(label, true, selected);
  }

  @Override
  public void endTree() {
    builder.end(Kind.TREE);
  }

  @Override
  public void openPopup(CharSequence id) {
    windows.open(
        windows.popupId(id), builder.desk.navigating ? builder.parent().pane().focused() : null);
  }

  @Override
  public boolean beginPopup(CharSequence id) {
    return windows.beginNamedPopup(id);
  }

  @Override
  public void closePopup() {
    builder.enclosing(Kind.POPUP, "closePopup()").pane().open = false;
  }

  @Override
  public void endPopup() {
    builder.end(Kind.POPUP);
  }

  @Override
  public void label(CharSequence text) {
    Arguments.copy(text, builder.add(Kind.LABEL, "").text);
  }

  @Override
  public void heading(CharSequence text) {
    boolean sized = builder.options().textSize > 0;
    label(text);
    Node node = last();
    node.bold = true;
    node.textSize = sized ? node.textSize : node.metric(Metric.HEADING_SIZE);
  }

  @Override
  public void paragraph(CharSequence text) {
    Arguments.copy(text, builder.add(Kind.PARAGRAPH, "").text);
  }

  @Override
  public @Nullable String markup(Markup markup) {
    return choices.markup(present(markup, "markup"));
  }

  @Override
  public boolean button(CharSequence label) {
    return choices.button(label);
  }

  @Override
  public boolean checkBox(CharSequence label, boolean checked) {
    return choices.checkBox(label, checked);
  }

  @Override
  public boolean radio(CharSequence label, boolean chosen) {
    return choices.radio(label, chosen);
  }

  @Override
  public boolean selectable(CharSequence label, boolean selected) {
    return choices.selectable(label, selected);
  }

  @Override
  public int tabs(int chosen, List<? extends CharSequence> labels) {
    return choices.tabs(chosen, present(labels, "the list of tabs"));
  }

  @Override
  public float slider(CharSequence label, float value, float min, float max) {
    return (float) sliders.slider(label, value, min, max, false);
  }

  @Override
  public int slider(CharSequence label, int value, int min, int max) {
    return (int) sliders.slider(label, value, min, max, true);
  }

  @Override
  public int comboBox(CharSequence label, int chosen, List<? extends CharSequence> offered) {
    return choices.comboBox(label, chosen, present(offered, "the list of choices"));
  }

  @Override
  public int colorPicker(CharSequence label, int color) {
    return pickers.colorPicker(label, color);
  }

  @Override
  public String textField(CharSequence label, String text) {
    return fields.textField(label, present(text, "a text field's text"));
  }

  @Override
  public int list(CharSequence id, int chosen, int rows, IntFunction<? extends CharSequence> row) {
    return lists.chooser(id, chosen, rows, present(row, "a list's function"), false).value;
  }

  @Override
  public void image(Sprite sprite) {
    present(sprite, "an image's sprite");
    boolean tinted = builder.options().colored;
    Node node = builder.add(Kind.IMAGE, "");
    node.picture = sprite;
    node.colored = tinted;
  }

  @Override
  public void progress(float fraction, CharSequence text) {
    boolean colored = builder.options().colored;
    Node node = builder.add(Kind.PROGRESS, "");
    Arguments.copy(text, node.text);
    node.colored = colored;
    node.fraction = fraction > 0 ? Math.min(1, fraction) : 0;
  }

  @Override
  public void custom(Painter painter) {
    present(painter, "a painter");
    builder.add(Kind.CUSTOM, "").painter = painter;
  }

  @Override
  public void separator() {
    builder.add(Kind.SEPARATOR, "");
  }

  @Override
  public void space(float size) {
    Arguments.size(size, "a gap");
    builder.add(Kind.SPACE, "").fraction = size;
  }
}
