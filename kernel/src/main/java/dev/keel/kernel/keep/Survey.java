package dev.keel.kernel.keep;

import dev.keel.api.Formerly;
import dev.keel.api.Keep;
import dev.keel.api.state.SelectivelyKept;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/**
 * What can be learnt from the classes that a plugin refers to: its kept fields, the loaders of its
 * libraries, and which classes were renamed. A class loader cannot list its classes, so the
 * plugin's own are found through their constant pools, and a library's through declared types.
 */
final class Survey {
  private static final int CONSTANT_CLASS = 7;

  private static final ClassValue<AtomicReference<Survey>> SURVEYS =
      new ClassValue<>() {
        @Override
        protected AtomicReference<Survey> computeValue(Class<?> type) {
          return new AtomicReference<>();
        }
      };

  /** The kept fields: the plugin's own, and static ones anywhere in its jar. */
  final Layout root;

  /** A warning for each {@code @Keep} that can have no effect. */
  final List<String> warnings = new ArrayList<>();

  final Set<ClassLoader> loaders = new LinkedHashSet<>();

  private final Class<?> plugin;
  private final List<Field> kept = new ArrayList<>();
  private final Map<String, Class<?>> renamed = new HashMap<>();

  private Survey(Class<?> plugin, Boundary boundary) {
    this.plugin = plugin;
    for (Class<?> at = plugin; !JdkValues.isJdk(at); at = at.getSuperclass()) {
      kept.addAll(0, keptFields(at, false));
    }
    Set<Class<?>> seen = new HashSet<>();
    Deque<Class<?>> pending = new ArrayDeque<>(List.of(plugin));
    while (!pending.isEmpty()) {
      Class<?> type = pending.remove();
      if (seen.add(type)
          && !JdkValues.isJdk(type)
          && (isOwn(type) || !boundary.isPermanent(type))) {
        visit(type, pending);
      }
    }
    root = new Layout(plugin, kept);
  }

  static Survey of(Class<?> plugin, Boundary boundary) {
    AtomicReference<Survey> known = SURVEYS.get(plugin);
    Survey survey = known.get();
    if (survey == null) {
      survey = new Survey(plugin, boundary);
      known.set(survey);
    }
    return survey;
  }

  /** The class that declares this binary name as a former one. */
  @Nullable Class<?> successorOf(String name) {
    return renamed.get(name.replace('$', '.'));
  }

  /** The name of a kept field as the user would write it in the plugin. */
  static String nameOf(Field field, Class<?> owner) {
    Class<?> declarer = field.getDeclaringClass();
    return declarer.isAssignableFrom(owner)
        ? field.getName()
        : declarer.getSimpleName() + "." + field.getName();
  }

  private boolean isOwn(Class<?> type) {
    return type.getClassLoader() == plugin.getClassLoader()
        && type.getProtectionDomain() == plugin.getProtectionDomain();
  }

  private void visit(Class<?> type, Deque<Class<?>> pending) {
    loaders.add(type.getClassLoader());
    if (isOwn(type)) {
      addMentioned(type, pending);
      if (type.isInterface() || !type.isAssignableFrom(plugin)) {
        kept.addAll(keptFields(type, true));
      }
    }
    try {
      for (String name : namesOf(type)) {
        if (!name.equals(type.getName().replace('$', '.'))) {
          renamed.putIfAbsent(name, type);
        }
      }
      addClasses(type.getGenericSuperclass(), pending);
      for (Type implemented : type.getGenericInterfaces()) {
        addClasses(implemented, pending);
      }
      if (type.isSealed()) {
        Collections.addAll(pending, type.getPermittedSubclasses());
      }
      for (Field field : type.getDeclaredFields()) {
        addClasses(field.getGenericType(), pending);
      }
      if (!type.isInterface()) {
        prepare(Layout.of(type));
      }
    } catch (LinkageError | RuntimeException incomplete) {
      // It needs a class that is absent. If it is part of the state, the walk will say so.
    }
  }

  /** Does now what the swap's frame would have to. No initialiser runs. */
  private static void prepare(Layout layout) {
    if (SelectivelyKept.class.isAssignableFrom(layout.type)) {
      layout.fields.stream()
          .filter(field -> !layout.captured.contains(field))
          .forEach(Initialisers::of);
    }
  }

  private List<Field> keptFields(Class<?> type, boolean onlyStatic) {
    List<Field> fields = new ArrayList<>();
    try {
      for (Field field : type.getDeclaredFields()) {
        boolean isStatic = Modifier.isStatic(field.getModifiers());
        if ((onlyStatic && !isStatic) || !field.isAnnotationPresent(Keep.class)) {
          continue;
        }
        if (isStatic && Modifier.isFinal(field.getModifiers())) {
          warnings.add(
              nameOf(field, plugin)
                  + " starts fresh: a static final field cannot be set; remove static or final");
        } else {
          field.setAccessible(true);
          fields.add(field);
        }
      }
    } catch (LinkageError | RuntimeException e) {
      if (!onlyStatic) {
        Loss loss = Loss.thrown("listing them", e);
        warnings.add("the fields of " + type.getName() + " start fresh: " + Warnings.text(loss));
      }
    }
    return fields;
  }

  /** Every name that the class has or had, with dots for dollar signs. */
  private static List<String> namesOf(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    String home = outer != null ? outer.getName() : type.getPackageName();
    List<String> simple = new ArrayList<>();
    simple.add(type.getName().substring(home.isEmpty() ? 0 : home.length() + 1));
    List<String> names = new ArrayList<>();
    Formerly formerly = type.getDeclaredAnnotation(Formerly.class);
    if (formerly != null) {
      for (String former : formerly.value()) {
        simple.add(former);
        names.add(former.replace('$', '.'));
      }
    }
    for (String prefix : outer != null ? namesOf(outer) : List.of(home)) {
      for (String name : simple) {
        names.add((prefix.isEmpty() ? name : prefix + "." + name).replace('$', '.'));
      }
    }
    return names;
  }

  private static void addClasses(@Nullable Type type, Deque<Class<?>> pending) {
    if (type instanceof Class<?> plain) {
      if (plain.isArray()) {
        addClasses(plain.getComponentType(), pending);
      } else {
        pending.add(plain);
      }
    } else if (type instanceof ParameterizedType generic) {
      addClasses(generic.getRawType(), pending);
      for (Type argument : generic.getActualTypeArguments()) {
        addClasses(argument, pending);
      }
    } else if (type instanceof GenericArrayType array) {
      addClasses(array.getGenericComponentType(), pending);
    } else if (type instanceof WildcardType wildcard) {
      addClasses(wildcard.getUpperBounds()[0], pending);
    }
  }

  private static void addMentioned(Class<?> type, Deque<Class<?>> pending) {
    ClassReader file = ClassFiles.read(type);
    if (file == null) {
      return;
    }
    char[] buffer = new char[file.getMaxStringLength()];
    for (int item = 1; item < file.getItemCount(); item++) {
      int offset = file.getItem(item);
      if (offset > 0 && file.readByte(offset - 1) == CONSTANT_CLASS) {
        String name = file.readUTF8(offset, buffer).replace('/', '.');
        if (!name.startsWith("java.")) {
          addClasses(ClassFiles.load(name, type.getClassLoader()), pending);
        }
      }
    }
  }
}
