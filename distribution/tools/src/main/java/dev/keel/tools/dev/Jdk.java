package dev.keel.tools.dev;

import dev.keel.tools.ToolException;

/** Tells a JDK from a JRE, without touching a class that a JRE may lack. */
public final class Jdk {
  private Jdk() {}

  /** Throws if this Java has no compiler. */
  public static void require() throws ToolException {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new ToolException(
          ("keel dev needs a JDK, and " + System.getProperty("java.home") + " is only a JRE")
              + "; install a JDK of version 17 or later, or set JAVA_HOME to one");
    }
  }
}
