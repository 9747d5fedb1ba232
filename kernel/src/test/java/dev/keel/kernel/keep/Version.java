package dev.keel.kernel.keep;

import dev.keel.fixtures.SourceCompiler;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A class loader with one compiled version of a plugin or library, wired much as a bundle is. */
final class Version extends ClassLoader {
  /** An engine with no services, for which everything outside a version is permanent. */
  static final Boundary BOUNDARY = new NoServices();

  private static final String IMPORTS =
      """
      package demo;
      import dev.keel.api.*;
      import java.util.*;
      import java.util.concurrent.*;
      import java.util.concurrent.atomic.*;
      import java.util.function.*;
      """;

  private final Map<String, byte[]> files;
  private final Map<String, Version> imports = new HashMap<>();

  Version(Map<String, byte[]> files) {
    super(Version.class.getClassLoader());
    this.files = files;
  }

  /** Compiles the members of the class {@code demo.Game}. */
  static Version ofGame(String members, Path... libraries) {
    String source = IMPORTS + "public class Game {\n" + members + "\n}";
    return new Version(SourceCompiler.compile(List.of(source), List.of(libraries)));
  }

  /** The same, with more packages imported. */
  static Version ofGame(List<String> packages, String members) {
    String imports =
        packages.stream().map(name -> "import " + name + ".*;\n").collect(Collectors.joining());
    String source = IMPORTS + imports + "public class Game {\n" + members + "\n}";
    return new Version(SourceCompiler.compile(List.of(source), List.of()));
  }

  Set<String> classNames() {
    return files.keySet().stream()
        .map(file -> file.replace(".class", "").replace('/', '.'))
        .collect(Collectors.toSet());
  }

  /** The same classes in a new loader, as after {@code k.reload}. */
  Version reloaded() {
    Version copy = new Version(files);
    copy.imports.putAll(imports);
    return copy;
  }

  Version importing(String packageName, Version library) {
    imports.put(packageName, library);
    return this;
  }

  Object newGame() {
    try {
      return loadClass("demo.Game").getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A new game on which {@code play()} has run, if it has that method. */
  Object playedGame() {
    Object game = newGame();
    if (Arrays.stream(game.getClass().getDeclaredMethods())
        .anyMatch(method -> method.getName().equals("play"))) {
      call(game, "play");
    }
    return game;
  }

  static Object call(Object game, String name) {
    try {
      Method method = game.getClass().getDeclaredMethod(name);
      method.setAccessible(true);
      return method.invoke(game);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    Version library = imports.get(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
    if (library != null) {
      return library.loadClass(name);
    }
    byte[] file = files.get(name.replace('.', '/') + ".class");
    if (file == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, file, 0, file.length);
  }

  @Override
  public InputStream getResourceAsStream(String name) {
    return files.containsKey(name) ? new ByteArrayInputStream(files.get(name)) : null;
  }

  static class NoServices implements Boundary {
    @Override
    public boolean isPermanent(Class<?> type) {
      return !(type.getClassLoader() instanceof Version);
    }

    @Override
    public Object export(Object value) {
      return null;
    }

    @Override
    public Object resolve(Object token) {
      return null;
    }
  }
}
