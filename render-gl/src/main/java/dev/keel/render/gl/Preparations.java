package dev.keel.render.gl;

import dev.keel.api.draw.Texture;
import dev.keel.api.shader.Material;
import dev.keel.api.shader.Shading;
import dev.keel.api.shader.Shadings;
import dev.keel.render.gl.foreign.ForeignCalls;
import dev.keel.render.gl.program.MaterialProgram;
import dev.keel.render.gl.program.MaterialPrograms;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes materials ready ahead of their first draw: now, or as soon as their files have loaded. */
final class Preparations {
  private final MaterialPrograms programs;
  private final ForeignCalls uploads;
  private final Shadings shadings = new Shadings();
  private final List<Material> loading = new ArrayList<>();

  Preparations(MaterialPrograms programs, ForeignCalls uploads) {
    this.programs = programs;
    this.uploads = uploads;
  }

  /** Returns why its shaders do not load or compile, or null. */
  @Nullable String prepare(Material material) {
    try {
      Shading shading = shadings.record(material);
      if (shading.isLoading()) {
        if (!loading.contains(material)) {
          loading.add(material);
        }
        return null;
      }
      for (int i = 0; i < shading.uniformCount(); i++) {
        Texture texture = shading.uniform(i).texture();
        if (texture != null) {
          uploads.upload(texture);
        }
      }
      MaterialProgram program = programs.of(shading);
      String problem = program == null ? null : program.problem();
      return problem == null ? shading.fileProblem() : problem;
    } finally {
      shadings.clear();
    }
  }

  /** After each frame: prepares those whose files have come. */
  void tend() {
    for (int i = loading.size() - 1; i >= 0; i--) {
      boolean waits = shadings.record(loading.get(i)).isLoading();
      shadings.clear();
      if (!waits) {
        prepare(loading.remove(i));
      }
    }
  }

  void clear() {
    loading.clear();
  }
}
