package dev.keel.assets;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.keel.api.Owner;
import dev.keel.api.PerOwner;
import dev.keel.api.UsageException;
import dev.keel.api.assets.Asset;
import dev.keel.api.assets.Assets;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import dev.keel.api.state.Handle;
import dev.keel.assets.texture.TextureOptions;
import org.jspecify.annotations.Nullable;

/** The {@link Assets} service, as one plugin sees it. */
final class Library implements Assets, PerOwner<Assets> {
  private final Parts parts;
  private final Catalog catalog;
  private final Loads loads;
  private final Owner owner;

  Library(Parts parts, Owner owner) {
    this.parts = parts;
    this.catalog = parts.tools().catalog();
    this.loads = parts.loads();
    this.owner = owner;
  }

  @Override
  public Library viewFor(Owner other) {
    return new Library(parts, other);
  }

  @Override
  public Texture texture(String uri, Sampling sampling) {
    return load(uri, Texture.class, new TextureOptions(sampling, false).toConfig()).get();
  }

  @Override
  public <T> Asset<T> load(String uri, Class<T> type, Config options) {
    return typed(hold(keyOf(uri, type.getName(), options)));
  }

  @Override
  public <T> Asset<T> add(String uri, Class<T> type, T value) {
    AssetKey key = keyOf(uri, type.getName(), ConfigFactory.empty());
    if (!type.isInstance(value) || !Results.outlivesSwaps(type)) {
      throw new UsageException(
          (key.uri() + " cannot be added as " + type.getName())
              + ": give a value of a class of the API, a String, a Config or a primitive array");
    } else if (value instanceof Texture texture && !texture.data().isLasting()) {
      throw new UsageException(key.uri() + " cannot be added: the texture comes from a file");
    }
    Entry entry = catalog.entry(key);
    // Changing an asset is no reason to hold it once more.
    if (!owner.equals(entry.adder) || !entry.holds.includes(owner)) {
      hold(key);
    }
    loads.abandon(entry);
    parts.results().add(entry, value, owner);
    return typed(entry);
  }

  @Override
  public <T> T await(Asset<T> asset) {
    checkThread();
    Entry entry = entryOf(asset);
    if (entry != null && !asset.isDone()) {
      parts.turnover().renew(entry);
      loads.finish(entry);
    }
    return asset.get();
  }

  @Override
  public @Nullable Asset<Texture> assetOf(Texture texture) {
    checkThread();
    Entry entry = entryOf(texture);
    return entry == null ? null : typed(entry);
  }

  @Override
  public void release(Handle handle) {
    checkThread();
    Entry entry = entryOf(handle);
    if (entry == null || !entry.holds.release(owner)) {
      String what =
          entry != null
              ? entry.key.uri()
              : handle instanceof Asset<?> asset ? asset.uri() : "this handle";
      throw new UsageException(
          owner.name() + " cannot release " + what + ": it holds no reference to it");
    }
    loads.orphan(entry);
  }

  @Override
  public int pending() {
    return catalog.pending();
  }

  @Override
  public float progress() {
    return catalog.progress();
  }

  AssetKey keyOf(String uri, String type, Config options) {
    checkThread();
    return AssetKey.of(parts.tools().files().resolve("", uri), type, options);
  }

  /** Makes an asset what it was when a game was saved: held this often, and with a value. */
  Entry restore(AssetKey key, long references) {
    Entry entry = catalog.entry(key);
    entry.holds.raise(owner, references);
    loads.admit(entry);
    if (entry.texture == null && !entry.asset().isDone()) {
      parts.turnover().expedite(entry);
    }
    return entry;
  }

  @Nullable Entry entryOf(Handle handle) {
    if (handle instanceof Texture texture) {
      return parts.textures().entryOf(texture);
    }
    return handle instanceof Asset<?> asset ? catalog.entryOf(asset) : null;
  }

  private Entry hold(AssetKey key) {
    Entry entry = catalog.entry(key);
    entry.holds.add(owner);
    loads.admit(entry);
    return entry;
  }

  private void checkThread() {
    if (!Thread.currentThread().equals(parts.thread())) {
      throw new UsageException(
          ("Assets was called on the thread " + Thread.currentThread().getName())
              + "; call it in start, in a callback, or through post");
    }
  }

  @SuppressWarnings("unchecked") // The entry's key names the type.
  private static <T> Asset<T> typed(Entry entry) {
    return (Asset<T>) entry.asset();
  }
}
