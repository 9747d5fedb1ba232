package dev.keel.kernel.keep;

import dev.keel.api.Keep;
import dev.keel.api.state.SelectivelyKept;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of a class that is copied field by field. */
final class Layout {
  // A ClassValue is stored in the class that it describes, and so goes when that class does.
  private static final ClassValue<Layout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          return new Layout(type);
        }
      };

  private static final ClassValue<Layout> MARKED =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          List<Field> marked = new ArrayList<>();
          for (Class<?> at = type; !JdkValues.isJdk(at); at = at.getSuperclass()) {
            marked.addAll(0, instanceFields(at));
          }
          marked.removeIf(field -> !field.isAnnotationPresent(Keep.class));
          marked.forEach(field -> field.setAccessible(true));
          return new Layout(type, marked);
        }
      };

  private static final Set<String> SERIAL_HOOKS =
      Set.of("writeObject", "readObject", "writeReplace");

  final Class<?> type;

  /** The nearest superclass in the JDK if that has state of its own, otherwise null. */
  final @Nullable Class<?> jdkBase;

  /** Every field that the restore sets, those of superclasses first. */
  final List<Field> fields;

  /** The fields that are captured: all but the transient ones, or only the marked ones. */
  final List<Field> captured;

  final Shape shape;

  /** Whether no instance can ever change, so that nothing is lost by exchanging it. */
  final boolean isFrozen;

  final boolean isRecord;

  final boolean holdsReferences;

  /** One for each of the {@link #fields}. */
  final Accessor[] accessors;

  /** One for each of the {@link #captured} fields. */
  final Accessor[] readers;

  private @Nullable Constructor<?> canonical;

  private Layout(Class<?> type) {
    this.type = type;
    List<Field> all = new ArrayList<>();
    Class<?> at = type;
    for (; !JdkValues.isJdk(at); at = at.getSuperclass()) {
      all.addAll(0, instanceFields(at));
    }
    jdkBase = hasState(at) ? at : null;
    isRecord = type.isRecord();
    fields = isRecord ? inComponentOrder(type, all) : all;
    captured = new ArrayList<>();
    boolean selective = !isRecord && SelectivelyKept.class.isAssignableFrom(type);
    boolean frozen = jdkBase == null;
    for (Field field : fields) {
      field.setAccessible(true);
      if (selective ? isMarked(field) : isState(field)) {
        captured.add(field);
      }
      frozen &= Modifier.isFinal(field.getModifiers()) && holdsValue(field.getType());
    }
    isFrozen = frozen;
    holdsReferences = captured.stream().anyMatch(field -> !field.getType().isPrimitive());
    shape = Shape.of(type, captured);
    accessors = accessorsFor(fields);
    readers = captured.size() == fields.size() ? accessors : accessorsFor(captured);
  }

  /** The layout of a plugin, of which only the kept fields count. */
  Layout(Class<?> plugin, List<Field> kept) {
    type = plugin;
    jdkBase = null;
    fields = kept;
    captured = kept;
    isFrozen = false;
    holdsReferences = true;
    isRecord = false;
    shape = Shape.of(plugin, kept);
    accessors = accessorsFor(kept);
    readers = accessors;
  }

  static Layout of(Class<?> type) {
    return LAYOUTS.get(type);
  }

  /** The layout of an object that is saved on its own: its marked instance fields. */
  static Layout ofMarked(Class<?> type) {
    return MARKED.get(type);
  }

  /** A record's canonical constructor. */
  synchronized Constructor<?> canonical() throws NoSuchMethodException {
    if (canonical == null) {
      Class<?>[] parameters = new Class<?>[fields.size()];
      for (int i = 0; i < parameters.length; i++) {
        parameters[i] = fields.get(i).getType();
      }
      Constructor<?> found = type.getDeclaredConstructor(parameters);
      found.setAccessible(true);
      canonical = found;
    }
    return canonical;
  }

  private static Accessor[] accessorsFor(List<Field> fields) {
    return fields.stream().map(Accessor::new).toArray(Accessor[]::new);
  }

  private static List<Field> instanceFields(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        fields.add(field);
      }
    }
    return fields;
  }

  private static List<Field> inComponentOrder(Class<?> record, List<Field> fields) {
    List<Field> ordered = new ArrayList<>();
    for (RecordComponent component : record.getRecordComponents()) {
      for (Field field : fields) {
        if (field.getName().equals(component.getName())) {
          ordered.add(field);
        }
      }
    }
    return ordered;
  }

  /** The transient fields of skeletons such as AbstractList and AbstractMap are only caches. */
  private static boolean hasState(Class<?> jdkClass) {
    if (CollectionKind.of(jdkClass) != null || ClassLoader.class.isAssignableFrom(jdkClass)) {
      return true;
    }
    for (Class<?> at = jdkClass; at != null; at = at.getSuperclass()) {
      for (Field field : instanceFields(at)) {
        if (!Modifier.isAbstract(at.getModifiers())
            || !Modifier.isTransient(field.getModifiers())) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * In a class that serializes itself by hand, as most libraries' collections do, {@code transient}
   * marks the state that it writes its own way, and an object without it would be broken.
   */
  private static boolean isState(Field field) {
    if (!Modifier.isTransient(field.getModifiers())) {
      return true;
    }
    if (Serializable.class.isAssignableFrom(field.getDeclaringClass())) {
      for (Method method : field.getDeclaringClass().getDeclaredMethods()) {
        if (SERIAL_HOOKS.contains(method.getName())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The compiler's own fields, such as an enclosing instance, are ones that nobody can mark. */
  private static boolean isMarked(Field field) {
    return field.isSynthetic() || field.isAnnotationPresent(Keep.class);
  }

  private static boolean holdsValue(Class<?> type) {
    return type.isPrimitive() || type.isEnum() || type == String.class;
  }
}
