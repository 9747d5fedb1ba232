package dev.keel.ui.tree;

import dev.keel.api.Owner;
import dev.keel.api.support.PlainText;
import dev.keel.api.ui.Theme;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One bundle's part of the UI, over all of its versions. No mistake of it reaches another. */
public final class Client {
  public final Owner owner;
  public final NodeTable nodes = new NodeTable();
  public final Options options = new Options();
  public Theme theme = Theme.DARK;

  // The build under way

  /** The containers that have been begun and not ended, outermost first. */
  public final List<Node> open = new ArrayList<>();

  public final List<Pane> panes = new ArrayList<>();

  /** Where widgets outside any window go. */
  public @Nullable Node loose;

  /** What queries refer to. */
  public @Nullable Node last;

  /** The latest build that counts as what the bundle meant to show. */
  private long settled;

  /** Whether it has failed or been swapped, and has shown nothing since. */
  private boolean away;

  private long starts;
  private @Nullable String mistake;

  Client(Owner owner, long build) {
    this.owner = owner;
    this.settled = build - 1;
    this.starts = owner.starts();
  }

  /** Whether a node has been shown without a break, frames lost to a failure aside. */
  public boolean isCurrent(Node node) {
    return node.seen >= settled && node.seen >= 0;
  }

  /** What this version did wrong in an earlier frame, once. */
  public @Nullable String takeMistake() {
    String found = mistake;
    mistake = null;
    return found != null && owner.starts() == starts ? found : null;
  }

  /** Ends its build, and adds its panes to those to show, unless it left something open. */
  public void finish(long build, List<Pane> shown) {
    boolean restarted = owner.starts() != starts;
    starts = owner.starts();
    if (restarted) {
      mistake = null;
    }
    if (!open.isEmpty()) {
      Node unended = open.get(open.size() - 1);
      mistake = describe(unended) + " was begun and not ended; call " + endOf(unended.kind);
      away = true;
    } else if (panes.isEmpty()) {
      away |= restarted;
    } else {
      away = false;
      for (int i = 0; i < panes.size(); i++) {
        shown.add(panes.get(i));
      }
    }
    if (!away) {
      settled = build;
    }
    open.clear();
    panes.clear();
    options.clear();
    loose = null;
    last = null;
  }

  public void sweep() {
    nodes.sweep(settled);
  }

  /** Names an open container for a message, with the window that it is in. */
  public static String describe(Node container) {
    Node root = container.pane().root;
    String pane = (root.kind == Kind.POPUP ? "the popup " : "the window ") + quoted(root);
    String where = root.text.isEmpty() ? "" : " in " + pane;
    return switch (container.kind) {
      case WINDOW, POPUP -> pane;
      case ROW -> "a row" + where;
      case SCROLL -> "the scroll area " + quoted(container) + where;
      case LIST -> "the list " + quoted(container) + where;
      case TREE -> "the tree " + quoted(container) + where;
      default -> "a column" + where;
    };
  }

  /** The call that ends a kind of container. */
  public static String endOf(Kind kind) {
    return switch (kind) {
      case WINDOW -> "endWindow()";
      case POPUP -> "endPopup()";
      case ROW -> "endRow()";
      case SCROLL -> "endScroll()";
      case LIST -> "endList()";
      case TREE -> "endTree()";
      default -> "endColumn()";
    };
  }

  private static String quoted(Node node) {
    return PlainText.quote(node.text.toString());
  }
}
