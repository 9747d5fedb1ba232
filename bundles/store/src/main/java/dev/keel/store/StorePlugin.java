package dev.keel.store;

import dev.keel.api.Keep;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.console.Command;
import dev.keel.api.host.CommandQueue;
import dev.keel.api.host.Engine;
import dev.keel.api.host.Settings;
import dev.keel.api.host.Snapshots;
import dev.keel.api.store.Store;
import java.util.HashSet;
import java.util.Set;

/**
 * Wires the store together. Jobs are retained rather than kept: they end on another thread after a
 * swap has captured the kept fields, and a rollback must not report them again.
 */
public final class StorePlugin implements Plugin {
  /** Before the window's, so that a game sees a job end before any event. */
  private static final int FIRST = 2000;

  @Keep private Set<String> toldWarnings = new HashSet<>();

  @Override
  public void start(PluginContext context) {
    Engine engine = context.require(Engine.class);
    Snapshots snapshots = context.require(Snapshots.class);
    Settings settings = context.require(Settings.class);

    Worker worker = new Worker();
    context.onLeave(worker::close);
    Jobs jobs = new Jobs(context, worker, snapshots, settings, toldWarnings);
    context.on(Phase.INPUT, FIRST, delta -> jobs.report());
    context.on(Phase.FRAME_END, Integer.MIN_VALUE, delta -> jobs.report());

    Stores stores = new Stores(engine.dataFolder().resolve("saves"), snapshots, settings, jobs);
    context.publish(Store.class, stores.of(context.owner()));
    new StoreCommands(stores, context.owner(), engine, context.require(CommandQueue.class))
        .commands()
        .forEach(command -> context.publish(Command.class, command));
  }
}
