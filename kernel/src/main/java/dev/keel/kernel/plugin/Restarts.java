package dev.keel.kernel.plugin;

import dev.keel.api.Clock;
import dev.keel.api.Owner;
import dev.keel.api.state.Restored;
import dev.keel.kernel.keep.Capture;
import dev.keel.kernel.keep.SaveRefusedException;
import dev.keel.kernel.keep.SavedState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Loads saves into whole bundles. Like a swap, it happens between frames, and a bundle that throws
 * in its first frames goes back to the state that it had. Frame thread only.
 */
public final class Restarts implements AutoCloseable {
  private record Request(Owner owner, SavedState save, CompletableFuture<Restored> outcome) {}

  private record Trial(
      Request request,
      Tenant tenant,
      Map<String, Capture> before,
      long mark,
      long endsAt,
      List<String> warnings) {}

  private final Tenants tenants;
  private final HandleDirectory handles;
  private final Clock clock;
  private final Deque<Request> requests = new ArrayDeque<>();
  private @Nullable Trial trial;

  Restarts(Tenants tenants, HandleDirectory handles, Clock clock) {
    this.tenants = tenants;
    this.handles = handles;
    this.clock = clock;
  }

  Future<Restored> request(Owner owner, SavedState save) {
    Request request = new Request(owner, save, new CompletableFuture<>());
    requests.add(request);
    return request.outcome().copy();
  }

  /**
   * Ends a trial that is over, and returns whether one goes on, during which nothing is swapped.
   */
  public boolean continueTrial() {
    if (trial != null && clock.frame() >= trial.endsAt()) {
      acquit(trial);
    }
    return trial != null;
  }

  /** Takes up the next request, unless a swap of its bundle can still be rolled back. */
  public void advance() {
    while (trial == null && !requests.isEmpty()) {
      Tenant tenant = tenants.ownedBy(requests.element().owner());
      if (tenant != null && tenant.onTrial) {
        return;
      }
      Request request = requests.remove();
      String refusal = handles.refusalOf(request.save());
      if (tenant == null
          || !tenant.started
          || tenant.runs.stream().anyMatch(run -> run.plugin == null)) {
        refuse(request, request.owner().name() + " is not running");
      } else if (refusal != null) {
        refuse(request, refusal);
      } else {
        begin(request, tenant);
      }
    }
  }

  /** A load that is still on trial stands. */
  @Override
  public void close() {
    if (trial != null) {
      acquit(trial);
    }
  }

  /**
   * Undoes the load if the bundle that has thrown is the one that was loaded, or one whose services
   * work on its state. That one starts again too, instead of being suspended.
   */
  boolean rollBack(Tenant thrower) {
    Trial failed = trial;
    if (failed == null) {
      return false;
    }
    Tenant tenant = failed.tenant();
    boolean serves =
        thrower != tenant
            && !thrower.onTrial
            && tenant.requirements().containsValue(thrower.name());
    if (thrower != tenant && !serves) {
      return false;
    }
    trial = null;
    Fault fault = Objects.requireNonNull(thrower.fault());
    LoggerFactory.getLogger(Restarts.class).warn("A load is rolled back", fault.thrown());
    tenants.halt(tenant, false);
    tenants.discardResources(tenant, failed.mark());
    if (serves) {
      tenants.halt(thrower, true);
      tenants.start(thrower);
    }
    tenant.onTrial = false;
    tenant.setState(failed.before());
    tenants.start(tenant);
    boolean refused = fault.thrown() instanceof SaveRefusedException;
    refuse(
        failed.request(),
        refused
            ? String.valueOf(fault.thrown().getMessage())
            : (serves ? "in " + thrower.name() + ", " : "") + fault.summary());
    return true;
  }

  private void begin(Request request, Tenant tenant) {
    long mark = tenants.mark();
    tenants.halt(tenant, true);
    Map<String, Capture> before = tenant.state();
    Map<String, Capture> loaded = request.save().resuming(before);
    if (loaded.equals(before)) {
      refuse(request, "it is a save of other plugins");
      tenants.start(tenant);
      return;
    }
    long endsAt = clock.frame() + Tenants.PROOF_FRAMES;
    List<String> warnings = new ArrayList<>();
    trial = new Trial(request, tenant, before, mark, endsAt, warnings);
    tenant.onTrial = true;
    tenant.setState(loaded);
    tenants.start(tenant);
    for (PluginRun run : tenant.runs) {
      warnings.addAll(run.warnings);
      run.warnings.clear();
    }
    tenants.settle();
  }

  private void acquit(Trial passed) {
    trial = null;
    tenants.acquit(passed.tenant());
    passed.request().outcome().complete(new Restored(true, passed.warnings()));
  }

  private static void refuse(Request request, String reason) {
    request.outcome().complete(new Restored(false, List.of(reason)));
  }
}
