package dev.keel.ui.widgets;

import dev.keel.api.Owner;
import dev.keel.api.UsageException;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Placement;
import dev.keel.ui.layout.PanePlaces;
import dev.keel.ui.tree.Client;
import dev.keel.ui.tree.Desk;
import dev.keel.ui.tree.Gesture;
import dev.keel.ui.tree.Ids;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Options;
import dev.keel.ui.tree.Pane;
import dev.keel.ui.tree.Span;
import java.util.List;
import java.util.Objects;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** Builds one bundle's tree: finds each node by its id, and checks that containers are ended. */
final class Builder {
  private static final int MAX_DEPTH = 200;
  private static final Options PLAIN = new Options();
  private static final Panel LOOSE = Panel.HUD.at(8, 8);

  final Workbench bench;
  final Desk desk;
  private final Owner owner;
  private final Vector2f point = new Vector2f();
  private @Nullable Client client;

  Builder(Workbench bench, Owner owner) {
    this.bench = bench;
    this.desk = bench.desk;
    this.owner = owner;
  }

  /** Every call passes here, which is where a plugin hears of an earlier frame's mistake. */
  Client client() {
    if (Thread.currentThread() != bench.frameThread) {
      throw new UsageException("Ui can be used on the frame thread only");
    } else if (bench.painting) {
      throw new UsageException(
          "a Painter cannot use Ui; declare widgets in an update or draw callback");
    }
    if (client == null) {
      client = desk.clientOf(owner);
    }
    String mistake = client.takeMistake();
    if (mistake != null) {
      throw new UsageException(mistake);
    }
    return client;
  }

  Options options() {
    return client().options;
  }

  /** The container that the next node goes into. */
  Node parent() {
    Client own = client();
    if (!own.open.isEmpty()) {
      Node top = own.open.get(own.open.size() - 1);
      return top.kind == Kind.WINDOW || top.kind == Kind.POPUP
          ? Objects.requireNonNull(top.last)
          : top;
    }
    if (own.loose == null) {
      Node root = claim(Ids.mix(1, 0), Kind.WINDOW);
      Pane pane = show(root, LOOSE);
      if (!root.open) {
        root.open = true;
        pane.claim = 0;
      }
      PLAIN.style(root, null, own.theme);
      own.loose = body(root);
    }
    return own.loose;
  }

  /** Declares a widget that is known by {@code key}, with the options that were asked for. */
  Node add(Kind kind, CharSequence key) {
    Node parent = parent();
    Options options = options();
    boolean named = options.identified || !key.isEmpty();
    // A row of a list is known by its number, unless its container says whose it is.
    boolean entry = options.identified && (kind == Kind.ROW || kind == Kind.COLUMN);
    long scope = entry ? parent.scope : scopeIn(parent);
    Node node = attach(parent, scope, kind, options.identified ? options.id : Ids.of(key));
    if (named) {
      node.scope = node.id;
    }
    apply(node, parent);
    client().last = node;
    return node;
  }

  /** Declares a widget that shows the label by which it is known. */
  Node labelled(Kind kind, CharSequence label) {
    boolean identified = options().identified;
    Node node = add(kind, Arguments.present(label, "a label"));
    Arguments.copy(label, node.text);
    if (node.born == desk.build && kind == Kind.BUTTON && !identified) {
      Succession.inherit(desk, node);
    }
    return node;
  }

  /** Declares a control, with its label as a caption to its left. */
  Node captioned(Kind kind, CharSequence label) {
    if (Arguments.present(label, "a label").isEmpty()) {
      return add(kind, label);
    }
    Node outer = parent();
    Options options = options();
    Node form = attach(outer, Kind.FORM, 0);
    options.style(form, outer, outer.theme);
    form.align = Placement.LEFT;
    form.span(outer.kind.isRow()).grows = options.grow;
    form.tooltip.append(options.tooltip);
    Arguments.copy(label, part(form, Kind.LABEL, 0).text);
    Node control = attach(form, kind, options.identified ? options.id : Ids.of(label));
    control.scope = control.id;
    apply(control, form);
    control.x.grows = control.x.fixed == Span.AUTO;
    client().last = control;
    return control;
  }

  /** Identifies a call that declares nothing here, as if it were a widget known by {@code key}. */
  long site(long key) {
    return claim(Ids.mix(scopeIn(parent()), key), Kind.SPACE).id;
  }

  /** Declares a piece of a widget, which takes no options. */
  Node part(Node parent, Kind kind, long key) {
    Node node = attach(parent, kind, key);
    PLAIN.style(node, parent, parent.theme);
    node.focusable &= !node.disabled;
    return node;
  }

  /** Declares the scrolling content of a window or popup. */
  Node body(Node root) {
    Node body = part(root, Kind.BODY, 0);
    body.y.grows = true;
    body.scroll();
    return body;
  }

