package dev.keel.kernel.plugin;

import com.typesafe.config.Config;
import dev.keel.api.Contribution;
import dev.keel.api.Owner;
import dev.keel.api.Published;
import dev.keel.api.host.BundleEvent.Kind;
import dev.keel.api.host.BundleListener;
import dev.keel.api.host.BundleState;
import dev.keel.api.host.InstalledJar;
import dev.keel.api.host.LogSink;
import dev.keel.api.host.ServiceInfo;
import dev.keel.api.host.Snapshots;
import dev.keel.api.state.HandleNames;
import dev.keel.kernel.jar.Draft;
import dev.keel.kernel.keep.Boundary;
import dev.keel.kernel.log.Text;
import dev.keel.kernel.osgi.FelixHost;
import dev.keel.kernel.osgi.Revision;
import dev.keel.kernel.service.Participant;
import dev.keel.kernel.service.Registry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** All installed bundles, and what happens to them between frames. Frame thread only. */
public final class Tenants {
  /** The frames that a version has to survive before it counts as working. */
  public static final int PROOF_FRAMES = 3;

  private static final int MAX_ROUNDS = 100;

  private final Stage stage;
  private final FelixHost felix;
  private final List<Tenant> tenants = new CopyOnWriteArrayList<>();
  private final Supervisor supervisor = new Supervisor(tenants, this::changed);
  private final FrameProfile profile = new FrameProfile();
  private final Schedule schedule = new Schedule(supervisor, profile);
  private final Registry registry;
  private final Participant kernel;
  private final JournalLink journal;
  private final Announcer announcer;
  private final Starter starter;
  private final Restarts restarts;
  private List<PluginRun> runs = List.of();
  private volatile List<InstalledJar> jars = List.of();
  private Predicate<Tenant> rollback = tenant -> false;

  public Tenants(Stage stage, FelixHost felix) {
    this.stage = stage;
    this.felix = felix;
    registry = new Registry(felix, this::guardOf);
    kernel = registry.join("kernel", 0, (activity, task) -> true, felix.context());
    kernel.setOpen(true);
    journal = new JournalLink(kernel.track(LogSink.class), supervisor);
    announcer =
        new Announcer(stage.notices(), kernel.track(BundleListener.class), supervisor, tenants);
    HandleDirectory handles =
        new HandleDirectory(kernel.track(HandleNames.class), supervisor, tenants);
    starter = new Starter(stage, registry, supervisor, handles, () -> refresh(true));
    restarts = new Restarts(this, handles, stage.clock());
    provide(Snapshots.class, new SnapshotControl(this, starter, handles, restarts));
  }

  public Supervisor supervisor() {
    return supervisor;
  }

  public Restarts restarts() {
    return restarts;
  }

  public FrameProfile profile() {
    return profile;
  }

  public Schedule schedule() {
    return schedule;
  }

  /** Publishes one of the kernel's own services, which no bundle can outrank. */
  public <T> void provide(Class<T> type, T service) {
    kernel.publish(type, service, Integer.MAX_VALUE);
  }

  /** Follows all that is published under a type, on the host's behalf. */
  public <T> Published<T> track(Class<T> type) {
    return kernel.track(type);
  }

  /** What is published under a type now. Unlike {@link #track}, it does not hold the type. */
  public <T> List<Contribution<T>> published(Class<T> type) {
    Participant visitor = registry.join("kernel", 0, (activity, task) -> true, felix.context());
    List<Contribution<T>> all = visitor.track(type).all();
    registry.leave(visitor);
    return all;
  }

  /** Sets who is asked first about a fault; it returns whether it has dealt with it. */
  public void setRollback(Predicate<Tenant> rollback) {
    this.rollback = rollback;
  }

  public List<ServiceInfo> services() {
    return registry.describe();
  }

  /** Providers before their consumers. */
  public List<Tenant> inStartOrder() {
    return StartOrder.of(tenants);
  }

  public List<Tenant> all() {
    return List.copyOf(tenants);
  }

  /** Any thread may ask. */
  public List<InstalledJar> jars() {
    return jars;
  }

  public @Nullable Tenant find(String identity) {
    return tenants.stream().filter(t -> t.identity().equals(identity)).findFirst().orElse(null);
  }

  Boundary boundaryOf(PluginRun run) {
    return starter.boundaryOf(run);
  }

