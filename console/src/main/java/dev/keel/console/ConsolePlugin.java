package dev.keel.console;

import dev.keel.api.Keep;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.console.Command;
import dev.keel.api.host.Bundles;
import dev.keel.api.host.CommandQueue;
import dev.keel.api.host.Console;
import dev.keel.api.host.Development;
import dev.keel.api.host.Engine;
import dev.keel.api.host.FrameTimes;
import dev.keel.api.host.Scratch;
import dev.keel.api.host.Scrollback;
import dev.keel.api.host.Settings;
import dev.keel.api.journal.Journal;
import dev.keel.api.render.Renderer;
import dev.keel.console.overlay.Overlay;
import dev.keel.console.overlay.OverlayState;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Wires the console together. The lines that wait to run and the scrollback are the kernel's, so
 * neither is kept here.
 */
public final class ConsolePlugin implements Plugin {
  /** After the window and the input devices, before games. */
  private static final int INPUT_PRIORITY = 800;

  /** Above the default, so that a plugin replaces a built-in command only on purpose. */
  private static final int BUILT_IN_RANK = 100;

  @Keep private Set<String> explainedClashes = new HashSet<>();
  @Keep private Set<String> triedRenderers = new HashSet<>();
  @Keep private RenderCommands.Request rendererRequest = new RenderCommands.Request();
  @Keep private OverlayState overlayState = new OverlayState();

  @Override
  public void start(PluginContext context) {
    Engine engine = context.require(Engine.class);
    Settings settings = context.require(Settings.class);
    CommandQueue queue = context.require(CommandQueue.class);
    Bundles bundles = context.require(Bundles.class);

    Catalog catalog = new Catalog(context.track(Command.class), explainedClashes);
    SettingCommands settingCommands = new SettingCommands(settings, context.clock());
    Interpreter interpreter =
        new Interpreter(
            queue,
            catalog,
            settingCommands::mustWait,
            context::blame,
            System.out,
            context.require(Scrollback.class));
    RenderCommands renderCommands =
        new RenderCommands(
            context.track(Renderer.class), settings, queue, interpreter, rendererRequest);
    Screenshots screenshots = new Screenshots(context, engine, queue, interpreter);
    Opener opener = new Opener(queue);
    FaultCommands faults = new FaultCommands(context);
    Overlay overlay =
        new Overlay(
            context,
            overlayState,
            new Completer(catalog, context::blame),
            screenshots::isRequested);

    Stream.of(
            new KernelCommands(bundles, queue, context.name()).commands(),
            new ScriptCommands(queue, interpreter, context.require(Console.class)).commands(),
            new EngineCommands(engine, settings, queue).commands(),
            new UsageCommands(context.require(Scratch.class), context.require(FrameTimes.class))
                .commands(),
            new DocumentCommands(
                    engine.installation(),
                    context.optional(Journal.class),
                    opener,
                    interpreter::print)
                .commands(),
            new WindowCommands(context).commands(),
            settingCommands.commands(),
            faults.commands(),
            OverlayCommands.of(overlay),
            List.of(renderCommands.command(), screenshots.command()),
            Help.commands(catalog))
        .flatMap(List::stream)
        .forEach(command -> context.publish(Command.class, command, BUILT_IN_RANK));

    context.on(
        Phase.INPUT,
        INPUT_PRIORITY,
        delta -> {
          renderCommands.reportOutcome();
          opener.reportOutcome();
          interpreter.runQueued();
        });
    context.on(Phase.FRAME_END, 0, delta -> screenshots.saveRequested());
    context.onQuit(screenshots::saveLastFrame);
    overlay.start();
    new Hotkeys(context, overlay, faults).start();
    if (context.optional(Development.class).isPresent()) {
      new DevelopmentAids(context, triedRenderers).start();
    }
  }
}
