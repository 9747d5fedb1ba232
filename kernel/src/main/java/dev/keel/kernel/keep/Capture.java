package dev.keel.kernel.keep;

import dev.keel.api.Keep;
import dev.keel.api.state.Handle;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A plugin's kept state, holding the names of its classes but none of the classes. */
public final class Capture {
  private record Node(
      String type, Map<String, @Nullable Object> fields, List<@Nullable Object> items) {}

  private record Constant(String type, String name) {}

  private record Token(Object token) {}

  private record Lost(String type) {}

  private final Node root = new Node("", new LinkedHashMap<>(), List.of());
  private int objects;

  private Capture() {}

  /** Captures the {@code @Keep} fields of a plugin. */
  public static Capture of(Object plugin, Boundary boundary) {
    Capture capture = new Capture();
    IdentityHashMap<Object, Node> seen = new IdentityHashMap<>();
    seen.put(plugin, capture.root);
    for (Field field : fieldsOf(plugin.getClass())) {
      if (field.isAnnotationPresent(Keep.class)) {
        capture.root.fields.put(field.getName(), read(field, plugin, seen, boundary));
      }
    }
    capture.objects = seen.size() - 1;
    return capture;
  }

  /** Sets the fields of a new instance, and returns a warning for each that starts fresh. */
  public List<String> restoreInto(Object freshPlugin, Boundary boundary) {
    List<String> warnings = new ArrayList<>();
    IdentityHashMap<Node, Object> built = new IdentityHashMap<>();
    built.put(root, freshPlugin);
    ClassLoader loader = freshPlugin.getClass().getClassLoader();
    for (Field field : fieldsOf(freshPlugin.getClass())) {
      if (field.isAnnotationPresent(Keep.class) && root.fields.containsKey(field.getName())) {
        try {
          field.setAccessible(true);
          field.set(freshPlugin, build(root.fields.get(field.getName()), built, loader, boundary));
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
          warnings.add(field.getName() + " starts fresh: " + e.getMessage());
        }
      }
    }
    return warnings;
  }

  /** The names of the fields captured. */
  public List<String> fields() {
    return List.copyOf(root.fields.keySet());
  }

  /** The number of objects copied. */
  public int objectCount() {
    return objects;
  }

  private static List<Field> fieldsOf(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> at = type; at != null; at = at.getSuperclass()) {
      fields.addAll(Arrays.asList(at.getDeclaredFields()));
    }
    return fields;
  }

  private static boolean isState(Field field) {
    return (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0;
  }

  private static @Nullable Object read(
      Field field, Object owner, IdentityHashMap<Object, Node> seen, Boundary boundary) {
    try {
      field.setAccessible(true);
      return walk(field.get(owner), seen, boundary);
    } catch (ReflectiveOperationException | RuntimeException e) {
      return new Lost(field.getType().getName());
    }
  }

  private static @Nullable Object walk(
      @Nullable Object value, IdentityHashMap<Object, Node> seen, Boundary boundary) {
    if (value == null
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Character
        || value instanceof Handle
        || (value instanceof Number && value.getClass().getPackageName().equals("java.lang"))) {
      return value;
    }
    if (value instanceof Enum<?> constant) {
      return new Constant(constant.getDeclaringClass().getName(), constant.name());
    }
    if (seen.containsKey(value)) {
      return seen.get(value);
    }
    Class<?> type = value.getClass();
    Object token = boundary.export(value);
    if (token != null) {
      return new Token(token);
    }
    String kind =
        value instanceof Map
            ? "map"
            : value instanceof Set ? "set" : value instanceof List ? "list" : "";
    if (kind.isEmpty() && !type.isArray() && (type.isHidden() || type.getModule().isNamed())) {
      return new Lost(type.getName());
    }
    Node node =
        new Node(kind.isEmpty() ? type.getName() : kind, new LinkedHashMap<>(), new ArrayList<>());
    seen.put(value, node);
    if (value instanceof Map<?, ?> map) {
      map.forEach(
          (k, v) -> {
            node.items.add(walk(k, seen, boundary));
            node.items.add(walk(v, seen, boundary));
          });
    } else if (!kind.isEmpty()) {
      ((Collection<?>) value).forEach(item -> node.items.add(walk(item, seen, boundary)));
    } else if (type.isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        node.items.add(walk(Array.get(value, i), seen, boundary));
      }
    } else {
      for (Field field : fieldsOf(type)) {
        if (isState(field)) {
          node.fields.put(field.getName(), read(field, value, seen, boundary));
        }
      }
    }
    return node;
  }

  private static @Nullable Object build(
      @Nullable Object value,
      IdentityHashMap<Node, Object> built,
      ClassLoader loader,
      Boundary boundary)
      throws ReflectiveOperationException {
    if (value instanceof Lost lost) {
      throw new InstantiationException("a " + lost.type + " cannot be carried");
    } else if (value instanceof Token token) {
      return boundary.resolve(token.token);
    } else if (value instanceof Constant constant) {
      Field field = Class.forName(constant.type, true, loader).getField(constant.name);
      field.setAccessible(true);
      return field.get(null);
    }
    if (!(value instanceof Node node)) {
      return value;
    }
    if (built.containsKey(node)) {
      return built.get(node);
    }
    if (node.type.equals("map")) {
      Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
      built.put(node, map);
      for (int i = 0; i < node.items.size(); i += 2) {
        map.put(
            build(node.items.get(i), built, loader, boundary),
            build(node.items.get(i + 1), built, loader, boundary));
      }
      return map;
    }
    if (node.type.equals("list") || node.type.equals("set")) {
      Collection<@Nullable Object> items =
          node.type.equals("set") ? new LinkedHashSet<>() : new ArrayList<>();
      built.put(node, items);
      for (Object item : node.items) {
        items.add(build(item, built, loader, boundary));
      }
      return items;
    }
    Class<?> type = Class.forName(node.type, false, loader);
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), node.items.size());
      built.put(node, array);
      for (int i = 0; i < node.items.size(); i++) {
        Array.set(array, i, build(node.items.get(i), built, loader, boundary));
      }
      return array;
    }
    if (type.isRecord()) {
      RecordComponent[] parts = type.getRecordComponents();
      @Nullable Object[] arguments = new Object[parts.length];
      for (int i = 0; i < parts.length; i++) {
        arguments[i] = build(node.fields.get(parts[i].getName()), built, loader, boundary);
      }
      Constructor<?> canonical =
          type.getDeclaredConstructor(
              Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
      canonical.setAccessible(true);
      Object record = canonical.newInstance(arguments);
      built.put(node, record);
      return record;
    }
    Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
    Constructor<?> blank =
        (Constructor<?>)
            factory
                .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                .invoke(
                    factory.getMethod("getReflectionFactory").invoke(null),
                    type,
                    Object.class.getConstructor());
    Object object = blank.newInstance();
    built.put(node, object);
    for (Field field : fieldsOf(type)) {
      if (isState(field) && node.fields.containsKey(field.getName())) {
        field.setAccessible(true);
        field.set(object, build(node.fields.get(field.getName()), built, loader, boundary));
      }
    }
    return object;
  }
}
