package dev.keel.assets;

import dev.keel.api.Contribution;
import dev.keel.api.Owner;
import dev.keel.api.assets.Asset;
import dev.keel.api.assets.AssetLoader;
import dev.keel.api.host.Engine;
import dev.keel.api.host.InstalledJar;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows what makes a loaded asset out of date: its files, its loader and its owners. */
final class Changes {
  private static final Logger LOG = LoggerFactory.getLogger(Changes.class);

  private final LoadJob.Tools tools;
  private final Loads loads;
  private final Results results;
  private final Engine engine;
  private @Nullable Check check;
  private boolean watching = true;
  private boolean due = true;
  private long seenChanges;
  private List<Contribution<AssetLoader<?>>> seenLoaders = List.of();
  private List<InstalledJar> seenJars = List.of();
  private final List<Owner> owners = new ArrayList<>();

  /** Compares stamps, off the frame thread. */
  private final class Check extends Job {
    final Map<Entry, Map<String, String>> changed = new HashMap<>();
    boolean complete;

    @Override
    void work() {
      try {
        for (Entry entry : tools.catalog().all()) {
          Map<String, String> stamps = entry.stamps;
          stamps.forEach(
              (uri, stamp) -> {
                if (!stamp.equals(LoadJob.stampOf(tools.files(), uri))) {
                  changed.put(entry, stamps);
                }
              });
        }
        complete = true;
      } catch (RuntimeException | LinkageError e) {
        LOG.debug("The files cannot be checked now", e);
      }
    }
  }

  Changes(LoadJob.Tools tools, Loads loads, Results results, Engine engine) {
    this.tools = tools;
    this.loads = loads;
    this.results = results;
    this.engine = engine;
  }

  void watch(boolean watching) {
    this.watching = watching;
  }

  /** Reloads the assets whose files have changed. It allocates nothing while none has. */
  void followFiles() {
    if (check != null && check.isDone()) {
      due |= !check.complete;
      reload(check.changed);
      check = null;
    }
    long changes = tools.files().changes();
    due |= loads.takeMissedChange() || changes != seenChanges;
    seenChanges = changes;
    if (due && watching && check == null) {
      due = false;
      if (!tools.catalog().all().isEmpty()) {
        check = new Check();
        tools.workers().submit(check, true);
      }
    }
  }

  /** Acts on bundles that have come, gone or been swapped, before any of them runs. */
  @SuppressWarnings("ReferenceEquality") // The lists are the same objects until they change.
  void followBundles() {
    List<Contribution<AssetLoader<?>>> loaders = tools.loaders().all();
    if (loaders == seenLoaders && engine.jars() == seenJars && !anyOwnerRemoved()) {
      return;
    }
    boolean otherLoaders = loaders != seenLoaders;
    seenLoaders = loaders;
    seenJars = engine.jars();
    // A bundle leaves the list of jars a few frames before it is removed for good.
    seenJars.stream()
        .map(InstalledJar::owner)
        .filter(o -> !owners.contains(o))
        .forEach(owners::add);
    owners.removeIf(Owner::isRemoved);
    List<Entry> entries = tools.catalog().inOrder();
    for (Entry entry : entries) {
      entry.holds.dropRemoved();
      loads.orphan(entry);
    }
    loads.sweep();
    List<Entry> outdated = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.state() == Asset.State.RELEASED) {
        continue;
      }
      if (otherLoaders && (entry.asset().problem() != null || entry.suspicion != null)) {
        loads.reload(entry);
      }
      if (renew(entry)) {
        outdated.add(entry);
      }
    }
    tools.workers().wake();
    outdated.forEach(loads::finish);
  }

  /** Starts to replace a value whose classes have gone, and returns whether it is one. */
  boolean renew(Entry entry) {
    Owner maker = entry.maker;
    if (maker == null || !(maker.isRemoved() || entry.state() == Asset.State.LOADING)) {
      return false;
    }
    results.outdate(entry);
    loads.remake(entry, true);
    return true;
  }

  private boolean anyOwnerRemoved() {
    for (int i = 0; i < owners.size(); i++) {
      if (owners.get(i).isRemoved()) {
        return true;
      }
    }
    return false;
  }

  @SuppressWarnings("ReferenceEquality") // Each load sets another map.
  private void reload(Map<Entry, Map<String, String>> changed) {
    // Last first, as each goes to the front of the queue.
    changed.keySet().stream()
        .filter(entry -> entry.stamps == changed.get(entry) && entry.need != Entry.Need.LOAD)
        .filter(entry -> entry.state() != Asset.State.RELEASED)
        .sorted(Comparator.comparingLong(entry -> -entry.number))
        .forEach(loads::reload);
  }
}
