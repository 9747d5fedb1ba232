package dev.keel.assets;

import dev.keel.api.OptionalService;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.Published;
import dev.keel.api.assets.AssetLoader;
import dev.keel.api.assets.Assets;
import dev.keel.api.assets.Images;
import dev.keel.api.console.Command;
import dev.keel.api.files.VirtualFiles;
import dev.keel.api.host.Engine;
import dev.keel.api.render.Renderer;
import dev.keel.api.state.HandleNames;
import dev.keel.assets.image.ImageCodecs;
import dev.keel.assets.image.ImageLoader;
import dev.keel.assets.shader.ShaderLoader;
import dev.keel.assets.texture.Pictures;

/** Publishes {@link Assets}, {@link Images} and the engine's own loaders. */
public final class AssetsPlugin implements Plugin {
  /** Below a stranger's default of 0, so that any plugin can take over a kind of file. */
  private static final int BUILT_IN = -100;

  @Override
  public void start(PluginContext context) {
    Engine engine = context.require(Engine.class);
    OptionalService<Renderer> renderer = context.optional(Renderer.class);
    Handover handover = new Handover(context);
    Catalog catalog = handover.read();
    context.onLeave(() -> handover.leave(catalog));
    handover.taken();
    Images images = new ImageCodecs();
    Workers workers = new Workers();
    context.onLeave(workers::close);
    LoadJob.Tools tools =
        new LoadJob.Tools(
            context.require(VirtualFiles.class),
            loaders(context),
            catalog,
            new Pictures(images),
            workers);
    Parts parts = Parts.of(tools, renderer, engine, context::notice);
    Pipeline pipeline = new Pipeline(parts, renderer, context.drawList());
    Library library = new Library(parts, context.owner());
    parts.loads().resume();
    pipeline.rehearseIfIdle(new Rehearsal(tools.files(), engine, context.owner()));

    context.onSettings(pipeline::configure);
    context.on(Phase.INPUT, Integer.MAX_VALUE, delta -> pipeline.begin());
    context.on(Phase.UPDATE, Integer.MAX_VALUE, parts.textures()::play);
    context.on(Phase.RENDER, Integer.MAX_VALUE, delta -> pipeline.beforeRender());
    context.publish(Assets.class, library);
    context.publish(Images.class, images);
    context.publish(HandleNames.class, new AssetNames(library));
    context.publish(AssetLoader.class, new ImageLoader(), BUILT_IN);
    context.publish(AssetLoader.class, new ShaderLoader(tools.files()), BUILT_IN);
    PlainLoader.all().forEach(loader -> context.publish(AssetLoader.class, loader, BUILT_IN));
    new AssetCommands(catalog, parts.loads(), renderer)
        .all()
        .forEach(command -> context.publish(Command.class, command));
  }

  @SuppressWarnings("unchecked") // A class literal cannot have a wildcard.
  private static Published<AssetLoader<?>> loaders(PluginContext context) {
    return context.track((Class<AssetLoader<?>>) (Class<?>) AssetLoader.class);
  }
}
