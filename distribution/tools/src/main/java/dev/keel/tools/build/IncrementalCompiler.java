package dev.keel.tools.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Brings class files up to date with their sources. It compiles what has changed, and then, if that
 * has an {@link Impact} on other files, all of them together. A failure changes nothing, so the
 * next call starts from the last success.
 */
final class IncrementalCompiler {
  private final Compiler compiler;
  private Map<Path, Unit> units = Map.of();

  /**
   * @param problems none if it succeeded
   * @param compiled the files that had to be compiled
   */
  record Outcome(List<Problem> problems, List<Path> compiled) {}

  IncrementalCompiler(Compiler compiler) {
    this.compiler = compiler;
  }

  /** Has the next call compile everything. */
  void forget() {
    units = Map.of();
  }

  /** The class files of the last success, by internal name. */
  Map<String, byte[]> classes() {
    return classesOf(units, Set.of());
  }

  Outcome update(Map<Path, Source> sources) {
    Map<Path, Unit> next = new HashMap<>(units);
    next.keySet().retainAll(sources.keySet());
    Set<Path> stale = new TreeSet<>();
    for (Source source : sources.values()) {
      Unit unit = units.get(source.file());
      if (unit == null || !unit.source.equals(source)) {
        stale.add(source.file());
      }
    }
    addEntangled(next, stale);
    do {
      List<Source> batch = stale.stream().map(sources::get).toList();
      Compiler.Result result = compiler.compile(batch, List.of(), classesOf(next, stale));
      if (!result.problems().isEmpty() && result.parsed() && stale.size() < sources.size()) {
        // The fault may lie in a class file that is out of date, so ask the sources alone.
        Map<Path, Source> rest = new TreeMap<>(sources);
        stale.forEach(rest::remove);
        result = compiler.compile(batch, List.copyOf(rest.values()), Map.of());
      }
      if (!result.problems().isEmpty()) {
        return new Outcome(result.problems(), List.copyOf(stale));
      }
      next.putAll(result.units());
      stale.addAll(result.units().keySet());
    } while (stale.size() < sources.size() && widen(next, stale));
    units = next;
    return new Outcome(List.of(), List.copyOf(stale));
  }

  /** Does the work of a change to one file and drops the result, for the JIT compiler's sake. */
  void rehearse(int round) {
    List<Unit> bySize = new ArrayList<>(units.values());
    if (!bySize.isEmpty()) {
      bySize.sort(Comparator.comparingInt(unit -> -unit.source.text().length()));
      Source source = bySize.get(round % bySize.size()).source;
      Map<Path, Unit> next = new HashMap<>(units);
      Map<String, byte[]> others = classesOf(next, Set.of(source.file()));
      next.putAll(compiler.compile(List.of(source), List.of(), others).units());
      new Impact(units.values(), next.values()).affected();
      next.remove(source.file());
      new Impact(units.values(), next.values()).affected();
    }
  }

  /** Adds the files that have to be compiled as well, and returns whether there were any. */
  private boolean widen(Map<Path, Unit> next, Set<Path> stale) {
    int size = stale.size();
    for (Unit unit : new Impact(units.values(), next.values()).affected()) {
      if (next.containsKey(unit.source.file())) {
        stale.add(unit.source.file());
      }
    }
    addEntangled(next, stale);
    return stale.size() > size;
  }

  /**
   * Adds the files that the compiler has to see as source to do as it would in a clean build: one
   * that declares the same class, and one whose constructor lends its parameters' names.
   */
  private static void addEntangled(Map<Path, Unit> units, Set<Path> stale) {
    Map<String, Path> owners = new HashMap<>();
    units.forEach(
        (file, unit) -> {
          if (!stale.contains(file)) {
            unit.classes.keySet().forEach(name -> owners.put(name, file));
          }
        });
    List<Path> pending = new ArrayList<>(stale);
    while (!pending.isEmpty() && !owners.isEmpty()) {
      Unit unit = units.get(pending.remove(pending.size() - 1));
      for (ClassApi api : unit == null ? List.<ClassApi>of() : unit.apis()) {
        Path twin = owners.get(api.name);
        Path lender = api.borrowsParameters ? owners.get(api.supertypes.get(0)) : null;
        for (Path other : new Path[] {twin, lender}) {
          if (other != null && stale.add(other)) {
            pending.add(other);
          }
        }
      }
    }
  }

  private static Map<String, byte[]> classesOf(Map<Path, Unit> units, Set<Path> except) {
    Map<String, byte[]> classes = new HashMap<>();
    units.forEach((file, unit) -> classes.putAll(except.contains(file) ? Map.of() : unit.classes));
    return classes;
  }
}
