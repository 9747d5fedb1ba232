package dev.keel.assets.container;

import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * A kind of Basis Universal data, and the block format that it is transcoded to: BC4 for one
 * channel, BC5 for two that are stored apart, and otherwise BC7.
 *
 * @param model {@link Descriptor#ETC1S} or {@link Descriptor#UASTC}
 * @param hasAlpha whether alpha holds anything, be it opacity or the second channel
 */
record Basis(int model, ImageFormat format, boolean hasAlpha) {
  // The channels that a descriptor gives its samples.
  static final int RGB = 0;
  static final int ETC1S_AAA = 15;
  static final int UASTC_RGBA = 3;
  private static final int ETC1S_RRR = 3;
  private static final int ETC1S_GGG = 4;
  private static final int UASTC_RRR = 4;
  private static final int UASTC_RRRG = 5;
  private static final int UASTC_RG = 6;

  static final int UASTC_BLOCK_BYTES = 16;

  /** UASTC blocks stand alone, so they go to libktx in runs, and no copy of them is large. */
  private static final int RUN = 4096;

  static Basis of(Descriptor descriptor, Supercompression scheme) throws IOException {
    int model = descriptor.model();
    if (model != Descriptor.ETC1S && model != Descriptor.UASTC) {
      throw Header.unsupported("colour model " + model);
    }
    if ((model == Descriptor.ETC1S) != (scheme == Supercompression.BASIS_LZ)) {
      throw new IOException("its kind of Basis data does not go with its supercompression");
    }
    List<Integer> channels = descriptor.channels();
    if (model == Descriptor.ETC1S && channels.size() == 1) {
      return new Basis(
          model, channels.get(0) == ETC1S_RRR ? ImageFormat.BC4 : ImageFormat.BC7, false);
    }
    if (model == Descriptor.ETC1S && channels.size() == 2) {
      return new Basis(
          model, channels.get(1) == ETC1S_GGG ? ImageFormat.BC5 : ImageFormat.BC7, true);
    }
    return switch (channels.size() == 1 ? channels.get(0) : -1) {
      case RGB, UASTC_RG -> new Basis(model, ImageFormat.BC7, false);
      case UASTC_RGBA -> new Basis(model, ImageFormat.BC7, true);
      case UASTC_RRR -> new Basis(model, ImageFormat.BC4, false);
      case UASTC_RRRG -> new Basis(model, ImageFormat.BC5, true);
      default -> throw new IOException("its format descriptor names channels that Basis lacks");
    };
  }

  Encoding encoding() {
    return new Encoding(model == Descriptor.ETC1S ? "BASIS_ETC1S" : "BASIS_UASTC", format, null);
  }

  /** The bytes of the whole image. */
  byte[] read(Header header, Levels levels, ImageLayout layout) throws IOException {
    return model == Descriptor.ETC1S
        ? readEtc1s(header, levels, layout)
        : readUastc(levels, layout);
  }

  private byte[] readEtc1s(Header header, Levels levels, ImageLayout layout) throws IOException {
    BasisLz data = new BasisLz(header, levels, layout, hasAlpha);
    byte[] bytes = new byte[layout.bytes()];
    for (int mip = 0; mip < layout.mips(); mip++) {
      ByteBuffer level = ByteBuffer.wrap(header.file(), levels.offset(mip), levels.length(mip));
      int size = layout.slicePitch(mip) * layout.depth(mip);
      int[] starts = Levels.starts(layout, mip);
      new Transcoder(this, layout.width(mip), layout.height(mip), data.pictures(mip))
          .run(
              data.globalData(mip),
              level,
              blocks -> Arrays.stream(starts).forEach(to -> blocks.get(bytes, to, size)));
    }
    return bytes;
  }

  private byte[] readUastc(Levels levels, ImageLayout layout) throws IOException {
    levels.require(layout, mip -> (long) blocks(layout, mip) * UASTC_BLOCK_BYTES);
    byte[] run = new byte[Math.min(RUN, blocks(layout, 0)) * UASTC_BLOCK_BYTES];
    return levels.read(
        layout,
        (in, mip, bytes, start) -> {
          for (int done = 0; done < blocks(layout, mip); done += RUN) {
            int count = Math.min(RUN, blocks(layout, mip) - done);
            int to = start + done * format.blockBytes();
            Encoding.fill(in, run, 0, count * UASTC_BLOCK_BYTES);
            new Transcoder(this, count * 4, 4, 1)
                .run(
                    new byte[0],
                    ByteBuffer.wrap(run, 0, count * UASTC_BLOCK_BYTES),
                    blocks -> blocks.get(bytes, to, blocks.remaining()));
          }
        });
  }

  /** The blocks in one mip of one face. */
  private int blocks(ImageLayout layout, int mip) {
    return layout.slicePitch(mip) / format.blockBytes() * layout.depth(mip);
  }
}
