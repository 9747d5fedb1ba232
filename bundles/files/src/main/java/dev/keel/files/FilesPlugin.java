package dev.keel.files;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;

/** The bundle's entry point. */
public final class FilesPlugin implements Plugin {
  @Override
  public void start(PluginContext context) {}
}
