package dev.keel.testkit;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;

/** Runs as the bundle {@code testkit}, so that a test uses services as any plugin does. */
final class Agent implements Plugin {
  @Override
  public void start(PluginContext context) {
    context.publish(PluginContext.class, context);
  }
}
