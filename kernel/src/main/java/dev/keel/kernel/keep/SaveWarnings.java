package dev.keel.kernel.keep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Words what a save leaves out: one line for all that are alike, with the shortest path. */
final class SaveWarnings {
  /** A value of the graph, and the slot through which it was first reached. */
  record Place(Object value, @Nullable Place owner, int slot) {}

  private final Warnings warnings = new Warnings();

  void add(Place place, String outcome, Loss loss) {
    warnings.add(
        List.of(nearestField(place), outcome, loss.reason()), () -> steps(place), outcome, loss);
  }

  List<String> lines() {
    return warnings.lines();
  }

  private static Object nearestField(Place place) {
    Place at = place;
    for (int level = 0; level < Warnings.MAX_NESTING; level++) {
      Place owner = at.owner();
      if (owner == null) {
        break;
      } else if (owner.value() instanceof Node.Instance node && at.slot() < node.parts().length) {
        return node.shape().members().get(at.slot());
      }
      at = owner;
    }
    return "";
  }

  private static List<Supplier<String>> steps(Place place) {
    List<Supplier<String>> steps = new ArrayList<>();
    Place at = place;
    for (Place owner = at.owner(); owner != null; at = owner, owner = at.owner()) {
      Object node = owner.value();
      int slot = at.slot();
      steps.add(() -> step(node, slot));
    }
    return steps;
  }

  private static String step(@Nullable Object owner, int slot) {
    if (owner instanceof Node.Instance node) {
      return slot < node.parts().length
          ? "." + node.shape().members().get(slot).name()
          : step(node.inherited(), slot - node.parts().length);
    } else if (owner instanceof Node.Items items) {
      return CollectionDraft.step(items, slot);
    }
    return owner instanceof Node.Wrapper wrapper ? wrapper.kind().step(slot) : "[" + slot + "]";
  }
}
