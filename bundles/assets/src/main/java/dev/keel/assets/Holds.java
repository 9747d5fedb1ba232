package dev.keel.assets;

import dev.keel.api.Owner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The references that plugins hold to one asset. */
final class Holds {
  private static final class Hold {
    long count;

    /** How many of them a start took. The next start asks for these again. */
    long ofStarts;

    long start = -1;
    long askedInStart;
  }

  private final Map<Owner, Hold> holds = new LinkedHashMap<>();

  void add(Owner owner) {
    Hold hold = holds.computeIfAbsent(owner, unused -> new Hold());
    if (owner.isStarting()) {
      if (hold.start != owner.starts()) {
        hold.start = owner.starts();
        hold.askedInStart = 0;
      }
      if (++hold.askedInStart <= hold.ofStarts) {
        return;
      }
      hold.ofStarts++;
    }
    hold.count++;
  }

  /** Returns whether the owner had one. */
  boolean release(Owner owner) {
    Hold hold = holds.get(owner);
    if (hold == null) {
      return false;
    }
    // Nothing tells which one this is. If it was not a start's, the next start adds one too many,
    // which is better than one too few.
    hold.ofStarts = Math.max(0, hold.ofStarts - 1);
    hold.askedInStart = Math.max(0, hold.askedInStart - 1);
    if (--hold.count == 0) {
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

  /** Such as {@code game x2}. */
  List<String> describe() {
    List<String> owners = new ArrayList<>();
    holds.forEach(
        (owner, hold) -> owners.add(owner.name() + (hold.count > 1 ? " x" + hold.count : "")));
    return owners;
  }
}