  @Nullable Tenant ownedBy(Owner owner) {
    return tenants.stream().filter(tenant -> tenant.owner == owner).findFirst().orElse(null);
  }

  /** The retained resources that still need this loader's code to be closed. Any thread may ask. */
  public List<String> resourcesClosedBy(ClassLoader loader) {
    return tenants.stream().flatMap(tenant -> tenant.retained.closedBy(loader).stream()).toList();
  }

  /** Adds a halted bundle. */
  public Tenant admit(Revision first) {
    Tenant tenant = new Tenant(first);
    tenants.add(tenant);
    return tenant;
  }

  /** Forgets a halted bundle, and closes all that it retained. */
  public void evict(Tenant tenant) {
    starter.closeResources(tenant, tenant.retained.takeAll());
    tenants.remove(tenant);
    tenant.owner.remove();
    registry.forget(tenant.owner);
    profile.follow(tenants);
    listJars();
  }

  /** A mark in time for {@link #discardResources}. */
  public long mark() {
    return starter.nextRun();
  }

  /** Closes what a failed version created, while its closers can still run. */
  public void discardResources(Tenant tenant, long mark) {
    starter.closeResources(tenant, tenant.retained.takeCreatedSince(mark));
  }

  /** Starts a halted bundle from its state. Nobody else is disturbed before {@link #settle}. */
  public void start(Tenant tenant) {
    listJars();
    starter.start(tenant);
  }

  /** Halts a bundle that is about to come back: its consumers do not notice. */
  public void halt(Tenant tenant, boolean keepState) {
    starter.halt(tenant, keepState);
  }

  /** Lets the consumers of bundles that will not come back let go, while those still run. */
  public void withdraw(Collection<Tenant> leaving) {
    if (!leaving.isEmpty()) {
      leaving.forEach(starter::close);
      refresh(false);
    }
  }

  /** Halts a bundle until further notice, with its state kept. */
  public void hold(Tenant tenant, BundleState state, String detail) {
    withdraw(List.of(tenant));
    starter.halt(tenant, true);
    tenant.setIntent(state, detail);
  }

  /** Applies every change that is due: faults, publications, waiting and resuming. */
  public void settle() {
    boolean any = false;
    for (int round = 0; round < MAX_ROUNDS && registry.takeChange(); round++) {
      any = true;
      for (Tenant tenant : tenants) {
        Fault fault = tenant.fault();
        if (fault != null
            && tenant.started
            && !restarts.rollBack(tenant)
            && !rollback.test(tenant)) {
          suspend(tenant, fault);
        }
      }
      refresh(false);
      for (PluginRun run : currentRuns()) {
        if (run.plugin == null && run.services.isLive() && run.tenant.fault() == null) {
          starter.retry(run);
        }
      }
    }
    if (any) {
      listJars();
      runs = currentRuns();
      schedule.rebuild(runs);
      profile.follow(tenants);
      tenants.forEach(this::tellWaiting);
    }
  }

  /** Runs what plugins have asked to run between frames, without allocating if there is none. */
  public void runPending() {
    announcer.announce();
    Config settings = stage.settings().get();
    for (int i = 0; i < runs.size(); i++) {
      PluginRun run = runs.get(i);
      if (run.isRunning()) {
        run.runPending(settings, supervisor);
        if (run.framesRun++ >= PROOF_FRAMES && !run.proven && !run.tenant.onTrial) {
          prove(run);
        }
        if (run.proven) {
          run.runAll(run.whenProven, "an onProven task", supervisor);
        }
      }
    }
  }

  /** Ends a bundle's trial in its favour. */
  public void acquit(Tenant tenant) {
    tenant.onTrial = false;
    tenant.runs.forEach(this::tellWarnings);
    if (tenant.started && tenant.runs.isEmpty()) {
      starter.closeResources(tenant, tenant.retained.takeAll());
    }
  }

  /** Runs the {@code onQuit} tasks, and reports what went wrong in the last frame. */
  public void quit() {
    settle();
    restarts.close();
    for (Tenant tenant : inStopOrder()) {
      for (PluginRun run : tenant.runs) {
        tellWarnings(run);
        run.runAll(run.whenQuitting, "an onQuit task", supervisor);
      }
      Fault fault = tenant.fault();
      if (fault != null) {
        stage.notices().error(tenant.file().getFileName() + ": " + fault.summary(), fault.thrown());
      }
    }
  }

