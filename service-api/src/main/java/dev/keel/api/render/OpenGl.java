package dev.keel.api.render;

import dev.keel.api.draw.Mesh;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import dev.keel.api.shader.Material;
import org.jspecify.annotations.Nullable;

/**
 * What only the {@code gl} renderer offers. It is there whenever the engine has a window, also
 * while another renderer is current. To draw with your own calls, see {@link
 * dev.keel.api.shader.GlPass}.
 *
 * <p>Frame thread only. What it has adopted survives every swap and change of renderer.
 */
public interface OpenGl {
  /**
   * Runs your own OpenGL calls now, as for making and filling objects. They find the state of a new
   * context, and it is restored after them, also if they throw. An OpenGL error that they cause is
   * reported.
   *
   * @param name for messages, and for the group that a frame debugger shows
   */
  void run(String name, Runnable calls);

  /**
   * Takes over a {@code GL_TEXTURE_2D} with a colour format, so that it can be drawn like any
   * texture. Its first row is its top. You may go on changing its content, but not its size.
   *
   * <p>It is deleted when the handle is unreachable or {@linkplain #release(Texture) released}, so
   * keep the handle. Another renderer shows the content that it had when {@code gl} gave way.
   *
   * @param sampling set on the texture. If it asks for mipmaps, make them yourself
   * @param premultiplied whether its colours are multiplied by their alpha
   * @return the same handle as before, if the texture has been adopted already
   * @throws dev.keel.api.UsageException if it is no such texture, or has no storage
   */
  Texture adoptTexture(int name, Sampling sampling, boolean premultiplied);

  /**
   * Takes over a buffer of vertices that are laid out as in a {@link Mesh}, on the same terms as a
   * texture. Change the vertices in the buffer, and the indices through the mesh.
   *
   * @param indices three for each triangle
   * @throws dev.keel.api.UsageException if it is no buffer, or an index lies beyond its end
   */
  Mesh adoptBuffer(int name, int... indices);

  /**
   * Deletes an adopted texture, whose handle keeps its last content. Of a texture made in code or a
   * render target, it frees the device's copy until that is next needed.
   */
  void release(Texture texture);

  /** Like {@link #release(Texture)}, for a mesh. */
  void release(Mesh mesh);

  /**
   * Compiles a material's shaders and uploads its textures now, so that its first draw does not
   * hold up a frame. If a shader is still loading, that is done when it has come. This and the next
   * two do nothing while another renderer is current.
   *
   * @return why the shaders do not load or compile, with file and line; or null, also while one is
   *     loading
   */
  @Nullable String prepare(Material material);

  /** Uploads a texture that was made in code now. Those from files go up by themselves. */
  void prepare(Texture texture);

  /** Uploads a mesh now. */
  void prepare(Mesh mesh);
}
