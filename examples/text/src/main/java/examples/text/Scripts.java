package examples.text;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;

/** Text in many scripts, with wrapping, outlines and markup. */
public final class Scripts implements Plugin {
  @Override
  public void start(PluginContext context) {}
}