  /** Stops every bundle, consumers before their providers. */
  public void close() {
    List<Tenant> order = inStopOrder();
    registry.close();
    for (Tenant tenant : order) {
      starter.halt(tenant, false);
      evict(tenant);
    }
    refresh(true);
  }

  /** Reports an exception that ended a thread, which stops nothing else. Any thread may call it. */
  public void reportUncaught(Thread thread, Throwable thrown) {
    Tenant owner = supervisor.thrower(thrown.getStackTrace(), null, false);
    String what = "the thread " + thread.getName();
    String line =
        owner == null
            ? what + " threw " + Text.describe(thrown)
            : owner.file().getFileName() + ": " + supervisor.summarise(owner, what, thrown);
    stage.notices().error(line, thrown);
  }

  private List<Tenant> inStopOrder() {
    List<Tenant> order = inStartOrder();
    Collections.reverse(order);
    return order;
  }

  private void listJars() {
    List<InstalledJar> now = new ArrayList<>();
    for (Tenant tenant : tenants) {
      Revision revision = tenant.revision();
      if (revision != null) {
        Draft draft = revision.image().draft();
        now.add(
            new InstalledJar(
                tenant.owner,
                revision.file(),
                revision.content(),
                revision.image().isEngine(),
                draft == null ? List.of() : draft.assetFolders()));
      }
    }
    now.sort(Comparator.comparing(jar -> jar.owner().name()));
    if (!now.equals(jars)) {
      jars = List.copyOf(now);
    }
  }

  private void changed() {
    registry.changed();
  }

  private void refresh(boolean provisional) {
    registry.refresh(provisional);
    journal.update(provisional);
  }

  private List<PluginRun> currentRuns() {
    return tenants.stream()
        .sorted(Comparator.comparing(Tenant::name))
        .flatMap(tenant -> tenant.runs.stream())
        .toList();
  }

  private void suspend(Tenant tenant, Fault fault) {
    List<PluginRun> ended = List.copyOf(tenant.runs);
    hold(tenant, BundleState.SUSPENDED, fault.summary());
    // A version that first runs after its trial, and fails, must not spoil the state.
    for (PluginRun run : ended) {
      if (run.origin != null) {
        tenant.captures.put(run.className(), run.origin);
      }
    }
    String kept = tenant.captures.isEmpty() ? "" : ", with its state kept";
    String line = tenant.name() + " is suspended" + kept + ": " + fault.summary();
    tell(Kind.SUSPENDED, tenant, tenant.file().getFileName() + ": " + line, fault.thrown());
  }

  private void prove(PluginRun run) {
    run.proven = true;
    run.origin = null;
    tellWarnings(run);
    if (run.tenant.runs.stream().allMatch(other -> other.proven)) {
      Set<Long> numbers = run.tenant.runs.stream().map(r -> r.number).collect(Collectors.toSet());
      starter.closeResources(run.tenant, run.tenant.retained.takeUnclaimed(numbers));
    }
  }

  private void tellWarnings(PluginRun run) {
    for (String warning : run.warnings) {
      stage.notices().warn(run.tenant.file().getFileName() + ": warning: " + warning);
    }
    run.warnings.clear();
  }

  private void tellWaiting(Tenant tenant) {
    String before = tenant.toldWaiting;
    tenant.toldWaiting = Waiting.explain(tenant, tenants);
    Revision revision = tenant.revision();
    if (revision == null || !tenant.started || tenant.toldWaiting.equals(before)) {
      return;
    }
    if (tenant.toldWaiting.isEmpty()) {
      tell(Kind.STARTED, tenant, tenant.name() + " has what it needs, and runs", null);
    } else if (stage.clock().frame() > 0 || !revision.image().isEngine()) {
      // An engine bundle that waits from the outset is one that this run does not use.
      tell(Kind.WAITING, tenant, tenant.name() + " is waiting: " + tenant.toldWaiting, null);
    }
  }

  private void tell(Kind kind, Tenant tenant, String message, @Nullable Throwable cause) {
    stage.notices().event(kind, tenant.name(), message, cause);
  }

  private Participant.Guard guardOf(Bundle bundle) {
    for (Tenant tenant : tenants) {
      Revision revision = tenant.revision();
      if (revision != null && revision.bundle().equals(bundle)) {
        return supervisor.guard(tenant);
      }
    }
    return (activity, task) -> false;
  }
}
