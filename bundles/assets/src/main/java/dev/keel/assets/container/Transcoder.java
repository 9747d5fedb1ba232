package dev.keel.assets.container;

import static org.lwjgl.util.ktx.KTX.KTX_OUT_OF_MEMORY;
import static org.lwjgl.util.ktx.KTX.KTX_SS_BASIS_LZ;
import static org.lwjgl.util.ktx.KTX.KTX_SS_NONE;
import static org.lwjgl.util.ktx.KTX.KTX_SUCCESS;
import static org.lwjgl.util.ktx.KTX.KTX_TEXTURE_CREATE_LOAD_IMAGE_DATA_BIT;
import static org.lwjgl.util.ktx.KTX.KTX_TF_NO_ETC1S_CHROMA_FILTERING;
import static org.lwjgl.util.ktx.KTX.KTX_TTF_BC4_R;
import static org.lwjgl.util.ktx.KTX.KTX_TTF_BC5_RG;
import static org.lwjgl.util.ktx.KTX.KTX_TTF_BC7_RGBA;
import static org.lwjgl.util.ktx.KTX.ktxTexture2_CreateFromMemory;
import static org.lwjgl.util.ktx.KTX.ktxTexture2_Destroy;
import static org.lwjgl.util.ktx.KTX.ktxTexture2_TranscodeBasis;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.ktx.ktxTexture2;

/**
 * Has libktx transcode Basis pictures of one size. The library never sees the user's file: it gets
 * one that is written here, a plain array without mips or metadata, round data that was checked.
 */
record Transcoder(Basis basis, int width, int height, int pictures) {
  private static final int DESCRIPTOR = Levels.INDEX + Levels.ENTRY_BYTES;

  /**
   * Transcodes the pictures.
   *
   * @param global the supercompression global data, which is empty for UASTC
   * @param result gets the blocks of all pictures, in memory that is freed when it returns
   */
  void run(byte[] global, ByteBuffer level, Consumer<ByteBuffer> result) throws IOException {
    int globalAt = align(DESCRIPTOR + descriptorBytes(), 8);
    int levelAt = align(globalAt + global.length, isEtc1s() ? 1 : Basis.UASTC_BLOCK_BYTES);
    ByteBuffer file = MemoryUtil.memCalloc(levelAt + level.remaining());
    try {
      file.order(ByteOrder.LITTLE_ENDIAN);
      putHeader(file);
      file.putLong(isEtc1s() ? globalAt : 0).putLong(global.length);
      file.putLong(levelAt).putLong(level.remaining()).putLong(isEtc1s() ? 0 : level.remaining());
      putDescriptor(file);
      file.put(globalAt, global).position(levelAt).put(level);
      transcode(file.clear(), result);
    } finally {
      MemoryUtil.memFree(file.clear());
    }
  }

  private void transcode(ByteBuffer file, Consumer<ByteBuffer> result) throws IOException {
    int target =
        switch (basis.format()) {
          case BC4 -> KTX_TTF_BC4_R;
          case BC5 -> KTX_TTF_BC5_RG;
          default -> KTX_TTF_BC7_RGBA;
        };
    ktxTexture2 texture;
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer made = stack.mallocPointer(1);
      check(ktxTexture2_CreateFromMemory(file, KTX_TEXTURE_CREATE_LOAD_IMAGE_DATA_BIT, made));
      texture = ktxTexture2.create(made.get(0));
    }
    try {
      // The filter blurs colours that the artist has seen and accepted, and takes time.
      check(ktxTexture2_TranscodeBasis(texture, target, KTX_TF_NO_ETC1S_CHROMA_FILTERING));
      result.accept(texture.pData());
    } finally {
      ktxTexture2_Destroy(texture);
    }
  }

  private static void check(int status) throws IOException {
    if (status == KTX_OUT_OF_MEMORY) {
      throw new IOException("there is not enough memory to transcode it");
    }
    if (status != KTX_SUCCESS) {
      throw BasisBits.damaged("a block cannot be transcoded");
    }
  }

  /** Up to the index of the global data. */
  private void putHeader(ByteBuffer file) {
    file.put(Ktx2.identifier());
    file.putInt(0).putInt(1); // No Vulkan format, and no bytes to swap.
    file.putInt(width).putInt(height).putInt(0).putInt(pictures);
    file.putInt(1).putInt(1); // Faces and levels.
    file.putInt(isEtc1s() ? KTX_SS_BASIS_LZ : KTX_SS_NONE);
    file.putInt(DESCRIPTOR).putInt(descriptorBytes());
    file.putInt(0).putInt(0); // No metadata.
  }

  private void putDescriptor(ByteBuffer file) {
    file.putInt(descriptorBytes()).putInt(0); // Khronos's basic block,
    file.putShort((short) 2).putShort((short) (descriptorBytes() - 4)); // in its version 2.
    file.put(new byte[] {(byte) basis.model(), 1, 1, 0}); // BT.709, linear, straight alpha.
    file.put(new byte[] {3, 3, 0, 0}); // Blocks of four by four.
    if (isEtc1s()) {
      file.putLong(basis.hasAlpha() ? 0x0808 : 0x08); // The bytes of a block in each plane.
      putSample(file, 0, 64, Basis.RGB);
      if (basis.hasAlpha()) {
        putSample(file, 64, 64, Basis.ETC1S_AAA);
      }
    } else {
      file.putLong(Basis.UASTC_BLOCK_BYTES);
      putSample(file, 0, 128, basis.hasAlpha() ? Basis.UASTC_RGBA : Basis.RGB);
    }
  }

  private static void putSample(ByteBuffer file, int firstBit, int bits, int channel) {
    file.putShort((short) firstBit).put((byte) (bits - 1)).put((byte) channel);
    file.putInt(0).putInt(0).putInt(-1); // Its position, and the full range of values.
  }

  private int descriptorBytes() {
    return Descriptor.FIXED_BYTES
        + Descriptor.SAMPLE_BYTES * (isEtc1s() && basis.hasAlpha() ? 2 : 1);
  }

  private boolean isEtc1s() {
    return basis.model() == Descriptor.ETC1S;
  }

  private static int align(int offset, int to) {
    return (offset + to - 1) & -to;
  }
}
