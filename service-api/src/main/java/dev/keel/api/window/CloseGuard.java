package dev.keel.api.window;

/**
 * Lets a game ask "save first?" when the user closes the window. Publish one with {@link
 * dev.keel.api.PluginContext#publish}.
 *
 * <p>It is called on the frame thread. Like any contribution it is withdrawn when its version
 * leaves or is suspended, so a broken game never holds the window open.
 */
@FunctionalInterface
public interface CloseGuard {
  /**
   * Called once for each close request, by falling rank, until a guard refuses. If none does, the
   * engine quits. A game that refuses can call {@link dev.keel.api.host.Engine#quit} later.
   */
  boolean mayClose();
}
