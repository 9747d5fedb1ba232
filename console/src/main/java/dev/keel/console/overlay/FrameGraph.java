package dev.keel.console.overlay;

import dev.keel.api.draw.Canvas;
import dev.keel.api.host.FrameTimes;
import dev.keel.api.ui.Painter;
import dev.keel.api.ui.Ui;
import java.util.List;

/** The latest frames as bars, stacked by bundle. It stands still under the mouse. */
final class FrameGraph implements Painter {
  private static final int[] COLORS = {
    0x5aa9ffff, 0xffb454ff, 0x5fd6a0ff, 0xf778baff, 0xb392f0ff, 0xf2e06bff, 0x4fd1e0ff, 0xff8266ff,
    0xa5d65aff, 0x8c9effff, 0xe0a6ffff, 0xd9a273ff, 0x3fb8a5ff, 0xffa3b1ff, 0x9fd3ffff, 0xc9c18aff
  };
  private static final float SIXTIETH = 1000 / 60f;
  private static final float HEIGHT = 96;
  private static final int AVERAGED = 60;

  /** Figures that changed in every frame could not be read. */
  private static final int FRAMES_BETWEEN_FIGURES = 15;

  private final FrameTimes times;
  private List<String> bundles = List.of();

  /** By bundle, then age. */
  private float[][] millis = new float[0][];

  private float[] means = new float[0];
  private int count;
  private int sinceFigures;
  private float interval;
  private float top = SIXTIETH;
  private float width = 1;
  private int pointedAge = -1;

  FrameGraph(FrameTimes times) {
    this.times = times;
  }

  /** Takes the latest frames, unless the mouse holds the picture. */
  @SuppressWarnings("ReferenceEquality") // The list is the same object until it changes.
  void update() {
    boolean changed = bundles != times.bundles();
    if (changed) {
      bundles = times.bundles();
      millis = new float[bundles.size()][FrameTimes.FRAMES];
      means = new float[bundles.size()];
    } else if (pointedAge >= 0) {
      return;
    }
    count = times.count();
    for (int bundle = 0; bundle < millis.length; bundle++) {
      for (int age = 0; age < count; age++) {
        millis[bundle][age] = times.millis(bundle, age);
      }
    }
    if (changed || count < FRAMES_BETWEEN_FIGURES || ++sinceFigures >= FRAMES_BETWEEN_FIGURES) {
      sinceFigures = 0;
      average();
    }
  }

  void declare(Ui ui) {
    ui.id("graph").height(HEIGHT).custom(this);
    int age = (int) ((1 - ui.mouseX() / width) * FrameTimes.FRAMES);
    pointedAge = ui.isHovered() && count > 0 ? Math.max(0, Math.min(count - 1, age)) : -1;
  }

  List<String> bundles() {
    return bundles;
  }

  int colorOf(int bundle) {
    return bundle == bundles.size() - 1 ? Look.MUTED : COLORS[bundle % COLORS.length];
  }

  /** In the frame under the mouse, or else the mean of the latest. */
  float millisOf(int bundle) {
    return pointedAge >= 0 ? millis[bundle][pointedAge] : means[bundle];
  }

  /** The sum of {@link #millisOf}. */
  float busyMillis() {
    float sum = 0;
    for (int bundle = 0; bundle < means.length; bundle++) {
      sum += millisOf(bundle);
    }
    return sum;
  }

  float framesPerSecond() {
    return interval > 0 ? 1000 / interval : 0;
  }

  /** The time that the graph's height stands for. */
  float topMillis() {
    return top;
  }

  /** How many frames ago the one under the mouse was, or -1. */
  int pointedAge() {
    return pointedAge;
  }

  @Override
  public void paint(Canvas canvas, float width, float height) {
    this.width = Math.max(1, width);
    float bar = width / FrameTimes.FRAMES;
    canvas.color(Look.WELL).rect(0, 0, width, height);
    for (int quarter = 1; quarter < 4; quarter++) {
      canvas.color(0xffffff12).rect(0, Math.round(height * quarter / 4), width, 1);
    }
    for (int age = 0; age < count; age++) {
      float left = width - (age + 1) * bar;
      float bottom = height;
      for (int bundle = 0; bundle < millis.length && bottom > 0; bundle++) {
        float tall = millis[bundle][age] / top * height;
        if (tall >= 0.2f) {
          canvas
              .color(colorOf(bundle))
              .rect(left, Math.max(0, bottom - tall), bar, Math.min(tall, bottom));
        }
        bottom -= tall;
      }
      if (bottom < 0) {
        canvas.color(Look.RED).rect(left, 0, bar, 3);
      }
    }
    if (top > SIXTIETH) {
      canvas.color(0xffffff90).rect(0, Math.round(height * (1 - SIXTIETH / top)), width, 1);
    }
    if (pointedAge >= 0) {
      canvas.color(0xffffffc0).rect(width - (pointedAge + 0.5f) * bar - 0.5f, 0, 1, height);
    }
  }

  private void average() {
    int frames = Math.min(AVERAGED, count);
    interval = 0;
    for (int bundle = 0; bundle < means.length; bundle++) {
      means[bundle] = 0;
      for (int age = 0; age < frames; age++) {
        means[bundle] += millis[bundle][age] / frames;
      }
    }
    for (int age = 0; age < frames; age++) {
      interval += times.intervalMillis(age) / frames;
    }
    // The gap between the two bounds keeps the scale from flipping back and forth.
    while (framesAbove(top, frames) > frames / 5) {
      top *= 2;
    }
    while (framesAbove(top / 3, frames) <= frames / 10 && top > SIXTIETH / 16) {
      top /= 2;
    }
  }

  /** Going by a count, a few long frames do not flatten all the others. */
  private int framesAbove(float limit, int frames) {
    int above = 0;
    for (int age = 0; age < frames; age++) {
      float sum = 0;
      for (float[] bundle : millis) {
        sum += bundle[age];
      }
      above += sum > limit ? 1 : 0;
    }
    return above;
  }
}
