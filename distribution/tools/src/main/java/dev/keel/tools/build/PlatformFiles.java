package dev.keel.tools.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;

/** The JDK's classes. Each run of the compiler lists the same packages, so the lists are kept. */
final class PlatformFiles extends ForwardingJavaFileManager<JavaFileManager> {
  private final Map<Query, List<JavaFileObject>> lists = new HashMap<>();
  private final IdentityHashMap<JavaFileObject, String> names = new IdentityHashMap<>();

  private record Query(
      String location, String name, Set<JavaFileObject.Kind> kinds, boolean deep) {}

  PlatformFiles(JavaFileManager standard) {
    super(standard);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    Query query = new Query(location.getName(), packageName, Set.copyOf(kinds), recurse);
    List<JavaFileObject> files = lists.get(query);
    if (files == null) {
      files = new ArrayList<>();
      for (JavaFileObject file : super.list(location, packageName, kinds, recurse)) {
        files.add(file);
        names.put(file, super.inferBinaryName(location, file));
      }
      lists.put(query, files);
    }
    return files;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    String name = names.get(file);
    return name == null ? super.inferBinaryName(location, file) : name;
  }

  /** The compiler would search this process's class path for plugins of its own, on every run. */
  @Override
  public ClassLoader getClassLoader(Location location) {
    return ClassLoader.getPlatformClassLoader();
  }
}
