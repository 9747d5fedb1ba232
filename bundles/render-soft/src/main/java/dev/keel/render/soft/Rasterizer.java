package dev.keel.render.soft;

import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Pass;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws a list into memory. The frame is cut into bands of rows, and one thread paints all of a
 * band, so the picture does not depend on how many threads there are or on which comes first.
 */
final class Rasterizer implements AutoCloseable {
  private final DrawList list;
  private final TextureCache textures;
  private final Frame frame;
  private final Crew crew;

  Rasterizer(DrawList list, TextureCache textures, int threads) {
    this.list = list;
    this.textures = textures;
    frame = new Frame(list, textures);
    List<BandPainter> painters = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      painters.add(new BandPainter(frame));
    }
    crew = new Crew(painters);
  }

  /** Returns the picture, top row first, with no meaning in its alpha. The array is used again. */
  int[] draw() {
    drawPasses();
    frame.prepareWindow();
    crew.perform(frame.bandCount());
    return frame.pixels();
  }

  /** Brings the render targets up to date. */
  void drawPasses() {
    textures.resolve(list);
    for (int index = 0; index < list.passCount(); index++) {
      Pass pass = list.pass(index);
      MipChain copy = textures.targets().copyOf(pass.target());
      if (pass.isDue()) {
        frame.preparePass(pass, copy.level(0));
        crew.perform(frame.bandCount());
        frame.leavePass();
        copy.redrawn();
        pass.markDrawn();
      }
    }
  }

  @Override
  public void close() {
    crew.close();
  }
}
