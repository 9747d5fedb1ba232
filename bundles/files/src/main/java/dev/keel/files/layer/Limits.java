package dev.keel.files.layer;

/** What the file system refuses. {@code docs/files.md} states the same figures. */
public final class Limits {
  public static final int PATH_CHARACTERS = 1024;
  public static final int PATH_DEPTH = 64;

  /** Files and folders in one pack. */
  public static final int ENTRIES = 1_000_000;

  public static final int DIRECTORY_BYTES = 256 << 20;
  public static final long UNPACKED_BYTES = 256L << 30;

  /** A pack that unpacks to more than {@link #BOMB_BYTES} may grow by this factor at most. */
  public static final int BOMB_RATIO = 200;

  public static final long BOMB_BYTES = 1L << 30;

  /** A file that is read whole. */
  public static final int FILE_BYTES = 1 << 30;

  public static final int TEXT_BYTES = 64 << 20;

  private Limits() {}
}
