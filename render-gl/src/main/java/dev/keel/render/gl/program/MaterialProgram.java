package dev.keel.render.gl.program;

import org.jspecify.annotations.Nullable;

/** One version of a material's shaders, and what is drawn with in its name. */
public final class MaterialProgram {
  final Stages stages;
  boolean tried;
  long lastFrame;

  /** Whether a later version of the same name has been drawn with. */
  boolean superseded;

  @Nullable MaterialBinder binder;

  /** Its vertex shader with the wireframe's fragment shader, once that is needed. */
  @Nullable MaterialBinder wire;

  @Nullable String problem;

  /** The last good version, while this one is broken. */
  @Nullable MaterialProgram standIn;

  MaterialProgram(Stages stages) {
    this.stages = stages;
  }

  public Stages stages() {
    return stages;
  }

  /** Why it does not compile or link, or null. */
  public @Nullable String problem() {
    return problem;
  }

  /** Its own program or the last good one; null if there has been none. */
  public @Nullable Program program() {
    return standIn != null ? standIn.program() : binder == null ? null : binder.program();
  }

  /** Whether that program has samplers of its own. */
  public boolean hasSamplers() {
    return standIn == null ? binder != null && binder.hasSamplers() : standIn.hasSamplers();
  }
}
