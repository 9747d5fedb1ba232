package dev.keel.store;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;

/** The bundle's entry point. */
public final class StorePlugin implements Plugin {
  @Override
  public void start(PluginContext context) {}
}
