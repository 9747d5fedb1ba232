package dev.keel.kernel.swap;

import dev.keel.api.host.BundleInfo;
import dev.keel.kernel.jar.JarImage;
import dev.keel.kernel.log.Notices;
import dev.keel.kernel.osgi.FelixHost;
import dev.keel.kernel.osgi.Revision;
import dev.keel.kernel.watch.FolderWatcher;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Does all that a swap can do off the frame thread: before the commit, and after the proof. */
final class SwapWorker implements AutoCloseable {
  private static final int INSTALLED_TIER = 1 << 20;

  /** A file that is written again and again must not hold the others up for longer. */
  private static final long MAX_GATHERING = TimeUnit.MILLISECONDS.toNanos(600);

  final BlockingQueue<Handover> handovers = new LinkedBlockingQueue<>();

  /** While another thread holds this, the worker looks at no file. */
  final Object scanning = new Object();

  private final Catalog catalog;
  private final SwapPlanner planner;
  private final FelixHost felix;
  private final LeakWatcher leaks;
  private final Notices notices;
  private final Set<Path> folders = ConcurrentHashMap.newKeySet();
  private final Set<Path> written = ConcurrentHashMap.newKeySet();
  private final Queue<Request> requests = new ConcurrentLinkedQueue<>();
  private final Semaphore wakeUps = new Semaphore(0);
  private final Thread thread = new Thread(this::run, "keel-swap");
  private final FolderWatcher watcher =
      new FolderWatcher("keel-folders", () -> folders, this::woken);
  private volatile List<BundleInfo> idle = List.of();
  private volatile CountDownLatch retired = new CountDownLatch(0);
  private volatile boolean closed;
  private int installs;

  SwapWorker(
      Catalog catalog, List<Path> folders, FelixHost felix, LeakWatcher leaks, Notices notices) {
    this.catalog = catalog;
    this.folders.addAll(folders);
    this.felix = felix;
    this.leaks = leaks;
    this.notices = notices;
    planner = new SwapPlanner(catalog, felix, notices);
    thread.setDaemon(true);
  }

  /** Before {@link #start}, on the frame thread: the bundles that the engine begins with. */
  List<Change> prepareFirst() {
    return planner.prepare(Set.of());
  }

  /**
   * Records the first changes, and returns whether there are other jars to try.
   *
   * @param failed why each bundle that did not start did not
   */
  boolean concludeFirst(List<Change> changes, Map<Revision, String> failed) {
    retire(changes);
    boolean any = false;
    for (Map.Entry<Revision, String> failure : failed.entrySet()) {
      any |= catalog.holdIfReplaceable(failure.getKey().image(), failure.getValue());
    }
    return any;
  }

  /** Takes over from the frame thread. */
  void start() {
    catalog.explainArrivals(false);
    idle = catalog.idle();
    thread.start();
    watcher.start();
  }

  /** {@link Catalog#idle}, as of the last change. */
  List<BundleInfo> idle() {
    return idle;
  }

  void submit(Request request) {
    requests.add(request);
    wakeUps.release();
  }

  /** Called by the frame thread as it concludes a transaction. */
  void expectRetirement() {
    retired = new CountDownLatch(closed ? 0 : 1);
  }

