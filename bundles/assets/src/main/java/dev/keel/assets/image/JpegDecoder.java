package dev.keel.assets.image;

import dev.keel.api.image.Image;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryUtil;

/** Decodes a checked {@link JpegFile} with stb, and turns the picture upright. */
final class JpegDecoder {
  private JpegDecoder() {}

  static boolean matches(byte[] file) {
    return Cursor.has(file, 0, "\377\330\377");
  }

  static Image decode(byte[] file) throws IOException {
    JpegFile jpeg = new JpegFile(file);
    byte[] pixels = new byte[jpeg.layout.bytes()];
    try {
      ByteBuffer copy = MemoryUtil.memAlloc(jpeg.copyBytes());
      try {
        jpeg.copyTo(copy);
        decode(jpeg, copy.slice(0, copy.position()), pixels);
      } finally {
        MemoryUtil.memFree(copy.clear());
      }
    } catch (LinkageError e) {
      throw new IOException("the JPEG decoder cannot run: " + e, e);
    }
    return new Image(jpeg.layout, pixels, 8 * jpeg.frame.components() + "bpp", true);
  }

  private static void decode(JpegFile jpeg, ByteBuffer copy, byte[] pixels) throws IOException {
    // A plugin may use stb too, and have asked it to flip, for this thread or for all.
    STBImage.stbi_set_flip_vertically_on_load_thread(0);
    int[] width = {0};
    int[] height = {0};
    ByteBuffer decoded = STBImage.stbi_load_from_memory(copy, width, height, new int[1], 4);
    try {
      // Where stb loses its place it reports success, with the rest of the picture unwritten. Only
      // this thread's reason shows it; each load has replaced the last one's by trying PNG first.
      String reason = String.valueOf(STBImage.stbi_failure_reason());
      if (decoded == null && reason.contains("memory")) {
        throw new OutOfMemoryError(reason);
      } else if (decoded == null
          || reason.contains("JPEG")
          || width[0] != jpeg.frame.width
          || height[0] != jpeg.frame.height) {
        throw JpegFile.damaged("its coded pixels make no sense");
      }
      turn(jpeg, decoded, pixels);
    } finally {
      if (decoded != null) {
        STBImage.stbi_image_free(decoded);
      }
    }
  }

  private static void turn(JpegFile jpeg, ByteBuffer decoded, byte[] pixels) {
    Orientation orientation = jpeg.orientation();
    if (orientation.equals(Orientation.UPRIGHT)) {
      decoded.get(0, pixels);
      return;
    }
    IntBuffer lines = decoded.duplicate().order(ByteOrder.BIG_ENDIAN).asIntBuffer();
    int[] line = new int[jpeg.frame.width];
    int step = orientation.step(jpeg.layout);
    for (int y = 0; y < jpeg.frame.height; y++) {
      lines.get(line);
      int first = orientation.first(jpeg.layout, y);
      for (int x = 0; x < line.length; x++) {
        Rgba.set(pixels, first + x * step, line[x]);
      }
    }
  }
}
