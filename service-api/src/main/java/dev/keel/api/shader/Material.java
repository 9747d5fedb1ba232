package dev.keel.api.shader;

import dev.keel.api.assets.Asset;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Texture;
import dev.keel.api.shader.Uniform.Kind;
import dev.keel.api.state.Verifiable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix3fc;
import org.joml.Matrix4fc;
import org.jspecify.annotations.Nullable;

/**
 * A shader and the values of its uniforms, with which a canvas can draw anything.
 *
 * <pre>{@code
 * Material water = Material.of(assets.load("water.frag", Shader.class));
 * context.onDraw(canvas -> canvas.material(water.set("depth", depth)).image(lake, 0, 0));
 * }</pre>
 *
 * <p>Each draw takes the values as they are then. A uniform that is not set has the default that
 * the GLSL gives it, as in {@code uniform float depth = 2.0;}, or else zero; a sampler reads white.
 * A name or type that the shader lacks is reported once, and the value is ignored.
 *
 * <p>Nothing is drawn while a shader is loading. If it has never compiled, or the renderer has no
 * shaders, the default shading is used.
 *
 * <p>Frame thread only. A swap or a save copies it, as it does a sprite. Setting a uniform
 * allocates only the first time.
 */
public final class Material implements Verifiable {
  final List<Uniform> uniforms = new ArrayList<>();
  @Nullable Asset<Shader> fragmentFile;
  @Nullable Asset<Shader> vertexFile;
  @Nullable Shader fragment;
  @Nullable Shader vertex;

  /** Its latest record, until it changes. */
  transient @Nullable Shading recorded;

  private Material() {}

  /** Shades with a fragment shader from a file, and follows the file as it changes. */
  public static Material of(Asset<Shader> fragment) {
    Material material = new Material();
    material.fragmentFile = Objects.requireNonNull(fragment, "fragment");
    return material;
  }

  /** Shades with a fragment shader that was made in code. */
  public static Material of(Shader fragment) {
    Material material = new Material();
    material.fragment = Objects.requireNonNull(fragment, "fragment");
    return material;
  }

  /** Places vertices with a shader from a file, instead of the renderer's own. */
  public Material vertexShader(Asset<Shader> shader) {
    vertexFile = Objects.requireNonNull(shader, "shader");
    vertex = null;
    recorded = null;
    return this;
  }

  /** Places vertices with a shader that was made in code, instead of the renderer's own. */
  public Material vertexShader(Shader shader) {
    vertex = Objects.requireNonNull(shader, "shader");
    vertexFile = null;
    recorded = null;
    return this;
  }

  /** Sets a {@code float}. */
  public Material set(String name, float value) {
    return vector(name, Kind.VECTOR, 1, value, 0, 0, 0);
  }

  /** Sets a {@code vec2}. */
  public Material set(String name, float x, float y) {
    return vector(name, Kind.VECTOR, 2, x, y, 0, 0);
  }

  /** Sets a {@code vec3}. */
  public Material set(String name, float x, float y, float z) {
    return vector(name, Kind.VECTOR, 3, x, y, z, 0);
  }

  /** Sets a {@code vec4}. */
  public Material set(String name, float x, float y, float z, float w) {
    return vector(name, Kind.VECTOR, 4, x, y, z, w);
  }

  /** Sets an {@code int}, a {@code uint} or a {@code float}. */
  public Material set(String name, int value) {
    put(begin(name, Kind.INTS, 1, null), 0, value);
    return this;
  }

  /** Sets a {@code bool}. */
  public Material set(String name, boolean value) {
    put(begin(name, Kind.BOOLEAN, 1, null), 0, value ? 1 : 0);
    return this;
  }

  /** Sets a {@code mat3}. */
  public Material set(String name, Matrix3fc matrix) {
    Uniform uniform = begin(name, Kind.MATRIX, 9, null);
    for (int i = 0; i < 9; i++) {
      putFloat(uniform, i, matrix.get(i / 3, i % 3));
    }
    return this;
  }

  /** Sets a {@code mat4}. */
  public Material set(String name, Matrix4fc matrix) {
    Uniform uniform = begin(name, Kind.MATRIX, 16, null);
    for (int i = 0; i < 16; i++) {
      putFloat(uniform, i, matrix.get(i / 4, i % 4));
    }
    return this;
  }

  /** Sets any type made of floats, or the first elements of an array of it, from a copy. */
  public Material set(String name, float[] values) {
    Uniform uniform = begin(name, Kind.FLOATS, values.length, null);
    for (int i = 0; i < values.length; i++) {
      putFloat(uniform, i, values[i]);
    }
    return this;
  }

  /** Sets any type made of numbers, such as {@code ivec2}, or the first elements of an array. */
  public Material set(String name, int[] values) {
    Uniform uniform = begin(name, Kind.INTS, values.length, null);
    for (int i = 0; i < values.length; i++) {
      put(uniform, i, values[i]);
    }
    return this;
  }

  /** Sets a {@code sampler2D}. Its texels are premultiplied, and 0, 0 is its top left corner. */
  public Material set(String name, Texture texture) {
    begin(name, Kind.TEXTURE, 0, Objects.requireNonNull(texture, "texture"));
    return this;
  }

  /** Sets a {@code vec4} or {@code vec3} to a {@linkplain Colors colour}, with straight alpha. */
  public Material setColor(String name, int color) {
    return vector(
        name,
        Kind.COLOR,
        4,
        Colors.red(color) / 255f,
        Colors.green(color) / 255f,
        Colors.blue(color) / 255f,
        Colors.alpha(color) / 255f);
  }

  /** Gives a uniform its default again. */
  public Material unset(String name) {
    int index = indexOf(name);
    if (index >= 0) {
      uniforms.remove(index);
      recorded = null;
    }
    return this;
  }

  @Override
  public void verify() {
    new Shadings().record(this);
  }

  private Material vector(String name, Kind kind, int size, float x, float y, float z, float w) {
    Uniform uniform = begin(name, kind, size, null);
    putFloat(uniform, 0, x);
    putFloat(uniform, 1, y);
    putFloat(uniform, 2, z);
    putFloat(uniform, 3, w);
    return this;
  }

  private Uniform begin(String name, Kind kind, int size, @Nullable Texture texture) {
    int index = indexOf(Objects.requireNonNull(name, "name"));
    if (index < 0) {
      index = uniforms.size();
      uniforms.add(new Uniform(name));
      recorded = null;
    }
    Uniform uniform = uniforms.get(index);
    if (uniform.reshape(kind, size, texture)) {
      recorded = null;
    }
    return uniform;
  }

  private void putFloat(Uniform uniform, int index, float value) {
    put(uniform, index, Float.floatToRawIntBits(value));
  }

  private void put(Uniform uniform, int index, int word) {
    if (uniform.put(index, word)) {
      recorded = null;
    }
  }

  private int indexOf(String name) {
    for (int i = 0; i < uniforms.size(); i++) {
      if (name.equals(uniforms.get(i).name())) {
        return i;
      }
    }
    return -1;
  }
}
