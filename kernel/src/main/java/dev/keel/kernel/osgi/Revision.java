package dev.keel.kernel.osgi;

import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.kernel.jar.BadJarException;
import dev.keel.kernel.jar.JarCode;
import dev.keel.kernel.jar.JarImage;
import dev.keel.kernel.jar.PlainManifest;
import dev.keel.kernel.log.LoggingProvider;
import dev.keel.kernel.log.Text;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One installation of a jar in Felix, with a class loader of its own. */
public final class Revision {
  private static final Logger LOG = LoggerFactory.getLogger(Revision.class);
  private static final int MAX_PRELOADED = 2000;

  private final JarImage image;
  private final Bundle bundle;
  private final Path folder;
  private final Set<String> missed = ConcurrentHashMap.newKeySet();
  private volatile Path file;
  private List<Constructor<? extends Plugin>> plugins = List.of();

  Revision(JarImage image, Path file, Bundle bundle, Path folder) {
    this.image = image;
    this.file = file;
    this.bundle = bundle;
    this.folder = folder;
  }

  public JarImage image() {
    return image;
  }

  public Bundle bundle() {
    return bundle;
  }

  /** The watched file that it stands for. */
  public Path file() {
    return file;
  }

  /** The copy of the jar that Felix reads. It lasts until the revision is uninstalled. */
  public Path content() {
    return folder.resolve(PlainManifest.CONTENT);
  }

  /** Notes that the same bytes now go by another file's name. */
  public void moveTo(Path file) {
    this.file = file;
  }

  /** Notes a class that was not found. The JVM never looks again, so only a new revision can. */
  public void noteMissing(String className) {
    String name = JarCode.packageOf(className);
    if (image.code().optional().contains(name)) {
      missed.add(name);
    }
  }

  public boolean hasMissedAny(Set<String> packages) {
    return !Collections.disjoint(missed, packages);
  }

  /** Null for a fragment, and before it is linked. */
  public @Nullable ClassLoader loader() {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    return wiring == null ? null : wiring.getClassLoader();
  }

  /** A constructor for each of its plugins, once {@link #loadPlugins} has run. */
  public List<Constructor<? extends Plugin>> plugins() {
    return plugins;
  }

  /** Whether it is linked to the other directly, so that it cannot outlive it. */
  public boolean dependsOn(Revision other) {
    return !packagesFrom(other).isEmpty();
  }

  /** What it takes from the other: the names of packages, or of kinds of capability. */
  public List<String> packagesFrom(Revision other) {
    List<String> taken = new ArrayList<>();
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    List<BundleWire> wires = wiring == null || other == this ? null : wiring.getRequiredWires(null);
    if (wires != null) {
      for (BundleWire wire : wires) {
        if (wire.getProvider().getBundle().equals(other.bundle)) {
          BundleCapability capability = wire.getCapability();
          Object name = capability.getAttributes().get(capability.getNamespace());
          taken.add(name instanceof String text ? text : capability.getNamespace());
        }
      }
    }
    return taken;
  }

  /** Loads the plugin classes and checks their shape. No code of the jar runs. */
  public void loadPlugins() throws BadJarException {
    ClassLoader loader = loader();
    if (loader == null) {
      return;
    }
    LoggingProvider.name(loader, image.name());
    List<Constructor<? extends Plugin>> found = new ArrayList<>();
    for (String name : image.plugins()) {
      try {
        found.add(constructorOf(bundle.loadClass(name)));
      } catch (ClassNotFoundException e) {
        throw new BadJarException("its plugin " + name + " is not in the jar");
      } catch (LinkageError | SecurityException e) {
        throw new BadJarException(name + " cannot be loaded: " + Text.describe(e));
      }
    }
    plugins = List.copyOf(found);
  }

  /** Loads and verifies what the plugins will need, so that the frame thread need not. */
  public void preload() {
    List<String> classes = image.code().reachable();
    for (String name : classes.subList(0, Math.min(classes.size(), MAX_PRELOADED))) {
      try {
        // Asking for the fields links the class without initialising it.
        for (Field field : bundle.loadClass(name).getDeclaredFields()) {
          field.isAnnotationPresent(Keep.class);
        }
      } catch (ClassNotFoundException | LinkageError | RuntimeException e) {
        LOG.debug("{} of {} cannot be loaded ahead: {}", name, image.name(), e.toString());
      }
    }
  }

  Path folder() {
    return folder;
  }

  private static Constructor<? extends Plugin> constructorOf(Class<?> type) throws BadJarException {
    String name = type.getName();
    if (!Plugin.class.isAssignableFrom(type)) {
      boolean ownCopy =
          Stream.of(type.getInterfaces()).anyMatch(i -> i.getName().equals(Plugin.class.getName()));
      throw new BadJarException(
          ownCopy
              ? "it carries its own copy of dev.keel.api; leave that out and import the package"
              : name + " does not implement " + Plugin.class.getName());
    } else if (Modifier.isAbstract(type.getModifiers())) {
      throw new BadJarException("its plugin " + name + " is abstract");
    }
    try {
      Constructor<? extends Plugin> constructor =
          type.asSubclass(Plugin.class).getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor;
    } catch (NoSuchMethodException e) {
      throw new BadJarException(name + " needs a constructor without parameters");
    }
  }
}
