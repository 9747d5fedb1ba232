package dev.keel.kernel.plugin;

import dev.keel.api.Owner;
import dev.keel.api.Plugin;
import dev.keel.api.UsageException;
import dev.keel.api.host.Snapshot;
import dev.keel.api.host.Snapshots;
import dev.keel.api.state.Restored;
import dev.keel.kernel.keep.SavedState;
import dev.keel.kernel.osgi.Revision;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/** The kernel's {@link Snapshots}. */
final class SnapshotControl implements Snapshots {
  private final Thread frameThread = Thread.currentThread();
  private final Tenants tenants;
  private final Starter starter;
  private final HandleDirectory handles;
  private final Restarts restarts;

  SnapshotControl(Tenants tenants, Starter starter, HandleDirectory handles, Restarts restarts) {
    this.tenants = tenants;
    this.starter = starter;
    this.handles = handles;
    this.restarts = restarts;
  }

  @Override
  public List<String> identitiesOf(Owner owner) {
    Tenant tenant = tenantOf(owner);
    Revision revision = tenant.revision();
    List<String> aliases = revision == null ? List.of() : revision.image().aliases();
    return Stream.concat(Stream.of(tenant.identity()), aliases.stream()).distinct().toList();
  }

  @Override
  public boolean isRunning(Owner owner) {
    Tenant tenant = tenants.ownedBy(owner);
    return tenant != null && tenant.isRunning();
  }

  @Override
  public Snapshot capture(Owner owner) {
    Tenant tenant = tenantOf(owner);
    PluginRun first = firstRunOf(tenant);
    List<Plugin> plugins =
        tenant.runs.stream().map(run -> run.instance).filter(Objects::nonNull).toList();
    if (plugins.size() < Objects.requireNonNull(tenant.revision()).plugins().size()) {
      throw new UsageException(
          owner.name() + " cannot be saved until all its plugins have started");
    }
    return SavedState.ofPlugins(plugins, starter.boundaryOf(first));
  }

  @Override
  public Snapshot capture(Owner owner, Object source) {
    return SavedState.ofObject(source, starter.boundaryOf(firstRunOf(tenantOf(owner))));
  }

  @Override
  public Snapshot decode(byte[] bytes) throws IOException {
    return SavedState.decode(bytes);
  }

  @Override
  public Restored restore(Owner owner, Snapshot snapshot, Object target) {
    PluginRun run = firstRunOf(tenantOf(owner));
    Class<?> plugin = run.constructor.getDeclaringClass();
    SavedState save = (SavedState) snapshot;
    String refusal = handles.refusalOf(save);
    return refusal != null
        ? new Restored(false, List.of(refusal))
        : save.restoreInto(target, plugin, starter.boundaryOf(run));
  }

  @Override
  public Future<Restored> restart(Owner owner, Snapshot snapshot) {
    checkThread();
    if (!(snapshot instanceof SavedState save) || !save.isOfPlugins() || !save.isDecoded()) {
      throw new UsageException("only a decoded snapshot of plugins can restart a bundle");
    }
    return restarts.request(owner, save);
  }

  private Tenant tenantOf(Owner owner) {
    checkThread();
    Tenant tenant = tenants.ownedBy(owner);
    if (tenant == null) {
      throw new UsageException(owner.name() + " has been removed");
    }
    return tenant;
  }

  private static PluginRun firstRunOf(Tenant tenant) {
    if (tenant.runs.isEmpty()) {
      throw new UsageException(tenant.name() + " has no plugin that is running");
    }
    return tenant.runs.get(0);
  }

  private void checkThread() {
    if (!Thread.currentThread().equals(frameThread)) {
      throw new UsageException("kept state belongs to the frame thread; use PluginContext.post");
    }
  }
}
