package dev.keel.kernel.keep;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A plugin's kept state, holding the names of its classes but none of the classes.
 *
 * <p>A capture never changes, so it can be restored any number of times. Neither capturing nor
 * restoring throws because of what the fields held. Both belong on the thread that owns the plugin.
 */
public final class Capture {
  private final Node.Instance root;
  private final List<String> fields;
  private final int nodeCount;
  private final int objectCount;

  /** Null unless the graph came from a file: then the handles for its unnamed ones, by id. */
  private final @Nullable Map<Integer, Object> standIns;

  private Capture(
      Node.Instance root,
      List<String> fields,
      int nodeCount,
      int objectCount,
      @Nullable Map<Integer, Object> standIns) {
    this.standIns = standIns;
    this.root = root;
    this.fields = fields;
    this.nodeCount = nodeCount;
    this.objectCount = objectCount;
  }

  /**
   * Studies a plugin's classes, which the first capture or restore otherwise does. Any thread may
   * call it, and it runs none of the plugin's code.
   */
  public static void prepare(Class<?> plugin, Boundary boundary) {
    Survey.of(plugin, boundary);
  }

  /** Swaps a made-up game, so that the first real swap is not slow. For a background thread. */
  public static void warmUp() {
    Rehearsal.run();
  }

  /** Captures the {@code @Keep} fields of a plugin. */
  public static Capture of(Object plugin, Boundary boundary) {
    return of(plugin, Survey.of(plugin.getClass(), boundary).root, boundary, false);
  }

  /**
   * @param forSave whether to ask for the names of handles
   * @throws SaveRefusedException if it is for a save, which a load would refuse
   */
  static Capture of(Object source, Layout kept, Boundary boundary, boolean forSave) {
    Walker walker = new Walker(boundary, forSave);
    Node.Instance root = walker.walk(source, kept);
    List<String> names = new ArrayList<>();
    for (Field field : kept.fields) {
      names.add(Survey.nameOf(field, source.getClass()));
    }
    return new Capture(root, List.copyOf(names), walker.nodeCount(), walker.objectCount(), null);
  }

  /** A graph that is not trusted. */
  static Capture fromFile(Node.Instance root, int nodeCount) {
    List<String> names = root.shape().members().stream().map(Shape.Member::name).toList();
    return new Capture(root, names, nodeCount, nodeCount, Map.of());
  }

  /** This graph from a file, with the running game's handles for those that it could not name. */
  Capture withHandlesOf(Capture running) {
    return new Capture(root, fields, nodeCount, objectCount, StandIns.between(root, running.root));
  }

  Node.Instance root() {
    return root;
  }

  /**
   * Sets the fields of a new instance, and returns warnings about what could not be carried.
   *
   * @throws SaveRefusedException if the capture came from a file, and is past a limit
   */
  public List<String> restoreInto(Object freshPlugin, Boundary boundary) {
    Survey survey = Survey.of(freshPlugin.getClass(), boundary);
    List<String> warnings = new ArrayList<>(survey.warnings);
    warnings.addAll(restoreInto(freshPlugin, survey.root, survey, boundary));
    return warnings;
  }

  List<String> restoreInto(Object target, Layout kept, Survey survey, Boundary boundary) {
    try {
      return restore(target, kept, survey, boundary);
    } catch (OutOfMemoryError e) {
      if (standIns == null) {
        throw e;
      }
      throw new SaveRefusedException(SaveRefusedException.NO_MEMORY);
    }
  }

  private List<String> restore(Object target, Layout kept, Survey survey, Boundary boundary) {
    SavedTypes types = standIns == null ? null : new SavedTypes(boundary.ownClasses());
    ClassFinder finder =
        new ClassFinder(
            survey, root.shape().name(), kept.type, name -> types == null || types.isVisible(name));
    Screening screening = types == null ? null : new Screening(types, finder, boundary);
    Leaves leaves = new Leaves(finder, boundary, standIns == null ? Map.of() : standIns);
    List<Draft> drafts = new Planner(root, nodeCount, finder, leaves, screening).plan(target, kept);
    PluginDraft plugin = (PluginDraft) drafts.get(0);
    plugin.fill(); // Plain values go first: the user's code may read the static ones at any step.
    List<String> warnings = new ArrayList<>();
    if (screening == null) {
      Components.forEach(plugin, Assembly::assemble);
    } else {
      screening.assemble(plugin);
      if (plugin.match.isStranger(root.shape())) {
        warnings.add(
            "it was saved from a "
                + root.shape().name()
                + ", and has none of the kept fields of "
                + kept.type.getName());
      }
    }
    warnings.addAll(Warnings.about(drafts));
    warnings.addAll(StaleReferences.in(plugin, boundary));
    return warnings;
  }

  /** The names of the fields captured. */
  public List<String> fields() {
    return fields;
  }

  /** The number of objects copied, not counting immutable values, constants and handles. */
  public int objectCount() {
    return objectCount;
  }
}
