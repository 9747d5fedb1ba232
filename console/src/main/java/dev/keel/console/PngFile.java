package dev.keel.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.draw.Pixels;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HexFormat;
import org.lwjgl.stb.STBImageWrite;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/**
 * Writes PNG files with stb. It hands stb a file's name rather than a callback, because LWJGL
 * cannot set up callbacks once Ctrl-C has begun the JVM's shutdown, which is when a last frame is
 * saved.
 */
final class PngFile {
  /** The chunk that ends every PNG file. */
  private static final byte[] END = HexFormat.of().parseHex("0000000049454e44ae426082");

  private PngFile() {}

  /** The file appears whole or not at all; a failure leaves an earlier one as it was. */
  static void write(Pixels pixels, Path file) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path folder = target.getParent();
    if (folder == null || (Files.exists(target) && !Files.isRegularFile(target))) {
      throw new IOException("it exists and is not a regular file");
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path part = folder.resolve(".screenshot-" + ProcessHandle.current().pid() + ".part");
    try {
      Files.write(part, new byte[0]); // Unlike stb, this says why a file cannot be created.
      if (!encode(pixels, part) || !isWhole(part)) {
        throw new IOException("it could not be written to its end; is the disk full?");
      }
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (LinkageError | OutOfMemoryError e) {
      throw new IOException("the PNG encoder cannot run: " + e, e);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private static boolean encode(Pixels pixels, Path file) {
    byte[] name = (file + "\0").getBytes(fileNameCharset());
    ByteBuffer memory = MemoryUtil.memAlloc(name.length + pixels.bytes().length);
    try {
      return STBImageWrite.stbi_write_png(
          memory.slice(0, name.length).put(0, name),
          pixels.width(),
          pixels.height(),
          pixels.format().bytes(),
          memory.slice(name.length, pixels.bytes().length).put(0, pixels.bytes()),
          0);
    } finally {
      MemoryUtil.memFree(memory);
    }
  }

  /** stb takes UTF-8 on Windows, and elsewhere the bytes that Java itself would pass. */
  private static Charset fileNameCharset() {
    return Platform.get() == Platform.WINDOWS
        ? UTF_8
        : Charset.forName(System.getProperty("sun.jnu.encoding", UTF_8.name()));
  }

  /** stb does not notice a write that fails. */
  private static boolean isWhole(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - END.length));
      return Arrays.equals(in.readAllBytes(), END);
    }
  }
}
