package dev.keel.kernel.keep;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The type that a place in the new version demands, with its type variables filled in. */
final class Expected {
  static final Expected ANY = new Expected(Object.class, List.of(), null);

  /** Bounds types that grow with each step, as in {@code class N<T> { N<List<T>> next; }}. */
  private static final int MAX_DEPTH = 8;

  final Class<?> raw;

  /** The class of the values: the box of a primitive type, otherwise {@link #raw}. */
  final Class<?> boxed;

  /** The type arguments, or an array's component type. */
  private final List<Expected> arguments;

  /** The type of an inner class's enclosing instance, if that has arguments. */
  private final @Nullable Expected outer;

  private final boolean isArray;
  private final int depth;
  private final int hash;

  private Expected(Class<?> raw, List<Expected> arguments, @Nullable Expected outer) {
    this.raw = raw;
    this.isArray = raw.isArray();
    this.boxed = Widening.boxOf(raw);
    int deepest = outer == null ? 0 : outer.depth;
    for (Expected argument : arguments) {
      deepest = Math.max(deepest, argument.depth);
    }
    boolean tooDeep = deepest >= MAX_DEPTH;
    this.arguments = tooDeep ? List.of() : arguments;
    this.outer = tooDeep ? null : outer;
    this.depth = tooDeep ? 1 : deepest + 1;
    this.hash = 31 * raw.hashCode() + this.arguments.hashCode();
  }

  static Expected of(Class<?> raw, Expected... arguments) {
    return new Expected(raw, List.of(arguments), null);
  }

  static Expected of(Type type, Map<Type, Expected> bindings) {
    if (type instanceof ParameterizedType generic) {
      List<Expected> arguments = new ArrayList<>();
      for (Type argument : generic.getActualTypeArguments()) {
        arguments.add(of(argument, bindings));
      }
      Expected outer =
          generic.getOwnerType() instanceof ParameterizedType owner ? of(owner, bindings) : null;
      return new Expected(erasure(type), arguments, outer);
    } else if (type instanceof GenericArrayType array) {
      return of(erasure(type), of(array.getGenericComponentType(), bindings));
    } else if (type instanceof WildcardType wildcard) {
      return of(wildcard.getUpperBounds()[0], bindings);
    }
    Class<?> erased = erasure(type);
    Expected bound = bindings.get(type);
    return bound != null && erased.isAssignableFrom(bound.raw) ? bound : of(erased);
  }

  /** Whether this says more than the class does. */
  boolean isGeneric() {
    return depth > 1;
  }

  boolean admits(Class<?> type) {
    return boxed == type || boxed == Object.class || boxed.isAssignableFrom(type);
  }

  /**
   * Whether a subtype gives this type an argument that rules it out, as a {@code Comparator<Orc>}
   * is ruled out for a {@code Comparator<String>}. Wildcards and unchecked casts let related types
   * stand for each other, so only those that can have no object in common count.
   */
  boolean isContradictedBy(Class<?> subtype) {
    Expected given = of(subtype).seenAs(raw);
    for (int i = 0; i < arguments.size() && !isArray; i++) {
      Class<?> wanted = argument(i).raw;
      Class<?> found = given.argument(i).raw;
      if (found != Void.class && excludes(wanted, found) && excludes(found, wanted)) {
        return true;
      }
    }
    return false;
  }

  private static boolean excludes(Class<?> type, Class<?> other) {
    return !type.isAssignableFrom(other)
        && (!type.isInterface() || Modifier.isFinal(other.getModifiers()));
  }

  /** The supertype with the arguments that this type hands to it. */
  private Expected seenAs(Class<?> supertype) {
    List<Type> parents = new ArrayList<>(List.of(raw.getGenericInterfaces()));
    if (raw.getGenericSuperclass() != null) {
      parents.add(raw.getGenericSuperclass());
    }
    for (Type parent : parents) {
      if (supertype.isAssignableFrom(erasure(parent))) {
        return of(parent, bindingsFor(raw)).seenAs(supertype);
      }
    }
    return this;
  }

  /** A type argument by position, which is how the JDK's containers pass theirs on. */
  Expected argument(int index) {
    return index < arguments.size() && !isArray ? arguments.get(index) : ANY;
  }

  /** The subtype, unless that would forget type arguments. */
  Expected narrowedTo(Class<?> subtype) {
    return admits(subtype) && !isGeneric() ? of(subtype) : this;
  }

  /** What an array in this place must hold. */
  Expected component() {
    if (!isArray) {
      return ANY;
    }
    return arguments.isEmpty() ? of(raw.getComponentType()) : arguments.get(0);
  }

  /** What the type variables of {@code type} and its superclasses stand for in this place. */
  Map<Type, Expected> bindingsFor(Class<?> type) {
    Map<Type, Expected> bindings = new HashMap<>();
    for (Expected at = this; at != null; at = at.outer) {
      Type[] variables = at.raw.getTypeParameters();
      for (int i = 0; i < at.arguments.size() && i < variables.length; i++) {
        bindings.put(variables[i], at.arguments.get(i));
      }
    }
    bindDownTo(type, bindings);
    for (Class<?> at = type; at != null; at = at.getSuperclass()) {
      if (at.getGenericSuperclass() instanceof ParameterizedType parent) {
        Type[] variables = erasure(parent).getTypeParameters();
        Type[] given = parent.getActualTypeArguments();
        for (int i = 0; i < variables.length; i++) {
          Expected inherited = of(given[i], bindings);
          Expected demanded = bindings.get(variables[i]);
          if (demanded == null || demanded.admits(inherited.raw)) {
            bindings.put(variables[i], inherited);
          }
        }
      }
    }
    return bindings;
  }

  /** Passes the arguments of this type to the variables that a subtype hands to it. */
  private void bindDownTo(Class<?> type, Map<Type, Expected> bindings) {
    if (type == raw || !isGeneric()) {
      return;
    }
    List<Type> parents = new ArrayList<>(List.of(type.getGenericInterfaces()));
    if (type.getGenericSuperclass() != null) {
      parents.add(type.getGenericSuperclass());
    }
    for (Type parent : parents) {
      if (parent instanceof ParameterizedType generic && admits(erasure(parent))) {
        bindDownTo(erasure(parent), bindings);
        Type[] variables = erasure(parent).getTypeParameters();
        Type[] given = generic.getActualTypeArguments();
        for (int i = 0; i < variables.length; i++) {
          Expected bound = bindings.get(variables[i]);
          if (bound != null && given[i] instanceof TypeVariable) {
            bindings.put(given[i], bound);
          }
        }
      }
    }
  }

  private static Class<?> erasure(Type type) {
    if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    } else if (type instanceof GenericArrayType array) {
      return erasure(array.getGenericComponentType()).arrayType();
    } else if (type instanceof TypeVariable<?> variable) {
      return erasure(variable.getBounds()[0]);
    }
    return (Class<?>) type;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Expected that
            && raw == that.raw
            && arguments.equals(that.arguments)
            && Objects.equals(outer, that.outer));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
