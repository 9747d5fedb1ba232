package dev.keel.kernel.jar;

import dev.keel.api.Plugin;
import dev.keel.api.support.Hocon;
import dev.keel.api.support.Suggestions;
import dev.keel.api.support.TextFiles;
import dev.keel.kernel.settings.BundleSettings;
import dev.keel.kernel.settings.SettingsException;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Checks every entry of a jar and works out what kind of bundle it is. */
public final class JarReader implements Hocon.Source {
  /** The folder of a jar's lists of service providers. */
  public static final String SERVICES = "META-INF/services/";

  /** The entry that names a jar's plugins. */
  public static final String PLUGIN_LIST = SERVICES + Plugin.class.getName();

  private static final long MAX_UNPACKED = 4L << 30;
  private static final int MAX_CLASS = 32 << 20;
  private static final int RUNNING_RELEASE = Runtime.version().feature();

  private final JarCopy jar;
  private final ZipFile zip;
  private final Map<String, ClassScan> scans = new HashMap<>();
  private final Map<String, Integer> tooNew = new HashMap<>();
  private final Set<String> unreadable = new TreeSet<>();
  private final byte[] buffer = new byte[1 << 16];

  private JarReader(JarCopy jar, ZipFile zip) {
    this.jar = jar;
    this.zip = zip;
  }

  public static JarImage read(JarCopy jar) throws BadJarException {
    try (ZipFile zip = open(jar.copy())) {
      return new JarReader(jar, zip).image();
    } catch (IOException | IllegalArgumentException e) {
      throw new BadJarException("it is damaged: " + e.getMessage(), true);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw new BadJarException("it cannot be read: " + e);
    }
  }

  @Override
  public @Nullable String read(String path) throws IOException {
    ZipEntry entry = zip.getEntry(path);
    if (entry == null) {
      return null;
    }
    try (InputStream in = zip.getInputStream(entry)) {
      return TextFiles.decode(in.readNBytes(TextFiles.MAX_BYTES + 1), describe(path));
    }
  }

  @Override
  public String describe(String path) {
    return path + " in " + jar.original().getFileName();
  }

