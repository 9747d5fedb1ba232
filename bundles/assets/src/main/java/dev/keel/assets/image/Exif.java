package dev.keel.assets.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Finds the orientation that a camera noted in a photo. */
final class Exif {
  static final String SIGNATURE = "Exif\0";

  private static final short ORIENTATION_TAG = 0x0112;
  private static final short LONG_TYPE = 4;
  private static final int ENTRY_BYTES = 12;

  private Exif() {}

  /** Damaged metadata is no reason to refuse a picture, so it counts as upright. */
  static Orientation orientation(byte[] segment) {
    try {
      int start = SIGNATURE.length() + 1;
      ByteBuffer tiff = ByteBuffer.wrap(segment).slice(start, segment.length - start);
      tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      int directory = tiff.getInt(4);
      for (int i = 0; i < tiff.getChar(directory); i++) {
        int entry = directory + 2 + i * ENTRY_BYTES;
        if (tiff.getShort(entry) == ORIENTATION_TAG) {
          boolean wide = tiff.getShort(entry + 2) == LONG_TYPE;
          return of(wide ? tiff.getInt(entry + 8) : tiff.getShort(entry + 8));
        }
      }
      return Orientation.UPRIGHT;
    } catch (IndexOutOfBoundsException e) {
      return Orientation.UPRIGHT;
    }
  }

  private static Orientation of(int code) {
    if (code < 1 || code > 8) {
      return Orientation.UPRIGHT;
    }
    int corner = (code - 1) % 4; // Clockwise from the top left.
    return new Orientation(code > 4, corner == 1 || corner == 2, corner >= 2);
  }
}
