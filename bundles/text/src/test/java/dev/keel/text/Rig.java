package dev.keel.text;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Pixels;
import dev.keel.api.text.Font;
import dev.keel.api.text.TextLayout;
import dev.keel.api.text.TextStyle;
import dev.keel.text.font.BuiltInFonts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The service with a draw list, and frames that the test ends. */
final class Rig implements AutoCloseable {
  final DrawList list = new DrawList();
  final Canvas canvas = new Canvas(list);
  final TextService text;
  final List<String> warnings = new ArrayList<>();
  private long frame;

  /** What one quad shows: its place in the canvas's coordinates, and its texels. */
  record Quad(
      float x, float y, float width, float height, int color, int columns, List<Integer> texels) {
    /** The alpha as rows of {@code #}, {@code +} and {@code .}, for full, partial and none. */
    String art() {
      StringBuilder art = new StringBuilder();
      for (int i = 0; i < texels.size(); i++) {
        int alpha = texels.get(i) & 0xff;
        art.append(alpha == 255 ? '#' : alpha == 0 ? '.' : '+')
            .append((i + 1) % columns == 0 ? "\n" : "");
      }
      return art.toString();
    }

    double ink() {
      return texels.stream().mapToInt(texel -> texel & 0xff).sum() / 255.0;
    }
  }

  Rig() {
    this(16);
  }

  Rig(int atlasMebibytes) {
    text =
        new TextService(
            () -> frame,
            new TextSettings((long) atlasMebibytes << 20, true, 1, 1_000_000),
            new BuiltInFonts(),
            warnings::add);
  }

  void nextFrame() {
    text.endFrame();
    frame++;
    list.clear();
    canvas.reset();
  }

  Font load(byte[] file) {
    try {
      return text.load(file, "test font");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Draws a frame with this text alone. */
  List<Quad> draw(CharSequence content, TextStyle style) {
    nextFrame();
    text.draw(canvas, content, 100, 100, style);
    return quads();
  }

  List<Quad> quads() {
    return IntStream.range(0, list.quadCount()).mapToObj(this::quad).toList();
  }

  Quad quad(int quad) {
    List<Integer> texels = new ArrayList<>();
    int columns = 1;
    if (list.textureSlot(quad) != DrawList.UNTEXTURED) {
      Pixels page = list.texture(list.textureSlot(quad)).data().pixels().get(0);
      int left = (int) Math.ceil(list.u0(quad) * page.width());
      int top = (int) Math.ceil(list.v0(quad) * page.height());
      columns = (int) (list.u1(quad) * page.width()) - left;
      for (int y = top; y < (int) (list.v1(quad) * page.height()); y++) {
        for (int x = left; x < left + columns; x++) {
          texels.add(page.get(x, y));
        }
      }
    }
    return new Quad(
        list.x(quad),
        list.y(quad),
        list.acrossX(quad),
        list.downY(quad),
        list.color(quad),
        columns,
        texels);
  }

  static List<String> lines(TextLayout layout) {
    return IntStream.range(0, layout.lineCount())
        .mapToObj(line -> layout.text().substring(layout.lineStart(line), layout.lineEnd(line)))
        .toList();
  }

  static List<Integer> ids(TextLayout layout) {
    return IntStream.range(0, layout.glyphCount()).mapToObj(layout::glyphId).toList();
  }

  @Override
  public void close() {
    text.close();
  }
}
