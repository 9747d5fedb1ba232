package dev.keel.assets.container;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.InflaterInputStream;

/** How the levels of a KTX2 file are packed, in the order of the numbers that the file uses. */
enum Supercompression {
  NONE("", 1),
  /** Only the Basis transcoder can unpack it, so its bytes are read as they are. */
  BASIS_LZ("+basislz", 1),
  /** A block of four bytes can stand for 128 KiB. */
  ZSTANDARD("+zstd", 32_768),
  ZLIB("+zlib", 1032);

  private final String suffix;
  private final int bestRatio;

  Supercompression(String suffix, int bestRatio) {
    this.suffix = suffix;
    this.bestRatio = bestRatio;
  }

  static Supercompression numbered(long number) throws IOException {
    if (number >= values().length) {
      throw new IOException("its supercompression, scheme " + number + ", is not supported");
    }
    return values()[(int) number];
  }

  /** What follows the format in {@link Image#storedAs}. */
  String suffix() {
    return suffix;
  }

  /** The most that so many bytes can unpack to. */
  long capacity(int packed) {
    return (long) packed * bestRatio;
  }

  /** A stream of the unpacked bytes, which holds native memory until it is closed. */
  InputStream open(byte[] file, int offset, int length) {
    InputStream stored = new ByteArrayInputStream(file, offset, length);
    return switch (this) {
      case NONE, BASIS_LZ -> stored;
      case ZSTANDARD -> ZstdStream.open(file, offset, length);
      case ZLIB -> new BufferedInputStream(new InflaterInputStream(stored));
    };
  }
}
