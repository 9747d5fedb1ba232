package dev.keel.render.gl.program;

import dev.keel.api.shader.Shader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shaders of a material.
 *
 * @param vertex null for the renderer's own
 */
public record Stages(@Nullable Shader vertex, Shader fragment) {
  /** What all versions of these shaders are called. */
  public String name() {
    return vertex == null ? fragment.name() : vertex.name() + " + " + fragment.name();
  }

  /** In types that can outlive this bundle. */
  List<Shader> toList() {
    return vertex == null ? List.of(fragment) : List.of(fragment, vertex);
  }

  static Stages of(List<Shader> list) {
    return new Stages(list.size() > 1 ? list.get(1) : null, list.get(0));
  }
}
