package dev.keel.api.shader;

import dev.keel.api.draw.Texture;
import org.joml.Matrix4fc;

/** Where a {@link GlPass} draws. It is valid during the call, on the frame thread. */
public interface GlFrame {
  /** The framebuffer that is bound: 0 for the window, or that of a target or a screenshot. */
  int framebuffer();

  /** The framebuffer's width in pixels. */
  int pixelWidth();

  /** The framebuffer's height in pixels. */
  int pixelHeight();

  /** From the canvas's coordinates, with its camera and transform, to clip space. Z is kept. */
  Matrix4fc projection();

  /**
   * Whether clip space has y downwards, as in a render target, whose first row is its top. {@link
   * #projection} allows for that, and so does the front face that the pass finds.
   */
  boolean isFlipped();

  /**
   * The name of the {@code GL_TEXTURE_2D} that holds a texture, premultiplied and with its top row
   * first; or 0 while it has no picture. Ask again in each frame.
   */
  int textureName(Texture texture);
}
