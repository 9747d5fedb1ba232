package dev.keel.ui.tree;

import dev.keel.api.draw.Sprite;
import dev.keel.api.text.Markup;
import dev.keel.api.text.TextLayout;
import dev.keel.api.ui.Ink;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Painter;
import dev.keel.api.ui.Placement;
import dev.keel.api.ui.Theme;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One widget or container. It is the same object for as long as it is declared in every frame. */
public final class Node {
  // Identity

  public long id;
  public Kind kind = Kind.SPACE;

  /** What its own id was made from. */
  public long home;

  /** What the ids of its children are made from. */
  public long scope;

  /** The first and the latest build in which it was declared. */
  public long born;

  public long seen;

  /** How many others have asked for its id in the latest build. */
  public int twins;

  // The tree

  public @Nullable Pane pane;
  public @Nullable Node parent;
  public @Nullable Node first;
  public @Nullable Node last;
  public @Nullable Node next;
  public int children;

  /** Its index among its parent's children. */
  public int place;

  // What was declared

  public final StringBuilder text = new StringBuilder();
  public final StringBuilder hint = new StringBuilder(0);
  public final StringBuilder tooltip = new StringBuilder(0);
  public Theme theme = Theme.DARK;
  public Placement align = Placement.LEFT;
  public boolean colored;
  public int color;

  /** 0 for that of the theme. */
  public float textSize;

  public boolean monospace;
  public boolean bold;
  public boolean disabled;
  public boolean primary;
  public boolean focusable;
  public @Nullable Sprite picture;
  public @Nullable Markup markup;
  public transient @Nullable Painter painter;

  /** Checked, chosen or selected. */
  public boolean on;

  /** How far a slider or bar is filled. */
  public float fraction;

  /** A list's choice, or a picker's colour. */
  public int value;

  // What happened to it in the latest build

  public boolean changed;
  public boolean submitted;

  // Layout

  public final Span x = new Span();
  public final Span y = new Span();

  // What it remembers

  /** Whether a branch is the other way than it started. */
  public boolean toggled;

  public boolean open;

  /** The width that a slider leaves for its number. */
  public float reserve;

  /** Where a slider's knob was taken, from its middle. */
  public float grab;

  /** How far the highlights for the mouse and for a key have come, from 0 to 1. */
  public float glow;

  public float flash;
  public @Nullable Scroll scroll;
  public @Nullable TextEditor editor;
  public @Nullable TextLayout layout;
  public @Nullable Hsv hsv;

  public Pane pane() {
    return Objects.requireNonNull(pane);
  }

  public Scroll scroll() {
    if (scroll == null) {
      scroll = new Scroll();
    }
    return scroll;
  }

  public Span span(boolean horizontal) {
    return horizontal ? x : y;
  }

  public float metric(Metric metric) {
    return theme.get(metric);
  }

  public int ink(Ink ink) {
    return theme.get(ink);
  }

  /** The size of its text. */
  public float em() {
    return textSize > 0 ? textSize : metric(Metric.TEXT_SIZE);
  }

  public boolean contains(float pointX, float pointY) {
    return x.contains(pointX) && y.contains(pointY);
  }

  /** Whether it is {@code other}, or has it among its descendants. */
  public boolean holds(@Nullable Node other) {
    for (Node node = other; node != null; node = node.parent) {
      if (node == this) {
        return true;
      }
    }
    return false;
  }

  public void append(Node child) {
    child.parent = this;
    if (last == null) {
      first = child;
    } else {
      last.next = child;
    }
    last = child;
    child.place = children++;
  }

  public void unlink() {
    parent = null;
    first = null;
    last = null;
    next = null;
    children = 0;
  }

  /** Whether the user would miss something if it were forgotten while it is not shown. */
  boolean isWorthKeeping() {
    return kind == Kind.WINDOW
        || toggled
        || (scroll != null && scroll.isMoved())
        || (editor != null && editor.hasHistory());
  }

  /** Lets go of what was declared for it, so that a closed window holds no texture or font. */
  void rest() {
    unlink();
    picture = null;
    markup = null;
    theme = Theme.DARK;
    layout = null;
  }

  /** Makes it fit to be another node. */
  void forget() {
    rest();
    pane = null;
    scroll = null;
    editor = null;
    hsv = null;
    toggled = false;
    open = false;
    value = 0;
    reserve = 0;
    grab = 0;
    glow = 0;
    flash = 0;
    x.size = 0;
    y.size = 0;
  }
}
