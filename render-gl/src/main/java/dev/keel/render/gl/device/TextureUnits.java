package dev.keel.render.gl.device;

import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindSampler;
import static org.lwjgl.opengl.GL33C.glBindTexture;

/**
 * Gives each 2D texture a unit. A texture stays on its unit until that is the one used least
 * recently, so a frame that returns to a texture changes a uniform and binds nothing. The textures
 * of one draw never displace each other.
 */
public final class TextureUnits {
  /** The units that are handed out. OpenGL 3.3 has at least 48. */
  public static final int COUNT = 32;

  private static final int UNKNOWN = -1;

  private final Tally tally;
  private final int[] textures = new int[COUNT];
  private final long[] lastUse = new long[COUNT];
  private long uses;
  private int active;

  /** The units below this have been used since the state was last forgotten. */
  private int touched;

  TextureUnits(Tally tally) {
    this.tally = tally;
    forget();
  }

  /** Returns the unit that has this texture, binding it if none has. */
  public int unitOf(int texture) {
    int unit = find(texture);
    if (tally.change(unit == UNKNOWN)) {
      unit = touched < COUNT ? touchNext() : leastRecent();
      bind(unit, texture);
    }
    lastUse[unit] = ++uses;
    return unit;
  }

  /** Binds a texture on the active unit, so that it can be changed. */
  public void edit(int texture) {
    activate(unitOf(texture));
  }

  /** Takes a texture off its unit, as before it is drawn into. */
  public void evict(int texture) {
    int unit = find(texture);
    if (unit != UNKNOWN) {
      bind(unit, 0);
      lastUse[unit] = 0;
    }
  }

  /** Notes that an upload has used the active unit, and has left nothing on it. */
  public void activeCleared() {
    if (active != UNKNOWN) {
      textures[active] = 0;
      lastUse[active] = 0;
    }
  }

  void reset() {
    for (int unit = touched - 1; unit >= 0; unit--) {
      if (tally.change(textures[unit] != 0)) {
        bind(unit, 0);
      }
    }
    activate(0);
  }

  void forget() {
    active = UNKNOWN;
    touched = 0;
  }

  private int find(int texture) {
    for (int unit = 0; unit < touched; unit++) {
      if (textures[unit] == texture) {
        return unit;
      }
    }
    return UNKNOWN;
  }

  private int touchNext() {
    // A sampler object that somebody left there would override the texture's own sampling.
    glBindSampler(touched, 0);
    return touched++;
  }

  private int leastRecent() {
    int least = 0;
    for (int unit = 1; unit < COUNT; unit++) {
      if (lastUse[unit] < lastUse[least]) {
        least = unit;
      }
    }
    return least;
  }

  private void bind(int unit, int texture) {
    activate(unit);
    glBindTexture(GL_TEXTURE_2D, texture);
    textures[unit] = texture;
  }

  private void activate(int unit) {
    if (tally.change(active != unit)) {
      active = unit;
      glActiveTexture(GL_TEXTURE0 + unit);
    }
  }
}
