package dev.keel.assets.container;

import dev.keel.api.image.Image;
import dev.keel.api.image.ImageLayout;
import dev.keel.assets.texel.Premultiplied;
import java.io.IOException;
import java.util.Arrays;

/**
 * Reads Khronos Texture files of version 2, on any thread. Pixels are given as they are stored:
 * {@code KTXorientation} and {@code KTXswizzle} are not applied.
 */
public final class Ktx2 {
  /** The start of the identifier, which version 1 shares. */
  private static final byte[] MAGIC = {(byte) 0xAB, 'K', 'T', 'X', ' '};

  private static final byte[] VERSION_2 = {'2', '0', (byte) 0xBB, '\r', '\n', 0x1A, '\n'};

  // Where the header's fields lie.
  private static final int FORMAT = 12;
  private static final int WIDTH = 20;
  private static final int HEIGHT = 24;
  private static final int DEPTH = 28;
  private static final int LAYERS = 32;
  private static final int FACES = 36;
  private static final int MIPS = 40;
  private static final int SCHEME = 44;

  private static final FormatTable VULKAN = new FormatTable("Vulkan", "vulkan-formats.txt");

  private Ktx2() {}

  /** Whether the bytes begin as a KTX file does. Version 1 matches, to be refused by name. */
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
    Header header = identify(file);
    Supercompression scheme = Supercompression.numbered(header.u32(SCHEME));
    Descriptor descriptor = Descriptor.read(header);
    Encoding encoding = VULKAN.find(header.i32(FORMAT));
    if (scheme == Supercompression.BASIS_LZ) {
      throw new IOException("it claims BasisLZ supercompression, which only ETC1S data can have");
    }
    ImageLayout layout =
        Header.layout(
            encoding.format(),
            header.i32(WIDTH),
            count(header, HEIGHT),
            count(header, DEPTH),
            count(header, MIPS),
            count(header, LAYERS),
            header.i32(FACES));
    if (descriptor.premultiplied()) {
      Header.requireDecodable(layout);
    }
    Levels levels = new Levels(header, scheme, layout.mips());
    byte[] bytes = read(levels, layout, encoding);
    boolean srgb = encoding.isSrgb() || (descriptor.srgb() && !layout.format().isFloat());
    Image image = new Image(layout, bytes, encoding.name() + scheme.suffix(), srgb);
    return descriptor.premultiplied() ? Premultiplied.undo(image, srgb) : image;
  }

  private static Header identify(byte[] file) throws IOException {
    if (!matches(file)) {
      throw new IOException("it is not a KTX2 file");
    }
    if (file.length > MAGIC.length && file[MAGIC.length] == '1') {
      throw new IOException("it is a KTX 1 file, which is not supported: convert it to KTX2");
    }
    Header header = new Header(file);
    header.require(0, Levels.INDEX, "header");
    if (!Arrays.equals(file, MAGIC.length, FORMAT, VERSION_2, 0, VERSION_2.length)) {
      throw new IOException("its identifier is damaged, as by a transfer in text mode");
    }
    return header;
  }

  /** A file has all the faces of a mip together, and an image all the mips of a face. */
  private static byte[] read(Levels levels, ImageLayout layout, Encoding encoding)
      throws IOException {
    levels.require(layout, encoding);
    byte[] bytes = new byte[layout.bytes()];
    for (int level = 0; level < layout.mips(); level++) {
      int mip = level;
      levels.read(
          mip,
          in -> {
            for (int layer = 0; layer < layout.layers(); layer++) {
              for (int face = 0; face < layout.faces(); face++) {
                encoding.read(in, 0, layout, mip, bytes, layout.offset(0, layer, face, mip));
              }
            }
          });
    }
    return bytes;
  }

  /** A field in which 0 stands for 1. */
  private static int count(Header header, int field) {
    return header.i32(field) == 0 ? 1 : header.i32(field);
  }
}
