package dev.keel.shapes;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.assets.AssetLoader;
import dev.keel.api.shapes.Shapes;

/** Publishes the shapes service, and the loader of sprite sheets. */
public final class ShapesPlugin implements Plugin {
  @Override
  public void start(PluginContext context) {
    context.publish(Shapes.class, new ShapeService(context.clock()::frame));
    context.publish(AssetLoader.class, new SheetLoader());
  }
}
