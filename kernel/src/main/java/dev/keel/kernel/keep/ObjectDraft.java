package dev.keel.kernel.keep;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** An ordinary object. None of its constructors runs: it starts blank and its fields are set. */
final class ObjectDraft extends FieldsDraft {
  private final @Nullable Node inherited;

  ObjectDraft(Node.Instance node, FieldMatch match) {
    super(match, match.arrange(node.parts(), node.inherited() instanceof Node.Items ? 1 : 0));
    inherited = node.inherited();
    if (inherited instanceof Node.Items) {
      parts[parts.length - 1] = inherited;
    }
  }

  /**
   * An inner class may have gained a hidden field for its enclosing instance or for a local
   * variable. Only the plugin can be supplied; without any other the object cannot work.
   */
  @Nullable Loss findEnclosing(Draft plugin) {
    for (int slot = 0, count = fieldCount(); slot < count; slot++) {
      if (parts[slot] instanceof Loss loss
          && loss.equals(Loss.ADDED)
          && field(slot).isSynthetic()) {
        String name = field(slot).getName();
        if (name.startsWith("this$") && field(slot).getType().isAssignableFrom(plugin.type)) {
          parts[slot] = plugin;
        } else if (name.startsWith("this$") || name.startsWith("val$")) {
          return Loss.of(type.getName() + " now uses an enclosing object or variable");
        }
      }
    }
    return null;
  }

  @Override
  boolean isInheritedPart(int slot) {
    return slot == fieldCount();
  }

  @Override
  boolean needs(int slot) {
    return isInheritedPart(slot);
  }

  @Override
  Object create() throws Throwable {
    if (inherited instanceof Node.Items) {
      return Objects.requireNonNull(valueOf(fieldCount()));
    }
    Object blank = Blanks.allocate(type);
    if (inherited instanceof Node.Generator generator) {
      Generators.write(blank, Random.class, generator.state());
    }
    return blank;
  }

  @Override
  @Nullable Object initialValue(int slot) {
    Initialiser initialiser = Initialisers.of(field(slot));
    Object value =
        instance != null && hasAll(initialiser.arguments())
            ? initialiser.evaluate(instance)
            : Initialiser.FROM_ARGUMENTS;
    boolean isOpen = value instanceof Loss || initialiser instanceof Initialiser.Absent;
    return isOpen && counterpart != null ? counterpartValue(slot) : value;
  }

  private boolean hasAll(List<Field> fields) {
    for (Field field : fields) {
      int slot = match.layout.fields.indexOf(field);
      if (valueOf(slot) instanceof Loss) {
        return false;
      }
      for (Problem problem : problems) {
        if (problem.slot() == slot) {
          return false;
        }
      }
    }
    return true;
  }
}
