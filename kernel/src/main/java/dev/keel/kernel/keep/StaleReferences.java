package dev.keel.kernel.keep;

import java.io.IOException;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Warns of a plugin that handed the initial value of a kept field to another of its fields, as in
 * {@code hud = new Hud(world)}. The restore replaces {@code world}, and the HUD would go on showing
 * the discarded one. Such references are near the plugin, so the search is short.
 */
final class StaleReferences {
  private static final int MAX_OBJECTS = 128;
  private static final int MAX_ELEMENTS = 4;

  private record Reached(Object value, @Nullable Reached from, String step) {
    String path() {
      return from == null ? step : from.path() + "." + step;
    }
  }

  private final Object plugin;
  private final Boundary boundary;
  private final IdentityHashMap<Object, Field> replaced = new IdentityHashMap<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Reached> pending = new ArrayDeque<>();
  private final StaticConstants constants = new StaticConstants();
  private final List<String> warnings = new ArrayList<>();

  private StaleReferences(Object plugin, Boundary boundary) {
    this.plugin = plugin;
    this.boundary = boundary;
  }

  static List<String> in(PluginDraft restored, Boundary boundary) {
    StaleReferences search =
        new StaleReferences(Objects.requireNonNull(restored.instance), boundary);
    try {
      search.run(restored);
    } catch (Throwable unreadable) {
      // This is advice, and the restore is whole without it.
    }
    return search.warnings;
  }

  private void run(PluginDraft restored) throws IOException, IllegalAccessException {
    Set<Field> carried = new HashSet<>();
    for (int slot = 0; slot < restored.fieldCount(); slot++) {
      Field field = restored.field(slot);
      Object initial = restored.initialValue(slot);
      if (initial != restored.counterpartValue(slot)) {
        carried.add(field);
        if (initial != null && hasIdentity(initial)) {
          replaced.put(initial, field);
        }
      }
    }
    if (replaced.isEmpty()) {
      return;
    }
    seen.add(plugin);
    constants.meet(plugin.getClass());
    Layout layout = Layout.of(plugin.getClass());
    for (int slot = 0; slot < layout.accessors.length; slot++) {
      Field field = layout.fields.get(slot);
      if (!carried.contains(field)) {
        reach(layout.accessors[slot].get(plugin), null, field.getName());
      }
    }
    while (!pending.isEmpty()) {
      follow(pending.remove());
    }
  }

  private static boolean hasIdentity(Object value) {
    return !JdkValues.isImmutable(value) && !(value instanceof Enum);
  }

  private void follow(Reached at) throws IOException, IllegalAccessException {
    Object value = at.value();
    Class<?> type = value.getClass();
    Field kept = replaced.get(value);
    if (kept != null) {
      constants.meet(type);
      if (constants.holderOf(value) == null) {
        warnings.add(
            at.path()
                + " still refers to the initial value of "
                + kept.getName()
                + ", which the kept one has replaced; set it up in start");
      }
    } else if (value instanceof Object[] array) {
      reachSome(Arrays.asList(array), at);
    } else if (!JdkValues.isJdk(type)) {
      if (!boundary.isPermanent(type)) {
        Layout layout = Layout.of(type);
        for (int slot = 0; slot < layout.accessors.length; slot++) {
          Object held = layout.accessors[slot].get(value);
          if (type.isHidden()) { // What a lambda captured has no name.
            reach(held, at.from(), at.step());
          } else {
            reach(held, at, layout.fields.get(slot).getName());
          }
        }
      }
    } else if (ContainerReader.viewKind(type) != null) {
      reach(SerialForm.backingOf(value), at.from(), at.step());
    } else if (value instanceof Collection<?> elements) {
      reachSome(elements, at);
    } else if (value instanceof Map<?, ?> map) {
      reachSome(map.values(), at);
    }
  }

  private void reachSome(Collection<?> elements, Reached holder) {
    Iterator<?> each = elements.iterator();
    for (int i = 0; i < MAX_ELEMENTS && each.hasNext(); i++) {
      reach(each.next(), holder.from(), holder.step() + "[" + i + "]");
    }
  }

  private void reach(@Nullable Object value, @Nullable Reached from, String step) {
    if (value != null
        && (seen.size() < MAX_OBJECTS || replaced.containsKey(value))
        && hasIdentity(value)
        && seen.add(value)) {
      pending.add(new Reached(value, from, step));
    }
  }
}
