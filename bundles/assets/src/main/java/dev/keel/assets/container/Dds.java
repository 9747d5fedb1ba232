package dev.keel.assets.container;

import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import dev.keel.assets.texel.Premultiplied;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Reads DirectDraw Surface files, with or without the DX10 header, on any thread. Writers are
 * careless with the header's flags, so its numbers count for more than they do.
 */
public final class Dds {
  private static final byte[] MAGIC = {'D', 'D', 'S', ' '};

  // Where the header's fields lie.
  private static final int SIZE = 4;
  private static final int FLAGS = 8;
  static final int HEIGHT = 12;
  static final int WIDTH = 16;
  private static final int PITCH = 20;
  private static final int DEPTH = 24;
  private static final int MIPS = 28;
  private static final int CAPS2 = 112;
  static final int LEGACY_END = 128;
  private static final int DXGI_FORMAT = 128;
  private static final int DIMENSION = 132;
  private static final int MISC = 136;
  private static final int LAYERS = 140;
  private static final int ALPHA_MODE = 144;
  private static final int DX10_END = 148;

  private static final int FLAG_MIPS = 0x20000;
  private static final int FLAG_DEPTH = 0x800000;
  private static final int CAPS2_CUBE = 0x200;
  private static final int CAPS2_FACES = 0xFC00;
  private static final int CAPS2_VOLUME = 0x200000;
  private static final int DIMENSION_1D = 2;
  private static final int DIMENSION_3D = 4;
  private static final int MISC_CUBE = 0x4;
  private static final int ALPHA_PREMULTIPLIED = 2;
  private static final int ALPHA_OPAQUE = 3;

  private static final FormatTable DXGI = new FormatTable("DXGI", "dxgi-formats.txt");

  private final Header header;
  private final String code;
  private final boolean dx10;
  private final int start;
  private final Encoding encoding;

  private Dds(Header header) throws IOException {
    this.header = header;
    header.require(0, LEGACY_END, "header");
    if (header.i32(SIZE) != LEGACY_END - MAGIC.length) {
      throw new IOException("its header is damaged: it gives its size as " + header.u32(SIZE));
    }
    code = LegacyFormats.code(header);
    dx10 = code.equals("DX10");
    start = dx10 ? DX10_END : LEGACY_END;
    header.require(0, start, "header");
    encoding = dx10 ? DXGI.find(header.i32(DXGI_FORMAT)) : LegacyFormats.find(header);
  }

