package dev.keel.text;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;

/** Wires the bundle together. */
public final class TextPlugin implements Plugin {
  @Override
  public void start(PluginContext context) {}
}
