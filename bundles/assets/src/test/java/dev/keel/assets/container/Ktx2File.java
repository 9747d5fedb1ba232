package dev.keel.assets.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.util.ktx.KTX.KTX_BASIS_CODEC_ETC1S;
import static org.lwjgl.util.ktx.KTX.KTX_BASIS_CODEC_UASTC_LDR_4x4;
import static org.lwjgl.util.ktx.KTX.KTX_TEXTURE_CREATE_ALLOC_STORAGE;
import static org.lwjgl.util.ktx.KTX.ktxTexture2_CompressBasisEx;
import static org.lwjgl.util.ktx.KTX.ktxTexture2_Create;
import static org.lwjgl.util.ktx.KTX.ktxTexture2_DeflateZLIB;
import static org.lwjgl.util.ktx.KTX.ktxTexture2_DeflateZstd;
import static org.lwjgl.util.ktx.KTX.ktxTexture2_Destroy;
import static org.lwjgl.util.ktx.KTX.ktxTexture2_WriteToMemory;
import static org.lwjgl.util.ktx.KTX.ktxTexture_GetImageSize;
import static org.lwjgl.util.ktx.KTX.ktxTexture_SetImageFromMemory;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.libc.LibCStdlib;
import org.lwjgl.util.ktx.ktxBasisParams;
import org.lwjgl.util.ktx.ktxTexture;
import org.lwjgl.util.ktx.ktxTexture2;
import org.lwjgl.util.ktx.ktxTextureCreateInfo;

/** Has libktx write KTX2 files, as Khronos's tools do. */
final class Ktx2File {
  /** Gives the bytes of one picture. */
  interface Painter {
    byte[] paint(int mip, int layer, int faceOrSlice, int bytes);
  }

  // Vulkan's formats.
  static final int R8 = 9;
  static final int RG8 = 16;
  static final int RGB8 = 23;
  static final int RGBA8 = 37;
  static final int RGBA8_SRGB = 43;
  static final int BC1 = 133;

  // The header's fields.
  static final int FORMAT = 12;
  static final int WIDTH = 20;
  static final int HEIGHT = 24;
  static final int DEPTH = 28;
  static final int LAYERS = 32;
  static final int FACES = 36;
  static final int MIPS = 40;
  static final int SCHEME = 44;
  static final int DESCRIPTOR = 48;
  static final int GLOBAL_DATA = 64;
  static final int LEVEL_LENGTH = 88;
  static final int LEVEL_UNPACKED = 96;

  private final int format;
  private final int width;
  private final int height;
  private final List<ToIntFunction<ktxTexture2>> steps = new ArrayList<>();
  private int depth = 1;
  private int mips = 1;
  private int layers = 1;
  private int faces = 1;

  Ktx2File(int format, int width, int height) {
    this.format = format;
    this.width = width;
    this.height = height;
  }

  /** A copy with other 32-bit values, given as pairs of a place and a value. */
  static byte[] patched(byte[] file, int... pairs) {
    byte[] copy = file.clone();
    for (int i = 0; i < pairs.length; i += 2) {
      view(copy).putInt(pairs[i], pairs[i + 1]);
    }
    return copy;
  }

  static ByteBuffer view(byte[] file) {
    return ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The same bytes for the same arguments, and different ones for each picture. */
  static byte[] noise(int mip, int layer, int faceOrSlice, int bytes) {
    byte[] noise = new byte[bytes];
    new SplittableRandom(Objects.hash(mip, layer, faceOrSlice)).nextBytes(noise);
    return noise;
  }

  Ktx2File shape(int depth, int mips, int layers, int faces) {
    this.depth = depth;
    this.mips = mips;
    this.layers = layers;
    this.faces = faces;
    return this;
  }

  /** Applies {@code etc1s}, {@code uastc}, {@code zstd} and {@code zlib}, joined by plus signs. */
  Ktx2File packed(String names) {
    for (String name : names.split("\\+", -1)) {
      switch (name) {
        case "etc1s" -> steps.add(texture -> basis(texture, KTX_BASIS_CODEC_ETC1S));
        case "uastc" -> steps.add(texture -> basis(texture, KTX_BASIS_CODEC_UASTC_LDR_4x4));
        case "zstd" -> steps.add(texture -> ktxTexture2_DeflateZstd(texture, 3));
        case "zlib" -> steps.add(texture -> ktxTexture2_DeflateZLIB(texture, 6));
        default -> assertThat(name).isEmpty();
      }
    }
    return this;
  }

  byte[] write(Painter painter) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      ktxTextureCreateInfo info =
          ktxTextureCreateInfo
              .calloc(stack)
              .set(
                  0,
                  format,
                  null,
                  width,
                  height,
                  depth,
                  depth > 1 ? 3 : 2,
                  mips,
                  layers,
                  faces,
                  layers > 1,
                  false);
      PointerBuffer pointer = stack.mallocPointer(1);
      PointerBuffer size = stack.mallocPointer(1);
      assertThat(ktxTexture2_Create(info, KTX_TEXTURE_CREATE_ALLOC_STORAGE, pointer)).isZero();
      ktxTexture2 texture = ktxTexture2.create(pointer.get(0));
      try {
        paint(ktxTexture.create(texture.address()), painter);
        steps.forEach(step -> assertThat(step.applyAsInt(texture)).isZero());
        assertThat(ktxTexture2_WriteToMemory(texture, pointer, size)).isZero();
        byte[] file = new byte[(int) size.get(0)];
        MemoryUtil.memByteBuffer(pointer.get(0), file.length).get(file);
        LibCStdlib.nfree(pointer.get(0));
        return file;
      } finally {
        ktxTexture2_Destroy(texture);
      }
    }
  }

  private void paint(ktxTexture texture, Painter painter) {
    for (int mip = 0; mip < mips; mip++) {
      int bytes = (int) ktxTexture_GetImageSize(texture, mip);
      ByteBuffer picture = MemoryUtil.memAlloc(bytes);
      for (int layer = 0; layer < layers; layer++) {
        for (int part = 0; part < faces * Math.max(1, depth >> mip); part++) {
          picture.put(0, painter.paint(mip, layer, part, bytes));
          assertThat(ktxTexture_SetImageFromMemory(texture, mip, layer, part, picture)).isZero();
        }
      }
      MemoryUtil.memFree(picture);
    }
  }

  private static int basis(ktxTexture2 texture, int codec) {
    try (ktxBasisParams options = ktxBasisParams.calloc()) {
      options.structSize(ktxBasisParams.SIZEOF).codec(codec).threadCount(1);
      return ktxTexture2_CompressBasisEx(
          texture, options.qualityLevel(255).etc1sCompressionLevel(1));
    }
  }
}