  /** Whether the bytes begin as a DDS file does. */
  public static boolean matches(byte[] file) {
    return file.length >= MAGIC.length
        && Arrays.equals(file, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
  }

  /**
   * Decodes a whole file. Blocks stay compressed, unless their alpha is premultiplied.
   *
   * @throws IOException with the cause, for the caller to add the file's name to
   */
  public static Image decode(byte[] file) throws IOException {
    if (!matches(file)) {
      throw new IOException("it is not a DDS file");
    }
    return new Dds(new Header(file)).read();
  }

  private Image read() throws IOException {
    ImageLayout layout = layout();
    int alignment = rowAlignment(layout);
    header.require(start, storedBytes(layout, alignment), "pixels");
    boolean premultiplied =
        code.equals("DXT2") || code.equals("DXT4") || alphaMode() == ALPHA_PREMULTIPLIED;
    if (premultiplied) {
      Header.requireDecodable(layout);
    }

    byte[] bytes = new byte[layout.bytes()];
    InputStream in = new ByteArrayInputStream(header.file(), start, header.file().length - start);
    for (int layer = 0; layer < layout.layers(); layer++) {
      for (int face = 0; face < layout.faces(); face++) {
        for (int mip = 0; mip < layout.mips(); mip++) {
          int padding = Math.floorMod(-encoding.rowBytes(layout, mip), alignment);
          encoding.read(in, padding, layout, mip, bytes, layout.offset(0, layer, face, mip));
        }
      }
    }
    Image image = new Image(layout, bytes, encoding.name(), isSrgb());
    return premultiplied ? Premultiplied.undo(image, encoding.isSrgb()) : image;
  }

  private ImageLayout layout() throws IOException {
    boolean volume =
        dx10
            ? header.i32(DIMENSION) == DIMENSION_3D
            : has(CAPS2, CAPS2_VOLUME) || has(FLAGS, FLAG_DEPTH);
    boolean line = dx10 && header.i32(DIMENSION) == DIMENSION_1D;
    boolean opaque = encoding.format() == ImageFormat.BC1 && alphaMode() == ALPHA_OPAQUE;
    ImageFormat format = opaque ? ImageFormat.BC1_OPAQUE : encoding.format();
    int width = header.i32(WIDTH);
    int height = line ? header.count(HEIGHT) : header.i32(HEIGHT);
    int depth = volume ? header.count(DEPTH) : 1;
    int layers = dx10 ? header.count(LAYERS) : 1;
    int faces = faces();
    ImageLayout one = Header.layout(format, width, height, depth, 1, 1, faces);
    int mips = mips(one, layers);
    if (faces == 6 && layers > 0 && layers % 6 == 0) {
      // Some writers count the faces where they should count the cubes.
      ImageLayout cubes = Header.layout(format, width, height, depth, mips, layers / 6, faces);
      if (header.file().length - start == storedBytes(cubes, 1)) {
        return cubes;
      }
    }
    return Header.layout(format, width, height, depth, mips, layers, faces);
  }

  /** {@code one} is the largest mip of a single layer. */
  private int mips(ImageLayout one, int layers) {
    // Without its flag, the number is believed if the file goes on after the largest mips.
    if (!has(FLAGS, FLAG_MIPS) && !header.holds(start, storedBytes(one, 1) * layers + 1)) {
      return 1;
    }
    // Some writers count one too many, which does no harm where nothing follows the chain.
    int full = ImageLayout.fullChain(Math.max(one.depth(), Math.max(one.width(), one.height())));
    boolean alone = layers == 1 && one.faces() == 1;
    return alone && header.i32(MIPS) == full + 1 ? full : header.count(MIPS);
  }

  private int faces() throws IOException {
    if (dx10 && has(MISC, MISC_CUBE)) {
      return 6;
    }
    if (dx10 || !has(CAPS2, CAPS2_CUBE | CAPS2_FACES)) {
      return 1;
    }
    int named = Integer.bitCount(header.i32(CAPS2) & CAPS2_FACES);
    if (named != 0 && named != 6) {
      throw new IOException("it is a cube map with only " + named + " of its 6 faces");
    }
    return 6;
  }

  /** Rows should have no padding, but some old writers fill them up to four bytes and say so. */
  private int rowAlignment(ImageLayout layout) {
    int padded = (encoding.rowBytes(layout, 0) + 3) & -4;
    boolean fits = header.file().length - start == storedBytes(layout, 4);
    return header.i32(PITCH) == padded && fits ? 4 : 1;
  }

  private long storedBytes(ImageLayout layout, int alignment) {
    long chain = 0;
    for (int mip = 0; mip < layout.mips(); mip++) {
      long row = (encoding.rowBytes(layout, mip) + alignment - 1L) & -alignment;
      chain += row * Encoding.rows(layout, mip);
    }
    return chain * layout.layers() * layout.faces();
  }

  /** The old header cannot say, and its ordinary colours are nearly always sRGB. */
  private boolean isSrgb() {
    if (dx10) {
      return encoding.isSrgb();
    }
    return switch (encoding.format()) {
      case BC1, BC2, BC3, BC7, RGBA8 -> encoding.name().endsWith("_UNORM");
      default -> false;
    };
  }

  private int alphaMode() {
    return dx10 ? header.i32(ALPHA_MODE) & 7 : 0;
  }

  private boolean has(int field, int bits) {
    return (header.i32(field) & bits) != 0;
  }
}
