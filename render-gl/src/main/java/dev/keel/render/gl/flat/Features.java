package dev.keel.render.gl.flat;

import java.util.List;
import java.util.Locale;

/** What a batch needs of the renderer's own shaders. Each costs something for every pixel. */
final class Features {
  /** It has more than one texture. */
  static final int MIXES = 1;

  /** A texture does not hold premultiplied sRGB. */
  static final int CONVERTS = 1 << 1;

  /** Colours differ from vertex to vertex. */
  static final int SHADES = 1 << 2;

  /** The texels to a pixel are found by the shader, which takes a single texture. */
  static final int DERIVES = 1 << 3;

  /** Textures are distance fields. */
  static final int FIELDS = 1 << 4;

  /** Vertices are transformed by the shader. */
  static final int PLACES = 1 << 5;

  /** Only edges are drawn. */
  static final int WIRE = 1 << 6;

  static final int COMBINATIONS = 1 << 7;

  private static final List<String> NAMES =
      List.of("MIXES", "CONVERTS", "SHADES", "DERIVES", "FIELDS", "PLACES", "WIRE");

  private Features() {}

  /** The macros that keel/frame.glsl expects. */
  static String[] macros(int features) {
    String[] macros = new String[NAMES.size()];
    for (int bit = 0; bit < macros.length; bit++) {
      macros[bit] = "KEEL_" + NAMES.get(bit) + " " + (features >> bit & 1);
    }
    return macros;
  }

  /** What to call the program. */
  static String label(int features) {
    StringBuilder label = new StringBuilder("sprite");
    for (int bit = 0; bit < NAMES.size(); bit++) {
      if ((features >> bit & 1) != 0) {
        label.append(" +").append(NAMES.get(bit).toLowerCase(Locale.ROOT));
      }
    }
    return label.toString();
  }
}
