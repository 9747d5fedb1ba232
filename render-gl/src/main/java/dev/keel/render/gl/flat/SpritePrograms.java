package dev.keel.render.gl.flat;

import dev.keel.render.gl.device.Device;
import dev.keel.render.gl.program.Listing;
import dev.keel.render.gl.program.Program;
import dev.keel.render.gl.program.ShaderFiles;
import org.jspecify.annotations.Nullable;

/** The renderer's own shaders, linked for each combination of {@link Features} that is met. */
public final class SpritePrograms {
  /** The file of the vertex shader, which a material also gets if it has none. */
  public static final String VERTEX = "sprite.vert";

  /** The file of the wireframe's fragment shader. */
  public static final String WIRE = "wire.frag";

  private final Device device;
  private final @Nullable Program[] programs = new Program[Features.COMBINATIONS];

  /** Links the plainest at once, so that a broken shader shows on activation. */
  SpritePrograms(Device device) {
    this.device = device;
    with(0);
  }

  Program with(int features) {
    Program program = programs[features];
    if (program == null) {
      String[] macros = Features.macros(features);
      Listing vertex = new Listing(ShaderFiles.read(VERTEX), macros);
      Listing fragment =
          (features & Features.WIRE) != 0
              ? new Listing(ShaderFiles.read(WIRE))
              : new Listing(ShaderFiles.read("sprite.frag"), macros);
      program = Program.link(device, Features.label(features), vertex, fragment);
      programs[features] = program;
    }
    return program;
  }
}
