package dev.keel.tools.build;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Tells which files a change of other files' declarations can affect.
 *
 * <p>All that the compiler learns about other classes, it learns by a name in the file. So a file
 * <em>sees</em> each class whose simple name it uses; of a class that it sees, the header and the
 * members whose names it uses; of a class that it extends, every inherited method as well; and each
 * class that any of these declarations names. If nothing that it sees has changed, and no class has
 * appeared under a name that it uses, compiling it again would give the same bytes.
 */
final class Impact {
  private final Map<String, ClassApi> classes = new HashMap<>();
  private final Map<String, List<ClassApi>> bySimpleName = new HashMap<>();

  /** The names of the classes and packages that have appeared or gone. */
  private final Set<String> names = new HashSet<>();

  private final Set<String> headers = new HashSet<>();

  /** For each class, the names of the members that have changed, appeared or gone. */
  private final Map<String, Set<String>> members = new HashMap<>();

  private final Set<String> memberNames = new HashSet<>();

  /** For each class, the names of the methods that it passes on now. */
  private final Map<String, Set<String>> inheritable = new HashMap<>();

  private final Collection<Unit> before;

  /** A unit that is in both has not been compiled again. */
  Impact(Collection<Unit> before, Collection<Unit> after) {
    this.before = before;
    Set<Unit> gone = without(before, after);
    Set<Unit> come = without(after, before);
    Map<String, ClassApi> old = visibleIn(gone);
    Map<String, ClassApi> now = visibleIn(come);
    for (String name : differing(old.keySet(), now.keySet())) {
      names.add(Objects.requireNonNull(now.getOrDefault(name, old.get(name))).simpleName);
    }
    old.values().forEach(api -> compare(api, now));
    differing(packagesOf(before), packagesOf(after))
        .forEach(name -> names.add(name.substring(name.lastIndexOf('.') + 1)));
    for (Unit unit : come) {
      for (Unit earlier : gone) {
        if (!Collections.disjoint(unit.classes.keySet(), earlier.classes.keySet())) {
          compare(earlier, unit, vocabulary -> vocabulary.formulas);
          compare(earlier, unit, vocabulary -> vocabulary.parameters);
        }
      }
    }
  }

  /** Those of the units before the change that it can affect. */
  Set<Unit> affected() {
    Set<Unit> affected = new HashSet<>();
    if (names.isEmpty() && headers.isEmpty() && members.isEmpty()) {
      return affected;
    }
    classes.putAll(visibleIn(before));
    for (ClassApi api : classes.values()) {
      bySimpleName.computeIfAbsent(api.simpleName, key -> new ArrayList<>()).add(api);
    }
    do {
      for (Unit unit : before) {
        if (!affected.contains(unit) && seesChange(unit)) {
          affected.add(unit);
        }
      }
    } while (spreadThroughConstants(affected));
    return affected;
  }

  /**
   * Takes a constant to change with those that it is computed from. A chain of any length is then
   * compiled in one go, and one that has become a cycle does not feed on its own old values.
   */
  private boolean spreadThroughConstants(Set<Unit> affected) {
    boolean spread = false;
    for (Unit unit : affected) {
      for (Map.Entry<String, Set<String>> formula : unit.vocabulary.formulas.entrySet()) {
        if (!Collections.disjoint(formula.getValue(), memberNames)) {
          spread |= markMember(unit, formula.getKey());
        }
      }
    }
    return spread;
  }

  private boolean seesChange(Unit unit) {
    Set<String> used = unit.vocabulary.names;
    if (!Collections.disjoint(used, names)) {
      return true;
    }
    Set<String> extended = supertypesOf(unit);
    if (headers.isEmpty()
        && !unit.vocabulary.intersects
        && Collections.disjoint(members.keySet(), extended)
        && Collections.disjoint(used, memberNames)) {
      return false;
    }
    Deque<String> pending = new ArrayDeque<>(extended);
    for (String name : used) {
      bySimpleName.getOrDefault(name, List.of()).forEach(api -> pending.add(api.name));
    }
    Set<String> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      ClassApi api = classes.get(pending.remove());
      if (api == null || !seen.add(api.name)) {
        continue;
      } else if (headers.contains(api.name)) {
        return true;
      }
      boolean inherits = unit.vocabulary.intersects || extended.contains(api.name);
      for (String name : members.getOrDefault(api.name, Set.of())) {
        if (used.contains(name) || (inherits && isInheritable(api, name))) {
          return true;
        }
      }
      pending.addAll(api.header.types);
      api.members.forEach(
          (name, part) -> {
            if (used.contains(name) || (inherits && api.inheritable.contains(name))) {
              pending.addAll(part.types);
            }
          });
    }
    return false;
  }

  private boolean isInheritable(ClassApi api, String member) {
    return api.inheritable.contains(member)
        || inheritable.getOrDefault(api.name, Set.of()).contains(member);
  }

  private Set<String> supertypesOf(Unit unit) {
    Set<String> found = new HashSet<>();
    Deque<ClassApi> pending = new ArrayDeque<>(unit.apis());
    while (!pending.isEmpty()) {
      for (String name : pending.remove().supertypes) {
        ClassApi supertype = classes.get(name);
        if (supertype != null && found.add(name)) {
          pending.add(supertype);
        }
      }
    }
    return found;
  }

  private void compare(ClassApi old, Map<String, ClassApi> all) {
    ClassApi now = all.get(old.name);
    if (now == null || !old.header.sameAs(now.header)) {
      headers.add(old.name);
      return;
    }
    inheritable.put(now.name, now.inheritable);
    Set<String> changed = differing(old.members.keySet(), now.members.keySet());
    old.members.forEach(
        (name, part) -> {
          if (!part.sameAs(now.members.get(name))) {
            changed.add(name);
          }
        });
    changed.forEach(name -> mark(old, name));
  }

  private void compare(Unit old, Unit now, Function<Vocabulary, Map<String, ?>> notes) {
    differing(notes.apply(old.vocabulary).entrySet(), notes.apply(now.vocabulary).entrySet())
        .forEach(note -> markMember(old, note.getKey()));
  }

  private boolean markMember(Unit unit, String member) {
    boolean marked = false;
    for (ClassApi api : unit.apis()) {
      marked |= !api.local && api.members.containsKey(member) && mark(api, member);
    }
    return marked;
  }

  private boolean mark(ClassApi api, String member) {
    memberNames.add(member);
    return members.computeIfAbsent(api.name, key -> new HashSet<>()).add(member);
  }

  private static Map<String, ClassApi> visibleIn(Collection<Unit> units) {
    Map<String, ClassApi> visible = new HashMap<>();
    for (Unit unit : units) {
      unit.apis().stream().filter(api -> !api.local).forEach(api -> visible.put(api.name, api));
    }
    return visible;
  }

  /** The packages that the units declare, and those above them. */
  private static Set<String> packagesOf(Collection<Unit> units) {
    Set<String> packages = new HashSet<>();
    for (Unit unit : units) {
      String name = unit.vocabulary.packageName;
      while (packages.add(name)) {
        name = name.substring(0, Math.max(0, name.lastIndexOf('.')));
      }
    }
    return packages;
  }

  private static <T> Set<T> without(Collection<? extends T> all, Collection<? extends T> some) {
    Set<T> rest = new HashSet<>(all);
    some.forEach(rest::remove);
    return rest;
  }

  private static <T> Set<T> differing(Set<? extends T> first, Set<? extends T> second) {
    Set<T> either = without(first, second);
    either.addAll(without(second, first));
    return either;
  }
}
