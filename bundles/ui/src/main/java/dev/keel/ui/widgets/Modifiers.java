package dev.keel.ui.widgets;

import dev.keel.api.UsageException;
import dev.keel.api.draw.Sprite;
import dev.keel.api.input.Key;
import dev.keel.api.input.Modifier;
import dev.keel.api.text.Text;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Placement;
import dev.keel.api.ui.Theme;
import dev.keel.api.ui.Ui;
import dev.keel.ui.input.Keys;
import dev.keel.ui.tree.Desk;
import dev.keel.ui.tree.Gesture;
import dev.keel.ui.tree.Ids;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Mouse.Grip;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Options;
import dev.keel.ui.tree.Pane;
import dev.keel.ui.tree.TextEditor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The half of a {@link UiView} that declares nothing: options, questions and the keyboard. */
abstract class Modifiers implements Ui {
  final Builder builder;
  final TextFields fields;
  private final Desk desk;

  Modifiers(Builder builder) {
    this.builder = builder;
    this.desk = builder.desk;
    this.fields = new TextFields(builder);
  }

  @Override
  public Ui id(CharSequence id) {
    return id(Ids.of(Arguments.present(id, "an id")));
  }

  @Override
  public Ui id(long id) {
    Options options = builder.options();
    options.identified = true;
    options.id = id;
    return this;
  }

  @Override
  public Ui width(float width) {
    builder.options().width = Arguments.size(width, "a width");
    return this;
  }

  @Override
  public Ui height(float height) {
    builder.options().height = Arguments.size(height, "a height");
    return this;
  }

  @Override
  public Ui grow() {
    builder.options().grow = true;
    return this;
  }

  @Override
  public Ui align(Placement placement) {
    builder.options().align = Arguments.present(placement, "a placement");
    return this;
  }

  @Override
  public Ui disabled(boolean disabled) {
    builder.options().disabled = disabled;
    return this;
  }

  @Override
  public Ui theme(Theme theme) {
    builder.options().theme = Arguments.present(theme, "a theme");
    return this;
  }

  @Override
  public Ui color(int color) {
    Options options = builder.options();
    options.colored = true;
    options.color = color;
    return this;
  }

  @Override
  public Ui textSize(float size) {
    if (!(size >= 1 && size <= Metric.MAX)) {
      throw new UsageException(
          "a text size has to be from 1 to " + (int) Metric.MAX + ", not " + size);
    }
    builder.options().textSize = size;
    return this;
  }

  @Override
  public Ui monospace() {
    builder.options().monospace = true;
    return this;
  }

  @Override
  public Ui primary() {
    builder.options().primary = true;
    return this;
  }

  @Override
  public Ui icon(Sprite icon) {
    builder.options().icon = Arguments.present(icon, "an icon");
    return this;
  }

  @Override
  public Ui tooltip(CharSequence text) {
    Arguments.copy(text, builder.options().tooltip);
    return this;
  }

  @Override
  public Ui hint(CharSequence text) {
    Arguments.copy(text, builder.options().hint);
    return this;
  }

  @Override
  public Ui maxLength(int length) {
    if (length < 0 || length > Text.MAX_LENGTH) {
      throw new UsageException(
          "a text field's length has to be from 0 to " + Text.MAX_LENGTH + ", not " + length);
    }
    builder.options().maxLength = length;
    return this;
  }

  @Override
  public Ui password() {
    builder.options().password = true;
    return this;
  }

  @Override
  public Ui initiallyOpen() {
    builder.options().initiallyOpen = true;
    return this;
  }

  @Override
  public Ui stickToEnd() {
    builder.options().stickToEnd = true;
    return this;
  }

  @Override
  public boolean isHovered() {
    return last().holds(desk.mouse.over);
  }

  @Override
  public boolean isPressed() {
    return last().holds(desk.mouse.held) && desk.mouse.grip == Grip.WIDGET;
  }

  @Override
  public boolean isFocused() {
    Node node = last();
    Pane pane = desk.keyboard();
    return pane == node.pane && (node == node.pane().root || node.pane().focus == node.id);
  }

  @Override
  public boolean wasChanged() {
    return last().changed;
  }

  @Override
  public boolean wasSubmitted() {
    return last().submitted;
  }

  @Override
  public boolean wasRightClicked() {
    List<Gesture> gestures = desk.mailbox.within(last());
    return !gestures.isEmpty() && gestures.get(gestures.size() - 1) instanceof Gesture.RightClick;
  }

  @Override
  public float mouseX() {
    Node node = last();
    return node.pane().toX(desk.mouse.x) - node.x.start;
  }

  @Override
  public float mouseY() {
    Node node = last();
    return node.pane().toY(desk.mouse.y) - node.y.start;
  }

  @Override
  public void focus() {
    Node node = last();
    if (node.kind == Kind.WINDOW) {
      desk.raise(node.pane());
      desk.offerKeyboard(node.pane());
    } else if (node.focusable) {
      desk.focus(node, true);
      desk.offerKeyboard(node.pane());
    }
  }

  @Override
  public void blur() {
    if (isFocused()) {
      last().pane().focus = 0;
      desk.releaseKeyboard();
    }
  }

  @Override
  public int caret() {
    return lastField("caret()").caret();
  }

  @Override
  public void select(int anchor, int caret) {
    fields.select(lastField("select()"), anchor, caret);
  }

  @Override
  public boolean shortcut(Key key) {
    return claim(null, key);
  }

  @Override
  public boolean shortcut(Modifier modifier, Key key) {
    return claim(Arguments.present(modifier, "a shortcut's modifier"), key);
  }

  @Override
  public void awaitWindow() {
    builder.client();
    builder.bench.router.awaitWindow();
  }

  @Override
  public boolean wantsMouse() {
    builder.client();
    return desk.mouse.isCaptured()
        || (desk.mouse.grip == Grip.NONE && desk.mouse.offer != Grip.GAME);
  }

  @Override
  public boolean wantsText() {
    builder.client();
    Node focused = desk.focused();
    return focused != null && focused.kind == Kind.FIELD;
  }

  @Override
  public void setTheme(Theme theme) {
    builder.client().theme = Arguments.present(theme, "a theme");
  }

  private boolean claim(@Nullable Modifier modifier, Key key) {
    int code = Keys.code(modifier, Arguments.present(key, "a shortcut's key"));
    Pane pane = builder.parent().pane();
    pane.shortcuts.set(code);
    return desk.mailbox.takeShortcut(pane, code);
  }

  Node last() {
    Node last = builder.client().last;
    if (last == null) {
      throw new UsageException("no widget has been declared in this frame to ask about");
    }
    return last;
  }

  private TextEditor lastField(String call) {
    TextEditor editor = last().editor;
    if (editor == null) {
      throw new UsageException(call + " has to follow a textField()");
    }
    return editor;
  }
}
