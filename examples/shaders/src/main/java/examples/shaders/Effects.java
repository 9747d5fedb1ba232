package examples.shaders;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;

/** A game's own GLSL, with uniforms and includes. */
public final class Effects implements Plugin {
  @Override
  public void start(PluginContext context) {}
}
