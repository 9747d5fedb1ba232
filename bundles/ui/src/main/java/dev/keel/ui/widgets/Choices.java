package dev.keel.ui.widgets;

import dev.keel.api.input.Key;
import dev.keel.api.text.Link;
import dev.keel.api.text.Markup;
import dev.keel.api.ui.Placement;
import dev.keel.ui.layout.Anatomy;
import dev.keel.ui.tree.Gesture;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Pane;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The widgets that are clicked: buttons, boxes, tabs, trees, links and drop-down lists. */
final class Choices {
  /** How many choices are measured for the width of a drop-down list. */
  private static final int MEASURED = 200;

  private final Builder builder;
  private final Windows windows;
  private final Lists lists;
  private List<? extends CharSequence> offered = List.of();
  private final IntFunction<CharSequence> offeredAt = this::choice;

  Choices(Builder builder, Windows windows, Lists lists) {
    this.builder = builder;
    this.windows = windows;
    this.lists = lists;
  }

  boolean button(CharSequence label) {
    boolean aligned = builder.options().align != null;
    Node node = builder.labelled(Kind.BUTTON, label);
    node.align = aligned ? node.align : Placement.CENTER;
    return builder.click(node) != null;
  }

  boolean checkBox(CharSequence label, boolean checked) {
    Node node = builder.labelled(Kind.CHECK, label);
    node.changed = builder.click(node) != null;
    node.on = checked != node.changed;
    return node.on;
  }

  boolean radio(CharSequence label, boolean chosen) {
    Node node = builder.labelled(Kind.RADIO, label);
    boolean clicked = builder.click(node) != null;
    node.on = chosen;
    node.changed = clicked && !chosen;
    return clicked;
  }

  boolean selectable(CharSequence label, boolean selected) {
    Node node = builder.labelled(Kind.SELECTABLE, label);
    Gesture.Click click = builder.click(node);
    node.on = selected;
    if (click != null) {
      node.changed = true;
      node.submitted = click.count() == 2 || click.count() == 0;
      for (Pane pane = node.pane(); pane != null && pane.isPopup(); pane = pane.opener) {
        pane.open = false;
      }
    }
    return click != null;
  }

  @Nullable String markup(Markup markup) {
    Node node = builder.add(Kind.MARKUP, "");
    node.markup = markup;
    Gesture.Click click = builder.click(node);
    if (click == null) {
      return null;
    }
    Link link =
        builder
            .bench
            .lettering
            .markup(node, node.x.size)
            .linkAt(click.x() - node.x.start, click.y() - node.y.start);
    return link == null ? null : link.target();
  }

  int tabs(int chosen, List<? extends CharSequence> labels) {
    Node bar = builder.add(Kind.TABS, "");
    bar.scope = bar.id;
    int now = stepped(bar, chosen, labels.size());
    for (int index = 0; index < labels.size(); index++) {
      Node tab = builder.part(bar, Kind.TAB, index);
      tab.align = Placement.CENTER;
      Arguments.copy(labels.get(index), tab.text);
      now = builder.click(tab) == null ? now : index;
    }
    int index = 0;
    for (Node tab = bar.first; tab != null; tab = tab.next) {
      tab.on = index++ == now;
    }
    bar.changed = now != chosen;
    return now;
  }

  boolean beginTree(CharSequence label, boolean selectable, boolean selected) {
    boolean initiallyOpen = builder.options().initiallyOpen;
    Node branch = builder.labelled(Kind.BRANCH, label);
    branch.on = selected;
    List<Gesture> gestures = builder.gestures(branch);
    for (int i = 0; i < gestures.size(); i++) {
      if (gestures.get(i) instanceof Gesture.Click click) {
        boolean onArrow =
            click.count() > 0 && click.x() < branch.x.start + Anatomy.rowIndent(branch);
        branch.toggled ^= !selectable || onArrow || click.count() == 2;
        branch.changed = !(selectable && onArrow);
      } else if (gestures.get(i) instanceof Gesture.Stroke) {
        branch.toggled ^= true;
        branch.changed = !selectable;
      }
    }
    branch.open = initiallyOpen != branch.toggled;
    if (branch.open) {
      Node children = builder.part(builder.parent(), Kind.TREE, branch.id);
      children.scope = branch.id;
      children.text.append(branch.text);
      children.theme = branch.theme;
      children.disabled = branch.disabled;
      builder.begin(children);
    }
    return branch.open;
  }

  int comboBox(CharSequence label, int chosen, List<? extends CharSequence> choices) {
    Node box = builder.captioned(Kind.COMBO, label);
    int now = stepped(box, chosen, choices.size());
    boolean opening = builder.click(box) != null && !choices.isEmpty();
    if (opening) {
      windows.open(Windows.popupId(box), box).value = now;
    }
    Node popup = windows.beginPopup(Windows.popupId(box), box);
    if (popup != null) {
      offered = choices;
      Node list;
      try {
        list = lists.chooser("", popup.value, choices.size(), offeredAt, opening);
      } finally {
        // The list may be of the plugin's own class.
        offered = List.of();
      }
      for (int i = 0; opening && i < Math.min(MEASURED, choices.size()); i++) {
        float width =
            builder.bench.lettering.width(box, Arguments.present(choices.get(i), "a choice"));
        list.reserve = Math.max(list.reserve, width + 2 * Anatomy.inset(box));
      }
      popup.value = list.value;
      if (list.submitted) {
        now = list.value;
        popup.pane().open = false;
      }
      builder.end(Kind.POPUP);
    }
    box.open = popup != null && popup.pane().open;
    Arguments.copy(now >= 0 && now < choices.size() ? choices.get(now) : "", box.text);
    box.changed = now != chosen;
    builder.client().last = box;
    return now;
  }

  private CharSequence choice(int index) {
    return offered.get(index);
  }

  /** Applies Left and Right to a choice, round and round. */
  private int stepped(Node node, int chosen, int count) {
    List<Gesture> gestures = builder.gestures(node);
    int now = chosen;
    for (int i = 0; i < gestures.size() && count > 0; i++) {
      if (gestures.get(i) instanceof Gesture.Stroke stroke) {
        boolean valid = now >= 0 && now < count;
        now = valid ? Math.floorMod(now + (stroke.key() == Key.LEFT ? -1 : 1), count) : 0;
      }
    }
    return now;
  }
}
