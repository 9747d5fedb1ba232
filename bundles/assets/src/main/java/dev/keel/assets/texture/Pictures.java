package dev.keel.assets.texture;

import dev.keel.api.UsageException;
import dev.keel.api.assets.Images;
import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.TextureData;
import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import dev.keel.api.render.TextureSupport;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

/** Converts images for the renderer that is current. Any thread may call it. */
public final class Pictures {
  /**
   * Browsers show a frame that asks for less than this for {@link #USUAL_DELAY}; GIFs rely on it.
   */
  private static final int LEAST_DELAY = 20;

  private static final int USUAL_DELAY = 100;

  private final Images images;

  /** Hopeful until a renderer has spoken: a wrong guess costs a second decoding, and no more. */
  private volatile TextureSupport support =
      new TextureSupport(EnumSet.allOf(ImageFormat.class), Pixels.MAX_SIZE);

  public Pictures(Images images) {
    this.images = images;
  }

  public void aimAt(TextureSupport support) {
    this.support = support;
  }

  /** The first picture. */
  public Pixels pixels(Image image) {
    return pixels(image, 0, 0);
  }

  /** Every frame of the first layer, face and slice. It takes over the image's bytes. */
  public Reel reel(String uri, Image image, TextureOptions options) {
    List<TextureData> frames = new ArrayList<>();
    for (int frame = 0; frame < image.layout().frames(); frame++) {
      frames.add(picture(uri, image, frame, options));
    }
    List<Integer> delays =
        image.delays().stream().map(delay -> delay < LEAST_DELAY ? USUAL_DELAY : delay).toList();
    return new Reel(List.copyOf(frames), delays, image.plays());
  }

  private TextureData picture(String uri, Image image, int frame, TextureOptions options) {
    ImageLayout layout = image.layout();
    Sampling sampling = options.sampling();
    boolean lacksMips = sampling.mipmaps() && layout.mips() == 1;
    if (options.keepPixels()) {
      return TextureData.lasting(uri, pixels(image, frame, 0), sampling);
    } else if (lacksMips) {
      return TextureData.of(uri, Mipmaps.of(pixels(image, frame, 0)), sampling);
    } else if (layout.format().isCompressed()
        && layout.frames() == 1
        && support.takes(layout.format(), layout.width(), layout.height())) {
      return TextureData.of(uri, image, sampling);
    }
    List<Pixels> mips = new ArrayList<>();
    for (int mip = 0; mip < (sampling.mipmaps() ? layout.mips() : 1); mip++) {
      mips.add(pixels(image, frame, mip));
    }
    return TextureData.of(uri, mips, sampling);
  }

  private Pixels pixels(Image image, int frame, int mip) {
    ImageLayout layout = image.layout();
    if (Math.max(layout.width(), layout.height()) > Pixels.MAX_SIZE) {
      throw new UsageException(
          "it is "
              + layout.width()
              + "x"
              + layout.height()
              + ", but the limit for a side of a texture is "
              + Pixels.MAX_SIZE);
    }
    return layout.equals(ImageLayout.of(ImageFormat.RGBA8, layout.width(), layout.height()))
        ? Pixels.wrap(layout.width(), layout.height(), PixelFormat.RGBA, image.bytes())
        : images.toPixels(image, frame, 0, 0, mip, 0);
  }
}
