package dev.keel.api.text;

import dev.keel.api.state.Handle;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * The checked bytes of a font file. It is immutable, so any thread may use it, and needs no
 * disposal. A swap carries it by reference; a save holds only the asset that it is the value of.
 */
public final class FontFile implements FontSource, Handle {
  /** The size of the largest font file. */
  public static final int MAX_BYTES = 256 << 20;

  /**
   * What a face says of itself.
   *
   * @param unitsPerEm the grid of its outlines; for a bitmap font, its size in pixels
   * @param color whether it has colour glyphs
   * @param axes those of a variable font
   */
  public record Face(
      String family, String style, int glyphs, int unitsPerEm, boolean color, List<Axis> axes) {
    /** Copies the list. */
    public Face {
      axes = List.copyOf(axes);
    }
  }

  /** One way in which a variable font varies, such as {@code wght} for its weight. */
  public record Axis(String tag, float min, float normal, float max) {}

  private final String name;
  private final ByteBuffer bytes;
  private final List<Face> faces;

  /** For the provider of {@link Text}: copies the bytes of a file that it has checked. */
  public FontFile(String name, byte[] bytes, List<Face> faces) {
    this.name = name;
    this.bytes = ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
    this.faces = List.copyOf(faces);
  }

  /** What messages call it. */
  public String name() {
    return name;
  }

  /** A view of the bytes, which lie outside the heap. */
  public ByteBuffer bytes() {
    return bytes.asReadOnlyBuffer();
  }

  /** One face, or for a collection several. */
  public List<Face> faces() {
    return faces;
  }

  @Override
  public String toString() {
    return name;
  }
}
