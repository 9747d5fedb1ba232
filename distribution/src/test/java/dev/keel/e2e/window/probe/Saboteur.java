package dev.keel.e2e.window.probe;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;

/** Added to a copy of a bundle, it fails that version after the version has run for a frame. */
public final class Saboteur implements Plugin {
  private int frames;

  @Override
  public void start(PluginContext context) {
    context.onUpdate(
        delta -> {
          if (++frames == 2) {
            throw new IllegalStateException("sabotaged");
          }
        });
  }
}
