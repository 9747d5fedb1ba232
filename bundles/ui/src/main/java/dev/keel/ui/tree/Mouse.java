package dev.keel.ui.tree;

import org.jspecify.annotations.Nullable;

/** Where the mouse is and what it is doing, as far as its events have been handled. */
public final class Mouse {
  /** What the left button holds. */
  public enum Grip {
    NONE,
    /** It went down on the game. */
    GAME,
    /** It went down on a part of the UI that does nothing. */
    IDLE,
    WIDGET,
    WINDOW,
    EDGES,
    THUMB_X,
    THUMB_Y
  }

  public static final int LEFT_EDGE = 1;
  public static final int RIGHT_EDGE = 2;
  public static final int TOP_EDGE = 4;
  public static final int BOTTOM_EDGE = 8;

  /** In window units. It is nowhere until its first event. */
  public float x = -1e6f;

  public float y = -1e6f;

  /** The innermost node below it. */
  public @Nullable Node over;

  /** What a press would take hold of, and of which node. */
  public Grip offer = Grip.GAME;

  public @Nullable Node target;
  public int edges;

  /** When it came to rest on the node that it is over. */
  public double restingSince;

  /** Where it was then, for a tooltip. */
  public float restX;

  public float restY;

  public Grip grip = Grip.NONE;
  public @Nullable Node held;

  /** How far the mouse is from the corner, edge or thumb that it holds. */
  public float grabX;

  public float grabY;

  // The latest press

  public float pressX;
  public float pressY;
  public double pressTime = -1;
  public int presses;

  /** Whether it holds something of the UI. */
  public boolean isCaptured() {
    return grip != Grip.NONE && grip != Grip.GAME;
  }

  /** Lets go of a node that is no longer shown, before it is reused. */
  public void dropIfGone() {
    if (held != null) {
      Client client = held.pane().client;
      if (client.owner.isRemoved() || !client.isCurrent(held) || held.disabled) {
        held = null;
        grip = Grip.IDLE;
      }
    }
  }

  public boolean holds(Node node) {
    return grip == Grip.WIDGET && held == node;
  }
}
