package dev.keel.console;

import dev.keel.api.draw.Pixels;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.lwjgl.stb.STBIWriteCallback;
import org.lwjgl.stb.STBImageWrite;
import org.lwjgl.system.MemoryUtil;

/** Writes PNG files. stb encodes and Java writes, since stb ignores a failed write. */
final class PngFile {
  private PngFile() {}

  /** The file appears whole or not at all; a failure leaves an earlier one as it was. */
  static void write(Pixels pixels, Path file) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path folder = target.getParent();
    if (folder == null || (Files.exists(target) && !Files.isRegularFile(target))) {
      throw new IOException("it exists and is not a regular file");
    }
    byte[] png = encode(pixels);
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path part = folder.resolve(".screenshot-" + ProcessHandle.current().pid() + ".part");
    try {
      Files.write(part, png);
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private static byte[] encode(Pixels pixels) throws IOException {
    try {
      ByteBuffer source = MemoryUtil.memAlloc(pixels.bytes().length);
      try {
        return encode(pixels, source.put(0, pixels.bytes()));
      } finally {
        MemoryUtil.memFree(source);
      }
    } catch (LinkageError | OutOfMemoryError e) {
      throw new IOException("the PNG encoder cannot run: " + e, e);
    }
  }

  private static byte[] encode(Pixels pixels, ByteBuffer source) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (STBIWriteCallback sink =
        STBIWriteCallback.create(
            (context, data, size) -> {
              byte[] chunk = new byte[size];
              STBIWriteCallback.getData(data, size).get(chunk);
              png.writeBytes(chunk);
            })) {
      int channels = pixels.format().bytes();
      boolean encoded =
          STBImageWrite.stbi_write_png_to_func(
              sink, MemoryUtil.NULL, pixels.width(), pixels.height(), channels, source, 0);
      if (!encoded || png.size() == 0) {
        throw new IOException("not enough memory to encode " + pixels);
      }
    }
    return png.toByteArray();
  }
}
