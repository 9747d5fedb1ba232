package dev.keel.kernel.keep;

import dev.keel.api.support.PlainText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A collection or map, made empty and then filled. An entry with a lost part is left out. */
final class CollectionDraft extends Draft {
  private static final Expected COMPARATOR = Expected.of(Comparator.class);
  private static final Loss DUPLICATE = Loss.of("it is now equal to another");
  static final Loss DETACHED = Loss.of("a view of another collection cannot be carried");

  private final Node.Items node;
  final CollectionKind kind;
  private final @Nullable Class<?> enumType;
  private final @Nullable Class<?> subclass;
  private final @Nullable KeyCosts costs;

  /** The number of parts that are entries. The comparator, if any, comes after them. */
  private final int end;

  private @Nullable Storage storage;
  private boolean touched;
  private boolean keysAreComplete;
  private int dropped;

  /**
   * @param subclass the user's class, if this is the inherited part of one of its objects
   * @param costs null unless the contents came from a file
   */
  CollectionDraft(
      Node.Items node,
      @Nullable Class<?> enumType,
      @Nullable Class<?> subclass,
      @Nullable KeyCosts costs) {
    super(node.kind().type, node.parts().clone());
    this.node = node;
    this.kind = node.kind();
    this.enumType = enumType;
    this.subclass = subclass;
    this.costs = costs;
    this.end = parts.length - (kind.hasComparator() ? 1 : 0);
    this.tiedToParent = subclass != null; // Its overriding methods may read its fields.
  }

  @Override
  @Nullable Loss misfit(Expected place) {
    if (enumType != null && !place.argument(0).admits(enumType)) {
      return Loss.misfit(enumType.getName(), place.argument(0).raw);
    }
    return super.misfit(place);
  }

  @Override
  Expected[] partTypes(Expected place) {
    return new Expected[] {place.argument(0), place.argument(1), COMPARATOR};
  }

  @Override
  int typeIndex(int slot) {
    return slot == end ? 2 : slot % kind.width;
  }

  /** A comparator taken from a field's initialiser may read the other fields of that object. */
  @Override
  void planned() {
    if (kind.hasComparator()
        && (parts[end] instanceof Loss || parts[end] instanceof WrapperDraft)) {
      Draft outermost = outermost();
      for (Draft at = this; at != outermost && at != null; at = at.parent) {
        at.tiedToParent = true;
      }
      outermost.tiedToParent |=
          outermost.parent instanceof ObjectDraft || outermost.parent instanceof PluginDraft;
    }
  }

  /** This collection, or the view or subclass through which a field holds it. */
  private Draft outermost() {
    Draft at = this;
    while (at.parent != null
        && (at.parent.isInheritedPart(at.slotInParent)
            || (at.parent instanceof WrapperDraft wrapper && wrapper.isView()))) {
      at = at.parent;
    }
    return at;
  }

  @Override
  boolean needs(int slot) {
    return slot == end;
  }

  @Override
  Object create() throws Throwable {
    Object comparator = kind.hasComparator() ? valueOf(end) : null;
    if (comparator instanceof Loss loss) {
      comparator = initialComparator();
      if (comparator == null) {
        return new Loss("its comparator is lost: " + loss.reason(), loss.detail());
      }
    }
    CollectionKind actual = subclass == null ? kindThatKeepsOrder() : kind;
    storage = Storage.create(actual, node.capacity(), comparator, enumType, subclass);
    return storage.exposed();
  }

  /** A lambda cannot be carried, but the field's initial value has the new version of it. */
  private @Nullable Object initialComparator() {
    Draft held = outermost();
    if (held.parent instanceof ObjectDraft object && object.instance != null) {
      object.completeBefore(held.slotInParent);
    }
    return held.parent instanceof FieldsDraft owner
        ? CollectionTraits.comparatorOf(owner.initialValue(held.slotInParent))
        : null;
  }

  /**
   * A hash table stays one if its keys fall into the same order again, so that later keys also go
   * where they would have gone. Otherwise its linked subclass holds the order.
   */
  private CollectionKind kindThatKeepsOrder() {
    if ((kind != CollectionKind.HASH_MAP && kind != CollectionKind.HASH_SET) || hashesInOrder()) {
      return kind;
    }
    return kind.width == 2 ? CollectionKind.LINKED_HASH_MAP : CollectionKind.LINKED_HASH_SET;
  }

