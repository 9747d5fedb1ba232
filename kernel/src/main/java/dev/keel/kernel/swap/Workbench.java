package dev.keel.kernel.swap;

import dev.keel.api.host.BundleInfo;
import dev.keel.api.host.BundleState;
import dev.keel.api.host.Bundles;
import dev.keel.api.host.Development;
import dev.keel.api.host.Scrollback;
import dev.keel.kernel.jar.Draft;
import dev.keel.kernel.log.Traces;
import dev.keel.kernel.osgi.Revision;
import dev.keel.kernel.plugin.Fault;
import dev.keel.kernel.plugin.Tenant;
import dev.keel.kernel.plugin.Tenants;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/** Where a tool hands in each build of a {@link Draft}, and where its troubles are kept on show. */
public final class Workbench implements Development {
  /** Puts whole jars in place. */
  public interface Delivery {
    void run() throws IOException;
  }

  private final Path draft;
  private final Swaps swaps;
  private final SwapWorker worker;
  private final Tenants tenants;
  private final Scrollback scrollback;

  /** The account of each suspension that an edit may cure, by identity. */
  private final Map<String, String> suspensions = new ConcurrentSkipListMap<>();

  private volatile String buildProblem = "";
  private String suspension = "";
  private String refusal = "";
  private List<BundleInfo> idle = List.of();

  Workbench(Path draft, Swaps swaps, SwapWorker worker, Tenants tenants, Scrollback scrollback) {
    this.scrollback = scrollback;
    this.draft = draft;
    this.swaps = swaps;
    this.worker = worker;
    this.tenants = tenants;
  }

  /** That of an engine which has started with a draft in a watched folder. */
  public static Workbench of(Bundles bundles) {
    return Objects.requireNonNull(((BundleControl) bundles).workbench(), "no jar is a draft");
  }

  /**
   * Takes a good build. Its jars are read at once and as one change, and what is suspended is
   * resumed, even if no jar has changed. A loop that holds up the frame is ended for it. Any thread
   * may call it.
   */
  public void accept(Delivery delivery) throws IOException {
    synchronized (worker.scanning) {
      delivery.run();
      buildProblem = "";
      tenants.supervisor().outdateCall();
      Future<Boolean> unused = swaps.request(Request.Kind.SUBMIT, "", draft, suspensions.keySet());
    }
  }

  /** Says why a build has failed, under a heading. Any thread may call it. */
  public void reject(String problem) {
    buildProblem = problem;
    scrollback.add(Scrollback.Level.ERROR, "kernel", problem);
  }

  @Override
  public boolean isProject(String bundle) {
    return tenants.all().stream().anyMatch(t -> t.name().equals(bundle) && t.file().equals(draft));
  }

  @Override
  public String problem() {
    String build = buildProblem;
    return !build.isEmpty() ? build : !refusal.isEmpty() ? refusal : suspension;
  }

  @Override
  public List<String> trace(Throwable thrown) {
    return Traces.of(thrown);
  }

  /** A bundle has thrown, and is about to be suspended. */
  void suspending(Tenant tenant) {
    Fault fault = Objects.requireNonNull(tenant.fault());
    if (isUsers(tenant) || passesUsersCode(fault.thrown())) {
      String trace = String.join("\n", trace(fault.thrown()));
      suspension = tenant.name() + " is suspended\n" + fault.summary() + "\n" + trace;
      suspensions.put(tenant.identity(), suspension);
    }
  }

  /** Between frames: forgets what has been mended. */
  @SuppressWarnings("ReferenceEquality") // The list is the same object until it is made anew.
  void update() {
    if (!suspensions.isEmpty() && suspensions.keySet().removeIf(this::isMended)) {
      suspension = suspensions.values().stream().findFirst().orElse("");
    }
    if (idle != worker.idle()) {
      idle = worker.idle();
      String now =
          idle.stream()
              .filter(jar -> jar.state() == BundleState.REFUSED)
              .filter(jar -> draft.resolveSibling(jar.file().getFileName()).equals(jar.file()))
              .map(jar -> jar.name() + " was not swapped\n" + jar.detail())
              .findFirst()
              .orElse("");
      refusal = now.equals(refusal) ? refusal : now;
    }
  }

  private boolean isMended(String identity) {
    Tenant tenant = tenants.find(identity);
    return tenant == null || tenant.intent() != BundleState.SUSPENDED;
  }

  /** An engine bundle that fails by itself, as for want of a device, is not the user's to mend. */
  private boolean passesUsersCode(Throwable thrown) {
    return tenants.all().stream()
        .filter(Workbench::isUsers)
        .map(tenant -> Objects.requireNonNull(tenant.revision()).image().code().classes())
        .anyMatch(
            classes ->
                Stream.of(thrown.getStackTrace())
                    .anyMatch(frame -> classes.contains(frame.getClassName())));
  }

  private static boolean isUsers(Tenant tenant) {
    Revision revision = tenant.revision();
    return revision != null && (revision.image().draft() != null || !revision.image().isEngine());
  }
}
