package dev.keel.api.draw;

/**
 * How a texture is read.
 *
 * @param smooth blend between texels, instead of taking the nearest
 * @param repeat tile beyond the edges, instead of stretching them
 * @param mipmaps use smaller copies where the texture is drawn small, against shimmer
 */
public record Sampling(boolean smooth, boolean repeat, boolean mipmaps) {
  /** Smooth, with no repeat and no mipmaps: the default. */
  public static final Sampling SMOOTH = new Sampling(true, false, false);

  /** Sharp texels, for pixel art. */
  public static final Sampling NEAREST = new Sampling(false, false, false);

  /** The same, tiling. */
  public Sampling withRepeat() {
    return new Sampling(smooth, true, mipmaps);
  }

  /** The same, with mipmaps. */
  public Sampling withMipmaps() {
    return new Sampling(smooth, repeat, true);
  }
}
