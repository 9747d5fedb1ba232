package dev.keel.render.gl.foreign;

import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDeleteTextures;

import dev.keel.api.render.ResourceType;
import dev.keel.render.gl.device.Resource;
import dev.keel.render.gl.texture.Picture;
import org.jspecify.annotations.Nullable;

/**
 * A texture or a buffer that a game has made.
 *
 * @param picture null for a buffer
 */
public record Adopted(int name, long bytes, @Nullable Picture picture) implements Resource {
  @Override
  public ResourceType type() {
    return picture == null ? ResourceType.VERTEX_BUFFER : ResourceType.TEXTURE;
  }

  @Override
  public void delete() {
    if (picture == null) {
      glDeleteBuffers(name);
    } else {
      glDeleteTextures(name);
    }
  }
}
