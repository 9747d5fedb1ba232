package dev.keel.tools.ship;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A platform that a game can be packaged for. Its name is that of its folder of natives. */
public enum Target {
  LINUX,
  LINUX_ARM64,
  WINDOWS,
  MACOS,
  MACOS_ARM64;

  /** The platform that this process runs on. */
  public static Optional<Target> host() {
    return of(System.getProperty("os.name"), System.getProperty("os.arch"));
  }

  public static Optional<Target> named(String name) {
    return Arrays.stream(values()).filter(t -> t.toString().equalsIgnoreCase(name)).findFirst();
  }

  /** From the names that Java's properties and a JDK's {@code release} file use. */
  static Optional<Target> of(String system, String processor) {
    String name = system.toLowerCase(Locale.ROOT).replaceFirst(" .*", "");
    String family = name.equals("mac") || name.equals("darwin") ? "macos" : name;
    return switch (processor) {
      case "amd64", "x86_64" -> named(family);
      case "aarch64", "arm64" -> named(family + "-arm64");
      default -> Optional.empty();
    };
  }

  boolean isWindows() {
    return this == WINDOWS;
  }

  boolean isMac() {
    return this == MACOS || this == MACOS_ARM64;
  }

  /** Whose natives a package has. On a Mac the player's own Java may be of either kind. */
  List<Target> natives(boolean hasRuntime) {
    return this == MACOS && !hasRuntime ? List.of(MACOS, MACOS_ARM64) : List.of(this);
  }

  String archiveExtension() {
    return isWindows() || isMac() ? ".zip" : ".tar.gz";
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
