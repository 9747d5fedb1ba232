package dev.keel.kernel.swap;

import dev.keel.api.host.BundleEvent.Kind;
import dev.keel.api.host.BundleState;
import dev.keel.kernel.keep.Capture;
import dev.keel.kernel.log.Notices;
import dev.keel.kernel.log.Text;
import dev.keel.kernel.osgi.Revision;
import dev.keel.kernel.plugin.Fault;
import dev.keel.kernel.plugin.Tenant;
import dev.keel.kernel.plugin.Tenants;
import dev.keel.kernel.settings.BundleSettings;
import dev.keel.kernel.settings.LiveSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Commits prepared changes between two frames, and undoes them if a new version fails. */
final class SwapTransaction {
  /** A bundle as it was before the commit, to go back to. */
  private record Before(
      Tenant tenant,
      Map<String, Capture> state,
      BundleState intent,
      String detail,
      boolean isNew) {}

  private final List<Change> changes;
  private final long prepareNanos;
  private final Tenants tenants;
  private final LiveSettings settings;
  private final Notices notices;
  private final Map<Change, Before> before = new LinkedHashMap<>();
  private long mark;
  private long commitNanos;

  SwapTransaction(
      List<Change> changes,
      long prepareNanos,
      Tenants tenants,
      LiveSettings settings,
      Notices notices) {
    this.changes = changes;
    this.prepareNanos = prepareNanos;
    this.tenants = tenants;
    this.settings = settings;
    this.notices = notices;
  }

  /** Captures and stops the old versions, then restores and starts the new ones. */
  void commit() {
    long began = System.nanoTime();
    mark = tenants.mark();
    evictFresh();
    Map<Tenant, Change> byTenant = new LinkedHashMap<>();
    Set<Tenant> admitted = new HashSet<>();
    for (Change change : changes) {
      Tenant tenant = tenants.find(change.identity);
      if (tenant == null) {
        tenant = tenants.admit(Objects.requireNonNull(change.incoming));
        admitted.add(tenant);
      }
      byTenant.put(tenant, change);
    }
    tenants.withdraw(
        byTenant.entrySet().stream()
            .filter(entry -> entry.getValue().incoming == null)
            .map(Map.Entry::getKey)
            .toList());
    haltAll(byTenant.keySet(), true);
    byTenant.forEach(
        (tenant, change) -> {
          boolean isNew = admitted.contains(tenant);
          before.put(
              change, new Before(tenant, tenant.state(), tenant.intent(), tenant.detail(), isNew));
          tenant.setOnTrial(true);
          if (tenant.intent() != BundleState.STOPPED) {
            BundleState intent = change.incoming == null ? BundleState.WAITING : BundleState.ACTIVE;
            tenant.setIntent(intent, Objects.requireNonNullElse(change.obstacle, ""));
          }
          tenant.setRevision(change.incoming);
        });
    startAll(byTenant.keySet());
    tenants.settle();
    commitNanos = System.nanoTime() - began;
  }

  /** Whether any new version is running that has yet to prove itself. */
  boolean isOnTrial() {
    return changes.stream().anyMatch(change -> !change.rolledBack && change.incoming != null);
  }

  /**
   * Undoes the change to a bundle that has thrown, and the changes that are linked with it.
   *
   * @return false if there is nothing to go back to
   */
  boolean rollBack(Tenant culprit) {
    Change failed =
        before.entrySet().stream()
            .filter(entry -> entry.getValue().tenant() == culprit)
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(null);
    if (failed == null || failed.rolledBack || !hasWayBack(failed)) {
      return false;
    }
    List<Change> group = linkedWith(failed);
    if (group.stream().anyMatch(Change::isFinal)) {
      return false;
    }
    List<Change> rejected =
        failed.isNewContent()
            ? List.of(failed)
            : group.stream()
                .filter(c -> c.isNewContent() && (c.outgoing != null || c.isFragment()))
                .toList();
    if (rejected.isEmpty() && group.stream().anyMatch(change -> change.incoming == null)) {
      return false; // It would bring back a jar that has been deleted.
    }
    Fault fault = Objects.requireNonNull(culprit.fault());
    for (Change change : rejected.isEmpty() ? List.of(failed) : rejected) {
      String reason = (change == failed ? "" : "in " + culprit.name() + ", ") + fault.summary();
      change.rejection = rejected.isEmpty() ? null : reason;
      change.trouble = troubleOf(fault, change == failed);
      Path file = Objects.requireNonNull(change.incoming).file();
      String name = Objects.requireNonNull(before.get(change)).tenant().name();
      notices.event(
          Kind.ROLLED_BACK, name, file.getFileName() + ": rolled back: " + reason, fault.thrown());
    }
    undo(group);
    return true;
  }

  /** Makes final what has not been rolled back. */
  void conclude(boolean aloud) {
    before.forEach(
        (change, was) -> {
          if (change.rolledBack) {
            return;
          }
          Tenant tenant = was.tenant();
          if (change.incoming == null && change.obstacle == null) {
            tenants.evict(tenant);
          } else if (change.incoming != null && !was.isNew()) {
            tenant.countSwap();
          }
          if (aloud && tenant.intent() != BundleState.SUSPENDED) {
            notices.event(kindOf(change, was), tenant.name(), describe(change, was), null);
          }
          tenants.acquit(tenant);
        });
  }

