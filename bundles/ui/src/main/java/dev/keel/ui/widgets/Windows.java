package dev.keel.ui.widgets;

import dev.keel.api.UsageException;
import dev.keel.api.support.PlainText;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Panel.Trait;
import dev.keel.api.ui.Placement;
import dev.keel.ui.tree.Client;
import dev.keel.ui.tree.Desk;
import dev.keel.ui.tree.Ids;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Options;
import dev.keel.ui.tree.Pane;
import org.jspecify.annotations.Nullable;

/** Windows and popups. */
final class Windows {
  private final Builder builder;
  private final Desk desk;

  Windows(Builder builder) {
    this.builder = builder;
    this.desk = builder.desk;
  }

  void beginWindow(CharSequence title, Panel panel) {
    Client client = builder.client();
    Arguments.present(title, "a window's title");
    Arguments.present(panel, "a window's panel");
    if (!client.open.isEmpty()) {
      Node unended = client.open.get(client.open.size() - 1);
      throw new UsageException(
          "the window "
              + PlainText.quote(title.toString())
              + " was begun inside "
              + Client.describe(unended)
              + ", which needs "
              + Client.endOf(unended.kind)
              + " first");
    }
    Options options = client.options;
    Node root =
        builder.claim(Ids.mix(2, options.identified ? options.id : Ids.of(title)), Kind.WINDOW);
    Pane pane = builder.show(root, panel);
    builder.apply(root, null);
    Arguments.copy(title, root.text);
    if (!root.open) {
      root.open = true;
      appear(pane);
    }
    if (panel.has(Trait.TITLE)) {
      addTitleBar(root);
    }
    builder.body(root);
    client.last = builder.begin(root);
  }

  boolean wasCloseClicked() {
    Node bar = builder.enclosing(Kind.WINDOW, "wasCloseClicked()").first;
    Node close = bar == null || bar.kind != Kind.TITLE_BAR ? null : bar.last;
    return close != null && builder.click(close) != null;
  }

  /** The id of a popup that the plugin names. It is the same anywhere in a window. */
  long popupId(CharSequence name) {
    return Ids.mix(
        builder.parent().pane().window().root.id, Ids.of(Arguments.present(name, "a popup's id")));
  }

  /** The id of a widget's own popup. */
  static long popupId(Node widget) {
    return Ids.mix(widget.id, -1);
  }

  /** Opens a popup below a widget, or with null at the mouse. Returns its root. */
  Node open(long id, @Nullable Node below) {
    Client client = builder.client();
    Pane opener = builder.parent().pane();
    Node root = client.nodes.find(id);
    if (root == null) {
      root = client.nodes.add(id, Kind.POPUP, desk.build);
      root.pane = new Pane(client, root);
    }
    Pane pane = root.pane();
    if (pane.leadsTo(opener)) {
      return root;
    }
    // It may be declared before this call, and so only in the next frame.
    root.born = desk.build;
    pane.opener = opener;
    pane.site = 0;
    pane.open = true;
    pane.focus = 0;
    desk.raise(pane);
    desk.giveKeyboard(pane);
    pane.x = opener.toX(desk.mouse.x);
    pane.y = opener.toY(desk.mouse.y);
    pane.width = 0;
    pane.height = 0;
    if (below != null) {
      hang(pane, below);
    }
    return root;
  }

  /**
   * Begins a popup that the plugin names. Each entry of a loop may declare one of the same name, so
   * it stays with the first call that follows its opening.
   */
  boolean beginNamedPopup(CharSequence name) {
    long id = popupId(name);
    long site = builder.site(id);
    Node root = builder.client().nodes.find(id);
    if (root != null && root.pane().site == 0) {
      root.pane().site = site;
    }
    if (root == null || root.pane().site != site || beginPopup(id, null) == null) {
      builder.options().clear();
      return false;
    }
    Arguments.copy(name, root.text);
    return true;
  }

  /** Begins a popup if it is open, and returns its root. A widget's own follows that widget. */
  @Nullable Node beginPopup(long id, @Nullable Node widget) {
    Node outer = builder.parent();
    Node root = builder.client().nodes.find(id);
    boolean abandoned =
        root != null && root.born < desk.build - 1 && !builder.client().isCurrent(root);
    if (root != null && (abandoned || (widget != null && widget.disabled))) {
      root.pane().open = false;
    }
    if (root == null || !root.pane().open || root.seen == desk.build) {
      builder.options().clear();
      return null;
    }
    builder.claim(id, Kind.POPUP);
    Pane pane = builder.show(root, outer.pane().panel);
    pane.opener = outer.pane();
    Options options = builder.options();
    if (widget != null) {
      hang(pane, widget);
    }
    if (options.align == null) {
      options.align = Placement.LEFT;
    }
    builder.apply(root, widget == null ? outer : widget);
    builder.body(root);
    return builder.begin(root);
  }

  private static void hang(Pane popup, Node widget) {
    popup.x = widget.x.start;
    popup.y = widget.y.start;
    popup.width = widget.kind == Kind.COMBO ? widget.x.size : 0;
    popup.height = widget.y.size;
  }

  private void appear(Pane pane) {
    desk.raise(pane);
    pane.focus = 0;
    pane.claim = 0;
    if (pane.isMenu()) {
      desk.offerKeyboard(pane);
    }
  }

  private void addTitleBar(Node root) {
    Node bar = builder.part(root, Kind.TITLE_BAR, 0);
    bar.scope = bar.id;
    bar.align = Placement.LEFT;
    bar.disabled = false;
    bar.monospace = false;
    Node title = builder.part(bar, Kind.LABEL, 0);
    title.text.append(root.text);
    title.picture = root.picture;
    title.bold = true;
    title.x.grows = true;
    if (root.pane().has(Trait.CLOSABLE)) {
      builder.part(bar, Kind.CLOSE, 0);
    }
  }
}
