package dev.keel.assets;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.assets.AssetLoader;
import dev.keel.api.image.Images;
import dev.keel.assets.image.ImageCodecs;
import dev.keel.assets.image.ImageLoader;

/** The bundle's entry point. */
public final class AssetsPlugin implements Plugin {
  @Override
  public void start(PluginContext context) {
    context.publish(Images.class, new ImageCodecs());
    context.publish(AssetLoader.class, new ImageLoader());
  }
}
