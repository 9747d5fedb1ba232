package dev.keel.shapes;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;

/** Wires the bundle together. */
public final class ShapesPlugin implements Plugin {
  @Override
  public void start(PluginContext context) {}
}
