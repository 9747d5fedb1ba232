package dev.keel.kernel.keep;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * A plugin's kept state, holding the names of its classes but none of the classes.
 *
 * <p>A capture never changes, so it can be restored any number of times. Neither capturing nor
 * restoring throws because of what the fields hold. Both belong on the thread that owns the plugin.
 */
public final class Capture {
  private final Node.Instance root;
  private final List<String> fields;
  private final int nodeCount;
  private final int objectCount;

  private Capture(Node.Instance root, List<String> fields, int nodeCount, int objectCount) {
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
    Layout kept = Survey.of(plugin.getClass(), boundary).root;
    Walker walker = new Walker(boundary);
    Node.Instance root = walker.walk(plugin, kept);
    List<String> names = new ArrayList<>();
    for (Field field : kept.fields) {
      names.add(Survey.nameOf(field, plugin.getClass()));
    }
    return new Capture(root, List.copyOf(names), walker.nodeCount(), walker.objectCount());
  }

  /** Sets the fields of a new instance, and returns warnings about what could not be carried. */
  public List<String> restoreInto(Object freshPlugin, Boundary boundary) {
    Survey survey = Survey.of(freshPlugin.getClass(), boundary);
    List<Draft> drafts = new Planner(root, nodeCount, survey, boundary).plan(freshPlugin);
    PluginDraft plugin = (PluginDraft) drafts.get(0);
    plugin.fill(); // Plain values go first: the user's code may read the static ones at any step.
    Components.forEach(plugin, Assembly::assemble);
    List<String> warnings = new ArrayList<>(survey.warnings);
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
