package dev.keel.e2e.gl.lab;

import dev.keel.api.draw.Mesh;
import dev.keel.api.draw.RenderTarget;
import dev.keel.api.draw.Texture;
import dev.keel.api.shader.Material;

/** What the scenes keep through a swap. */
final class Props {
  Material kept;
  Texture texture;
  Mesh mesh;
  Mesh grid;
  RenderTarget target;
  int textureName;
  int bufferName;
}
