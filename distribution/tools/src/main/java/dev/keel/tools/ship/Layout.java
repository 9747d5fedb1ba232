package dev.keel.tools.ship;

import java.util.Set;

/** The paths in a package. The launchers and the game's entry point know them too. */
final class Layout {
  static final String LIB = "lib";
  static final String RUNTIME = "runtime";
  static final String MODS = "plugins";
  static final String LICENCES = "licenses";

  /** All the folders that lie beside the launcher. */
  static final Set<String> TOP = Set.of(LIB, RUNTIME, MODS, LICENCES);

  /** The engine's bundles with the game, its libraries and its pack: the lowest watched folder. */
  static final String BUNDLES = LIB + "/bundles";

  static final String NATIVES = LIB + "/natives";
  static final String SCREENSHOT = LIB + "/screenshot";
  static final String ENTRY_JAR = "keel-start.jar";
  static final String DESCRIPTION = LIB + "/game.properties";
  static final String CONTENTS = LIB + "/contents.txt";

  private Layout() {}
}
