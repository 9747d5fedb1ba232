package dev.keel.render.gl.flat;

import dev.keel.render.gl.device.Device;
import dev.keel.render.gl.program.Listing;
import dev.keel.render.gl.program.Program;
import dev.keel.render.gl.program.ShaderFiles;
import org.jspecify.annotations.Nullable;

/** The renderer's own shaders, linked for each combination of {@link Features} that is met. */
public final class SpritePrograms {
  private final Device device;
  private final @Nullable Program[] programs = new Program[Features.COMBINATIONS];

  /** Links the plainest at once, so that a broken shader shows on activation. */
  SpritePrograms(Device device) {
    this.device = device;
    with(0);
  }

  /** The vertex shader of a material that has none. */
  public static Listing vertexForMaterials() {
    return new Listing(ShaderFiles.read("sprite.vert"));
  }

  /** The fragment shader of the wireframe. */
  public static Listing wire() {
    return new Listing(ShaderFiles.read("wire.frag"));
  }

  Program with(int features) {
    Program program = programs[features];
    if (program == null) {
      String[] macros = Features.macros(features);
      Listing vertex = new Listing(ShaderFiles.read("sprite.vert"), macros);
      Listing fragment =
          (features & Features.WIRE) != 0
              ? wire()
              : new Listing(ShaderFiles.read("sprite.frag"), macros);
      program = Program.link(device, Features.label(features), vertex, fragment);
      programs[features] = program;
    }
    return program;
  }
}
