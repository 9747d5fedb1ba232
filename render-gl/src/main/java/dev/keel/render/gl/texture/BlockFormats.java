package dev.keel.render.gl.texture;

import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGBA_S3TC_DXT1_EXT;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGBA_S3TC_DXT3_EXT;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGBA_S3TC_DXT5_EXT;
import static org.lwjgl.opengl.EXTTextureCompressionS3TC.GL_COMPRESSED_RGB_S3TC_DXT1_EXT;
import static org.lwjgl.opengl.GL42C.GL_COMPRESSED_RED_RGTC1;
import static org.lwjgl.opengl.GL42C.GL_COMPRESSED_RGBA_BPTC_UNORM;
import static org.lwjgl.opengl.GL42C.GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT;
import static org.lwjgl.opengl.GL42C.GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT;
import static org.lwjgl.opengl.GL42C.GL_COMPRESSED_RG_RGTC2;
import static org.lwjgl.opengl.GL42C.GL_COMPRESSED_SIGNED_RED_RGTC1;
import static org.lwjgl.opengl.GL42C.GL_COMPRESSED_SIGNED_RG_RGTC2;

import dev.keel.api.image.ImageFormat;
import java.util.EnumSet;
import java.util.Set;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/** The compressed formats, as OpenGL knows them. */
final class BlockFormats {
  private BlockFormats() {}

  /** Those that the current context takes. macOS lacks BC6H and BC7. */
  static Set<ImageFormat> supported() {
    GLCapabilities device = GL.getCapabilities();
    Set<ImageFormat> formats = EnumSet.noneOf(ImageFormat.class);
    for (ImageFormat format : ImageFormat.values()) {
      boolean taken =
          switch (format) {
            case BC1, BC1_OPAQUE, BC2, BC3 -> device.GL_EXT_texture_compression_s3tc;
            case BC4, BC4_SIGNED, BC5, BC5_SIGNED -> true;
            case BC6H, BC6H_SIGNED, BC7 ->
                device.OpenGL42 || device.GL_ARB_texture_compression_bptc;
            default -> false;
          };
      if (taken) {
        formats.add(format);
      }
    }
    return formats;
  }

  /** Never an sRGB form: 2D drawing blends colours as they are stored. */
  static int internalFormat(ImageFormat format) {
    return switch (format) {
      case BC1 -> GL_COMPRESSED_RGBA_S3TC_DXT1_EXT;
      case BC1_OPAQUE -> GL_COMPRESSED_RGB_S3TC_DXT1_EXT;
      case BC2 -> GL_COMPRESSED_RGBA_S3TC_DXT3_EXT;
      case BC3 -> GL_COMPRESSED_RGBA_S3TC_DXT5_EXT;
      case BC4 -> GL_COMPRESSED_RED_RGTC1;
      case BC4_SIGNED -> GL_COMPRESSED_SIGNED_RED_RGTC1;
      case BC5 -> GL_COMPRESSED_RG_RGTC2;
      case BC5_SIGNED -> GL_COMPRESSED_SIGNED_RG_RGTC2;
      case BC6H -> GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT;
      case BC6H_SIGNED -> GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT;
      case BC7 -> GL_COMPRESSED_RGBA_BPTC_UNORM;
      default -> throw new IllegalArgumentException(format + " is not compressed");
    };
  }
}
