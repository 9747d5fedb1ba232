package dev.keel.ui;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;

/** Wires the bundle together. */
public final class UiPlugin implements Plugin {
  @Override
  public void start(PluginContext context) {}
}
