package examples.shapes;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;

/** Shapes, nine-slices, render targets and a virtual resolution. */
public final class Figures implements Plugin {
  @Override
  public void start(PluginContext context) {}
}