  /** Waits until the versions that lost their place have been uninstalled. */
  void awaitRetirement() {
    try {
      if (!retired.await(10, TimeUnit.SECONDS)) {
        notices.warn("The last swap is still being cleaned up");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed = true;
    watcher.close();
    thread.interrupt();
    try {
      thread.join(TimeUnit.SECONDS.toMillis(5));
      retired.countDown();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void woken(Set<Path> files) {
    written.addAll(files);
    wakeUps.release();
  }

  private void run() {
    try {
      long gatheringSince = System.nanoTime();
      while (!closed) {
        long due = catalog.scanner.nextDue();
        if (requests.isEmpty()
            && wakeUps.tryAcquire(due < 0 ? Long.MAX_VALUE : due, TimeUnit.NANOSECONDS)) {
          wakeUps.drainPermits();
        }
        long began = System.nanoTime();
        gatheringSince = due < 0 ? began : gatheringSince;
        Request request = requests.poll();
        if (request != null) {
          serve(request, began);
          continue;
        }
        scan(false);
        if (!catalog.scanner.isGathering() || began - gatheringSince > MAX_GATHERING) {
          reconcile(null, "", began);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error e) {
      handovers.add(new Handover.Failed(e));
    }
  }

  private void scan(boolean atOnce) {
    Set<Path> files = Set.copyOf(written);
    written.removeAll(files);
    synchronized (scanning) {
      catalog.scanner.scan(files, atOnce);
    }
  }

  private void serve(Request request, long began) throws InterruptedException {
    String subject = request.identity();
    switch (request.kind()) {
      case STOP, START -> {
        handovers.add(new Handover.Direct(request, true));
        return;
      }
      case UNINSTALL -> catalog.uninstall(subject);
      case SUBMIT, RESTART -> scan(true);
      case RELOAD -> {
        scan(true);
        if (!planner.isInstalled(subject)) {
          catalog.release(subject);
        }
      }
      case INSTALL -> {
        JarImage image = admit(request.file());
        if (image == null || planner.isInstalled(image)) {
          if (image != null) {
            notices.info(
                request.file().getFileName() + ": " + image.name() + " is installed already");
          }
          reconcile(null, "", began);
          handovers.add(new Handover.Direct(request, image != null));
          return;
        }
        subject = image.identity();
      }
    }
    reconcile(request, subject, began);
  }

  /** Watches one more file, above all others, and returns what is in it. */
  private @Nullable JarImage admit(Path file) throws InterruptedException {
    catalog.scanner.addFile(file, INSTALLED_TIER + installs++);
    folders.add(Objects.requireNonNull(file.getParent()));
    WatchedJar jar = catalog.scanner.jar(file);
    if (jar != null && !jar.problem.isEmpty()) {
      jar.hash = ""; // Whoever asks for it again is told again.
      jar.unread = true;
    }
    scan(true);
    jar = catalog.scanner.jar(file);
    for (int tries = 0; jar != null && jar.unread && tries < 40; tries++) {
      Thread.sleep(25);
      scan(true);
    }
    JarImage image = jar == null || !jar.problem.isEmpty() ? null : jar.latest;
    if (image != null) {
      catalog.release(image);
    } else if (jar == null || jar.unread) {
      notices.warn(file.getFileName() + ": it is missing or still being written");
    }
    return image;
  }

  /** A rollback can leave work behind, such as a jar that merely arrived with the failed one. */
  private void reconcile(@Nullable Request request, String subject, long began)
      throws InterruptedException {
    Set<String> renewed = request == null ? Set.of() : Set.copyOf(request.renewed());
    List<Change> changes = planner.prepare(renewed);
    if (request != null && request.kind() == Request.Kind.RESTART) {
      changes.forEach(c -> c.fresh = c.incoming != null && renewed.contains(c.identity));
    }
    boolean more = transact(changes, request, subject, began);
    while (more) {
      long again = System.nanoTime();
      more = transact(planner.prepare(Set.of()), null, "", again);
    }
    catalog.explainArrivals(true);
    catalog.scanner.sweep(planner.installedImages());
  }

  private boolean transact(
      List<Change> changes, @Nullable Request request, String subject, long began)
      throws InterruptedException {
    idle = catalog.idle();
    if (changes.isEmpty()) {
      if (request != null) {
        handovers.add(new Handover.Direct(request, request.kind() == Request.Kind.UNINSTALL));
      }
      return false;
    }
    changes.forEach(Preloader::preload);
    CountDownLatch concluded = new CountDownLatch(1);
    long nanos = System.nanoTime() - began;
    handovers.add(new Handover.Prepared(List.copyOf(changes), nanos, request, subject, concluded));
    concluded.await();
    retire(changes);
    retired.countDown();
    return true;
  }

  /** Empties the list too, so that no frame of this thread's stack keeps a loader alive. */
  private void retire(List<Change> changes) {
    List<Revision> leaving = planner.conclude(changes);
    changes.clear();
    idle = catalog.idle();
    leaving.forEach(leaks::watch);
    felix.uninstall(leaving);
  }
}
