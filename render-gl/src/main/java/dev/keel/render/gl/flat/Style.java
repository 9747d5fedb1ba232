package dev.keel.render.gl.flat;

import dev.keel.render.gl.texture.Picture;

/** The word of a vertex that tells keel/vertex.glsl how to shade it. */
final class Style {
  /** The bits of what has no texture. */
  static final int PLAIN = 0;

  /** Set where it is added to what is below it. */
  static final int ADDITIVE = 1 << 8;

  /** Set where its colour is premultiplied already. */
  static final int PREMULTIPLIED = 1 << 9;

  /** Set where there is no {@link #amount}, and the shader finds the texels to a pixel. */
  private static final int DERIVED = 1 << 10;

  /** Set with {@link #DERIVED} where the texture has mipmaps. */
  private static final int MIPMAPS = 1 << 11;

  /** Set where the texture is filtered, which for a distance field the shader does itself. */
  private static final int SMOOTH = 1 << 12;

  private Style() {}

  /** Bits 0 to 3: which of the batch's textures. Bits 4 to 7: what its texels hold. */
  static int texture(int index, Picture picture) {
    return (index + 1) | (picture.texels() << 4) | (picture.sampling().smooth() ? SMOOTH : 0);
  }

  /** The bits of a triangle, or of whatever else has no known size. */
  static int derived(Picture picture) {
    return picture.sampling().mipmaps() ? DERIVED | MIPMAPS : DERIVED;
  }

  /** As an {@link #amount}: the mipmap level, to a sixteenth, for this many texels to a pixel. */
  static int level(double texelsPerPixel) {
    if (texelsPerPixel <= 1) {
      return 0;
    }
    return amount(Math.min(255, Math.rint(Math.log(texelsPerPixel) * (16 / Math.log(2)))) / 16);
  }

  /** Bits 16 to 31: a float without its sign, rounded to nine significant bits. */
  static int amount(double amount) {
    float finite = amount < 1e9 ? (float) amount : 1e9f;
    return (Float.floatToRawIntBits(finite) + (1 << 14)) >>> 15 << 16;
  }
}
