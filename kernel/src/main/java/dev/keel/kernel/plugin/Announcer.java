package dev.keel.kernel.plugin;

import dev.keel.api.Contribution;
import dev.keel.api.Published;
import dev.keel.api.host.BundleEvent;
import dev.keel.api.host.BundleListener;
import dev.keel.kernel.log.Notices;
import java.util.List;

/** Hands what has happened to bundles to the listeners that are published. */
final class Announcer {
  private final Notices notices;
  private final Published<BundleListener> listeners;
  private final Supervisor supervisor;
  private final List<Tenant> tenants;

  Announcer(
      Notices notices,
      Published<BundleListener> listeners,
      Supervisor supervisor,
      List<Tenant> tenants) {
    this.notices = notices;
    this.listeners = listeners;
    this.supervisor = supervisor;
    this.tenants = tenants;
  }

  /** Between frames. It allocates nothing if nothing has happened. */
  void announce() {
    for (BundleEvent event = notices.nextEvent(); event != null; event = notices.nextEvent()) {
      for (Contribution<BundleListener> listener : listeners.all()) {
        tell(listener, event);
      }
    }
  }

  private void tell(Contribution<BundleListener> listener, BundleEvent event) {
    tenants.stream()
        .filter(tenant -> tenant.name().equals(listener.owner()) && tenant.fault() == null)
        .findFirst()
        .ifPresent(
            owner ->
                supervisor.call(owner, "a bundle listener", () -> listener.value().handle(event)));
  }
}
