package dev.keel.e2e.kernel;

import dev.keel.fixtures.JarBuilder;

/** The plugins that these tests drop into an engine. */
final class Sources {
  private Sources() {}

  /** A plugin whose code can use the context {@code c} and {@code say(anything)}. */
  static String plugin(String name, String members, String start) {
    return """
        package demo;
        import dev.keel.api.*;
        import dev.keel.api.input.*;
        public final class %s implements Plugin {
          static void say(Object what) { System.out.println(what); }
          %s
          public void start(PluginContext c) throws Exception { %s }
        }
        """
        .formatted(name, members, start);
  }

  static JarBuilder jar(String name, String members, String start) {
    return JarBuilder.plugin(plugin(name, members, start));
  }
}
