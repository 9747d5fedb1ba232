package dev.keel.tools.dev;

import dev.keel.api.render.Renderer;
import dev.keel.kernel.jar.JarImage;

/** What a project is to the engine, which decides what it runs against and how it may fail. */
public enum Role {
  /** It has an {@code application.conf}. */
  GAME,
  /** It adds to a game, or is a plugin that runs by itself. */
  MOD,
  /** A renderer, or one of Keel's own bundles. Without it the game could not even show an error. */
  ENGINE;

  static Role of(JarImage jar) {
    if (jar.isEngine() || jar.code().implemented().contains(Renderer.class.getName())) {
      return ENGINE;
    }
    return jar.settings().application().isEmpty() ? MOD : GAME;
  }
}
