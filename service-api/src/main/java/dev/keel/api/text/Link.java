package dev.keel.api.text;

import java.util.List;

/**
 * A link in laid-out {@link Markup}. What its target means is up to the game. It is immutable.
 *
 * @param start its first index in {@link TextLayout#text}
 * @param end the index after its last
 * @param boxes where it lies in the layout: one for each line and direction
 */
public record Link(String target, int start, int end, List<Box> boxes) {
  /** Copies the list. */
  public Link {
    boxes = List.copyOf(boxes);
  }
}
