package dev.keel.kernel.keep;

import dev.keel.api.Formerly;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Pairs the fields of a new class with those captured from the old one. */
final class FieldMatch {
  private static final int NONE = -1;

  final Layout layout;

  /**
   * The slots that take any work: all but the primitive fields that have kept their type. They
   * include the slot after the fields if that holds the contents of a collection.
   */
  final int[] openSlots;

  /** Whether the compiler has added a field to the class. */
  final boolean hasNewHiddenField;

  /** For each new field, the index of its captured member. */
  private final int[] sources;

  /** For each new field, why it takes no captured value, or why it takes no captured null. */
  private final @Nullable Loss[] losses;

  private final Map<Expected, Expected[]> typesByPlace = new HashMap<>();

  FieldMatch(Shape old, Layout layout, ClassFinder finder) {
    this.layout = layout;
    List<Field> fields = layout.fields;
    sources = new int[fields.size()];
    losses = new Loss[fields.size()];
    Arrays.fill(sources, NONE);
    pair(old.members());
    IntStream.Builder open = IntStream.builder();
    boolean hidden = false;
    for (int i = 0; i < sources.length; i++) {
      Field field = fields.get(i);
      if (sources[i] == NONE) {
        losses[i] = isCaptured(field) ? Loss.ADDED : whyNotCaptured(field);
        hidden |= field.isSynthetic();
        open.add(i);
      } else {
        String was = old.members().get(sources[i]).type();
        Class<?> now = field.getType();
        losses[i] = areRelated(finder.find(was, now), now) ? null : Loss.misfit(was, now);
        if (!now.isPrimitive()
            || !now.getName().equals(was)
            || Modifier.isStatic(field.getModifiers())) {
          open.add(i);
        }
      }
    }
    if (layout.jdkBase != null && CollectionKind.of(layout.jdkBase) != null) {
      open.add(sources.length);
    }
    openSlots = open.build().toArray();
    hasNewHiddenField = hidden;
  }

  /** Whether there are fields on both sides, and no two of them go together. */
  boolean isStranger(Shape old) {
    return !old.members().isEmpty()
        && sources.length > 0
        && IntStream.of(sources).allMatch(source -> source == NONE);
  }

  /** The captured parts in the order of the new fields, then {@code spare} empty places. */
  @Nullable Object[] arrange(@Nullable Object[] captured, int spare) {
    @Nullable Object[] parts = new Object[sources.length + spare];
    for (int i = 0; i < sources.length; i++) {
      Object part = sources[i] == NONE ? null : captured[sources[i]];
      parts[i] = part != null ? part : losses[i];
    }
    return parts;
  }

  /** The types of the fields, then that of the JDK superclass, for an object in this place. */
  Expected[] typesIn(Expected place) {
    Expected key = place.isGeneric() ? place : Expected.ANY;
    Expected[] types = typesByPlace.get(key);
    if (types == null) {
      types = resolve(key);
      typesByPlace.put(key, types);
    }
    return types;
  }

  private Expected[] resolve(Expected place) {
    Expected[] types = new Expected[sources.length + 1];
    for (int i = 0; i < sources.length; i++) {
      types[i] = Expected.of(layout.fields.get(i).getType());
    }
    types[sources.length] = Expected.ANY;
    try {
      Map<Type, Expected> bindings = place.bindingsFor(layout.type);
      if (layout.jdkBase != null) {
        Type[] variables = layout.jdkBase.getTypeParameters();
        Expected[] arguments = new Expected[variables.length];
        for (int i = 0; i < variables.length; i++) {
          arguments[i] = Expected.of(variables[i], bindings);
        }
        types[sources.length] = Expected.of(layout.jdkBase, arguments);
      }
      for (int i = 0; i < sources.length; i++) {
        types[i] = typeOf(layout.fields.get(i), bindings);
      }
    } catch (RuntimeException | LinkageError incomplete) {
      // A supertype's signature names a class that is absent. The erased types stand.
    }
    return types;
  }

  private static Expected typeOf(Field field, Map<Type, Expected> bindings) {
    try {
      return Expected.of(field.getGenericType(), bindings);
    } catch (RuntimeException | LinkageError incomplete) {
      return Expected.of(field.getType());
    }
  }

  /**
   * A declared rename comes first, so that a new field can reuse the old name; then a field of the
   * same class, which keeps shadowed fields apart; then one that moved within the hierarchy.
   */
  private void pair(List<Shape.Member> members) {
    Set<String> names = new HashSet<>();
    for (Shape.Member member : members) {
      names.add(member.name());
    }
    boolean[] taken = new boolean[members.size()];
    for (int i = 0; i < sources.length; i++) {
      Field field = layout.fields.get(i);
      if (!names.contains(field.getName())) {
        for (String former : formerNames(field)) {
          claim(i, former, true, members, taken);
          claim(i, former, false, members, taken);
        }
      }
    }
    for (int i = 0; i < sources.length; i++) {
      claim(i, layout.fields.get(i).getName(), true, members, taken);
    }
    for (int i = 0; i < sources.length; i++) {
      claim(i, layout.fields.get(i).getName(), false, members, taken);
    }
  }

  private void claim(
      int slot, String name, boolean sameOwner, List<Shape.Member> members, boolean[] taken) {
    Field field = layout.fields.get(slot);
    for (int i = 0; i < taken.length && sources[slot] == NONE; i++) {
      Shape.Member member = members.get(i);
      if (!taken[i]
          && member.name().equals(name)
          && (!sameOwner || member.owner().equals(field.getDeclaringClass().getName()))
          && isCaptured(field)) {
        taken[i] = true;
        sources[slot] = i;
      }
    }
  }

  private boolean isCaptured(Field field) {
    return layout.captured.size() == layout.fields.size() || layout.captured.contains(field);
  }

  private static Loss whyNotCaptured(Field field) {
    return Modifier.isTransient(field.getModifiers()) ? Loss.TRANSIENT : Loss.UNMARKED;
  }

  static List<String> formerNames(Field field) {
    Formerly formerly = field.getDeclaredAnnotation(Formerly.class);
    return formerly == null ? List.of() : List.of(formerly.value());
  }

  /** A null that meant "no target" must not replace the list that took over the field's name. */
  private static boolean areRelated(@Nullable Class<?> was, Class<?> now) {
    return was != null
        && (was.isAssignableFrom(now)
            || now.isAssignableFrom(was)
            || Widening.widens(Widening.boxOf(was), Widening.boxOf(now))
            || (was.isArray()
                && now.isArray()
                && areRelated(was.getComponentType(), now.getComponentType())));
  }
}