  private boolean hashesInOrder() {
    if (end <= kind.width) {
      return true;
    }
    if (hasUnfinishedKeys() || !isAffordable()) {
      return false;
    }
    try {
      List<@Nullable Object> keys = new ArrayList<>();
      for (int slot = 0; slot < end; slot += kind.width) { // In a cycle, values may not exist yet.
        if (!(valueOf(slot) instanceof Loss)) {
          keys.add(valueOf(slot));
        }
      }
      Set<@Nullable Object> trial = new HashSet<>(node.capacity());
      trial.addAll(keys);
      Iterator<@Nullable Object> given = keys.iterator();
      for (Object key : trial) {
        if (key != given.next()) {
          return false;
        }
      }
      return true;
    } catch (Throwable reportedWhenFilled) {
      return false;
    }
  }

  /** How many entries the last fill could not add. */
  int dropped() {
    return dropped;
  }

  @Override
  void complete() {
    keysAreComplete = true;
  }

  private boolean isAffordable() {
    if (costs == null) {
      return true;
    }
    return (!keysAreComplete && hasUnfinishedKeys())
        ? costs.allowsEarlyFill(kind, parts, this::valueOf)
        : costs.chargeFill(kind, parts, this::valueOf, subclass != null);
  }

  /** Whether the keys, or whatever orders them, may still change. */
  boolean hasUnfinishedKeys() {
    if (!kind.isKeyed()) {
      return false;
    }
    for (int slot = 0; slot < parts.length; slot += kind.width) {
      if (parts[slot] instanceof Draft draft && !draft.done) {
        return true;
      }
    }
    return false;
  }

  /** Whether every key is there and can be found. */
  boolean findsItsKeys() {
    if (storage == null || dropped > 0) {
      return storage == null;
    }
    try {
      return !(storage.keys() instanceof Set<?> set) || !isAffordable() || set.containsAll(keys());
    } catch (Throwable reportedWhenFilled) {
      return false;
    }
  }

  private List<@Nullable Object> keys() {
    List<@Nullable Object> keys = new ArrayList<>(end / kind.width);
    for (int slot = 0; slot < end; slot += kind.width) {
      if (lostPart(slot) < 0) {
        keys.add(valueOf(slot));
      }
    }
    return keys;
  }

  private int lostPart(int entry) {
    for (int slot = entry; slot < entry + kind.width; slot++) {
      if (valueOf(slot) instanceof Loss) {
        return slot;
      }
    }
    return -1;
  }

  @Override
  void fill() {
    if (storage == null
        || (subclass != null && parent != null && parent.instance == null)
        || !isAffordable()) {
      return;
    }
    problems = List.of();
    dropped = 0;
    try {
      if (touched) {
        storage.clear();
      }
      touched = true;
      boolean inBulk = !kind.isKeyed() && subclass == null;
      if (inBulk) {
        storage.addAll(keys());
      }
      for (int slot = 0; slot < end; slot += kind.width) {
        int lost = lostPart(slot);
        if (lost >= 0) {
          note(lost, "is dropped", (Loss) Objects.requireNonNull(valueOf(lost)));
        } else if (!inBulk) {
          insert(storage, slot);
        }
      }
    } catch (Throwable thrown) {
      note(WHOLE, "is incomplete", Loss.thrown("filling it", thrown));
    }
    if (node.detached()) {
      note(WHOLE, "is now a separate copy", DETACHED);
    }
  }

  private void insert(Storage into, int slot) {
    Loss loss;
    try {
      loss = into.add(valueOf(slot), kind.width == 2 ? valueOf(slot + 1) : null) ? null : DUPLICATE;
    } catch (Throwable thrown) {
      loss = Loss.thrown(kind.hasComparator() ? "comparing it" : "its hashCode or equals", thrown);
    }
    if (loss != null) {
      dropped++;
      note(slot, "is dropped", loss);
    }
  }

  @Override
  @Nullable Loss emptied() {
    int lost = problems.size() - (node.detached() ? 1 : 0);
    return lost > 0 && lost == end / kind.width ? problems.get(0).loss() : null;
  }

  @Override
  String step(int slot) {
    return step(node, slot);
  }

  static String step(Node.Items node, int slot) {
    CollectionKind kind = node.kind();
    if (kind.hasComparator() && slot == node.parts().length - 1) {
      return ".comparator()";
    }
    if (kind.width == 1) {
      return "[" + slot + "]";
    }
    Object key = node.parts()[slot - slot % 2];
    if (key instanceof Node.Constant constant) {
      return "[" + constant.name() + "]";
    } else if (key instanceof String text) {
      return "[" + PlainText.quote(text) + "]";
    } else if (key instanceof Integer || key instanceof Long) {
      return "[" + key + "]";
    }
    return (slot % 2 == 0 ? "[key " : "[value ") + slot / 2 + "]";
  }
}
