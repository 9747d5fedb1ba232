package dev.keel.assets;

import dev.keel.api.Owner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The references that plugins hold to one asset. Nothing tells which one a release means, so where
 * it matters a plugin is left with one too many and not one too few.
 */
final class Holds {
  // The counts of one owner, in an array so that they outlive this class.
  private static final int COUNT = 0;

  /** How many of the references a start took. The next start asks for these again. */
  private static final int OF_STARTS = 1;

  /** The start that the last two are about. */
  private static final int START = 2;

  private static final int ASKED = 3;

  /** How many of its requests added no reference. */
  private static final int REPEATED = 4;

  private final Map<Owner, long[]> holds;

  Holds() {
    this(new LinkedHashMap<>(2));
  }

  Holds(Map<Owner, long[]> counts) {
    holds = counts;
  }

  /** The storage itself. */
  Map<Owner, long[]> counts() {
    return holds;
  }

  void add(Owner owner) {
    long[] hold = holdOf(owner);
    if (owner.isStarting() && ++hold[ASKED] <= hold[OF_STARTS]) {
      hold[REPEATED]++;
      return;
    }
    hold[OF_STARTS] += owner.isStarting() ? 1 : 0;
    hold[COUNT]++;
  }

  /** Adds references until the owner has this many. */
  void raise(Owner owner, long count) {
    long[] hold = holdOf(owner);
    hold[COUNT] = Math.max(hold[COUNT], count);
  }

  /** Returns whether the owner had one. */
  boolean release(Owner owner) {
    if (!includes(owner)) {
      return false;
    }
    long[] hold = holdOf(owner);
    hold[ASKED] = Math.max(0, hold[ASKED] - 1);
    if (owner.isStarting() && hold[REPEATED] > 0) {
      // The start has asked again, and now gives up what the one before it took.
      hold[REPEATED]--;
      return true;
    }
    hold[OF_STARTS] = Math.max(0, hold[OF_STARTS] - 1);
    if (--hold[COUNT] == 0) {
      holds.remove(owner);
    }
    return true;
  }

  /** Ends the references of plugins that have been removed. */
  void dropRemoved() {
    holds.keySet().removeIf(Owner::isRemoved);
  }

  boolean includes(Owner owner) {
    return holds.containsKey(owner);
  }

  boolean isEmpty() {
    return holds.isEmpty();
  }

  /** The most references that any one owner has. */
  long most() {
    return holds.values().stream().mapToLong(hold -> hold[COUNT]).max().orElse(0);
  }

  /** Such as {@code game x2}. */
  List<String> describe() {
    List<String> owners = new ArrayList<>();
    holds.forEach(
        (owner, hold) -> owners.add(owner.name() + (hold[COUNT] > 1 ? " x" + hold[COUNT] : "")));
    return owners;
  }

  private long[] holdOf(Owner owner) {
    long[] hold = holds.computeIfAbsent(owner, unused -> new long[REPEATED + 1]);
    if (hold[START] != owner.starts()) {
      hold[START] = owner.starts();
      hold[ASKED] = 0;
      hold[REPEATED] = 0;
    }
    return hold;
  }
}