  private static ZipFile open(Path file) throws IOException, BadJarException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException | EOFException e) {
      byte[] start;
      try (InputStream in = Files.newInputStream(file)) {
        start = in.readNBytes(2);
      }
      if (start.length == 0) {
        throw new BadJarException("the file is empty", true);
      } else if (start[0] != 'P' || (start.length > 1 && start[1] != 'K')) {
        throw new BadJarException("it is not a jar (zip) file", true);
      }
      throw new BadJarException("it is truncated or damaged (" + e.getMessage() + ")", true);
    }
  }

  private JarImage image() throws IOException, BadJarException {
    List<? extends ZipEntry> entries = Collections.list(zip.entries());
    if (entries.stream().mapToDouble(ZipEntry::getSize).sum() > MAX_UNPACKED) {
      throw new BadJarException("it unpacks to more than the limit of 4 GiB");
    }
    boolean hasPlugins = zip.getEntry(PLUGIN_LIST) != null;
    for (ZipEntry entry : entries) {
      check(entry, hasPlugins);
    }
    Attributes headers = headers();
    List<String> plugins = classesIn(PLUGIN_LIST);
    String symbolicName = firstClause(headers, "Bundle-SymbolicName");
    boolean osgi = !symbolicName.isEmpty();
    JarCode code = JarCode.of(scans, plugins, providers(entries));
    checkClasses(code, plugins, osgi);

    JarName fileName = JarName.of(jar.original());
    String identity = osgi ? symbolicName : plugins.isEmpty() ? fileName.stem() : plugins.get(0);
    String version =
        Stream.of(
                fileName.version(),
                firstClause(headers, "Bundle-Version"),
                firstClause(headers, "Implementation-Version"))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    String name = firstClause(headers, "Keel-Name");
    String draft = read(Draft.ENTRY);
    try {
      return new JarImage(
          jar.copy(),
          jar.hash(),
          identity,
          osgi ? List.of() : aliases(plugins),
          name.isEmpty() ? identity : name,
          version,
          osgi,
          firstClause(headers, "Fragment-Host"),
          plugins,
          code,
          BundleSettings.read(this),
          draft == null ? null : Draft.decode(draft));
    } catch (SettingsException e) {
      throw new BadJarException(String.valueOf(e.getMessage()));
    }
  }

  /** A file that is overwritten in place can be a valid zip with wrong contents, hence the CRC. */
  private void check(ZipEntry entry, boolean withCode) throws IOException, BadJarException {
    String path = entry.getName();
    boolean isClass = path.endsWith(".class") && !path.contains("-");
    if (isClass && entry.getSize() > MAX_CLASS) {
      throw new BadJarException(path + " is larger than the limit of 32 MiB for a class");
    }
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    CRC32 crc = new CRC32();
    long left = entry.getSize();
    try (InputStream in = zip.getInputStream(entry)) {
      for (int n = in.read(buffer); n >= 0 && left >= 0; n = in.read(buffer)) {
        left -= n;
        crc.update(buffer, 0, n);
        content.write(buffer, 0, isClass ? n : 0);
      }
    }
    if (left != 0 || crc.getValue() != entry.getCrc()) {
      throw new ZipException(path + " does not match its checksum");
    }
    if (isClass) {
      String name = path.substring(0, path.length() - ".class".length()).replace('/', '.');
      scan(name, content.toByteArray(), withCode);
    }
  }

  private void scan(String name, byte[] classFile, boolean withCode) {
    int release = ClassScan.release(classFile);
    if (release > RUNNING_RELEASE) {
      tooNew.put(name, release);
    }
    try {
      if (release < 0) {
        unreadable.add(name);
      } else {
        scans.put(name, new ClassScan(classFile, withCode));
      }
    } catch (RuntimeException e) {
      unreadable.add(name);
    }
  }

  private void checkClasses(JarCode code, List<String> plugins, boolean osgi)
      throws BadJarException {
    // A library may carry a few classes for newer runtimes, which it loads only there.
    boolean mostlyNew = tooNew.size() * 2 > scans.size();
    for (String name : mostlyNew ? new TreeSet<>(tooNew.keySet()) : code.reachable()) {
      if (tooNew.containsKey(name)) {
        throw new BadJarException(
            ("it was built for a newer Java: " + name + " needs Java " + tooNew.get(name))
                + (" and this is Java " + RUNNING_RELEASE)
                + ("; compile it with --release " + RUNNING_RELEASE));
      }
    }
    for (String name : unreadable) {
      if (plugins.contains(name)
          || code.reachable().stream()
              .anyMatch(c -> Objects.requireNonNull(scans.get(c)).references.contains(name))) {
        throw new BadJarException("the class file of " + name + " is damaged");
      }
    }
    for (String plugin : plugins) {
      if (!osgi && !scans.containsKey(plugin)) {
        throw new BadJarException(
            (PLUGIN_LIST + " names " + plugin + ", which is not in the jar")
                + Suggestions.didYouMean(plugin, scans.keySet()));
      }
    }
  }

  private Attributes headers() throws BadJarException {
    ZipEntry entry = zip.getEntry(JarFile.MANIFEST_NAME);
    if (entry == null) {
      return new Attributes();
    }
    try (InputStream in = zip.getInputStream(entry)) {
      return new Manifest(in).getMainAttributes();
    } catch (IOException e) {
      throw new BadJarException("its manifest is malformed: " + e.getMessage());
    }
  }

  /** The classes that its lists of service providers name, which may be a library's. */
  private List<String> providers(List<? extends ZipEntry> entries) {
    List<String> providers = new ArrayList<>();
    for (ZipEntry entry : entries) {
      try {
        if (entry.getName().startsWith(SERVICES) && !entry.isDirectory()) {
          providers.addAll(classesIn(entry.getName()));
        }
      } catch (BadJarException notText) {
        // Whoever loads that service is told.
      }
    }
    return providers;
  }

  private List<String> classesIn(String list) throws BadJarException {
    try {
      return Objects.requireNonNullElse(read(list), "")
          .lines()
          .map(line -> line.split("#", -1)[0].strip())
          .filter(line -> !line.isEmpty())
          .distinct()
          .toList();
    } catch (IOException e) {
      throw new BadJarException(String.valueOf(e.getMessage()));
    }
  }

  private List<String> aliases(List<String> plugins) {
    List<String> aliases = new ArrayList<>(plugins);
    for (String plugin : plugins) {
      String prefix = plugin.substring(0, plugin.lastIndexOf('.') + 1);
      for (String former : Objects.requireNonNull(scans.get(plugin)).formerNames) {
        aliases.add(former.contains(".") ? former : prefix + former);
      }
    }
    return aliases;
  }

  private static String firstClause(Attributes headers, String name) {
    return Objects.requireNonNullElse(headers.getValue(name), "").split(";", -1)[0].strip();
  }
}
