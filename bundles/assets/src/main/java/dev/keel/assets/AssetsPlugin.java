package dev.keel.assets;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;

/** The bundle's entry point. */
public final class AssetsPlugin implements Plugin {
  @Override
  public void start(PluginContext context) {}
}
