package dev.keel.api.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.typesafe.config.Config;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One file system over folders, packs and jars, addressed by URI: {@code assets://ui/font.ttf}. A
 * URI without a scheme is a path under {@code assets://}. Paths are case-exact and have no escapes:
 * spaces, {@code %} and {@code +} stand for themselves. {@code user://} is the per-user output
 * folder.
 *
 * <p>Any thread may call it. Mounts and open streams survive every swap, and end when the bundle
 * that asked for them is removed. The message of an {@link IOException} names the URI and the
 * cause; a missing file is a {@link java.io.FileNotFoundException}. URIs often come from data, so a
 * malformed one is an {@code IOException} too.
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

  /** Whether there is such a file or folder. */
  default boolean exists(String uri) {
    return info(uri) != null;
  }

  /** What all mounts have directly in a folder, sorted by URI. */
  List<FileInfo> list(String uri) throws IOException;

  /**
   * A number that is different whenever the {@link FileInfo#stamp} of some file may be, within a
   * few hundredths of a second. Asking is free.
   */
  long changes();

  // Reading

  /** Reads a whole file. */
  byte[] readBytes(String uri) throws IOException;

  /** Reads UTF-8 or UTF-16, drops a byte-order mark, and ends every line with a line feed. */
  String readText(String uri) throws IOException;

  /** Reads strict JSON, as {@link dev.keel.api.support.DataFiles#parseJson} describes. */
  @Nullable Object readJson(String uri) throws IOException;

  /**
   * Reads HOCON, or a strict JSON object if the name ends in {@code .json}. It can include files of
   * its own scheme, and reaches no URL, environment variable or system property.
   */
  Config readConfig(String uri) throws IOException;

  /** Opens a file of any size. The stream is not buffered. */
  InputStream open(String uri) throws IOException;

  // Writing. Each goes to the writable mount of highest priority, and makes missing folders.

  /** Creates or replaces a file. After a crash it holds the old content or the new, whole. */
  void writeBytes(String uri, byte[] content) throws IOException;

  /** Like {@link #writeBytes}, in UTF-8. */
  default void writeText(String uri, String text) throws IOException {
    writeBytes(uri, text.getBytes(UTF_8));
  }

  /**
   * Like {@link #writeBytes}, through a buffered stream. The file changes when the stream is
   * closed, and not at all if a write has failed or the stream is revoked first.
   */
  OutputStream create(String uri) throws IOException;

  /** Adds to the end of a file, which need not exist. The stream is buffered. */
  OutputStream append(String uri) throws IOException;

  /** Deletes a file or an empty folder, and returns whether there was one. */
  boolean delete(String uri) throws IOException;

  /** Makes a folder, unless it exists. */
  void makeFolder(String uri) throws IOException;

  // Mounting. The same request gives the same mount again, with the newer priority.

  /**
   * Mounts a folder or a pack for reading. Its files hide those of mounts of lower priority.
   *
   * @param uri where its content appears: {@code assets://}, {@code dlc://} or {@code
   *     assets://levels}
   * @param priority see {@link Mount#GAME} and its neighbours
   * @throws IOException if the source is missing or damaged, and is not mounted already
   */
  Mount mount(String uri, Path source, int priority) throws IOException;

  /** Mounts a folder for reading and writing. It is made when something is first written. */
  Mount mountWritable(String uri, Path folder, int priority) throws IOException;

  /**
   * Mounts every {@code *.zip} that is in a folder now or later. The folder need not exist yet.
   *
   * @param priority for packs that do not state their own
   */
  Mount mountPacks(String uri, Path folder, int priority) throws IOException;

  /**
   * Removes a mount, so that what it hid shows again, and returns whether it was there.
   *
   * @throws dev.keel.api.UsageException if another bundle owns it
   */
  boolean unmount(Mount mount);

  /** Every folder, pack and jar that is mounted, in the order in which they are searched. */
  List<MountInfo> mounts();

  /** The mounts that have this file or folder. The first serves it, and hides the others. */
  List<MountInfo> mountsOf(String uri);
}
