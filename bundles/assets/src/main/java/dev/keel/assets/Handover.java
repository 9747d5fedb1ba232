package dev.keel.assets;

import dev.keel.api.Owner;
import dev.keel.api.PluginContext;
import dev.keel.api.assets.Asset;
import dev.keel.api.draw.Texture;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Passes the catalog from a version that leaves to whichever comes next, in permanent types.
 *
 * <p>Kept fields will not do here. The handles belong to games and change by reference, so a
 * rollback to an earlier catalog would lose all that was loaded or released meanwhile.
 */
final class Handover {
  /** Another layout of the rows needs another name. */
  private static final String NAME = "catalog 1";

  private final List<@Nullable Object[]> rows;

  @SuppressWarnings({"unchecked", "rawtypes"}) // Only this class fills the list.
  Handover(PluginContext context) {
    rows = context.retain(NAME, List.class, ArrayList::new, List::clear);
  }

  /** The first row is the catalog's own, and each of the others an entry's. */
  void leave(Catalog catalog) {
    rows.clear();
    rows.add(new Object[] {catalog.told, catalog.batch()});
    for (Entry entry : catalog.inOrder()) {
      rows.add(
          new @Nullable Object[] {
            entry.key.type(),
            entry.key.options(),
            entry.control,
            entry.texture,
            entry.holds.counts(),
            entry.frames,
            entry.need.name(),
            entry.stamps,
            entry.adder,
            entry.maker,
            entry.awaited,
            entry.suspicion,
            entry.dependencies.stream().map(Entry::asset).toList()
          });
    }
  }

  /** The rows stay until {@link #taken}, so that a version which fails in here loses nothing. */
  Catalog read() {
    Catalog catalog = new Catalog();
    if (rows.isEmpty()) {
      return catalog;
    }
    List<@Nullable Object[]> entries = rows.subList(1, rows.size());
    for (@Nullable Object[] row : entries) {
      Asset.Control<Object> control = cell(row, 2);
      AssetKey key = new AssetKey(control.asset().uri(), cell(row, 0), cell(row, 1));
      Entry entry = new Entry(key, control, (Texture) row[3], new Holds(cell(row, 4)));
      entry.frames = cell(row, 5);
      entry.need = Entry.Need.valueOf(cell(row, 6));
      entry.stamps = cell(row, 7);
      entry.adder = (Owner) row[8];
      entry.maker = (Owner) row[9];
      entry.suspicion = (String) row[11];
      catalog.adopt(entry, Handover.<Boolean>cell(row, 10));
    }
    for (@Nullable Object[] row : entries) {
      Entry entry = entryOf(catalog, Handover.<Asset.Control<?>>cell(row, 2).asset());
      List<Asset<?>> needed = cell(row, 12);
      entry.dependencies = needed.stream().map(asset -> entryOf(catalog, asset)).toList();
      entry.dependencies.forEach(dependency -> dependency.dependents++);
    }
    catalog.told.addAll(cell(rows.get(0), 0));
    catalog.resumeBatch(Handover.<Integer>cell(rows.get(0), 1));
    return catalog;
  }

  /** Lets go of the rows, which would keep unloaded assets in memory. */
  void taken() {
    rows.clear();
  }

  private static Entry entryOf(Catalog catalog, Asset<?> asset) {
    return Objects.requireNonNull(catalog.entryOf(asset));
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The layout is that of leave.
  private static <T> T cell(@Nullable Object[] row, int index) {
    return (T) Objects.requireNonNull(row[index]);
  }
}
