package dev.keel.shapes;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Texture;
import dev.keel.api.draw.Triangles;
import dev.keel.api.shapes.Commit;
import dev.keel.api.shapes.Shape;
import dev.keel.api.shapes.ShapeBuffer;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/**
 * Makes and finds the meshes of buffers. Zooms are rounded to eight steps in a doubling, and a mesh
 * depends on its step alone, so what is drawn does not depend on what was drawn before.
 */
final class Committer implements Sink {
  /** Enough for a buffer that shows in a view, on a map and in an icon at once. */
  private static final int MOST_COMMITS = 4;

  private static final int STEPS = 8;

  private final long maker = ThreadLocalRandom.current().nextLong();
  private final Tessellator tessellator;
  private final Zoom zoom = new Zoom();
  private final Matrix3x2d rounded = new Matrix3x2d();
  private final Triangles all = new Triangles();
  private final Shape shape = new Shape();
  private @Nullable Commit making;

  Committer(Tessellator tessellator) {
    this.tessellator = tessellator;
  }

  /**
   * The buffer's mesh for a view. It is null if nothing can be seen, or if this frame has drawn
   * every mesh that the buffer may have: a renderer reads a mesh only at the end of the frame.
   */
  @Nullable Commit commit(ShapeBuffer buffer, Matrix3x2d view, long frame) {
    if (!zoom.set(view)) {
      return null;
    }
    double across = round(zoom.across);
    double down = zoom.isEven() ? across : round(zoom.down);
    double shear = Math.round(zoom.shear / down * STEPS) * down / STEPS;
    List<Commit> commits = buffer.commits();
    Commit spare = null;
    for (int i = 0; i < commits.size(); i++) {
      Commit commit = commits.get(i);
      if (isCurrent(commit, buffer) && commit.zoom.equals(across, shear, down)) {
        return commit;
      }
      if (commit.frame != frame && (spare == null || commit.frame < spare.frame)) {
        spare = commit;
      }
    }
    // One that the last frame drew may be wanted again later in this one.
    boolean wanted = spare == null || (spare.frame == frame - 1 && isCurrent(spare, buffer));
    if (wanted && commits.size() < MOST_COMMITS) {
      spare = new Commit(buffer.name());
      commits.add(spare);
    }
    if (spare != null) {
      spare.zoom.set(across, shear, down);
      make(spare, buffer);
    }
    return spare;
  }

  /** Makes a buffer's triangles for any view, with no mesh. */
  void draw(ShapeBuffer buffer, Matrix3x2d view, Sink sink) {
    try {
      for (int number = 0; number < buffer.size(); number++) {
        tessellator.draw(buffer.get(number, shape), view, sink);
      }
    } finally {
      shape.texture(null);
    }
  }

  @Override
  public boolean wants(double x, double y, double width, double height) {
    return true;
  }

  @Override
  public void take(Triangles triangles, @Nullable Texture texture) {
    Commit commit = making;
    if (commit == null || triangles.indexCount() == 0) {
      return;
    }
    all.append(triangles, Colors.WHITE);
    if (commit.partCount == 0 || commit.parts.get(commit.partCount - 1).texture != texture) {
      if (commit.partCount++ == commit.parts.size()) {
        commit.parts.add(new Commit.Part());
      }
    }
    Commit.Part part = commit.parts.get(commit.partCount - 1);
    part.texture = texture;
    part.textureWidth = texture == null ? 0 : texture.width();
    part.textureHeight = texture == null ? 0 : texture.height();
    part.endIndex = all.indexCount();
  }

  private void make(Commit commit, ShapeBuffer buffer) {
    commit.revision = -1;
    while (commit.partCount > 0) {
      commit.parts.get(--commit.partCount).texture = null;
    }
    all.clear();
    making = commit;
    try {
      draw(buffer, rounded.set(commit.zoom.x, 0, commit.zoom.y, commit.zoom.z, 0, 0), this);
    } finally {
      making = null;
    }
    commit.mesh.set(all);
    commit.revision = buffer.revision();
    commit.maker = maker;
  }

  /** A rectangle of a texture is given in texels, and a texture's size changes when it loads. */
  private boolean isCurrent(Commit commit, ShapeBuffer buffer) {
    for (int i = 0; i < commit.partCount; i++) {
      Commit.Part part = commit.parts.get(i);
      Texture texture = part.texture;
      if (texture != null
          && (texture.width() != part.textureWidth || texture.height() != part.textureHeight)) {
        return false;
      }
    }
    return commit.maker == maker && commit.revision == buffer.revision();
  }

  private static double round(double scale) {
    double step = Math.scalb(1.0 / STEPS, Math.getExponent(scale));
    return Math.rint(scale / step) * step;
  }
}
