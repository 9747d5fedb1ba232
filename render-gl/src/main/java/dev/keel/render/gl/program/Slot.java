package dev.keel.render.gl.program;

import dev.keel.api.shader.Uniform;
import dev.keel.render.gl.device.Tally;
import java.nio.IntBuffer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix3x2fc;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryUtil;

/**
 * One uniform of a linked program. It knows the value that the program has, which nobody else can
 * change, so even from frame to frame only a new value is sent. The program must be current.
 */
public final class Slot {
  private final Tally tally;
  private final String name;
  private final GlslType type;
  private final int location;
  private final int length;
  private final boolean array;
  private final IntBuffer value;
  private final int[] initial;
  private boolean changed;

  /**
   * Reads the value that the program was linked with, which is the default.
   *
   * @param locations one for each element
   */
  Slot(Tally tally, int program, String name, GlslType type, boolean array, int... locations) {
    this.tally = tally;
    this.name = name;
    this.type = type;
    this.array = array;
    location = locations[0];
    length = locations.length;
    value = BufferUtils.createIntBuffer(length * type.words);
    for (int element = 0; element < length; element++) {
      type.fetch(program, locations[element], MemoryUtil.memAddress(value, element * type.words));
    }
    initial = new int[value.capacity()];
    value.get(0, initial);
  }

  /** A uniform that a program lacks. Setting it does nothing. */
  static Slot absent(Tally tally) {
    return new Slot(tally, 0, "", GlslType.OTHER, false, -1);
  }

  public String name() {
    return name;
  }

  public GlslType type() {
    return type;
  }

  /** Whether the program uses it. */
  public boolean exists() {
    return location >= 0;
  }

  /** Sets an integer, or a sampler's unit. */
  public void set(int number) {
    put(0, number);
    send();
  }

  /** Sets a float, or as much of a vector as it has. */
  public void set(float x, float y, float z, float w) {
    putFloat(0, x);
    putFloat(1, y);
    putFloat(2, z);
    putFloat(3, w);
    send();
  }

  /** Sets a {@code mat3x2}. */
  public void set(Matrix3x2fc matrix) {
    putFloat(0, matrix.m00());
    putFloat(1, matrix.m01());
    putFloat(2, matrix.m10());
    putFloat(3, matrix.m11());
    putFloat(4, matrix.m20());
    putFloat(5, matrix.m21());
    send();
  }

  /** Its type as GLSL writes it, with its length if it is an array. */
  public String declaration() {
    return array ? type + "[" + length + "]" : type.toString();
  }

  /** The start of its default value, for a list. */
  public String describeDefault() {
    if (type == GlslType.SAMPLER_2D) {
      return "white";
    }
    int shown = Math.min(initial.length, 4);
    return IntStream.range(0, shown)
        .mapToObj(i -> describe(initial[i]))
        .collect(Collectors.joining(", ", "", shown < initial.length ? ", ..." : ""));
  }

  /** Whether a material's value is of a type and size for it. */
  boolean takes(Uniform uniform) {
    int size = uniform.size();
    // The driver shortens an array to the part that is read, so a longer value is no mistake.
    boolean fills = type.words > 0 && (array ? size % type.words == 0 : size == type.words);
    return switch (uniform.kind()) {
      case VECTOR -> type.base == GlslType.Base.FLOAT && size == type.words;
      case MATRIX -> type.base == GlslType.Base.MATRIX && size == type.words;
      case COLOR -> type == GlslType.VEC4 || type == GlslType.VEC3;
      case FLOATS -> type.isMadeOfFloats() && fills;
      case INTS -> type != GlslType.SAMPLER_2D && fills;
      case BOOLEAN -> type == GlslType.BOOL;
      case TEXTURE -> type == GlslType.SAMPLER_2D;
    };
  }

  /** Sets numbers that it {@link #takes}. Elements that they do not reach take their default. */
  void set(Uniform uniform) {
    int given = uniform.kind() == Uniform.Kind.COLOR ? type.words : uniform.size();
    for (int i = 0; i < initial.length; i++) {
      if (i >= given) {
        put(i, initial[i]);
      } else if (type.isMadeOfFloats()) {
        putFloat(i, uniform.floatAt(i));
      } else {
        put(i, uniform.intAt(i));
      }
    }
    send();
  }

  void setDefault() {
    for (int i = 0; i < initial.length; i++) {
      put(i, initial[i]);
    }
    send();
  }

  private String describe(int word) {
    return switch (type.base) {
      case FLOAT, MATRIX -> Float.toString(Float.intBitsToFloat(word));
      case BOOL -> Boolean.toString(word != 0);
      case UINT -> Integer.toUnsignedString(word);
      default -> Integer.toString(word);
    };
  }

  private void putFloat(int index, float number) {
    put(index, Float.floatToRawIntBits(number));
  }

  private void put(int index, int word) {
    if (index < initial.length && value.get(index) != word) {
      value.put(index, word);
      changed = true;
    }
  }

  private void send() {
    if (exists() && tally.change(changed)) {
      changed = false;
      type.send(location, length, MemoryUtil.memAddress(value));
    }
  }
}
