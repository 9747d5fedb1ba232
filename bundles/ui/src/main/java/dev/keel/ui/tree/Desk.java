package dev.keel.ui.tree;

import dev.keel.api.Owner;
import dev.keel.api.ui.Panel.Trait;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every bundle's windows, their order, and which of them has the keyboard. */
public final class Desk {
  public final List<Client> clients = new ArrayList<>();

  /** What was painted last, from back to front. */
  public final List<Pane> shown = new ArrayList<>();

  public final Mailbox mailbox = new Mailbox();
  public final Mouse mouse = new Mouse();

  /** The number of the build under way. There is one in each frame. */
  public long build = 1;

  /** Seconds, which pass while the game is paused too. */
  public double time;

  /** Whether a key was used more recently than the mouse, so that the focus is to be marked. */
  public boolean navigating;

  /** When the caret last moved. */
  public double caretTime;

  private long stamp;

  public Client clientOf(Owner owner) {
    for (int i = 0; i < clients.size(); i++) {
      if (clients.get(i).owner == owner) {
        return clients.get(i);
      }
    }
    Client client = new Client(owner, build);
    clients.add(client);
    return client;
  }

  public void raise(Pane pane) {
    pane.order = ++stamp;
  }

  /** Puts {@link #shown} in order. It is nearly in order already, and short. */
  public void sort() {
    for (int i = 1; i < shown.size(); i++) {
      for (int at = i; at > 0 && isBehind(shown.get(at), shown.get(at - 1)); at--) {
        shown.set(at, shown.set(at - 1, shown.get(at)));
      }
    }
  }

  /** The pane that keys go to, if any. */
  public @Nullable Pane keyboard() {
    return keyboard(false);
  }

  /** The pane that keys would go to after a click on the game. */
  public @Nullable Pane keyboardAtRest() {
    return keyboard(true);
  }

  /** The node that keys go to, if any. */
  public @Nullable Node focused() {
    Pane pane = keyboard();
    return pane == null ? null : pane.focused();
  }

  /** Gives a pane the keyboard at the user's wish. */
  public void giveKeyboard(Pane pane) {
    pane.claim = ++stamp;
  }

  /** Gives a pane the keyboard at a plugin's wish, which takes it from no higher layer. */
  public void offerKeyboard(Pane pane) {
    Pane holder = keyboard();
    giveKeyboard(pane);
    if (holder != null && (holder.panel.layer() > pane.panel.layer() || pane.leadsTo(holder))) {
      giveKeyboard(holder);
    }
  }

  /** Takes the keyboard from every window that only had it for a click. */
  public void releaseKeyboard() {
    for (int i = 0; i < shown.size(); i++) {
      if (!shown.get(i).isMenu()) {
        shown.get(i).claim = 0;
      }
    }
  }

  /** Moves the focus within a node's pane. */
  public void focus(Node node, boolean reveal) {
    Pane pane = node.pane();
    if (pane.focus != node.id) {
      pane.focus = node.id;
      pane.revealFocus = reveal;
      caretTime = time;
    }
  }

  private @Nullable Pane keyboard(boolean menusOnly) {
    Pane best = null;
    for (int i = shown.size() - 1; i >= 0; i--) {
      Pane pane = shown.get(i);
      boolean counts = menusOnly ? pane.isMenu() && !pane.isPopup() : pane.isOpen();
      if (counts && !pane.has(Trait.PASSIVE)) {
        if (pane.claim > (best == null ? 0 : best.claim)) {
          best = pane;
        }
        if (!pane.isPopup() && pane.has(Trait.MODAL)) {
          break;
        }
      }
    }
    return best;
  }

  private static boolean isBehind(Pane one, Pane other) {
    if (one.panel.layer() != other.panel.layer()) {
      return one.panel.layer() < other.panel.layer();
    }
    Pane window = one.window();
    Pane otherWindow = other.window();
    if (window == otherWindow) {
      return one.isPopup() == other.isPopup() ? one.order < other.order : other.isPopup();
    }
    // A HUD that appears late must not cover an open window.
    if (isFloating(window) != isFloating(otherWindow)) {
      return isFloating(otherWindow);
    }
    return window.order < otherWindow.order;
  }

  private static boolean isFloating(Pane window) {
    return window.has(Trait.BACKGROUND) || window.isMenu();
  }
}