  /** Whether the bundle's change stands, and the bundle has not been suspended meanwhile. */
  boolean succeeded(String identity) {
    return before.entrySet().stream()
        .anyMatch(
            entry ->
                entry.getKey().identity.equals(identity)
                    && !entry.getKey().rolledBack
                    && entry.getValue().tenant().intent() != BundleState.SUSPENDED);
  }

  /** Removes the bundles that are to start over, with all that they keep, retain and own. */
  private void evictFresh() {
    Set<Tenant> leaving = new HashSet<>();
    for (Change change : changes) {
      Tenant tenant = change.fresh ? tenants.find(change.identity) : null;
      if (tenant != null) {
        leaving.add(tenant);
      }
    }
    if (!leaving.isEmpty()) {
      tenants.withdraw(leaving);
      haltAll(leaving, false);
      leaving.forEach(tenants::evict);
    }
  }

  private static Catalog.Trouble troubleOf(Fault fault, boolean own) {
    if (fault.missingClass() != null) {
      return Catalog.Trouble.UNLINKED;
    }
    return own ? Catalog.Trouble.THREW : Catalog.Trouble.BROKE_ITS_USER;
  }

  private boolean hasWayBack(Change failed) {
    if (failed.outgoing == null) {
      return changes.stream().anyMatch(failed::overwrites);
    }
    // A bundle that was failing before, and has not changed, says nothing about the others.
    return failed.isNewContent()
        || Objects.requireNonNull(before.get(failed)).intent() != BundleState.SUSPENDED;
  }

  /** An old version needs the old versions of its libraries, and a new one the new. */
  private List<Change> linkedWith(Change failed) {
    List<Change> group = new ArrayList<>(List.of(failed));
    for (int i = 0; i < group.size(); i++) {
      Change member = group.get(i);
      for (Change other : changes) {
        boolean linked =
            member.usedToNeed(other)
                || other.usedToNeed(member)
                || other.willNeed(member)
                || member.overwrites(other)
                || other.overwrites(member);
        if (linked && !other.rolledBack && !group.contains(other)) {
          group.add(other);
        }
      }
    }
    return group;
  }

  private void undo(List<Change> group) {
    Set<Tenant> affected = new HashSet<>();
    group.forEach(change -> affected.add(Objects.requireNonNull(before.get(change)).tenant()));
    haltAll(affected, false);
    for (Change change : group) {
      Before was = Objects.requireNonNull(before.get(change));
      Tenant tenant = was.tenant();
      change.rolledBack = true;
      tenants.discardResources(tenant, mark);
      tenant.setOnTrial(false);
      tenant.setRevision(change.outgoing);
      tenant.setState(was.state());
      tenant.setIntent(was.intent(), was.detail());
      if (was.isNew()) {
        tenants.evict(tenant);
      }
    }
    startAll(affected);
  }

  private void haltAll(Set<Tenant> which, boolean keepState) {
    List<Tenant> order = ordered(which);
    Collections.reverse(order);
    order.forEach(tenant -> tenants.halt(tenant, keepState));
  }

  private void startAll(Set<Tenant> which) {
    Map<String, BundleSettings> declared = new HashMap<>();
    for (Tenant tenant : tenants.all()) {
      Revision revision = tenant.revision();
      if (revision != null) {
        declared.put(tenant.name(), revision.image().settings());
      }
    }
    settings.setBundles(declared);
    for (Tenant tenant : ordered(which)) {
      if (tenant.revision() != null && tenant.intent() == BundleState.ACTIVE) {
        tenants.start(tenant);
      }
    }
  }

  private List<Tenant> ordered(Set<Tenant> which) {
    List<Tenant> order = new ArrayList<>(which.size() > 1 ? tenants.inStartOrder() : tenants.all());
    order.retainAll(which);
    return order;
  }

  private static Kind kindOf(Change change, Before was) {
    if (change.incoming == null) {
      return change.obstacle == null ? Kind.REMOVED : Kind.WAITING;
    }
    return change.fresh ? Kind.RESTARTED : was.isNew() ? Kind.ADDED : Kind.SWAPPED;
  }

  private String describe(Change change, Before was) {
    String name = was.tenant().name();
    String time = " in " + Text.millis(prepareNanos + commitNanos);
    if (change.incoming == null) {
      return change.obstacle == null
          ? "Removed " + name + time
          : was.tenant().file().getFileName()
              + ": "
              + name
              + " waits, with its state: "
              + change.obstacle;
    } else if (change.fresh) {
      return "Restarted " + name + time + ", with fresh state";
    } else if (was.isNew()) {
      return "Added " + name + " from " + change.incoming.file().getFileName() + time;
    }
    String stopped = was.tenant().intent() == BundleState.STOPPED ? "; it is still stopped" : "";
    return ("Swapped " + name + time + " (" + Text.millis(commitNanos) + " between frames)")
        + (kept(was.state().values()) + stopped);
  }

  private static String kept(Collection<Capture> state) {
    List<String> fields = state.stream().flatMap(capture -> capture.fields().stream()).toList();
    if (fields.isEmpty()) {
      return "";
    }
    long objects = state.stream().mapToLong(Capture::objectCount).sum();
    int shown = Math.min(fields.size(), 6);
    return ("; kept " + String.join(", ", fields.subList(0, shown)))
        + (shown < fields.size() ? " and " + (fields.size() - shown) + " more" : "")
        + (objects > 0 ? " (" + Text.count(objects, "object") + ")" : "");
  }
}
