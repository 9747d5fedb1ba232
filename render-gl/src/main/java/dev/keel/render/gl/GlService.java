package dev.keel.render.gl;

import dev.keel.api.UsageException;
import dev.keel.api.draw.Mesh;
import dev.keel.api.draw.RenderTarget;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import dev.keel.api.draw.TextureData;
import dev.keel.api.render.OpenGl;
import dev.keel.api.shader.Material;
import org.jspecify.annotations.Nullable;

/** What games can ask of this renderer alone. */
final class GlService implements OpenGl {
  private final GlRenderer renderer;
  private final Stock stock;

  GlService(GlRenderer renderer, Stock stock) {
    this.renderer = renderer;
    this.stock = stock;
  }

  @Override
  public void run(String name, Runnable calls) {
    stock.foreign.run(given(name, "name"), given(calls, "calls"));
  }

  @Override
  public Texture adoptTexture(int name, Sampling sampling, boolean premultiplied) {
    return stock.adoptions.adoptTexture(name, given(sampling, "sampling"), premultiplied);
  }

  @Override
  public Mesh adoptBuffer(int name, int... indices) {
    return stock.adoptions.adoptBuffer(name, given(indices, "indices"));
  }

  @Override
  public void release(Texture texture) {
    TextureData data = given(texture, "texture").data();
    RenderTarget target = data.target();
    if (target == null) {
      stock.textures.release(data);
      stock.adoptions.release(texture);
      return;
    }
    renderer.enter("release a render target");
    try {
      stock.targets.release(target);
    } finally {
      stock.device.leave();
    }
  }

  @Override
  public void release(Mesh mesh) {
    stock.meshes.release(given(mesh, "mesh"));
    stock.adoptions.release(mesh);
  }

  @Override
  public @Nullable String prepare(Material material) {
    given(material, "material");
    return renderer.isActive() ? stock.preparations.prepare(material) : null;
  }

  @Override
  public void prepare(Texture texture) {
    given(texture, "texture");
    if (renderer.isActive()) {
      stock.foreign.upload(texture);
    }
  }

  @Override
  public void prepare(Mesh mesh) {
    given(mesh, "mesh");
    if (renderer.isActive()) {
      stock.meshes.upload(mesh);
    }
  }

  /** Any other exception would count against the renderer. */
  private static <T> T given(@Nullable T argument, String name) {
    if (argument == null) {
      throw new UsageException("OpenGl was given null for " + name);
    }
    return argument;
  }
}
