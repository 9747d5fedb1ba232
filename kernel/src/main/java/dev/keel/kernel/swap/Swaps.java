package dev.keel.kernel.swap;

import dev.keel.api.host.BundleEvent;
import dev.keel.api.host.BundleInfo;
import dev.keel.api.host.BundleState;
import dev.keel.api.host.Bundles;
import dev.keel.api.host.Development;
import dev.keel.api.host.Leak;
import dev.keel.kernel.log.Notices;
import dev.keel.kernel.loop.FrameClock;
import dev.keel.kernel.osgi.FelixHost;
import dev.keel.kernel.osgi.Revision;
import dev.keel.kernel.plugin.Tenant;
import dev.keel.kernel.plugin.Tenants;
import dev.keel.kernel.settings.LiveSettings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The frame thread's side of swapping: one transaction at a time, between frames. */
public final class Swaps implements AutoCloseable {
  private record Trial(SwapTransaction transaction, Handover.Prepared prepared, long endsAt) {}

  private final Tenants tenants;
  private final FrameClock clock;
  private final LiveSettings settings;
  private final Notices notices;
  private final LeakWatcher leaks;
  private final SwapWorker worker;
  private final Bundles control;
  private final @Nullable Workbench workbench;
  private final AtomicInteger openRequests = new AtomicInteger();
  private @Nullable Trial trial;

  public Swaps(
      JarFolders jars,
      FelixHost felix,
      Tenants tenants,
      FrameClock clock,
      LiveSettings settings,
      Notices notices) {
    this.tenants = tenants;
    this.clock = clock;
    this.settings = settings;
    this.notices = notices;
    leaks = new LeakWatcher(tenants, notices);
    worker = new SwapWorker(jars.catalog, jars.folders(), felix, leaks, notices);
    Path draft = jars.catalog.draftFile();
    workbench =
        draft == null ? null : new Workbench(draft, this, worker, tenants, notices.scrollback());
    if (workbench != null) {
      notices.showTraces();
      tenants.provide(Development.class, workbench);
    }
    tenants.setRollback(this::rollBack);
    control = new BundleControl(this, tenants);
    tenants.provide(Bundles.class, control);
  }

  public Bundles control() {
    return control;
  }

  /** Starts the bundles that are in the folders, and watches the folders from then on. */
  public void start() {
    boolean aloud = false;
    while (startChosen(aloud)) {
      aloud = true;
    }
    worker.start();
    leaks.start();
    Preloader.rehearseSoon();
  }

  /** Between frames: ends a trial that is over, and commits what the worker has prepared. */
  public void advance() throws InterruptedException {
    takeHandovers();
    if (workbench != null) {
      workbench.update();
    }
  }

  private void takeHandovers() throws InterruptedException {
    while (true) {
      if (trial != null) {
        if (clock.frame() < trial.endsAt() && trial.transaction().isOnTrial()) {
          return;
        }
        conclude(trial);
      }
      // A repeatable run cannot depend on how fast the worker is.
      boolean waits = clock.isFixedStep() && openRequests.get() > 0;
      Handover next = waits ? worker.handovers.take() : worker.handovers.poll();
      if (next == null) {
        return;
      }
      accept(next);
    }
  }

  /** A swap that is still on trial stands. */
  @Override
  public void close() {
    worker.close();
    leaks.close();
    if (trial != null) {
      conclude(trial);
    }
  }

  Future<Boolean> request(Request.Kind kind, String identity, Path file) {
    return request(kind, identity, file, kind == Request.Kind.RELOAD ? Set.of(identity) : Set.of());
  }

  Future<Boolean> request(Request.Kind kind, String identity, Path file, Set<String> renewed) {
    Request request = new Request(kind, identity, file, renewed, new CompletableFuture<>());
    openRequests.incrementAndGet();
    worker.submit(request);
    return request.outcome().copy();
  }

  @Nullable Workbench workbench() {
    return workbench;
  }

  List<BundleInfo> idleJars() {
    worker.awaitRetirement();
    return worker.idle();
  }

  List<Leak> leaks() {
    worker.awaitRetirement();
    return leaks.survivors();
  }

  private boolean rollBack(Tenant thrower) {
    boolean undone = trial != null && trial.transaction().rollBack(thrower);
    if (!undone && workbench != null) {
      workbench.suspending(thrower);
    }
    return undone;
  }

  /** Returns whether a jar has failed that another can stand in for. */
  private boolean startChosen(boolean aloud) {
    long began = System.nanoTime();
    List<Change> changes = worker.prepareFirst();
    SwapTransaction transaction =
        new SwapTransaction(changes, System.nanoTime() - began, tenants, settings, notices);
    transaction.commit();
    transaction.conclude(aloud);
    Map<Revision, String> failed = new HashMap<>();
    for (Tenant tenant : tenants.all()) {
      Revision revision = tenant.revision();
      if (revision != null && tenant.intent() == BundleState.SUSPENDED) {
        failed.put(revision, tenant.detail());
      }
    }
    return worker.concludeFirst(changes, failed);
  }

  private void accept(Handover handover) {
    if (handover instanceof Handover.Prepared prepared) {
      SwapTransaction transaction =
          new SwapTransaction(prepared.changes(), prepared.nanos(), tenants, settings, notices);
      trial = new Trial(transaction, prepared, clock.frame() + Tenants.PROOF_FRAMES);
      transaction.commit();
    } else if (handover instanceof Handover.Direct direct) {
      Request request = direct.request();
      boolean toggles = request.kind() == Request.Kind.STOP || request.kind() == Request.Kind.START;
      finish(request, toggles ? toggle(request) : direct.accepted());
    } else if (handover instanceof Handover.Failed failed) {
      throw new IllegalStateException("bundles can no longer be swapped", failed.cause());
    }
  }

  private void conclude(Trial ended) {
    trial = null;
    ended.transaction().conclude(true);
    Request request = ended.prepared().request();
    if (request != null) {
      finish(request, ended.transaction().succeeded(ended.prepared().subject()));
    }
    worker.expectRetirement();
    ended.prepared().concluded().countDown();
  }

  private void finish(Request request, boolean success) {
    openRequests.decrementAndGet();
    request.outcome().complete(success);
  }

  private boolean toggle(Request request) {
    Tenant tenant = tenants.find(request.identity());
    if (tenant == null || tenant.revision() == null) {
      String why = tenant == null ? "it has been removed" : tenant.detail();
      notices.warn(request.file().getFileName() + ": cannot be started or stopped: " + why);
      return false;
    }
    boolean stop = request.kind() == Request.Kind.STOP;
    BundleState wanted = stop ? BundleState.STOPPED : BundleState.ACTIVE;
    if (tenant.intent() == wanted) {
      notices.info(tenant.name() + " is " + (stop ? "stopped" : "started") + " already");
      return true;
    }
    if (stop) {
      tenants.hold(tenant, BundleState.STOPPED, "it was stopped on request");
    } else {
      tenant.setIntent(BundleState.ACTIVE, "");
      tenants.start(tenant);
    }
    tenants.settle();
    if (tenant.intent() == wanted) {
      BundleEvent.Kind kind = stop ? BundleEvent.Kind.STOPPED : BundleEvent.Kind.STARTED;
      notices.event(kind, tenant.name(), (stop ? "Stopped " : "Started ") + tenant.name(), null);
    }
    return tenant.intent() == wanted;
  }
}
