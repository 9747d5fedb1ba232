package dev.keel.assets.texel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_CREATION_API;
import static org.lwjgl.glfw.GLFW.GLFW_EGL_CONTEXT_API;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_NULL;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGBA_S3TC_DXT1_EXT;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGBA_S3TC_DXT3_EXT;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGBA_S3TC_DXT5_EXT;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGB_S3TC_DXT1_EXT;
import static org.lwjgl.opengl.GL11C.GL_FLOAT;
import static org.lwjgl.opengl.GL11C.GL_RENDERER;
import static org.lwjgl.opengl.GL11C.GL_RGBA;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11C.glBindTexture;
import static org.lwjgl.opengl.GL11C.glDeleteTextures;
import static org.lwjgl.opengl.GL11C.glGenTextures;
import static org.lwjgl.opengl.GL11C.glGetError;
import static org.lwjgl.opengl.GL11C.glGetString;
import static org.lwjgl.opengl.GL11C.glGetTexImage;
import static org.lwjgl.opengl.GL13C.glCompressedTexImage2D;
import static org.lwjgl.opengl.GL30C.GL_COMPRESSED_RED_RGTC1;
import static org.lwjgl.opengl.GL30C.GL_COMPRESSED_RG_RGTC2;
import static org.lwjgl.opengl.GL30C.GL_COMPRESSED_SIGNED_RED_RGTC1;
import static org.lwjgl.opengl.GL30C.GL_COMPRESSED_SIGNED_RG_RGTC2;
import static org.lwjgl.opengl.GL42C.GL_COMPRESSED_RGBA_BPTC_UNORM;
import static org.lwjgl.opengl.GL42C.GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT;
import static org.lwjgl.opengl.GL42C.GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT;

import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL;

/** Random blocks of every format, decoded by Keel and by Mesa, which needs no display for it. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "it needs Mesa")
class MesaAgreementTest {
  private static final int WIDTH = 1022;
  private static final int HEIGHT = 509;

  @BeforeAll
  static void openContext() {
    glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_NULL);
    assertThat(glfwInit()).isTrue();
    glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
    long window = glfwCreateWindow(16, 16, "", 0, 0);
    assertThat(window).as("Mesa's EGL is needed; test.sh installs it").isNotZero();
    glfwMakeContextCurrent(window);
    GL.createCapabilities();
    assertThat(glGetString(GL_RENDERER))
        .as("the driver that the pom asks for")
        .contains("softpipe");
  }

  @AfterAll
  static void closeContext() {
    glfwTerminate();
  }

  /** With the difference allowed, in steps of 8 bits. BC6H and BC7 are specified exactly. */
  static Stream<Arguments> formats() {
    return Stream.of(
        Arguments.of(ImageFormat.BC1, GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, 0),
        Arguments.of(ImageFormat.BC1_OPAQUE, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 0),
        Arguments.of(ImageFormat.BC2, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, 0),
        Arguments.of(ImageFormat.BC3, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 0),
        Arguments.of(ImageFormat.BC4, GL_COMPRESSED_RED_RGTC1, 0),
        Arguments.of(ImageFormat.BC4_SIGNED, GL_COMPRESSED_SIGNED_RED_RGTC1, 2),
        Arguments.of(ImageFormat.BC5, GL_COMPRESSED_RG_RGTC2, 0),
        Arguments.of(ImageFormat.BC5_SIGNED, GL_COMPRESSED_SIGNED_RG_RGTC2, 2),
        Arguments.of(ImageFormat.BC6H, GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT, 0),
        Arguments.of(ImageFormat.BC6H_SIGNED, GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT, 0),
        Arguments.of(ImageFormat.BC7, GL_COMPRESSED_RGBA_BPTC_UNORM, 0));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void everySampleAgrees(ImageFormat format, int internal, int steps) {
    ImageLayout layout = ImageLayout.of(format, WIDTH, HEIGHT);
    byte[] blocks = blocks(layout);

    float[] ours = Conversion.toFloats(new Image(layout, blocks, "", false), 0, 0, 0, 0, 0);

    float[] mesa = decodeWithMesa(internal, blocks);
    int signedChannels =
        format == ImageFormat.BC4_SIGNED ? 3 : format == ImageFormat.BC5_SIGNED ? 2 : 0;
    boolean grey = format == ImageFormat.BC4 || format == ImageFormat.BC4_SIGNED;
    float allowed = format.isFloat() ? 0 : (steps + 0.01f) / 255;
    float worst = 0;
    int where = 0;
    for (int i = 0; i < ours.length; i++) {
      float theirs = mesa[grey && i % 4 < 3 ? i & -4 : i];
      float error = Math.abs(ours[i] - (i % 4 < signedChannels ? theirs / 2 + 0.5f : theirs));
      if (error > worst || Float.isNaN(error)) {
        worst = error;
        where = i;
      }
    }
    int block =
        where / 4 / WIDTH / 4 * layout.rowPitch(0) + where / 4 % WIDTH / 4 * format.blockBytes();
    assertThat(worst)
        .as(
            "%s against %s in %s",
            ours[where],
            mesa[where],
            HexFormat.of().formatHex(blocks, block, block + format.blockBytes()))
        .isLessThanOrEqualTo(allowed);
  }

  /** Random blocks, with every mode and partition set in turn, the reserved modes included. */
  private static byte[] blocks(ImageLayout layout) {
    byte[] bytes = new byte[layout.bytes()];
    new SplittableRandom(7).nextBytes(bytes);
    for (int block = 0; block < bytes.length / 16; block++) {
      if (layout.format() == ImageFormat.BC7) {
        int mode = block % 9;
        setBits(bytes, block * 128, mode + 7, ((block / 9 % 64 * 2) + 1) << mode);
      } else if (layout.format().isFloat()) {
        setBits(bytes, block * 128, 5, block % 32);
        setBits(bytes, block * 128 + 77, 5, block / 32 % 32);
      } else if (block % 16 == 0) {
        // Equal end points choose the other palette.
        bytes[block * 16 + 1] = bytes[block * 16];
        System.arraycopy(bytes, block * 16 + 8, bytes, block * 16 + 10, 2);
      }
    }
    return bytes;
  }

  private static void setBits(byte[] bytes, int first, int count, int value) {
    for (int i = 0; i < count; i++) {
      int at = (first + i) / 8;
      int bit = (first + i) % 8;
      bytes[at] = (byte) ((bytes[at] & ~(1 << bit)) | (((value >> i) & 1) << bit));
    }
  }

  private static float[] decodeWithMesa(int internal, byte[] blocks) {
    int texture = glGenTextures();
    glBindTexture(GL_TEXTURE_2D, texture);
    ByteBuffer data = BufferUtils.createByteBuffer(blocks.length).put(0, blocks);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, internal, WIDTH, HEIGHT, 0, data);
    float[] samples = new float[WIDTH * HEIGHT * 4];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, samples);
    glDeleteTextures(texture);
    assertThat(glGetError()).isZero();
    return samples;
  }
}
