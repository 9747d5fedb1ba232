package dev.keel.tools.build;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;

/** The class path and the output of one run of the compiler. The JDK's classes come from below. */
final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
  private final Libraries libraries;
  private final Map<String, byte[]> classes;
  private final Map<String, List<String>> packages = new HashMap<>();
  private final Map<URI, Map<String, byte[]>> written = new HashMap<>();

  private interface Content {
    byte[] read() throws IOException;
  }

  /**
   * @param classes by internal name; they hide those of the libraries
   */
  MemoryFiles(JavaFileManager platform, Libraries libraries, Map<String, byte[]> classes) {
    super(platform);
    this.libraries = libraries;
    this.classes = classes;
    for (String name : classes.keySet()) {
      packages.computeIfAbsent(ClassFiles.packageOf(name), key -> new ArrayList<>()).add(name);
    }
  }

  /** The class files that came of a source, by internal name. */
  Map<String, byte[]> writtenFor(FileObject source) {
    return written.getOrDefault(source.toUri(), Map.of());
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location != StandardLocation.CLASS_PATH) {
      return super.list(location, packageName, kinds, recurse);
    }
    List<JavaFileObject> found = new ArrayList<>();
    if (kinds.contains(JavaFileObject.Kind.CLASS)) {
      for (String name : packages.getOrDefault(packageName, List.of())) {
        found.add(new ClassFile(name + ".class", () -> classes.getOrDefault(name, new byte[0])));
      }
      for (Libraries.Entry entry : libraries.list(packageName)) {
        if (entry.isClass()) {
          found.add(new ClassFile(entry.path(), entry::read));
        }
      }
    }
    return found;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof ClassFile ours
        ? ours.path.substring(0, ours.path.lastIndexOf('.')).replace('/', '.')
        : super.inferBinaryName(location, file);
  }

  @Override
  public boolean isSameFile(FileObject first, FileObject second) {
    return first.toUri().equals(second.toUri());
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, FileObject source) {
    String name = className.replace('.', '/');
    Map<String, byte[]> output = written.computeIfAbsent(source.toUri(), key -> new HashMap<>());
    return new ClassFile(name + ".class", () -> new byte[0]) {
      @Override
      public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
          @Override
          public void close() {
            output.put(name, toByteArray());
          }
        };
      }
    };
  }

  /** Most are listed and never opened, so making one has to cost next to nothing. */
  private static class ClassFile extends SimpleJavaFileObject {
    private static final URI UNUSED = URI.create("memory:/");

    private final String path;
    private final Content content;

    ClassFile(String path, Content content) {
      super(UNUSED, Kind.CLASS);
      this.path = path;
      this.content = content;
    }

    @Override
    public String getName() {
      return path;
    }

    @Override
    public URI toUri() {
      try {
        return new URI("memory", null, "/" + path, null);
      } catch (URISyntaxException e) {
        throw new IllegalStateException(e);
      }
    }

    @Override
    public InputStream openInputStream() throws IOException {
      return new ByteArrayInputStream(content.read());
    }
  }
}
