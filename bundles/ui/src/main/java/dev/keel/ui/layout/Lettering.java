package dev.keel.ui.layout;

import dev.keel.api.text.Align;
import dev.keel.api.text.Font;
import dev.keel.api.text.FontMetrics;
import dev.keel.api.text.Text;
import dev.keel.api.text.TextLayout;
import dev.keel.api.text.TextStyle;
import dev.keel.api.text.Wrap;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Placement;
import dev.keel.ui.tree.Graphemes;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Chooses and measures the text of nodes. Styles are made once and found again. */
public final class Lettering implements Graphemes {
  private static final int MAX_STYLES = 128;

  private enum Flow {
    CUT,
    WRAPPED,
    ENDLESS
  }

  private record Known(Font font, float size, Placement align, Flow flow, TextStyle style) {}

  private final Text text;
  private final List<Known> known = new ArrayList<>();

  public Lettering(Text text) {
    this.text = text;
  }

  public Text text() {
    return text;
  }

  /** The style of a node's own text. */
  public TextStyle style(Node node) {
    boolean wraps = node.kind == Kind.PARAGRAPH || node.kind == Kind.MARKUP;
    return find(node, node.align, wraps ? Flow.WRAPPED : Flow.CUT);
  }

  /** One line in a node's font. */
  public TextStyle line(Node node, Placement align) {
    return find(node, align, Flow.CUT);
  }

  /** The style of a node's tooltip, which is its theme's whatever the node's own is. */
  public TextStyle note(Node node) {
    Font font = Objects.requireNonNullElse(node.theme.font(), Font.SANS);
    return find(
        font, Math.round(node.metric(Metric.TEXT_SIZE) * 0.93f), Placement.LEFT, Flow.WRAPPED);
  }

  /** A width in which the text is sure not to be cut. */
  public float width(Node node, CharSequence content) {
    return content.isEmpty() ? 0 : (float) Math.ceil(text.width(content, style(node)));
  }

  public FontMetrics metrics(Node node) {
    return text.metrics(style(node));
  }

  public float lineHeight(Node node) {
    return (float) Math.ceil(metrics(node).lineHeight());
  }

  public TextLayout markup(Node node, float width) {
    return text.layout(Objects.requireNonNull(node.markup), style(node), width);
  }

  /** Lays out what a text field holds now, on one line whatever that is. */
  public TextLayout field(Node node) {
    String content = Objects.requireNonNull(node.editor).shown(Text.MAX_LENGTH, this);
    if (node.layout == null) {
      node.layout = new TextLayout();
    }
    return text.layout(
        content, find(node, Placement.LEFT, Flow.ENDLESS), Text.UNLIMITED, node.layout);
  }

  @Override
  public int after(String content, int index) {
    return text.graphemeAfter(content, index);
  }

  @Override
  public int before(String content, int index) {
    return text.graphemeBefore(content, index);
  }

  private TextStyle find(Node node, Placement align, Flow flow) {
    return find(fontOf(node), node.em(), align, flow);
  }

  @SuppressWarnings("ReferenceEquality") // An equal font only costs one more entry.
  private TextStyle find(Font font, float size, Placement align, Flow flow) {
    for (int i = 0; i < known.size(); i++) {
      Known each = known.get(i);
      if (each.font == font && each.size == size && each.align == align && each.flow == flow) {
        return each.style;
      }
    }
    TextStyle plain =
        TextStyle.of(font, size)
            .withAlign(
                switch (align) {
                  case LEFT -> flow == Flow.WRAPPED ? Align.START : Align.LEFT;
                  case CENTER -> Align.CENTER;
                  case RIGHT -> Align.RIGHT;
                });
    TextStyle style =
        switch (flow) {
          case CUT -> plain.onOneLine();
          case WRAPPED -> plain.withLineSpacing(font == Font.MONO ? 1 : 1.15f);
          case ENDLESS -> plain.withWrap(Wrap.NONE);
        };
    if (known.size() == MAX_STYLES) {
      known.clear();
    }
    known.add(new Known(font, size, align, flow, style));
    return style;
  }

  private static Font fontOf(Node node) {
    Font themed = node.theme.font();
    if (node.monospace) {
      return Font.MONO;
    }
    return themed != null ? themed : node.bold ? Font.BOLD : Font.SANS;
  }
}
