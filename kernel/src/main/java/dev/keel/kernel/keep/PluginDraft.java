package dev.keel.kernel.keep;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The new plugin, which exists already and has the initial value of every kept field. */
final class PluginDraft extends FieldsDraft {
  private final @Nullable Object[] initial;
  private final boolean[] isSet;

  PluginDraft(Node.Instance node, FieldMatch match, Object plugin) {
    super(match, match.arrange(node.parts(), 0));
    instance = plugin;
    counterpart = plugin;
    initial = new Object[parts.length];
    isSet = new boolean[parts.length];
    for (int slot = 0; slot < parts.length; slot++) {
      initial[slot] = counterpartValue(slot);
    }
  }

  @Override
  @Nullable Object initialValue(int slot) {
    return initial[slot];
  }

  @Override
  boolean needs(int slot) {
    return false;
  }

  @Override
  Object create() {
    return Objects.requireNonNull(instance);
  }

  /**
   * Sets each field only once, since an initialiser such as {@code id = nextId++} may change it.
   */
  @Override
  void fill() {
    for (int slot = 0; slot < parts.length; slot++) {
      Object value = valueOf(slot);
      if (!isSet[slot] && !(value instanceof Loss)) {
        isSet[slot] = true;
        set(slot, value);
      }
    }
  }

  /** Puts back the values that the fields had. */
  void undo() {
    for (int slot = 0; slot < initial.length; slot++) {
      if (!(initial[slot] instanceof Loss)) {
        set(slot, initial[slot]);
      }
    }
  }
}
