package dev.keel.kernel.plugin;

import dev.keel.api.host.LogSink;
import dev.keel.kernel.osgi.Revision;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Puts libraries before their users and likely providers before those who ask for them, going by
 * bytecode. A wrong guess costs only a second start, since a plugin waits for what it lacks.
 */
final class StartOrder {
  private final List<Tenant> candidates;
  private final Set<Tenant> seen = new HashSet<>();
  private final List<Tenant> order = new ArrayList<>();

  private StartOrder(List<Tenant> candidates) {
    this.candidates = candidates;
  }

  /**
   * A journal comes first, and so stops last. The engine's other bundles follow, since a game also
   * asks for services through classes of the API, which its own bytecode does not show.
   */
  static List<Tenant> of(Collection<Tenant> tenants) {
    Comparator<Tenant> byName =
        Comparator.comparing((Tenant tenant) -> !mayProvide(tenant, LogSink.class.getName()))
            .thenComparing(tenant -> !isEngine(tenant))
            .thenComparing(Tenant::name);
    StartOrder sorter = new StartOrder(tenants.stream().sorted(byName).toList());
    sorter.candidates.forEach(sorter::visit);
    return sorter.order;
  }

  static boolean mayProvide(Tenant tenant, String service) {
    Revision revision = tenant.revision();
    return revision != null && revision.image().code().implemented().contains(service);
  }

  private static boolean isEngine(Tenant tenant) {
    Revision revision = tenant.revision();
    return revision != null && revision.image().isEngine();
  }

  private void visit(Tenant tenant) {
    if (!seen.add(tenant)) {
      return;
    }
    Revision revision = tenant.revision();
    for (Tenant other : candidates) {
      Revision theirs = other.revision();
      if (revision != null && theirs != null && !seen.contains(other)) {
        Set<String> asked = revision.image().code().services();
        if (revision.dependsOn(theirs) || asked.stream().anyMatch(s -> mayProvide(other, s))) {
          visit(other);
        }
      }
    }
    order.add(tenant);
  }
}
