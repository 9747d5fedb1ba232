package dev.keel.render.gl.device;

import org.lwjgl.opengl.GL;

/**
 * The window's context, as everything that draws shares it.
 *
 * <p>The window and any plugin may use the context too. So its state is known only between {@link
 * #enter} and {@link #leave}, and only then may the state cache and the units be used.
 */
public final class Device {
  private final Tally tally = new Tally();
  private final StateCache state = new StateCache(tally);
  private final TextureUnits units = new TextureUnits(tally);
  private final Resources resources = new Resources();

  /** Whether there is a context. There is none while headless, or once the window has gone. */
  public static boolean hasContext() {
    try {
      return GL.getCapabilities().OpenGL33;
    } catch (IllegalStateException none) {
      return false;
    }
  }

  public Tally tally() {
    return tally;
  }

  public StateCache state() {
    return state;
  }

  public TextureUnits units() {
    return units;
  }

  public Resources resources() {
    return resources;
  }

  /** Takes the context in whatever state it is. */
  public void enter() {
    state.forget();
    units.forget();
    Defaults.restoreForDrawing();
  }

  /** Leaves none of the renderer's objects bound, and the cached state as in a new context. */
  public void leave() {
    state.reset();
    units.reset();
    state.forget();
    units.forget();
  }
}
