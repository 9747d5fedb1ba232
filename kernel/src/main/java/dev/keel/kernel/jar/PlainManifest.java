package dev.keel.kernel.jar;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.Manifest;

/** The OSGi manifest that makes a bundle of a plain jar. */
public final class PlainManifest {
  /** The name of the jar in the folder that the manifest describes. */
  public static final String CONTENT = "content.jar";

  private PlainManifest() {}

  /**
   * Imports what the jar's bytecode refers to, and exports its own packages.
   *
   * @param hostPackages what the JDK and {@code lib/} provide; a jar's own copy of one is not used
   */
  public static Manifest of(JarImage image, Set<String> hostPackages) {
    JarCode code = image.code();
    String version = JarName.osgiVersion(image.version());
    List<String> exports = new ArrayList<>();
    List<String> imports = new ArrayList<>(nameable(code.required()));
    List<String> optional = new ArrayList<>(nameable(code.optional()));
    for (String own : nameable(code.packages())) {
      if (hostPackages.contains(own)) {
        optional.add(own);
      } else {
        exports.add(own + ";version=" + version);
      }
    }
    optional.forEach(name -> imports.add(name + ";resolution:=optional"));
    // These let a library that arrives later be found without restarting anything.
    optional.removeAll(hostPackages);
    optional.addAll(List.of("javax.*", "org.w3c.*", "org.xml.*"));

    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", image.identity().replaceAll("[^\\w.-]", "_"));
    headers.putValue("Bundle-Version", version);
    headers.putValue("Bundle-ClassPath", CONTENT);
    put(headers, "Export-Package", exports);
    put(headers, "Import-Package", imports);
    put(headers, "DynamicImport-Package", optional);
    return manifest;
  }

  private static List<String> nameable(Set<String> packages) {
    return packages.stream()
        .filter(name -> !name.isEmpty() && !name.startsWith("java.") && !name.startsWith("."))
        .filter(name -> name.chars().allMatch(c -> c == '.' || Character.isJavaIdentifierPart(c)))
        .toList();
  }

  private static void put(Attributes headers, String name, List<String> clauses) {
    if (!clauses.isEmpty()) {
      headers.putValue(name, String.join(",", clauses));
    }
  }
}
