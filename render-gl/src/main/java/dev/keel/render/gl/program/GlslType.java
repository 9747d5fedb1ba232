package dev.keel.render.gl.program;

import static org.lwjgl.opengl.GL33C.GL_BOOL;
import static org.lwjgl.opengl.GL33C.GL_BOOL_VEC2;
import static org.lwjgl.opengl.GL33C.GL_BOOL_VEC3;
import static org.lwjgl.opengl.GL33C.GL_BOOL_VEC4;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_MAT2;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_MAT2x3;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_MAT2x4;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_MAT3;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_MAT3x2;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_MAT3x4;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_MAT4;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_MAT4x2;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_MAT4x3;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_VEC2;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_VEC3;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_VEC4;
import static org.lwjgl.opengl.GL33C.GL_INT;
import static org.lwjgl.opengl.GL33C.GL_INT_VEC2;
import static org.lwjgl.opengl.GL33C.GL_INT_VEC3;
import static org.lwjgl.opengl.GL33C.GL_INT_VEC4;
import static org.lwjgl.opengl.GL33C.GL_SAMPLER_2D;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_VEC2;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_VEC3;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_VEC4;
import static org.lwjgl.opengl.GL33C.nglGetUniformfv;
import static org.lwjgl.opengl.GL33C.nglGetUniformiv;
import static org.lwjgl.opengl.GL33C.nglGetUniformuiv;
import static org.lwjgl.opengl.GL33C.nglUniform1fv;
import static org.lwjgl.opengl.GL33C.nglUniform1iv;
import static org.lwjgl.opengl.GL33C.nglUniform1uiv;
import static org.lwjgl.opengl.GL33C.nglUniform2fv;
import static org.lwjgl.opengl.GL33C.nglUniform2iv;
import static org.lwjgl.opengl.GL33C.nglUniform2uiv;
import static org.lwjgl.opengl.GL33C.nglUniform3fv;
import static org.lwjgl.opengl.GL33C.nglUniform3iv;
import static org.lwjgl.opengl.GL33C.nglUniform3uiv;
import static org.lwjgl.opengl.GL33C.nglUniform4fv;
import static org.lwjgl.opengl.GL33C.nglUniform4iv;
import static org.lwjgl.opengl.GL33C.nglUniform4uiv;
import static org.lwjgl.opengl.GL33C.nglUniformMatrix2fv;
import static org.lwjgl.opengl.GL33C.nglUniformMatrix2x3fv;
import static org.lwjgl.opengl.GL33C.nglUniformMatrix2x4fv;
import static org.lwjgl.opengl.GL33C.nglUniformMatrix3fv;
import static org.lwjgl.opengl.GL33C.nglUniformMatrix3x2fv;
import static org.lwjgl.opengl.GL33C.nglUniformMatrix3x4fv;
import static org.lwjgl.opengl.GL33C.nglUniformMatrix4fv;
import static org.lwjgl.opengl.GL33C.nglUniformMatrix4x2fv;
import static org.lwjgl.opengl.GL33C.nglUniformMatrix4x3fv;

