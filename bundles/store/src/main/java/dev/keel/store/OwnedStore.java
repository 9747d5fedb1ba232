package dev.keel.store;

import dev.keel.api.Owner;
import dev.keel.api.PerOwner;
import dev.keel.api.UsageException;
import dev.keel.api.host.Snapshot;
import dev.keel.api.state.Restored;
import dev.keel.api.store.SlotInfo;
import dev.keel.api.store.Store;
import dev.keel.api.store.StoreJob;
import dev.keel.api.store.StoreJob.Kind;
import dev.keel.api.store.StoreJob.Result;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One bundle's view of the store. Each call does its part on the frame thread, and queues the rest.
 */
final class OwnedStore implements Store, PerOwner<Store> {
  private interface SlotWork {
    Result run(Slot slot) throws IOException;
  }

  private final Stores stores;
  private final Owner owner;

  OwnedStore(Stores stores, Owner owner) {
    this.stores = stores;
    this.owner = owner;
  }

  @Override
  public Store viewFor(Owner other) {
    return stores.of(other);
  }

  @Override
  public StoreJob save(String slot, String description) {
    checkCall(slot, description);
    return store(Kind.SAVE, slot, stores.snapshots().capture(owner), description);
  }

  @Override
  public StoreJob write(String slot, Object source, String description) {
    checkCall(slot, source, description);
    return store(Kind.WRITE, slot, stores.snapshots().capture(owner, source), description);
  }

  @Override
  public StoreJob load(String slot) {
    return onSlot(
        Kind.LOAD,
        slot,
        files -> {
          Result read = fetch(files);
          if (read.snapshot() != null && !read.snapshot().isOfPlugins()) {
            throw new IOException(files + " holds one object, which takes read and restore");
          }
          return read;
        });
  }

  @Override
  public StoreJob read(String slot) {
    return onSlot(Kind.READ, slot, this::fetch);
  }

  @Override
  public Restored restore(StoreJob read, Object target) {
    checkCall(read, target);
    if (read.kind() != Kind.READ || !read.isDone()) {
      throw new UsageException("restore takes a read that is done, not " + read);
    }
    Snapshot snapshot = read.snapshot();
    if (snapshot == null) {
      return new Restored(false, read.problem() == null ? List.of() : List.of(read.problem()));
    }
    Restored restored = stores.snapshots().restore(owner, snapshot, target);
    List<String> warnings = Results.plain(restored.warnings());
    String prefix = restored.applied() ? "" : "it is not restored: ";
    warnings.forEach(warning -> stores.jobs().warn(read, prefix + warning));
    return new Restored(restored.applied(), warnings);
  }

  @Override
  public boolean exists(String slot) {
    checkCall(slot);
    if (FileNames.objectionTo(slot) != null) {
      return false;
    }
    String stem = FileNames.stemOf(slot);
    Boolean expected = null;
    for (StoreJob job : stores.jobs().inFlight()) {
      boolean changes =
          job.kind() == Kind.SAVE || job.kind() == Kind.WRITE || job.kind() == Kind.DELETE;
      if (changes && job.owner() == owner && FileNames.stemOf(job.name()).equals(stem)) {
        expected = job.kind() != Kind.DELETE;
      }
    }
    return expected != null ? expected : folder().get().slot(slot).exists();
  }

  @Override
  public StoreJob list() {
    checkCall();
    Supplier<SlotFolder> folder = folder();
    return stores
        .jobs()
        .start(
            Kind.LIST,
            "",
            owner,
            () -> {
              List<String> warnings = new ArrayList<>();
              return Results.done(folder.get().list(warnings::add), warnings, null);
            });
  }

  @Override
  public StoreJob delete(String slot) {
    return onSlot(Kind.DELETE, slot, files -> files.delete() ? Results.DONE : Results.MISSING);
  }

  @Override
  public StoreJob setSetting(String key, String value) {
    checkCall(key, value);
    return changeSetting(Kind.SET_SETTING, key, value);
  }

  @Override
  public StoreJob resetSetting(String key) {
    checkCall(key);
    return changeSetting(Kind.RESET_SETTING, key, null);
  }

  /** For Tab, which cannot wait for a job. */
  List<String> slotNames() {
    return folder().get().names();
  }

  private StoreJob store(Kind kind, String slot, Snapshot snapshot, String description) {
    Instant time = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    return onSlot(
        kind,
        slot,
        files -> {
          if (description.codePointCount(0, description.length()) > MAX_DESCRIPTION) {
            throw new IOException(
                "its description is longer than the limit of " + MAX_DESCRIPTION + " characters");
          }
          Snapshot.Encoded encoded;
          try {
            encoded = snapshot.encode();
          } catch (IOException e) {
            throw new IOException("the state has " + e.getMessage(), e);
          }
          List<String> warnings = new ArrayList<>(encoded.warnings());
          SlotInfo info =
              files.write(
                  time, description, encoded.bytes(), stores.snapshots()::decode, warnings::add);
          return Results.done(List.of(info), warnings, null);
        });
  }

  private Result fetch(Slot slot) throws IOException {
    List<String> warnings = new ArrayList<>();
    Slot.Contents<Snapshot> found = slot.read(stores.snapshots()::decode, warnings::add);
    return found == null
        ? Results.MISSING
        : Results.done(List.of(found.info()), warnings, found.value());
  }

  private StoreJob onSlot(Kind kind, String slot, SlotWork work) {
    checkCall(slot);
    String objection = FileNames.objectionTo(slot);
    if (objection != null) {
      return stores.jobs().refuse(kind, slot, owner, objection);
    }
    Supplier<SlotFolder> folder = folder();
    return stores.jobs().start(kind, slot, owner, () -> work.run(folder.get().slot(slot)));
  }

  private StoreJob changeSetting(Kind kind, String key, @Nullable String value) {
    String text;
    try {
      text = stores.settings().stage(key, value);
    } catch (UsageException refused) {
      return stores.jobs().refuse(kind, key, owner, String.valueOf(refused.getMessage()));
    }
    SettingsFile file = new SettingsFile(stores.settings().userFile());
    return stores
        .jobs()
        .start(
            kind,
            key,
            owner,
            () -> {
              try {
                file.change(key, text);
                return Results.DONE;
              } catch (IOException e) {
                throw new IOException(e.getMessage() + " (the change holds for this run only)", e);
              }
            });
  }

  /** Finding the folder takes a look at the disk, which is left to whoever asks the supplier. */
  private Supplier<SlotFolder> folder() {
    List<String> identities = stores.snapshots().identitiesOf(owner);
    return () -> SlotFolder.of(stores.saves(), identities);
  }

  private void checkCall(@Nullable Object... arguments) {
    if (!Thread.currentThread().equals(stores.frameThread())) {
      throw new UsageException(
          "the store was called on the thread "
              + Thread.currentThread().getName()
              + "; call it in a callback, or through post");
    }
    if (Arrays.asList(arguments).contains(null)) {
      throw new UsageException("the store takes no null as an argument");
    }
  }
}
