package dev.keel.kernel.jar;

import dev.keel.api.support.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * A jar's bytes in a file of the engine's own, so that the watched file is never held open.
 *
 * @param hash SHA-256 of the bytes
 */
public record JarCopy(Path original, Path copy, String hash) {
  private static final long MAX_BYTES = 1L << 30;

  /** Copies {@code original} to {@code copy}, which the caller deletes whatever the outcome. */
  public static JarCopy take(Path original, Path copy) throws BadJarException {
    try {
      BasicFileAttributes file = Files.readAttributes(original, BasicFileAttributes.class);
      if (!file.isRegularFile()) {
        throw new BadJarException(file.isDirectory() ? "it is a folder" : "it is not a file");
      } else if (file.size() > MAX_BYTES) {
        throw new BadJarException("it is larger than the limit of 1 GiB");
      }
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      try (InputStream in = new DigestInputStream(Files.newInputStream(original), digest)) {
        Files.copy(in, copy);
      }
      return new JarCopy(original, copy, HexFormat.of().formatHex(digest.digest()));
    } catch (IOException e) {
      // Windows refuses to open a file while it is being written.
      throw new BadJarException("it cannot be copied: " + TextFiles.cause(e), true);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
