package dev.keel.api.shader;

import dev.keel.api.assets.Asset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * For renderers: a {@link Material} as it was when something was drawn with it. {@link Shadings}
 * reuses these objects, so read one only during its frame, on the frame thread.
 */
public final class Shading {
  private final Shadings owner;
  private final List<Uniform> uniforms = new ArrayList<>();
  private int uniformCount;
  private @Nullable Material source;
  private @Nullable Shader fragment;
  private @Nullable Shader vertex;
  private boolean loading;

  Shading(Shadings owner) {
    this.owner = owner;
  }

  /** Whether a shader's first load is under way, so that nothing is to be drawn. */
  public boolean isLoading() {
    return loading;
  }

  /** The fragment shader, or null if either shader could not be loaded. */
  public @Nullable Shader fragment() {
    return fragment;
  }

  /** The vertex shader, or null for the renderer's own. */
  public @Nullable Shader vertex() {
    return vertex;
  }

  /** Why the latest load of either shader's file failed, or null. */
  public @Nullable String fileProblem() {
    String problem = source == null ? null : problemOf(source.fragmentFile);
    return problem != null || source == null ? problem : problemOf(source.vertexFile);
  }

  /** The number of uniforms that were set. */
  public int uniformCount() {
    return uniformCount;
  }

  /** A uniform from 0 to {@link #uniformCount}. */
  public Uniform uniform(int index) {
    return uniforms.get(Objects.checkIndex(index, uniformCount));
  }

  @SuppressWarnings("ReferenceEquality") // Two materials with equal values are still two.
  boolean isRecordOf(Material material, Shadings in) {
    return source == material && owner == in;
  }

  void copy(Material material) {
    source = material;
    loading = isLoading(material.fragmentFile) || isLoading(material.vertexFile);
    vertex = valueOf(material.vertexFile, material.vertex);
    boolean vertexMissing = material.vertexFile != null && vertex == null;
    fragment = vertexMissing ? null : valueOf(material.fragmentFile, material.fragment);
    uniformCount = material.uniforms.size();
    for (int i = 0; i < uniformCount; i++) {
      if (i == uniforms.size()) {
        uniforms.add(new Uniform(""));
      }
      uniforms.get(i).copy(material.uniforms.get(i));
    }
  }

  /** Lets go of the material, its shaders and its textures. */
  void clear() {
    for (int i = 0; i < uniformCount; i++) {
      uniforms.get(i).reshape(Uniform.Kind.FLOATS, 0, null);
    }
    uniformCount = 0;
    source = null;
    fragment = null;
    vertex = null;
  }

  private static @Nullable String problemOf(@Nullable Asset<Shader> file) {
    return file == null ? null : file.problem();
  }

  private static boolean isLoading(@Nullable Asset<Shader> file) {
    return file != null && !file.isDone();
  }

  private static @Nullable Shader valueOf(@Nullable Asset<Shader> file, @Nullable Shader made) {
    return file == null ? made : file.isReady() ? file.get() : null;
  }
}
