package dev.keel.text.font;

import static org.lwjgl.util.freetype.FreeType.FT_Done_FreeType;
import static org.lwjgl.util.freetype.FreeType.FT_Err_Out_Of_Memory;
import static org.lwjgl.util.freetype.FreeType.FT_Init_FreeType;
import static org.lwjgl.util.freetype.FreeType.FT_New_Memory_Face;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.freetype.FT_Face;

/** One instance of FreeType, for one thread. Closing it closes its faces. */
public final class FreeTypeLibrary implements AutoCloseable {
  private final long address;

  public FreeTypeLibrary() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer result = stack.mallocPointer(1);
      int error = FT_Init_FreeType(result);
      if (error != 0) {
        throw new IllegalStateException("FreeType cannot start: " + cause(error));
      }
      address = result.get(0);
    }
  }

  public long address() {
    return address;
  }

  /** The face reads from {@code bytes} for as long as it is open. */
  FT_Face open(ByteBuffer bytes, int index) throws IOException {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer result = stack.mallocPointer(1);
      int error = FT_New_Memory_Face(address, bytes, index, result);
      if (error != 0) {
        throw new IOException("the font is damaged: " + cause(error));
      }
      return FT_Face.create(result.get(0));
    }
  }

  /** This build of FreeType has no messages of its own. */
  public static String cause(int error) {
    int code = error & 0xff;
    String words;
    if (code == FT_Err_Out_Of_Memory) {
      words = "it asks for too much memory";
    } else if (code >= 0xb0) {
      words = "a BDF field is missing or wrong";
    } else if (code >= 0x8e && code <= 0x9b) {
      words = "a table is missing or wrong";
    } else if (code >= 0x51 && code <= 0x58) {
      words = "it ends too soon";
    } else {
      words = "its data makes no sense";
    }
    return words + " (FreeType's error 0x" + Integer.toHexString(code) + ")";
  }

  @Override
  public void close() {
    FT_Done_FreeType(address);
  }
}
