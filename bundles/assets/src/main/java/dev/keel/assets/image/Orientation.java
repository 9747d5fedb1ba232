package dev.keel.assets.image;

import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;

/**
 * Where the pixels of a file's lines belong in the upright picture.
 *
 * @param columns whether a line of the file is a column of the picture
 * @param fromRight whether the file begins at the picture's right
 * @param fromBottom whether the file begins at the picture's bottom
 */
record Orientation(boolean columns, boolean fromRight, boolean fromBottom) {
  static final Orientation UPRIGHT = new Orientation(false, false, false);

  ImageLayout layout(ImageFormat format, int lineLength, int lines) {
    return ImageLayout.of(format, columns ? lines : lineLength, columns ? lineLength : lines);
  }

  /** The index in the picture of a line's first pixel. */
  int first(ImageLayout layout, int line) {
    int x = columns ? line : 0;
    int y = columns ? 0 : line;
    return (fromBottom ? layout.height() - 1 - y : y) * layout.width()
        + (fromRight ? layout.width() - 1 - x : x);
  }

  /** What to add to an index to reach the line's next pixel. */
  int step(ImageLayout layout) {
    int down = fromBottom ? -layout.width() : layout.width();
    int across = fromRight ? -1 : 1;
    return columns ? down : across;
  }
}
