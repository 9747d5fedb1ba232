package dev.keel.kernel.keep;

import dev.keel.api.support.PlainText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Words the problems of a restore: one line for all that are alike, with the shortest path. */
final class Warnings {
  private static final int PATH_HEAD = 4;
  private static final int PATH_TAIL = 6;

  /** How far up a path to look for the field that holds nested containers. */
  private static final int MAX_NESTING = 8;

  private static final class Line {
    final String text;
    int count;

    Line(String text) {
      this.text = text;
    }
  }

  private Warnings() {}

  /**
   * @param drafts nearest to the plugin first
   */
  static List<String> about(List<Draft> drafts) {
    Map<List<Object>, Line> lines = new LinkedHashMap<>();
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
        Line line = lines.get(likeness);
        if (line == null) {
          String path = path(draft, problem.slot());
          line = new Line(path + " " + problem.outcome() + ": " + text(problem.loss()));
          lines.put(likeness, line);
        }
        line.count++;
      }
    }
    List<String> warnings = new ArrayList<>();
    for (Line line : lines.values()) {
      warnings.add(
          line.count == 1 ? line.text : line.text + " (and " + (line.count - 1) + " more)");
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

  private static String path(Draft draft, int slot) {
    List<Draft> owners = new ArrayList<>();
    for (Draft at = draft; at != null; at = at.parent) {
      owners.add(at);
    }
    StringBuilder path = new StringBuilder();
    int last = owners.size() - 1;
    for (int i = last; i >= 0; i--) {
      if (i == last - PATH_HEAD && i > PATH_TAIL) {
        path.append(".(").append(i - PATH_TAIL + 1).append(" steps)");
        i = PATH_TAIL - 1;
      }
      int through = i == 0 ? slot : owners.get(i - 1).slotInParent;
      path.append(through == Draft.WHOLE ? "" : owners.get(i).step(through));
    }
    return path.substring(1);
  }
}
