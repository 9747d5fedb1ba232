package dev.keel.testkit;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds the installation, and the projects that classes belong to. It loads none of the kernel. */
final class Home {
  private static final String PROPERTY = "keel.home";

  private Home() {}

  /** The installation whose {@code sdk/} holds the kit, or else the one that the property names. */
  static Path installation() {
    Path kit = locationOf(Home.class);
    Path home = kit.resolveSibling("..").normalize();
    if (!isInstallation(home)) {
      home = Path.of(System.getProperty(PROPERTY, home.toString()));
    }
    if (!isInstallation(home) || Home.class.getResource("/dev/keel/kernel/Kernel.class") == null) {
      throw new IllegalStateException(
          kit + " cannot find the engine; use it where it is, in the sdk folder of Keel");
    }
    return home;
  }

  /** The jar or folder that a class was loaded from. */
  static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(type.getName() + " was not loaded from a file", e);
    }
  }

  /** The nearest folder above a compiled class that has a {@code src} folder, if there is one. */
  static @Nullable Path projectOf(Class<?> type) {
    boolean ofJdk = type.getProtectionDomain().getCodeSource() == null;
    Path folder = ofJdk ? null : locationOf(type).getParent();
    while (folder != null && !Files.isDirectory(folder.resolve("src"))) {
      folder = folder.getParent();
    }
    return folder;
  }

  private static boolean isInstallation(Path folder) {
    return Files.isDirectory(folder.resolve("lib")) && Files.isDirectory(folder.resolve("plugins"));
  }
}
