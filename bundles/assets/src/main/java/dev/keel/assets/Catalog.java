package dev.keel.assets;

import dev.keel.api.assets.Asset;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Every asset, and the totals for progress. */
final class Catalog {
  /** Loaders add the assets that they depend on, from their own threads. */
  private final Map<AssetKey, Entry> entries = new ConcurrentHashMap<>();

  private final Map<Asset<?>, Entry> byHandle = new HashMap<>();

  /** The problems that have been told and still stand. Several assets of one file share one. */
  final Set<String> told = new HashSet<>();

  private long arrivals;
  private int pending;
  private int batch;

  /** Finds or adds an entry. Any thread may call it. */
  Entry entry(AssetKey key) {
    return entries.computeIfAbsent(key, Entry::new);
  }

  @Nullable Entry entryOf(Asset<?> asset) {
    return byHandle.get(asset);
  }

  /** Numbers an entry, and returns whether that was still to do. */
  boolean admit(Entry entry) {
    if (entry.number != 0) {
      return false;
    }
    entry.number = ++arrivals;
    byHandle.put(entry.asset(), entry);
    entry.awaited = true;
    pending++;
    batch++;
    return true;
  }

  /** Adds an entry of an earlier version. */
  void adopt(Entry entry, boolean awaited) {
    entries.put(entry.key, entry);
    admit(entry);
    if (!awaited) {
      settle(entry);
    }
  }

  /** The number of assets that were asked for since none was pending. */
  int batch() {
    return batch;
  }

  void resumeBatch(int batch) {
    this.batch = batch;
  }

  /** Notes that an entry's first load is over. */
  void settle(Entry entry) {
    if (entry.awaited) {
      entry.awaited = false;
      batch = --pending == 0 ? 0 : batch;
    }
  }

  void remove(Entry entry) {
    settle(entry);
    entries.remove(entry.key, entry);
    byHandle.remove(entry.asset());
  }

  /** In no order. Any thread may read it. */
  Collection<Entry> all() {
    return entries.values();
  }

  /** The admitted ones, in their order of arrival. */
  List<Entry> inOrder() {
    return all().stream()
        .filter(entry -> entry.number != 0)
        .sorted(Comparator.comparingLong(entry -> entry.number))
        .toList();
  }

  int pending() {
    return pending;
  }

  float progress() {
    return batch == 0 ? 1 : (float) (batch - pending) / batch;
  }
}
