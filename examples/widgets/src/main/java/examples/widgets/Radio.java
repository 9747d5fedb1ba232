package examples.widgets;

import dev.keel.api.Clock;
import dev.keel.api.draw.Canvas;
import dev.keel.api.shapes.Shapes;
import dev.keel.api.ui.Painter;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Ui;

/** An area that the game draws itself. */
final class Radio implements Painter {
  private static final Panel PLACE = Panel.WINDOW.at(32, 484).size(392, 204);
  private static final int POINTS = 160;

  private final Shapes shapes;
  private final Clock clock;
  private final float[] wave = new float[2 * POINTS];
  private float volume;

  /** Where the mouse is across the area, or below 0. */
  private float cursor;

  Radio(Shapes shapes, Clock clock) {
    this.shapes = shapes;
    this.clock = clock;
  }

  void show(Ui ui, float music) {
    volume = music;
    ui.beginWindow("Radio", PLACE);
    ui.grow().custom(this);
    cursor = ui.isHovered() ? ui.mouseX() : -1;
    ui.endWindow();
  }

  @Override
  public void paint(Canvas canvas, float width, float height) {
    shapes.roundedRect(canvas.color(0x0b1018ff), 0, 0, width, height, 6);
    canvas.color(0xffffff12);
    for (int i = 1; i < 4; i++) {
      canvas.rect(0, Math.round(height * i / 4), width, 1);
    }
    for (int i = 0; i < POINTS; i++) {
      double at = i / (POINTS - 1.0);
      double swing =
          Math.sin(Math.PI * at)
              * Math.sin(38 * at - 5 * clock.time())
              * (0.7 + 0.3 * Math.sin(9 * at + clock.time()));
      wave[2 * i] = (float) (at * width);
      wave[2 * i + 1] = (float) (height / 2 * (1 - volume * swing));
    }
    shapes.polyline(canvas.color(0x4fe0b0ff), wave, POINTS, 2);
    canvas.color(0xffffff80).rect(cursor, 0, 1, height);
  }
}
