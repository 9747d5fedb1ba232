package dev.keel.assets;

import dev.keel.api.Contribution;
import dev.keel.api.Owner;
import dev.keel.api.assets.Asset;
import dev.keel.api.assets.AssetLoader;
import dev.keel.api.host.Engine;
import dev.keel.api.host.InstalledJar;
import dev.keel.api.render.Deadline;
import java.util.ArrayList;
import java.util.List;

/** Acts on bundles that have come, gone or been swapped, before any of them runs in a frame. */
final class Turnover {
  private final LoadJob.Tools tools;
  private final Loads loads;
  private final Results results;
  private final Engine engine;
  private final List<Owner> owners = new ArrayList<>();
  private final List<Entry> urgent = new ArrayList<>();
  private List<Contribution<AssetLoader<?>>> seenLoaders = List.of();
  private List<InstalledJar> seenJars = List.of();

  Turnover(LoadJob.Tools tools, Loads loads, Results results, Engine engine) {
    this.tools = tools;
    this.loads = loads;
    this.results = results;
    this.engine = engine;
  }

  /** At the start of each frame. It allocates nothing while the bundles stay as they are. */
  @SuppressWarnings("ReferenceEquality") // The lists are the same objects until they change.
  void follow() {
    List<Contribution<AssetLoader<?>>> loaders = tools.loaders().all();
    if (loaders != seenLoaders || engine.jars() != seenJars || anyOwnerRemoved()) {
      boolean otherLoaders = loaders != seenLoaders;
      seenLoaders = loaders;
      seenJars = engine.jars();
      // A bundle leaves the list of jars a few frames before it is removed for good.
      seenJars.stream()
          .map(InstalledJar::owner)
          .filter(owner -> !owners.contains(owner))
          .forEach(owners::add);
      owners.removeIf(Owner::isRemoved);
      releaseForRemoved();
      tools.catalog().inOrder().forEach(entry -> review(entry, otherLoaders));
    }
    if (!urgent.isEmpty()) {
      tools.workers().wake();
      urgent.forEach(loads::finish);
      urgent.clear();
    }
  }

  /** Starts to replace a value whose classes have gone, and returns whether it is one. */
  boolean renew(Entry entry) {
    Owner maker = entry.maker;
    if (maker == null || !(maker.isRemoved() || entry.state() == Asset.State.LOADING)) {
      return false;
    }
    results.outdate(entry);
    loads.reload(entry);
    return true;
  }

  /** Finishes a load now if its loader is there, and else before the next frame. */
  void expedite(Entry entry) {
    if (tools.loaders().all().stream()
        .anyMatch(loader -> Decoding.serves(loader.value(), entry.key))) {
      renew(entry);
      loads.finish(entry);
    } else {
      urgent.add(entry);
    }
  }

  private void releaseForRemoved() {
    boolean outdated = false;
    for (Entry entry : tools.catalog().inOrder()) {
      entry.holds.dropRemoved();
      if (!entry.isReferenced()) {
        loads.orphan(entry);
        outdated |= entry.maker != null;
      }
    }
    if (outdated) {
      // Or they would be made anew for nobody.
      loads.sweep(Deadline.NONE);
    }
  }

  private void review(Entry entry, boolean otherLoaders) {
    boolean troubled = entry.asset().problem() != null || entry.suspicion != null;
    if (renew(entry)) {
      urgent.add(entry);
    } else if (entry.adder != null && entry.adder.isRemoved()) {
      entry.adder = null;
      loads.reload(entry);
    } else if (otherLoaders && troubled) {
      loads.reload(entry);
      // After a rollback, the old version must find the value that a new loader has failed to make.
      if (entry.canFallBack()) {
        urgent.add(entry);
      }
    }
  }

  private boolean anyOwnerRemoved() {
    for (int i = 0; i < owners.size(); i++) {
      if (owners.get(i).isRemoved()) {
        return true;
      }
    }
    return false;
  }
}
