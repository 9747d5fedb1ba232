package dev.keel.assets.container;

import static org.lwjgl.util.zstd.Zstd.ZSTD_createDCtx;
import static org.lwjgl.util.zstd.Zstd.ZSTD_decompressStream;
import static org.lwjgl.util.zstd.Zstd.ZSTD_freeDCtx;
import static org.lwjgl.util.zstd.Zstd.ZSTD_getErrorName;
import static org.lwjgl.util.zstd.Zstd.ZSTD_isError;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.ZipException;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.zstd.ZSTDInBuffer;
import org.lwjgl.util.zstd.ZSTDOutBuffer;

/** Unpacks Zstandard frames a piece at a time, so that no level is ever held twice. */
final class ZstdStream extends InputStream {
  private static final int PIECE = 128 * 1024;

  private final byte[] file;
  private final int end;
  private final long context = ZSTD_createDCtx();
  private final ByteBuffer packed = MemoryUtil.memAlloc(PIECE);
  private final ByteBuffer unpacked = MemoryUtil.memAlloc(PIECE);
  private final ZSTDInBuffer source = ZSTDInBuffer.calloc();
  private final ZSTDOutBuffer target = ZSTDOutBuffer.calloc();
  private int next;
  private boolean betweenFrames;
  private boolean closed;

  private ZstdStream(byte[] file, int offset, int length) {
    this.file = file;
    next = offset;
    end = offset + length;
    source.set(packed.limit(0), 0);
    unpacked.limit(0);
  }

  /** Not a constructor, so that a caller can be verified without loading this class. */
  static InputStream open(byte[] file, int offset, int length) {
    return new ZstdStream(file, offset, length);
  }

  @Override
  public int read() throws IOException {
    return refill() ? unpacked.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] out, int to, int length) throws IOException {
    if (length > 0 && !refill()) {
      return -1;
    }
    int count = Math.min(length, unpacked.remaining());
    unpacked.get(out, to, count);
    return count;
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      ZSTD_freeDCtx(context);
      MemoryUtil.memFree(packed.clear());
      MemoryUtil.memFree(unpacked.clear());
      source.free();
      target.free();
    }
  }

  /** Returns whether there are bytes to read. */
  private boolean refill() throws IOException {
    while (!unpacked.hasRemaining()) {
      if (source.pos() == source.size() && next < end) {
        int count = Math.min(PIECE, end - next);
        source.set(packed.clear().put(file, next, count).flip(), 0);
        next += count;
      }
      boolean drained = source.pos() == source.size();
      if (drained && betweenFrames) {
        return false;
      }
      long result = ZSTD_decompressStream(context, target.set(unpacked.clear(), 0), source);
      unpacked.limit((int) target.pos());
      if (ZSTD_isError(result)) {
        throw new ZipException(ZSTD_getErrorName(result));
      }
      betweenFrames = result == 0;
      if (drained && !betweenFrames && !unpacked.hasRemaining()) {
        throw new EOFException("it ends too soon");
      }
    }
    return true;
  }
}
