package dev.keel.assets.container;

import dev.keel.api.image.Image;
import dev.keel.api.image.ImageLayout;
import dev.keel.assets.texel.Premultiplied;
import java.io.IOException;
import java.nio.ByteBuffer;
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
    Descriptor descriptor = Descriptor.read(header);
    if (descriptor.isUastcHdr()) {
      throw Header.unsupported("Basis UASTC HDR");
    }
    Supercompression scheme = Supercompression.numbered(header.u32(SCHEME));
    Basis basis = header.i32(FORMAT) == 0 ? Basis.of(descriptor, scheme) : null;
    if (basis == null && scheme == Supercompression.BASIS_LZ) {
      throw new IOException("it claims BasisLZ supercompression, which only ETC1S data can have");
    }
    Encoding encoding = basis != null ? basis.encoding() : VULKAN.find(header.i32(FORMAT));
    ImageLayout layout =
        Header.layout(
            encoding.format(),
            header.i32(WIDTH),
            header.count(HEIGHT),
            header.count(DEPTH),
            header.count(MIPS),
            header.count(LAYERS),
            header.i32(FACES));
    if (descriptor.premultiplied()) {
      Header.requireDecodable(layout);
    }
    Levels levels = new Levels(header, scheme, layout.mips());
    byte[] bytes =
        basis != null ? basis.read(header, levels, layout) : read(levels, layout, encoding);
    boolean srgb = encoding.isSrgb() || (descriptor.srgb() && !layout.format().isFloat());
    Image image = new Image(layout, bytes, encoding.name() + scheme.suffix(), srgb);
    return descriptor.premultiplied() ? Premultiplied.undo(image, srgb) : image;
  }

  /** The bytes that a file begins with. */
  static byte[] identifier() {
    return ByteBuffer.allocate(FORMAT).put(MAGIC).put(VERSION_2).array();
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

  private static byte[] read(Levels levels, ImageLayout layout, Encoding encoding)
      throws IOException {
    levels.require(
        layout, mip -> (long) encoding.rowBytes(layout, mip) * Encoding.rows(layout, mip));
    return levels.read(
        layout, (in, mip, bytes, to) -> encoding.read(in, 0, layout, mip, bytes, to));
  }
}
