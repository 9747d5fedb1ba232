package dev.keel.api.files;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * One file system over folders, packs and jars, addressed by URI: {@code assets://ui/font.ttf}. A
 * URI without a scheme is a path under {@code assets://}.
 *
 * <p>Any thread may call it. Mounts and open streams survive every swap. The message of an {@link
 * IOException} names the URI and the cause.
 */
public interface VirtualFiles {
  /**
   * The normal form of a URI, or of a path relative to a file. It does not touch the disk.
   *
   * @param base the URI of the file that refers to {@code uri}, or empty
   * @throws dev.keel.api.UsageException if it is malformed or leaves its scheme
   */
  String resolve(String base, String uri);

  /** Describes a file or folder, or returns null if there is none. */
  @Nullable FileInfo info(String uri);

  /** Reads a whole file. */
  byte[] readBytes(String uri) throws IOException;

  /**
   * A number that is different whenever the {@link FileInfo#stamp} of some file may be, within a
   * few hundredths of a second. Asking is free.
   */
  long changes();
}