/** The types that a uniform can have. */
public enum GlslType {
  FLOAT("float", GL_FLOAT, Base.FLOAT, 1),
  VEC2("vec2", GL_FLOAT_VEC2, Base.FLOAT, 2),
  VEC3("vec3", GL_FLOAT_VEC3, Base.FLOAT, 3),
  VEC4("vec4", GL_FLOAT_VEC4, Base.FLOAT, 4),
  INT("int", GL_INT, Base.INT, 1),
  IVEC2("ivec2", GL_INT_VEC2, Base.INT, 2),
  IVEC3("ivec3", GL_INT_VEC3, Base.INT, 3),
  IVEC4("ivec4", GL_INT_VEC4, Base.INT, 4),
  UINT("uint", GL_UNSIGNED_INT, Base.UINT, 1),
  UVEC2("uvec2", GL_UNSIGNED_INT_VEC2, Base.UINT, 2),
  UVEC3("uvec3", GL_UNSIGNED_INT_VEC3, Base.UINT, 3),
  UVEC4("uvec4", GL_UNSIGNED_INT_VEC4, Base.UINT, 4),
  BOOL("bool", GL_BOOL, Base.BOOL, 1),
  BVEC2("bvec2", GL_BOOL_VEC2, Base.BOOL, 2),
  BVEC3("bvec3", GL_BOOL_VEC3, Base.BOOL, 3),
  BVEC4("bvec4", GL_BOOL_VEC4, Base.BOOL, 4),
  MAT2("mat2", GL_FLOAT_MAT2, Base.MATRIX, 4),
  MAT3("mat3", GL_FLOAT_MAT3, Base.MATRIX, 9),
  MAT4("mat4", GL_FLOAT_MAT4, Base.MATRIX, 16),
  MAT2X3("mat2x3", GL_FLOAT_MAT2x3, Base.MATRIX, 6),
  MAT2X4("mat2x4", GL_FLOAT_MAT2x4, Base.MATRIX, 8),
  MAT3X2("mat3x2", GL_FLOAT_MAT3x2, Base.MATRIX, 6),
  MAT3X4("mat3x4", GL_FLOAT_MAT3x4, Base.MATRIX, 12),
  MAT4X2("mat4x2", GL_FLOAT_MAT4x2, Base.MATRIX, 8),
  MAT4X3("mat4x3", GL_FLOAT_MAT4x3, Base.MATRIX, 12),
  SAMPLER_2D("sampler2D", GL_SAMPLER_2D, Base.SAMPLER, 1),
  /** Doubles, images and the other samplers. */
  OTHER("other", 0, Base.NONE, 0);

  /** What its values are made of. */
  enum Base {
    FLOAT,
    MATRIX,
    INT,
    UINT,
    BOOL,
    SAMPLER,
    NONE
  }

  final Base base;
  final int words;
  private final String glsl;
  private final int code;

  GlslType(String glsl, int code, Base base, int words) {
    this.glsl = glsl;
    this.code = code;
    this.base = base;
    this.words = words;
  }

  static GlslType of(int code) {
    for (GlslType type : values()) {
      if (type.code == code) {
        return type;
      }
    }
    return OTHER;
  }

  boolean isMadeOfFloats() {
    return base == Base.FLOAT || base == Base.MATRIX;
  }

  /** Sends {@code count} values from memory to the current program. */
  void send(int location, int count, long address) {
    switch (this) {
      case FLOAT -> nglUniform1fv(location, count, address);
      case VEC2 -> nglUniform2fv(location, count, address);
      case VEC3 -> nglUniform3fv(location, count, address);
      case VEC4 -> nglUniform4fv(location, count, address);
      case INT, BOOL, SAMPLER_2D -> nglUniform1iv(location, count, address);
      case IVEC2, BVEC2 -> nglUniform2iv(location, count, address);
      case IVEC3, BVEC3 -> nglUniform3iv(location, count, address);
      case IVEC4, BVEC4 -> nglUniform4iv(location, count, address);
      case UINT -> nglUniform1uiv(location, count, address);
      case UVEC2 -> nglUniform2uiv(location, count, address);
      case UVEC3 -> nglUniform3uiv(location, count, address);
      case UVEC4 -> nglUniform4uiv(location, count, address);
      case MAT2 -> nglUniformMatrix2fv(location, count, false, address);
      case MAT3 -> nglUniformMatrix3fv(location, count, false, address);
      case MAT4 -> nglUniformMatrix4fv(location, count, false, address);
      case MAT2X3 -> nglUniformMatrix2x3fv(location, count, false, address);
      case MAT2X4 -> nglUniformMatrix2x4fv(location, count, false, address);
      case MAT3X2 -> nglUniformMatrix3x2fv(location, count, false, address);
      case MAT3X4 -> nglUniformMatrix3x4fv(location, count, false, address);
      case MAT4X2 -> nglUniformMatrix4x2fv(location, count, false, address);
      case MAT4X3 -> nglUniformMatrix4x3fv(location, count, false, address);
      case OTHER -> {}
    }
  }

  /** Reads one value from a program into memory. */
  void fetch(int program, int location, long address) {
    switch (base) {
      case FLOAT, MATRIX -> nglGetUniformfv(program, location, address);
      case UINT -> nglGetUniformuiv(program, location, address);
      case INT, BOOL, SAMPLER -> nglGetUniformiv(program, location, address);
      case NONE -> {}
    }
  }

  @Override
  public String toString() {
    return glsl;
  }
}
