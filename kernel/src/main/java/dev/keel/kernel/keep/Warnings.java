package dev.keel.kernel.keep;

import dev.keel.api.support.PlainText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Words the problems of a restore: one line for all that are alike, with the shortest path. */
final class Warnings {
  private static final int MAX_LINES = 100;
  private static final int PATH_HEAD = 4;
  private static final int PATH_TAIL = 6;

  /** How far up a path to look for the field that holds nested containers. */
  static final int MAX_NESTING = 8;

  private static final class Line {
    final String text;
    int count;

    Line(String text) {
      this.text = text;
    }
  }

  private final Map<List<Object>, Line> lines = new LinkedHashMap<>();
  private int unlisted;

  /**
   * @param drafts nearest to the plugin first
   */
  static List<String> about(List<Draft> drafts) {
    Warnings warnings = new Warnings();
    for (Draft draft : drafts) {
      if (draft.problems.isEmpty() || draft.isDiscarded()) {
        continue;
      }
      for (Draft.Problem problem : draft.problems) {
        List<Object> likeness =
            List.of(
                draft.parent == null ? problem.slot() : draft.keptSlot,
                nearestField(draft, problem.slot()),
                problem.outcome(),
                problem.loss().reason());
        warnings.add(
            likeness, () -> steps(draft, problem.slot()), problem.outcome(), problem.loss());
      }
    }
    return warnings.lines();
  }

  /**
   * @param likeness equal for the problems that share a line
   * @param steps those of the path, the last first
   */
  void add(
      List<Object> likeness, Supplier<List<Supplier<String>>> steps, String outcome, Loss loss) {
    Line line = lines.get(likeness);
    if (line == null && lines.size() == MAX_LINES) {
      unlisted++;
      return;
    } else if (line == null) {
      line = new Line(path(steps.get()) + " " + outcome + ": " + text(loss));
      lines.put(likeness, line);
    }
    line.count++;
  }

  List<String> lines() {
    List<String> warnings = new ArrayList<>();
    for (Line line : lines.values()) {
      warnings.add(
          line.count == 1 ? line.text : line.text + " (and " + (line.count - 1) + " more)");
    }
    if (unlisted > 0) {
      warnings.add(unlisted + " more values are lost in other ways");
    }
    return warnings;
  }

  static String text(Loss loss) {
    return loss.detail().isEmpty()
        ? loss.reason()
        : loss.reason() + ": " + PlainText.quote(loss.detail());
  }

  private static Object nearestField(Draft draft, int slot) {
    Draft at = draft;
    int through = slot;
    for (int level = 0; at != null && level < MAX_NESTING; level++) {
      if (at instanceof FieldsDraft fields && !at.isInheritedPart(through)) {
        return fields.field(through);
      }
      through = at.slotInParent;
      at = at.parent;
    }
    return "";
  }

  private static List<Supplier<String>> steps(Draft draft, int slot) {
    List<Supplier<String>> steps = new ArrayList<>();
    int next = slot;
    for (Draft at = draft; at != null; next = at.slotInParent, at = at.parent) {
      Draft owner = at;
      int through = next;
      steps.add(() -> through == Draft.WHOLE ? "" : owner.step(through));
    }
    return steps;
  }

  private static String path(List<Supplier<String>> steps) {
    StringBuilder path = new StringBuilder();
    int last = steps.size() - 1;
    for (int i = last; i >= 0; i--) {
      if (i == last - PATH_HEAD && i > PATH_TAIL) {
        path.append(".(").append(i - PATH_TAIL + 1).append(" steps)");
        i = PATH_TAIL - 1;
      }
      path.append(steps.get(i).get());
    }
    return path.substring(1);
  }
}
