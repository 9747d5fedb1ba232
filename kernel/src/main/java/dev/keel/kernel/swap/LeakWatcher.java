package dev.keel.kernel.swap;

import dev.keel.api.host.Leak;
import dev.keel.kernel.jar.JarCode;
import dev.keel.kernel.log.Notices;
import dev.keel.kernel.osgi.Revision;
import dev.keel.kernel.plugin.Tenants;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Watches the class loaders of retired versions, and names those that stay in memory. */
final class LeakWatcher implements AutoCloseable {
  private static final class Retired {
    final String name;
    final String file;
    final JarCode code;
    final WeakReference<ClassLoader> loader;
    volatile boolean told;

    Retired(Revision revision, ClassLoader loader) {
      name = revision.image().name();
      file = revision.file().getFileName().toString();
      code = revision.image().code();
      this.loader = new WeakReference<>(loader);
    }
  }

  private static final long SETTLE_SECONDS = 2;
  private static final long FIRST_PAUSE_MILLIS = 50;
  private static final long ASKED_PAUSE_MILLIS = 1600;
  private static final long UNASKED_PAUSE_MILLIS = 3200;

  /** A concurrent collection spares young objects, so it may take a few to clear a loader. */
  private static final int MAX_COLLECTIONS = 6;

  private final Tenants tenants;
  private final Notices notices;
  private final List<Retired> retired = new CopyOnWriteArrayList<>();
  private final Semaphore retirements = new Semaphore(0);
  private final Thread thread = new Thread(this::run, "keel-leaks");

  LeakWatcher(Tenants tenants, Notices notices) {
    this.tenants = tenants;
    this.notices = notices;
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
  }

  /** Call it before the revision is uninstalled. */
  void watch(Revision revision) {
    ClassLoader loader = revision.loader();
    if (loader != null) {
      ResourceBundle.clearCache(loader);
      retired.removeIf(old -> old.loader.refersTo(null));
      retired.add(new Retired(revision, loader));
      retirements.release();
    }
  }

  /** Collects garbage and lists what is left. Any thread may call it. */
  List<Leak> survivors() {
    return collect(List.copyOf(retired), ASKED_PAUSE_MILLIS).stream()
        .map(old -> new Leak(old.name, cause(old)))
        .toList();
  }

  @Override
  public void close() {
    thread.interrupt();
  }

  /** Looks once swaps have paused, so that threads which were told to end have done so. */
  private void run() {
    try {

      while (true) {
        retirements.acquire();
        List<Retired> suspects;
        do {
          suspects = retired.stream().filter(old -> !old.told).toList();
        } while (retirements.tryAcquire(SETTLE_SECONDS, TimeUnit.SECONDS));
        Set<String> lines = new LinkedHashSet<>();
        for (Retired old : collect(suspects, UNASKED_PAUSE_MILLIS)) {
          old.told = true;
          lines.add(
              old.file + ": leak: a retired " + old.name + " is still in memory: " + cause(old));
        }
        lines.forEach(notices::warn);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private List<Retired> collect(List<Retired> suspects, long longestPauseMillis) {
    List<Retired> alive = new ArrayList<>(suspects);
    alive.removeIf(old -> old.loader.refersTo(null));
    if (!alive.isEmpty()) {
      RuntimeCaches.flush();
    }
    for (int i = 0; i < MAX_COLLECTIONS && !alive.isEmpty(); i++) {
      System.gc();
      alive.removeIf(old -> old.loader.refersTo(null));
    }
    // A method that is being compiled holds its classes until the compiler is done with it.
    for (long pause = FIRST_PAUSE_MILLIS;
        pause <= longestPauseMillis
            && alive.stream().anyMatch(old -> !old.told && holders(old).isEmpty());
        pause *= 2) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
      System.gc();
      alive.removeIf(old -> old.loader.refersTo(null));
    }
    return alive;
  }

  private String cause(Retired old) {
    Set<String> holders = holders(old);
    return holders.isEmpty() ? LeakCauses.guess(old.code) : String.join("; ", holders);
  }

  private Set<String> holders(Retired old) {
    ClassLoader loader = old.loader.get();
    if (loader == null) {
      return Set.of();
    }
    Set<String> holders = new TreeSet<>(LeakCauses.find(loader));
    for (String resource : tenants.resourcesClosedBy(loader)) {
      holders.add(
          "its closer of the retained " + resource + " is needed until a newer version runs");
    }
    return holders;
  }
}
