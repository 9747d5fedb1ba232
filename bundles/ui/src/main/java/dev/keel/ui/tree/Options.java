package dev.keel.ui.tree;

import dev.keel.api.draw.Sprite;
import dev.keel.api.ui.Placement;
import dev.keel.api.ui.Theme;
import org.jspecify.annotations.Nullable;

/** What has been asked for the next node. */
public final class Options {
  public static final int DEFAULT_MAX_LENGTH = 65_536;

  public boolean identified;
  public long id;
  public float width = Span.AUTO;
  public float height = Span.AUTO;
  public boolean grow;
  public @Nullable Placement align;
  public boolean disabled;
  public @Nullable Theme theme;
  public boolean colored;
  public int color;
  public float textSize;
  public boolean monospace;
  public boolean primary;
  public @Nullable Sprite icon;
  public final StringBuilder tooltip = new StringBuilder();
  public final StringBuilder hint = new StringBuilder();
  public int maxLength = DEFAULT_MAX_LENGTH;
  public boolean password;
  public boolean initiallyOpen;
  public boolean stickToEnd;

  public void clear() {
    identified = false;
    width = Span.AUTO;
    height = Span.AUTO;
    grow = false;
    align = null;
    disabled = false;
    theme = null;
    colored = false;
    textSize = 0;
    monospace = false;
    primary = false;
    icon = null;
    tooltip.setLength(0);
    hint.setLength(0);
    maxLength = DEFAULT_MAX_LENGTH;
    password = false;
    initiallyOpen = false;
    stickToEnd = false;
  }

  /** Gives a node the look that was asked for, and for the rest that of {@code outer}. */
  public void style(Node node, @Nullable Node outer, Theme standard) {
    node.theme = theme != null ? theme : outer != null ? outer.theme : standard;
    node.align = align != null ? align : outer != null ? outer.align : Placement.LEFT;
    node.disabled = disabled || (outer != null && outer.disabled);
    node.monospace = monospace || (outer != null && outer.monospace);
    node.textSize = textSize > 0 || outer == null ? textSize : outer.textSize;
    node.colored = colored || (outer != null && outer.colored);
    node.color = colored || outer == null ? color : outer.color;
  }
}
