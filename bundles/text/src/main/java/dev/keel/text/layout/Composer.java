package dev.keel.text.layout;

import dev.keel.api.support.PlainText;
import dev.keel.api.text.Box;
import dev.keel.api.text.LayoutData;
import dev.keel.api.text.Link;
import dev.keel.api.text.Text;
import dev.keel.api.text.TextLayout;
import dev.keel.text.font.ResolvedStyle;
import dev.keel.text.unicode.Boundaries;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Keeps a layout true to its source and its fonts. */
public final class Composer implements AutoCloseable {
  /** A longer text gets buffers of its own, so that they do not stay. */
  private static final int USUAL_LENGTH = 16_384;

  private static final int MAX_WARNINGS = 32;

  private final Boundaries boundaries;
  private final Typesetter typesetter;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private long laidOut;

  public Composer(Boundaries boundaries, Consumer<String> warnings) {
    this.warnings = warnings;
    this.boundaries = boundaries;
    typesetter = new Typesetter(boundaries);
  }

  public long laidOut() {
    return laidOut;
  }

  /** The characters of a text that bear on its layout: one more than are shown tells of a cut. */
  static int lengthOf(CharSequence text) {
    return Math.min(text.length(), Text.MAX_LENGTH + 1);
  }

  /** Whether a layout was made from this text. */
  public static boolean holds(LayoutData data, CharSequence text) {
    int length = lengthOf(text);
    boolean same = data.source.length() == length;
    for (int i = 0; i < length && same; i++) {
      same = data.source.charAt(i) == text.charAt(i);
    }
    return same;
  }

  /** Gives a layout another source, and leaves it to {@link #refresh}. */
  public static void assign(LayoutData data, CharSequence text, boolean markup, float width) {
    data.stamp = null;
    data.markup = markup;
    data.boxWidth = width;
    data.source.setLength(0);
    data.source.append(text, 0, lengthOf(text));
  }

  /** Lays out again, unless that would change nothing. */
  public void refresh(TextLayout layout, ResolvedStyle style) {
    LayoutData data = layout.data();
    if (data.stamp == style.stamp()) {
      return;
    }
    laidOut++;
    data.style = style.style();
    data.shown = null;
    data.links = List.of();
    data.spans.truncate(0);
    boolean tooLong = data.source.length() > Text.MAX_LENGTH;
    if (tooLong) {
      boolean inPair = Character.isHighSurrogate(data.source.charAt(Text.MAX_LENGTH - 1));
      data.shown = data.source.substring(0, Text.MAX_LENGTH - (inPair ? 1 : 0)) + '\ufffd';
      warn(
          ("the text " + PlainText.quote(data.source.substring(0, 40)) + " and so on is longer ")
              + ("than the limit of " + Text.MAX_LENGTH + " characters, and is cut there"));
    }
    CharSequence text = data.shown == null ? data.source : data.shown;
    List<Link> links = List.of();
    if (data.markup) {
      MarkupParser parser = new MarkupParser(text, data.spans);
      data.shown = parser.text();
      text = data.shown;
      links = parser.links();
      if (parser.problem() != null) {
        warn("in markup, " + parser.problem());
      }
    }
    if (text.length() <= USUAL_LENGTH) {
      typesetter.set(text, style, data);
    } else {
      try (Typesetter own = new Typesetter(boundaries)) {
        own.set(text, style, data);
      }
    }
    data.truncated |= tooLong;
    if (!links.isEmpty()) {
      data.links = links.stream().map(link -> locate(link, layout)).toList();
    }
    data.stamp = style.stamp();
  }

  @Override
  public void close() {
    typesetter.close();
  }

  private static Link locate(Link link, TextLayout layout) {
    float[] found = new float[4 * layout.selection(link.start(), link.end(), new float[0])];
    layout.selection(link.start(), link.end(), found);
    List<Box> boxes = new ArrayList<>();
    for (int at = 0; at < found.length; at += 4) {
      // Spaces at which a line was wrapped lie outside it.
      int line = layout.lineAt(found[at + 1]);
      float left = Math.max(found[at], layout.lineLeft(line));
      float right =
          Math.min(found[at] + found[at + 2], layout.lineLeft(line) + layout.lineWidth(line));
      if (left < right) {
        boxes.add(new Box(left, found[at + 1], right - left, found[at + 3]));
      }
    }
    return new Link(link.target(), link.start(), link.end(), boxes);
  }

  private void warn(String message) {
    if (warned.size() < MAX_WARNINGS && warned.add(message)) {
      warnings.accept(message);
    }
  }
}
