package dev.keel.kernel.keep;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The new plugin, which exists already and has the initial value of every kept field. */
final class PluginDraft extends FieldsDraft {
  private final @Nullable Object[] initial;

  PluginDraft(Node.Instance node, FieldMatch match, Object plugin) {
    super(match, match.arrange(node.parts(), 0));
    instance = plugin;
    counterpart = plugin;
    initial = new Object[parts.length];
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
}
