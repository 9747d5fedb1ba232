package dev.keel.assets.container;

import dev.keel.api.image.ImageLayout;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/**
 * The supercompression global data of an ETC1S file: where each picture's slices lie, and the
 * codebooks and Huffman tables that they share. Making one checks all of it, because libktx goes on
 * with a table that it failed to read, and reads zeros past the end of a slice.
 */
final class BasisLz {
  // Where the file's header says that the data lies.
  private static final int OFFSET = 64;
  private static final int LENGTH = 72;

  private static final int HEADER_BYTES = 20;
  private static final int PICTURE_BYTES = 20;
  private static final int PREDICTED_FRAME = 2;

  private final Header header;
  private final ImageLayout layout;
  private final boolean hasAlpha;
  private final int start;
  private final int sharedAt;
  private final int sharedBytes;

  BasisLz(Header header, Levels levels, ImageLayout layout, boolean hasAlpha) throws IOException {
    this.header = header;
    this.layout = layout;
    this.hasAlpha = hasAlpha;
    long length = header.i64(LENGTH);
    header.require(header.i64(OFFSET), length, "Basis codebooks");
    start = (int) header.i64(OFFSET);
    long index = HEADER_BYTES + (long) picturesBefore(layout.mips()) * PICTURE_BYTES;
    if (length < index) {
      throw BasisBits.damaged("it lists fewer pictures than the header does");
    }
    long shared = header.u32(start + 4) + header.u32(start + 8) + header.u32(start + 12);
    if (length - index < shared) {
      throw BasisBits.damaged("its codebooks are cut short");
    }
    sharedAt = start + (int) index;
    sharedBytes = (int) shared;
    checkSlices(readShared(), levels);
  }

  /** The pictures in a mip, over all layers, faces and slices. */
  int pictures(int mip) {
    return layout.layers() * layout.faces() * layout.depth(mip);
  }

  /** The global data of a file that has only this mip. */
  byte[] globalData(int mip) {
    ByteBuffer data =
        ByteBuffer.allocate(HEADER_BYTES + pictures(mip) * PICTURE_BYTES + sharedBytes);
    data.put(header.file(), start, HEADER_BYTES - 4).putInt(0); // No extended data.
    for (int picture = 0, at = entry(mip);
        picture < pictures(mip);
        picture++, at += PICTURE_BYTES) {
      data.putInt(0).put(header.file(), at + 4, hasAlpha ? 16 : 8);
      if (!hasAlpha) {
        data.putLong(0);
      }
    }
    return data.put(header.file(), sharedAt, sharedBytes).array();
  }

  private Etc1sTables readShared() throws IOException {
    int selectorsAt = sharedAt + header.i32(start + 4);
    int tablesAt = selectorsAt + header.i32(start + 8);
    int endpoints = header.u16(start);
    int selectors = header.u16(start + 2);
    if (endpoints == 0 || selectors == 0) {
      throw BasisBits.damaged("a codebook is empty");
    }
    Etc1sTables.checkEndpoints(new BasisBits(header.file(), sharedAt, selectorsAt), endpoints);
    Etc1sTables.checkSelectors(new BasisBits(header.file(), selectorsAt, tablesAt), selectors);
    return new Etc1sTables(
        new BasisBits(header.file(), tablesAt, sharedAt + sharedBytes), selectors);
  }

  private void checkSlices(Etc1sTables tables, Levels levels) throws IOException {
    for (int mip = 0; mip < layout.mips(); mip++) {
      int columns = (layout.width(mip) + 3) / 4;
      int rows = (layout.height(mip) + 3) / 4;
      for (int picture = 0, at = entry(mip);
          picture < pictures(mip);
          picture++, at += PICTURE_BYTES) {
        if (picture > 0 && (header.i32(at) & PREDICTED_FRAME) != 0) {
          throw Header.unsupported("ETC1S video");
        }
        tables.checkSlice(slice(levels, mip, at + 4), columns, rows);
        if (hasAlpha) {
          if (header.i32(at + 12) == 0) {
            throw BasisBits.damaged("a picture lacks its alpha");
          }
          tables.checkSlice(slice(levels, mip, at + 12), columns, rows);
        }
      }
    }
  }

  private BasisBits slice(Levels levels, int mip, int at) throws IOException {
    if (header.u32(at) + header.u32(at + 4) > levels.length(mip)) {
      throw BasisBits.damaged("a picture lies outside its mip");
    }
    int from = levels.offset(mip) + header.i32(at);
    return new BasisBits(header.file(), from, from + header.i32(at + 4));
  }

  /** Where the first picture of a mip is listed. */
  private int entry(int mip) {
    return start + HEADER_BYTES + picturesBefore(mip) * PICTURE_BYTES;
  }

  private int picturesBefore(int mip) {
    return IntStream.range(0, mip).map(this::pictures).sum();
  }
}
