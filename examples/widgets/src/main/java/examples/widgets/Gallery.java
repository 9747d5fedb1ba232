package examples.widgets;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;

/** Every widget, in movable windows. */
public final class Gallery implements Plugin {
  @Override
  public void start(PluginContext context) {}
}
