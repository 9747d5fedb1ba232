package dev.keel.states;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;

/** The bundle's entry point. */
public final class StatesPlugin implements Plugin {
  @Override
  public void start(PluginContext context) {}
}
