package dev.keel.shapes;

import dev.keel.api.draw.Texture;
import dev.keel.api.draw.Triangles;
import org.jspecify.annotations.Nullable;

/** Where the triangles of shapes go: to a canvas, or into a buffer's mesh. */
interface Sink {
  /** Whether what lies within a rectangle is worth its triangles. */
  boolean wants(double x, double y, double width, double height);

  /** Copies some triangles. */
  void take(Triangles triangles, @Nullable Texture texture);
}
