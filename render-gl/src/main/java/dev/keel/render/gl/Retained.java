package dev.keel.render.gl;

import dev.keel.api.PluginContext;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Makes and closes a map of permanent types, which each version hands to the next. */
class Retained<K, V> implements Supplier<Map<K, V>>, Consumer<Map<K, V>> {
  /** The map of this name, which keeps its order of insertion. */
  @SuppressWarnings("unchecked") // Every version of this bundle gives a name the same types.
  final Map<K, V> in(PluginContext context, String name) {
    return context.retain(name, (Class<Map<K, V>>) (Class<?>) Map.class, this, this);
  }

  @Override
  public final Map<K, V> get() {
    return new LinkedHashMap<>();
  }

  /** Called when no version wants the map any more. */
  @Override
  public void accept(Map<K, V> abandoned) {}
}
