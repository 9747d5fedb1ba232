package dev.keel.render.gl.flat;

import dev.keel.render.gl.device.Device;
import dev.keel.render.gl.texture.Picture;
import org.jspecify.annotations.Nullable;

/** The vertices and textures of the next draw call. */
final class Batch {
  /**
   * Choosing among textures costs something for each pixel, and a software driver compiles the
   * shader anew for each combination. It pays only once a frame has changed texture this often.
   */
  private static final int CHANGES_BEFORE_MIXING = 64;

  final Vertices vertices = new Vertices(VertexStream.QUADS);

  private final Brush brush;
  private final VertexStream stream;
  private final @Nullable Picture[] textures = new Picture[Brush.MOST_TEXTURES];
  private int textureCount;
  private int textureChanges;
  private int features;

  Batch(Device device, Brush brush) {
    this.brush = brush;
    stream = new VertexStream(device);
  }

  /** Drops what it holds, for another framebuffer. */
  void begin() {
    textureChanges = 0;
    empty();
  }

  /** Adds to the {@link Features} that it needs. */
  void need(int more) {
    features |= more;
  }

  /**
   * Takes a texture, after drawing what it holds if that leaves no room.
   *
   * @param derives whether the shader has to know the texture's size
   * @return the {@link Style} of vertices that show it
   */
  @SuppressWarnings("ReferenceEquality") // A texture has one picture.
  int take(Picture picture, boolean derives) {
    if (derives && textureCount > 1) {
      flush();
    }
    int index = 0;
    while (index < textureCount && textures[index] != picture) {
      index++;
    }
    if (index == textureCount) {
      index = add(picture, derives);
    }
    features |= derives ? Features.DERIVES : 0;
    return Style.texture(index, picture);
  }

  /** Draws what it holds. */
  void flush() {
    if (vertices.indexCount() > 0) {
      brush.apply(features | (textureCount > 1 ? Features.MIXES : 0), textures, textureCount, 0);
      stream.draw(vertices);
    }
    empty();
  }

  void release() {
    stream.release();
  }

  private int add(Picture picture, boolean derives) {
    boolean mixes =
        textureChanges >= CHANGES_BEFORE_MIXING
            && !derives
            && (features & Features.DERIVES) == 0
            && brush.canMix();
    if (textureCount >= (mixes ? Brush.MOST_TEXTURES : 1)) {
      textureChanges++;
      flush();
    }
    features |= picture.texels() == 0 ? 0 : Features.CONVERTS;
    textures[textureCount] = picture;
    return textureCount++;
  }

  private void empty() {
    vertices.clear();
    textureCount = 0;
    features = 0;
  }
}
