package dev.keel.ui.tree;

import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Panel.Trait;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A window or popup: the root of a tree, with its own units, place in the order, and focus. */
public final class Pane {
  public final Client client;
  public final Node root;
  public Panel panel = Panel.HUD;

  /** What a popup was opened from. */
  public @Nullable Pane opener;

  /** The id of the call that declares a popup, among several of one name; 0 until the next. */
  public long site;

  /** False for a popup that has been closed. */
  public boolean open = true;

  /** Within a layer, the greater is in front. */
  public long order;

  /** The pane with the greatest claim has the keyboard; 0 is no claim. */
  public long claim;

  // Its units: window units = origin + scale * own units

  public float scale = 1;
  public float originX;
  public float originY;
  public float screenWidth;
  public float screenHeight;

  /** Whether the screen has another size than in the build before. */
  public boolean screenChanged;

  // Where the user put a window, or the rectangle that a popup hangs below

  public boolean moved;
  public boolean resized;
  public float x;
  public float y;
  public float width;
  public float height;

  /** The widest that its content has been, so that a changing label does not shake it. */
  public float widest;

  /** How far it was set aside so as not to hide another window exactly. */
  public float cascade;

  // The keyboard

  /** The id of the focused node, or 0. */
  public long focus;

  /** Its place among the {@link #focusables}, and its kind, when it was last there. */
  public int focusIndex;

  public Kind focusKind = Kind.SPACE;

  /** Whether the next layout scrolls the focused node into view. */
  public boolean revealFocus;

  public final List<Node> focusables = new ArrayList<>();
  public final BitSet shortcuts = new BitSet();

  public Pane(Client client, Node root) {
    this.client = client;
    this.root = root;
  }

  public boolean isPopup() {
    return opener != null;
  }

  public boolean has(Trait trait) {
    return panel.has(trait);
  }

  /** Whether it always has a focused widget, and shows which. */
  public boolean isMenu() {
    return isPopup() || has(Trait.TAKES_KEYBOARD) || has(Trait.MODAL);
  }

  /** Itself, or the window that a popup belongs to. */
  public Pane window() {
    return opener == null ? this : opener.window();
  }

  /** Whether it is {@code other}, or led to that popup. */
  public boolean leadsTo(@Nullable Pane other) {
    return other != null && (other == this || leadsTo(other.opener));
  }

  public boolean isOpen() {
    return open && (opener == null || opener.isOpen());
  }

  public @Nullable Node focused() {
    Node node = focus == 0 ? null : client.nodes.find(focus);
    return node != null && node.pane == this && node.focusable && client.isCurrent(node)
        ? node
        : null;
  }

  public float toX(float windowX) {
    return (windowX - originX) / scale;
  }

  public float toY(float windowY) {
    return (windowY - originY) / scale;
  }
}
