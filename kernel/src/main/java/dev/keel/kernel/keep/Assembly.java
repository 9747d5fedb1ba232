package dev.keel.kernel.keep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Makes the objects of one component, whose dependencies outside it are done. */
final class Assembly {
  /** How deep keys may hold sets whose keys hold sets, within one cycle, and still be found. */
  private static final int MAX_REHASHES = 16;

  private Assembly() {}

  static void assemble(List<Draft> members) {
    if (members.size() == 1) {
      Draft only = members.get(0);
      create(only);
      fill(only);
      complete(only);
      replaceEmptied(only);
    } else {
      assembleCycle(members);
    }
    for (int i = 0; i < members.size(); i++) {
      members.get(i).done = true;
    }
  }

  private static void assembleCycle(List<Draft> members) {
    List<Draft> dependent = new ArrayList<>();
    for (Draft member : members) {
      if (member.tiedToParent || needsAnyPart(member)) {
        dependent.add(member);
      } else {
        create(member);
      }
    }
    if (!dependent.isEmpty()) {
      fillObjects(members);
      createInOrder(dependent);
    }
    fillObjects(members);
    List<CollectionDraft> keyed = new ArrayList<>();
    for (Draft member : members) {
      if (member instanceof CollectionDraft collection
          && (collection.tiedToParent || collection.hasUnfinishedKeys())) {
        keyed.add(collection);
      } else if (!(member instanceof FieldsDraft)) {
        fill(member);
      }
    }
    // Initialisers may read these collections, and their keys may hash what the initialisers set.
    keyed.forEach(Assembly::fill);
    members.forEach(Assembly::complete);
    rehash(keyed);
    members.forEach(Assembly::replaceEmptied);
    for (Draft member : dependent) {
      if (member instanceof RecordDraft record && record.instance != null) {
        record.updateCopies();
      }
    }
  }

  private static void rehash(List<CollectionDraft> keyed) {
    boolean changed = true;
    for (int round = 0; changed && round < Math.min(keyed.size(), MAX_REHASHES); round++) {
      changed = false;
      for (CollectionDraft collection : keyed) {
        if (round == 0 || !collection.findsItsKeys()) {
          int dropped = collection.dropped();
          fill(collection);
          // Keys that are truly equal are dropped in every round, which is no progress.
          changed |= round == 0 || dropped == 0 || collection.dropped() != dropped;
        }
      }
    }
  }

  /**
   * A record's constructor may check or copy its arguments, so the containers below it are first
   * filled as far as they can be. Ordinary objects exist already, and end the descent.
   */
  private static void createInOrder(List<Draft> dependent) {
    Set<Draft> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Draft draft : dependent) {
      if (draft instanceof RecordDraft) {
        descend(
            draft,
            seen,
            (owner, slot) -> !(owner instanceof FieldsDraft) || owner.needs(slot),
            below -> {
              createWithNeeds(below);
              fill(below);
            });
      }
    }
    dependent.forEach(Assembly::createWithNeeds);
  }

  private static void createWithNeeds(Draft draft) {
    if (!draft.isDecided()) {
      descend(
          draft,
          Collections.newSetFromMap(new IdentityHashMap<>()),
          (owner, slot) -> !owner.isDecided() && owner.needs(slot),
          Assembly::create);
    }
  }

  private interface Edges {
    boolean follows(Draft owner, int slot);
  }

  /** Visits the unfinished drafts below {@code start} and then {@code start} itself. */
  private static void descend(Draft start, Set<Draft> seen, Edges edges, Consumer<Draft> visit) {
    final class Step {
      final Draft draft;
      int slot;

      Step(Draft draft) {
        this.draft = draft;
      }
    }
    Deque<Step> path = new ArrayDeque<>();
    if (seen.add(start)) {
      path.push(new Step(start));
    }
    while (!path.isEmpty()) {
      Step step = path.element();
      int slot = step.slot++;
      if (slot == step.draft.parts.length) {
        visit.accept(path.pop().draft);
      } else if (step.draft.parts[slot] instanceof Draft part
          && !part.done
          && edges.follows(step.draft, slot)
          && seen.add(part)) {
        path.push(new Step(part));
      }
    }
  }

  private static boolean needsAnyPart(Draft draft) {
    // A draft needs all its parts, or only its last, or none.
    return draft.parts.length > 0 && draft.needs(draft.parts.length - 1);
  }

  private static void fillObjects(List<Draft> members) {
    for (Draft member : members) {
      if (member instanceof FieldsDraft) {
        fill(member);
      }
    }
  }

  private static void create(Draft draft) {
    if (draft.isDecided()) {
      return;
    }
    try {
      Object made = draft.create();
      if (made instanceof Loss loss) {
        draft.failure = loss;
      } else {
        draft.instance = made;
      }
    } catch (Throwable thrown) {
      draft.failure = Loss.thrown("making a " + draft.type.getTypeName(), thrown);
    }
    if (draft.failure != null) {
      draft.tolerate(draft.failure);
    }
  }

  private static void fill(Draft draft) {
    if (draft.instance != null) {
      draft.fill();
    }
  }

  private static void replaceEmptied(Draft draft) {
    if (draft.instance != null) {
      draft.replaceEmptied();
    }
  }

  private static void complete(Draft draft) {
    if (draft.instance != null) {
      draft.complete();
    }
  }
}