  /** Gives a node the options that were asked for, and uses them up. */
  void apply(Node node, @Nullable Node outer) {
    Options options = options();
    options.style(node, outer, client().theme);
    node.x.fixed = options.width;
    node.y.fixed = options.height;
    Span along = node.span(outer != null && outer.kind.isRow());
    along.grows = options.grow && along.fixed == Span.AUTO;
    node.primary = options.primary;
    node.picture = options.icon;
    node.tooltip.append(options.tooltip);
    node.hint.append(options.hint);
    node.focusable &= !node.disabled;
    options.clear();
  }

  /** Finds or makes the node for an id, and clears what was declared for it before. */
  Node claim(long id, Kind kind) {
    Client own = client();
    Node node = own.nodes.find(id);
    long free = id;
    while (node != null && node.seen == desk.build) {
      free = Ids.mix(node.id, ++node.twins);
      node = own.nodes.find(free);
    }
    if (node == null) {
      node = own.nodes.add(free, kind, desk.build);
    } else if (!own.isCurrent(node)) {
      node.y.size = 0;
      node.glow = 0;
      node.flash = 0;
    }
    node.open &= kind != Kind.WINDOW || own.isCurrent(node);
    node.seen = desk.build;
    node.scope = node.id;
    node.twins = 0;
    node.unlink();
    node.text.setLength(0);
    node.hint.setLength(0);
    node.tooltip.setLength(0);
    node.x.fixed = Span.AUTO;
    node.y.fixed = Span.AUTO;
    node.x.grows = false;
    node.y.grows = false;
    node.focusable = kind.isFocusable();
    node.picture = null;
    node.bold = false;
    node.primary = false;
    node.on = false;
    node.changed = false;
    node.submitted = false;
    return node;
  }

  /** Makes a node the root of a pane that this build shows. */
  Pane show(Node root, Panel panel) {
    if (root.pane == null) {
      root.pane = new Pane(client(), root);
    }
    Pane pane = root.pane;
    pane.panel = panel;
    pane.shortcuts.clear();
    PanePlaces.setUnits(pane, bench.frame, bench.zoom, point);
    client().panes.add(pane);
    return pane;
  }

  Node begin(Node container) {
    Client own = client();
    if (own.open.size() == MAX_DEPTH) {
      throw new UsageException(
          "containers nest " + MAX_DEPTH + " deep at most; is an end missing in a loop?");
    }
    own.open.add(container);
    return container;
  }

  Node end(Kind kind) {
    Node container = innermost(kind, Client.endOf(kind));
    Client own = client();
    own.open.remove(own.open.size() - 1);
    own.last = container;
    return container;
  }

  /** The innermost open container, which has to be of this kind for {@code call} to make sense. */
  Node innermost(Kind kind, String call) {
    List<Node> open = client().open;
    if (open.isEmpty()) {
      throw new UsageException(call + " was called, but nothing has been begun");
    }
    Node top = open.get(open.size() - 1);
    if (top.kind != kind) {
      throw new UsageException(
          call
              + " was called inside "
              + Client.describe(top)
              + ", which needs "
              + Client.endOf(top.kind)
              + " first");
    }
    return top;
  }

  /** The nearest open container of a kind, however deep in it the caller is. */
  Node enclosing(Kind kind, String call) {
    List<Node> open = client().open;
    for (int i = open.size() - 1; i >= 0; i--) {
      if (open.get(i).kind == kind) {
        return open.get(i);
      }
    }
    throw new UsageException(
        call + " has to be called before the " + Client.endOf(kind) + " of what it refers to");
  }

  List<Gesture> gestures(Node node) {
    return desk.mailbox.of(node);
  }

  /** The click that a node got, if any. There is at most one in a frame. */
  Gesture.@Nullable Click click(Node node) {
    List<Gesture> gestures = gestures(node);
    for (int i = 0; i < gestures.size(); i++) {
      if (gestures.get(i) instanceof Gesture.Click click) {
        return click;
      }
    }
    return null;
  }

  private static long scopeIn(Node parent) {
    return parent.kind == Kind.LIST
        ? Ids.mix(parent.id, (long) parent.scroll().firstRow + parent.children)
        : parent.scope;
  }

  private Node attach(Node parent, Kind kind, long key) {
    return attach(parent, scopeIn(parent), kind, key);
  }

  /** Rows and columns pass their scope on, so that rearranging them loses no widget's state. */
  private Node attach(Node parent, long scope, Kind kind, long key) {
    Node node = claim(Ids.mix(Ids.mix(scope, kind.name().hashCode()), key), kind);
    node.home = scope;
    node.scope = scope;
    node.pane = parent.pane;
    parent.append(node);
    return node;
  }
}
