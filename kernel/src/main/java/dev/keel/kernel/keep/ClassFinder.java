package dev.keel.kernel.keep;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the new version's class for a name in a capture. It lives for one restore. */
final class ClassFinder {
  private static final List<Class<?>> PRIMITIVES =
      List.of(
          boolean.class,
          byte.class,
          char.class,
          short.class,
          int.class,
          long.class,
          float.class,
          double.class,
          void.class);

  private final Survey survey;
  private final String formerRoot;
  private final Class<?> root;
  private final Predicate<String> isVisible;
  private final Set<ClassLoader> loaders;

  // Failures are remembered too: they are slow, and thousands of objects may ask.
  private final Map<ClassLoader, Map<String, Optional<Class<?>>>> answers = new HashMap<>();

  /**
   * @param formerRoot the name that the class of the graph's root had
   * @param isVisible whether a class loader may be asked for a name
   */
  ClassFinder(Survey survey, String formerRoot, Class<?> root, Predicate<String> isVisible) {
    this.survey = survey;
    this.formerRoot = formerRoot;
    this.root = root;
    this.isVisible = isVisible;
    this.loaders = new LinkedHashSet<>(survey.loaders);
    loaders.add(ClassFinder.class.getClassLoader());
  }

  /**
   * The class of this name, or its declared successor.
   *
   * @param declared the type of the place, which decides between libraries that have a class of the
   *     same name
   */
  @Nullable Class<?> find(String name, Class<?> declared) {
    if (declared.getName().equals(name)) {
      return declared;
    }
    if (name.startsWith("[") && name.endsWith(";")) {
      String inner =
          name.startsWith("[L") ? name.substring(2, name.length() - 1) : name.substring(1);
      Class<?> component = find(inner, declared.isArray() ? declared.getComponentType() : declared);
      return component == null ? null : component.arrayType();
    }
    for (Class<?> primitive : PRIMITIVES) {
      if (primitive.getName().equals(name)) {
        return primitive;
      }
    }
    learn(declared);
    Class<?> misfit = null;
    for (ClassLoader loader : loaders) {
      Class<?> found = isVisible.test(name) ? ask(loader, name) : null;
      if (found != null && declared.isAssignableFrom(found)) {
        learn(found);
        return found;
      }
      misfit = misfit != null ? misfit : found;
    }
    if (misfit != null) {
      return misfit;
    }
    Class<?> successor = name.equals(formerRoot) ? root : survey.successorOf(name);
    return successor != null ? successor : movedWithRoot(name);
  }

  /** The classes inside a renamed plugin, and those under its package, have gone along with it. */
  private @Nullable Class<?> movedWithRoot(String name) {
    String formerPackage = formerRoot.substring(0, formerRoot.lastIndexOf('.') + 1);
    String newPackage = root.getName().substring(0, root.getName().lastIndexOf('.') + 1);
    String moved = name;
    if (name.startsWith(formerRoot + "$")) {
      moved = root.getName() + name.substring(formerRoot.length());
    } else if (name.startsWith(formerPackage)) {
      moved = newPackage + name.substring(formerPackage.length());
    }
    return moved.equals(name) || !isVisible.test(moved) ? null : ask(root.getClassLoader(), moved);
  }

  /** A library's loader sees the libraries that it is wired to, which the plugin's may not. */
  private void learn(Class<?> type) {
    if (!JdkValues.isJdk(type)) {
      loaders.add(type.getClassLoader());
    }
  }

  private @Nullable Class<?> ask(ClassLoader loader, String name) {
    return answers
        .computeIfAbsent(loader, unused -> new HashMap<>())
        .computeIfAbsent(name, unused -> Optional.ofNullable(ClassFiles.load(name, loader)))
        .orElse(null);
  }
}
