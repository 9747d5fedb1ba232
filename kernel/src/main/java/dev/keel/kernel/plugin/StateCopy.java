package dev.keel.kernel.plugin;

import dev.keel.api.Plugin;
import dev.keel.kernel.keep.Boundary;
import dev.keel.kernel.keep.Capture;
import dev.keel.kernel.osgi.HostExports;
import org.jspecify.annotations.Nullable;

/**
 * Copies a plugin's kept state out of the engine, into the host's own class of the same name. As in
 * a swap, handles are shared and not copied; so are a running plugin's context and services.
 */
public final class StateCopy implements Boundary {
  private final @Nullable Boundary engine;

  private StateCopy(@Nullable Boundary engine) {
    this.engine = engine;
  }

  /** Returns whether there is such a plugin, running or halted with its state. */
  public static boolean into(Plugin target, Tenants tenants) {
    String name = target.getClass().getName();
    for (Tenant tenant : tenants.all()) {
      Capture capture = tenant.captures.get(name);
      Boundary boundary = new StateCopy(null);
      for (PluginRun run : tenant.runs) {
        if (run.plugin != null && run.className().equals(name)) {
          Boundary own = tenants.boundaryOf(run);
          capture = Capture.of(run.plugin, own);
          boundary = new StateCopy(own);
        }
      }
      if (capture != null) {
        capture.restoreInto(target, boundary);
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean isPermanent(Class<?> type) {
    return HostExports.isPermanent(type);
  }

  @Override
  public @Nullable Object export(Object value) {
    return null;
  }

  @Override
  public @Nullable Object resolve(Object token) {
    return engine == null ? null : engine.resolve(token);
  }
}
