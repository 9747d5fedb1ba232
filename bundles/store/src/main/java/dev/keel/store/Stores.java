package dev.keel.store;

import dev.keel.api.Owner;
import dev.keel.api.host.Settings;
import dev.keel.api.host.Snapshots;
import java.nio.file.Path;

/** What the stores of all bundles share. */
record Stores(Path saves, Snapshots snapshots, Settings settings, Jobs jobs, Thread frameThread) {
  Stores(Path saves, Snapshots snapshots, Settings settings, Jobs jobs) {
    this(saves, snapshots, settings, jobs, Thread.currentThread());
  }

  OwnedStore of(Owner owner) {
    return new OwnedStore(this, owner);
  }
}
