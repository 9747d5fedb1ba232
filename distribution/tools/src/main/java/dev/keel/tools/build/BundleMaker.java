package dev.keel.tools.build;

import dev.keel.kernel.jar.JarName;
import dev.keel.tools.project.Bnd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Does what bnd would for a project with a {@code bnd.bnd}: embeds packages, writes a manifest. */
final class BundleMaker {
  private BundleMaker() {}

  /** Adds to the entries of a jar. */
  static void complete(SortedMap<String, byte[]> entries, Bnd bnd, Libraries libraries)
      throws IOException {
    Set<String> own = new TreeSet<>();
    Set<String> used = new TreeSet<>();
    Deque<String> unread = new ArrayDeque<>(entries.keySet());
    unread.removeIf(name -> !name.endsWith(".class"));
    unread.forEach(name -> own.add(packageOf(name)));
    while (!unread.isEmpty()) {
      for (String type :
          ClassFiles.references(entries.getOrDefault(unread.remove(), new byte[0]))) {
        String name = ClassFiles.packageOf(type);
        if (used.add(name) && bnd.embeds(name) && own.add(name)) {
          for (Libraries.Entry entry : libraries.list(name)) {
            if (entries.putIfAbsent(entry.path(), entry.read()) == null && entry.isClass()) {
              unread.add(entry.path());
            }
          }
        }
      }
    }
    used.removeIf(name -> name.isEmpty() || name.startsWith("java.") || own.contains(name));
    entries.put(JarFile.MANIFEST_NAME, manifest(bnd.headers(), own, used));
  }

  private static String packageOf(String entry) {
    return ClassFiles.packageOf(entry.substring(0, entry.length() - ".class".length()));
  }

  private static byte[] manifest(Map<String, String> given, Set<String> own, Set<String> used)
      throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    given.forEach(headers::putValue);
    String version = JarName.osgiVersion(given.getOrDefault("Bundle-Version", ""));
    headers.putValue("Bundle-Version", version);

    List<String> exports = select(Bnd.clauses(given.getOrDefault("Export-Package", "")), own);
    exports.replaceAll(it -> it.contains("version=") ? it : it + ";version=" + version);
    put(headers, "Export-Package", exports);

    List<String> wanted = Bnd.clauses(given.getOrDefault("Import-Package", "*"));
    Set<String> imports = new TreeSet<>(used);
    wanted.stream()
        .map(clause -> clause.split(";", -1)[0].strip())
        .filter(pattern -> !pattern.contains("*") && !pattern.startsWith("!"))
        .forEach(imports::add);
    put(headers, "Import-Package", select(wanted, imports));

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    manifest.write(bytes);
    return bytes.toByteArray();
  }

  /** The packages that the clauses match, each with its clause's attributes, less bnd's own. */
  private static List<String> select(List<String> clauses, Set<String> packages) {
    List<String> selected = new ArrayList<>();
    for (String name : packages) {
      String clause = Bnd.match(clauses, name);
      if (!clause.isEmpty() && !name.isEmpty()) {
        selected.add(name + clause.replaceFirst("^[^;]*", "").replaceAll(";\\s*-[^;]*", ""));
      }
    }
    return selected;
  }

  private static void put(Attributes headers, String name, List<String> clauses) {
    if (clauses.isEmpty()) {
      headers.remove(new Attributes.Name(name));
    } else {
      headers.putValue(name, String.join(",", clauses));
    }
  }
}
