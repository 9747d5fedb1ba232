package dev.keel.kernel.keep;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Restores the nodes that have no parts. */
final class Leaves {
  private final ClassFinder finder;
  private final Boundary boundary;
  private final Map<Integer, Object> standIns;

  /**
   * @param standIns for the handles that a save could not name, by id
   */
  Leaves(ClassFinder finder, Boundary boundary, Map<Integer, Object> standIns) {
    this.standIns = standIns;
    this.finder = finder;
    this.boundary = boundary;
  }

  /** The value that the node stands for, or a {@link Loss}. */
  Object restore(Node node, Expected place) throws Throwable {
    if (node instanceof Node.Constant constant) {
      return constant(constant, place);
    } else if (node instanceof Node.Copy copy) {
      return copy(copy.value(), place);
    } else if (node instanceof Node.Shared shared) {
      return shared.value();
    } else if (node instanceof Node.Serial serial) {
      return SerialForm.read(serial.bytes());
    } else if (node instanceof Node.StaticField field) {
      return staticField(field);
    } else if (node instanceof Node.Token token) {
      Object value = boundary.resolve(token.token());
      return value != null ? value : Loss.of("the " + token.type() + " is no longer available");
    } else if (node instanceof Node.TypeLiteral literal) {
      Class<?> type = finder.find(literal.type(), place.argument(0).raw);
      return type != null ? type : Loss.gone(literal.type());
    } else if (node instanceof Node.Generator generator) {
      return Generators.create(Class.forName(generator.type()), generator.state());
    } else if (node instanceof Node.Recipe recipe) {
      return recipe.maker().get();
    } else if (node instanceof Node.Named named) {
      Object handle = boundary.handleNamed(named.name());
      return handle != null ? handle : new Loss("no bundle has its handle", named.name());
    } else if (node instanceof Node.Unnamed unnamed) {
      return standIns.getOrDefault(unnamed.id(), unnamed.loss());
    }
    return ((Node.Lost) node).loss();
  }

  private static Object copy(Object value, Expected place) {
    if (value.getClass().isArray() && place.raw.isArray() && !place.admits(value.getClass())) {
      Object wider = Widening.widenArray(value, place.component().raw);
      if (wider != null) {
        return wider;
      }
    }
    return Objects.requireNonNull(JdkValues.copy(value));
  }

  private Object constant(Node.Constant constant, Expected place)
      throws ReflectiveOperationException {
    Class<?> type = finder.find(constant.type(), place.raw);
    if (type == null) {
      return Loss.gone(constant.type());
    }
    Object[] constants = type.getEnumConstants();
    if (constants == null) {
      Class.forName(type.getName(), true, type.getClassLoader()); // Throws if that is the reason.
      return Loss.of(type.getName() + " is no longer an enum");
    }
    for (Object candidate : constants) {
      if (((Enum<?>) candidate).name().equals(constant.name())) {
        return candidate;
      }
    }
    return staticField(type, constant.name());
  }

  private Object staticField(Node.StaticField field) throws IllegalAccessException {
    Class<?> type = finder.find(field.type(), Object.class);
    return type == null ? Loss.gone(field.type()) : staticField(type, field.name());
  }

  private static Object staticField(Class<?> type, String name) throws IllegalAccessException {
    Field field = staticFieldOf(type, name);
    Object value = field != null && field.trySetAccessible() ? field.get(null) : null;
    return value != null
        ? value
        : Loss.of("the constant " + type.getName() + "." + name + " is not in the new version");
  }

  /** The static field that has this name, or else the first that had it. */
  static @Nullable Field staticFieldOf(Class<?> type, String name) {
    Field found = null;
    for (Field field : type.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers())
          && (field.getName().equals(name)
              || (found == null && FieldMatch.formerNames(field).contains(name)))) {
        found = field;
      }
    }
    return found;
  }
}
