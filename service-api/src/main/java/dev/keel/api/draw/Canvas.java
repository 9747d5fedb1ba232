package dev.keel.api.draw;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Records the 2D part of a frame.
 *
 * <p>Coordinates are window units from the top left corner, with y downwards, until a {@link
 * #camera} says otherwise. Angles are radians, clockwise. Colour, layer, blend mode, clip and
 * camera apply to all that follows, up to the end of the callback.
 *
 * <p>Use it on the frame thread, during the draw callback that received it. Once its storage has
 * grown to fit a frame, recording allocates nothing.
 */
public final class Canvas {
  private final DrawList list;
  private final Run state = new Run();
  private @Nullable Run open;
  private @Nullable Texture font;
  private int color;

  /** Creates a canvas that appends to {@code list}. Games get theirs from the engine. */
  public Canvas(DrawList list) {
    this.list = list;
    reset();
  }

  /** The window's width in window units. */
  public int width() {
    return list.width();
  }

  /** The window's height in window units. */
  public int height() {
    return list.height();
  }

  /** Sets the colour below everything in this frame. It is black unless set. */
  public Canvas background(int color) {
    list.setBackground(color);
    return this;
  }

  /** Returns to white, layer 0, {@link Blend#ALPHA}, no clip and no camera. */
  public Canvas reset() {
    return color(Colors.WHITE).layer(0).blend(Blend.ALPHA).noClip().noCamera();
  }

  /** Sets the {@linkplain Colors colour} of rectangles and text, and the tint of images. */
  public Canvas color(int color) {
    this.color = color;
    return this;
  }

  /** Higher layers cover lower ones, whichever plugin draws them and whenever it does. */
  public Canvas layer(int layer) {
    if (state.layer != layer) {
      state.layer = layer;
      open = null;
    }
    return this;
  }

  /** Sets how what follows combines with what is below it. */
  public Canvas blend(Blend blend) {
    if (state.blend != blend) {
      state.blend = Objects.requireNonNull(blend, "blend");
      open = null;
    }
    return this;
  }

  /**
   * Draws only inside this rectangle, which is in window units whatever the camera. It replaces the
   * previous clip. With a negative size it lets nothing through.
   */
  public Canvas clip(float x, float y, float width, float height) {
    double scaleX = scaleX();
    double scaleY = scaleY();
    state.clipLeft = toPixel(x * scaleX, 0, list.pixelWidth());
    state.clipTop = toPixel(y * scaleY, 0, list.pixelHeight());
    state.clipRight = toPixel((x + width) * scaleX, state.clipLeft, list.pixelWidth());
    state.clipBottom = toPixel((y + height) * scaleY, state.clipTop, list.pixelHeight());
    open = null;
    return this;
  }

  /** Draws in the whole window again. */
  public Canvas noClip() {
    return clip(0, 0, width(), height());
  }

  /** Takes coordinates as those of the world that {@code camera} looks at, as it stands now. */
  public Canvas camera(Camera2D camera) {
    camera.toWindow(width(), height(), state.transform).scaleLocal(scaleX(), scaleY());
    open = null;
    return this;
  }

  /** Takes coordinates as window units again. */
  public Canvas noCamera() {
    state.transform.scaling(scaleX(), scaleY());
    open = null;
    return this;
  }

  /** Fills a rectangle. */
  public Canvas rect(float x, float y, float width, float height) {
    add(x, y, width, 0, 0, height, DrawList.UNTEXTURED);
    return this;
  }

  /** Draws a texture at its own size, with its top left corner at x, y. */
  public Canvas image(Texture texture, float x, float y) {
    return image(texture, x, y, texture.width(), texture.height());
  }

  /** Stretches a texture over a rectangle. */
  public Canvas image(Texture texture, float x, float y, float width, float height) {
    add(x, y, width, 0, 0, height, list.slotOf(texture));
    return this;
  }

  /** Draws a sprite with its pivot at x, y. */
  public Canvas sprite(Sprite sprite, float x, float y) {
    return place(sprite, x, y, sprite.width(), 0, 0, sprite.height());
  }

  /** Draws a sprite turned and scaled about its pivot. */
  public Canvas sprite(Sprite sprite, float x, float y, float rotation, float scale) {
    return sprite(sprite, x, y, rotation, scale, scale);
  }

  /** Draws a sprite turned and scaled about its pivot. A negative scale mirrors it. */
  public Canvas sprite(
      Sprite sprite, float x, float y, float rotation, float scaleX, float scaleY) {
    float width = sprite.width() * scaleX;
    float height = sprite.height() * scaleY;
    if (rotation == 0) {
      return place(sprite, x, y, width, 0, 0, height);
    }
    float cos = (float) Math.cos(rotation);
    float sin = (float) Math.sin(rotation);
    return place(sprite, x, y, cos * width, sin * width, -sin * height, cos * height);
  }

  /**
   * Writes ASCII text in the {@link DebugFont}, with its top left corner at x, y. A line feed
   * starts a new line, and any other character shows as a box.
   *
   * @param scale the size of one of the font's dots
   */
  public Canvas debugText(CharSequence text, float x, float y, float scale) {
    if (font == null) {
      font = DebugFont.createTexture();
    }
    int slot = list.slotOf(font);
    float width = DebugFont.WIDTH * scale;
    float height = DebugFont.HEIGHT * scale;
    int column = 0;
    int line = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter == '\n') {
        column = 0;
        line++;
      } else if (DebugFont.advances(text, i)) {
        if (letter != ' ') {
          add(x + column * width, y + line * height, width, 0, 0, height, slot);
          DebugFont.crop(list, letter);
        }
        column++;
      }
    }
    return this;
  }

  private Canvas place(Sprite sprite, float x, float y, float ax, float ay, float dx, float dy) {
    Texture texture = sprite.texture();
    float left = x - ax * sprite.pivotX() - dx * sprite.pivotY();
    float top = y - ay * sprite.pivotX() - dy * sprite.pivotY();
    add(left, top, ax, ay, dx, dy, list.slotOf(texture));
    list.cropLast(
        sprite.x() / texture.width(),
        sprite.y() / texture.height(),
        (sprite.x() + sprite.width()) / texture.width(),
        (sprite.y() + sprite.height()) / texture.height());
    return this;
  }

  private void add(float x, float y, float ax, float ay, float dx, float dy, int slot) {
    Run run = open;
    if (run == null) {
      run = list.beginRun(state);
      open = run;
    }
    run.end = list.add(x, y, ax, ay, dx, dy, color, slot);
  }

  private float scaleX() {
    return (float) list.pixelWidth() / list.width();
  }

  private float scaleY() {
    return (float) list.pixelHeight() / list.height();
  }

  /** Rounds as the edge of a quad does, so that a clip fits a rectangle of the same numbers. */
  private static int toPixel(double position, int least, int most) {
    double snapped = Math.rint(position * DrawList.SUBPIXELS) / DrawList.SUBPIXELS;
    return Math.max(least, Math.min(most, (int) Math.ceil(snapped - 0.5)));
  }
}
