package dev.keel.text.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.util.freetype.FreeType.FT_Done_Face;
import static org.lwjgl.util.freetype.FreeType.FT_Done_MM_Var;
import static org.lwjgl.util.freetype.FreeType.FT_Get_MM_Var;
import static org.lwjgl.util.freetype.FreeType.FT_HAS_COLOR;
import static org.lwjgl.util.freetype.FreeType.FT_HAS_MULTIPLE_MASTERS;
import static org.lwjgl.util.freetype.FreeType.FT_IS_SCALABLE;
import static org.lwjgl.util.freetype.FreeType.FT_IS_SFNT;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_MEMORY_MODE_READONLY;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_blob_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_blob_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_face_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_face_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_language_from_string;
import static org.lwjgl.util.harfbuzz.OpenType.HB_OT_NAME_ID_FONT_FAMILY;
import static org.lwjgl.util.harfbuzz.OpenType.HB_OT_NAME_ID_FONT_SUBFAMILY;
import static org.lwjgl.util.harfbuzz.OpenType.hb_ot_name_get_utf8;

import dev.keel.api.text.FontFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.freetype.FT_Face;
import org.lwjgl.util.freetype.FT_MM_Var;
import org.lwjgl.util.freetype.FT_Var_Axis;

/** Checks a font file and lists its faces, on any thread. */
public final class FontReader {
  private static final float FIXED_ONE = 65_536;
  private static final int MAX_NAME = 512;

  private FontReader() {}

  /**
   * Reads a file.
   *
   * @throws IOException with the cause, and without the name
   */
  public static FontFile read(byte[] file, String name) throws IOException {
    byte[] prepared = FontFormats.prepare(file);
    ByteBuffer bytes = MemoryUtil.memAlloc(prepared.length).put(prepared).flip();
    try (FreeTypeLibrary library = new FreeTypeLibrary()) {
      List<FontFile.Face> faces = new ArrayList<>();
      long count = 1;
      for (int index = 0; index < count; index++) {
        FT_Face face = library.open(bytes, index);
        count = Math.min(face.num_faces(), FontFormats.MAX_FACES);
        faces.add(describe(library, face, bytes));
        FT_Done_Face(face);
      }
      return new FontFile(name, prepared, faces);
    } finally {
      MemoryUtil.memFree(bytes);
    }
  }

  private static FontFile.Face describe(FreeTypeLibrary library, FT_Face face, ByteBuffer bytes)
      throws IOException {
    if (!FT_IS_SCALABLE(face) && face.num_fixed_sizes() == 0) {
      throw new IOException("the font has neither outlines nor bitmaps that can be read");
    }
    int units = Face.unitsPerEm(face);
    if (units == 0) {
      throw new IOException("the font is damaged: it gives its size as 0");
    }
    // For a BDF font FreeType adds a glyph for missing characters.
    int glyphs = (int) face.num_glyphs() - (FT_IS_SFNT(face) ? 0 : 1);
    return new FontFile.Face(
        name(face, bytes, HB_OT_NAME_ID_FONT_FAMILY, FT_Face.FAMILY_NAME),
        name(face, bytes, HB_OT_NAME_ID_FONT_SUBFAMILY, FT_Face.STYLE_NAME),
        glyphs,
        units,
        FT_HAS_COLOR(face),
        axes(library, face));
  }

  private static List<FontFile.Axis> axes(FreeTypeLibrary library, FT_Face face) {
    List<FontFile.Axis> axes = new ArrayList<>();
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer result = stack.mallocPointer(1);
      if (FT_HAS_MULTIPLE_MASTERS(face) && FT_Get_MM_Var(face, result) == 0) {
        FT_MM_Var variation = FT_MM_Var.create(result.get(0));
        for (FT_Var_Axis axis : variation.axis()) {
          byte[] tag = ByteBuffer.allocate(4).putInt((int) axis.tag()).array();
          axes.add(
              new FontFile.Axis(
                  new String(tag, ISO_8859_1),
                  axis.minimum() / FIXED_ONE,
                  axis.def() / FIXED_ONE,
                  axis.maximum() / FIXED_ONE));
        }
        FT_Done_MM_Var(library.address(), variation);
      }
    }
    return axes;
  }

  /** From the table of names if that has it, as FreeType's own field is ASCII only. */
  private static String name(FT_Face face, ByteBuffer bytes, int id, int field) {
    long blob = hb_blob_create(bytes, HB_MEMORY_MODE_READONLY, NULL, null);
    long tables = hb_face_create(blob, (int) face.face_index());
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer length = stack.ints(MAX_NAME);
      ByteBuffer name = stack.malloc(MAX_NAME);
      return hb_ot_name_get_utf8(tables, id, hb_language_from_string("en"), length, name) > 0
          ? UTF_8.decode(name.limit(length.get(0))).toString()
          : text(face.address() + field);
    } finally {
      hb_face_destroy(tables);
      hb_blob_destroy(blob);
    }
  }

  private static String text(long field) {
    ByteBuffer text = MemoryUtil.memByteBufferNT1Safe(MemoryUtil.memGetAddress(field));
    return text == null ? "" : UTF_8.decode(text).toString();
  }
}
