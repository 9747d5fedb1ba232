package dev.keel.shapes;

import dev.keel.api.UsageException;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Texture;
import dev.keel.api.draw.Triangles;
import dev.keel.api.shapes.Cap;
import dev.keel.api.shapes.Commit;
import dev.keel.api.shapes.Join;
import dev.keel.api.shapes.Shape;
import dev.keel.api.shapes.ShapeBuffer;
import dev.keel.api.shapes.Shapes;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2fc;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

/** The service as games see it. Each short call describes a shape, and draws that. */
final class ShapeService implements Shapes, Sink {
  private final LongSupplier frame;
  private final Tessellator tessellator = new Tessellator();
  private final Committer committer = new Committer(tessellator);
  private final Ruler ruler = new Ruler();
  private final Matrix3x2d view = new Matrix3x2d();
  private final Shape plain = new Shape();
  private final Shape hollow = new Shape().noFill();
  private final Shape rounded = new Shape().join(Join.ROUND).cap(Cap.ROUND);
  private @Nullable Canvas canvas;

  ShapeService(LongSupplier frame) {
    this.frame = frame;
  }

  @Override
  public void roundedRect(
      Canvas canvas, float x, float y, float width, float height, float radius) {
    draw(canvas, plain.roundedRect(width, height, radius).at(x, y));
  }

  @Override
  public void border(
      Canvas canvas, float x, float y, float width, float height, float radius, float thickness) {
    draw(
        canvas,
        hollow.roundedRect(width, height, radius).outline(Colors.WHITE, thickness).at(x, y));
  }

  @Override
  public void shadow(
      Canvas canvas, float x, float y, float width, float height, float radius, float blur) {
    plain.roundedRect(width, height, radius).at(x, y);
    if (!tessellator.drawShadow(plain, blur, viewOf(canvas), this)) {
      draw(canvas, plain);
    }
  }

  @Override
  public void triangle(Canvas canvas, float x1, float y1, float x2, float y2, float x3, float y3) {
    draw(canvas, plain.triangle(x1, y1, x2, y2, x3, y3).at(0, 0));
  }

  @Override
  public void polygon(Canvas canvas, float[] xy, int points) {
    draw(canvas, plain.polygon(given(xy, "points"), points).at(0, 0));
  }

  @Override
  public void line(Canvas canvas, float x1, float y1, float x2, float y2, float thickness) {
    draw(canvas, plain.line(x1, y1, x2, y2, thickness).at(0, 0));
  }

  @Override
  public void polyline(Canvas canvas, float[] xy, int points, float thickness) {
    draw(canvas, rounded.polyline(given(xy, "points"), points, thickness));
  }

  @Override
  public void draw(Canvas canvas, Shape shape) {
    tessellator.draw(given(shape, "shape"), viewOf(canvas), this);
  }

  @Override
  public void draw(Canvas canvas, ShapeBuffer buffer) {
    Commit commit = committer.commit(given(buffer, "buffer"), viewOf(canvas), frame.getAsLong());
    if (commit == null) {
      committer.draw(buffer, view, this);
      return;
    }
    commit.frame = frame.getAsLong();
    for (int i = 0, first = 0; i < commit.partCount; i++) {
      Commit.Part part = commit.parts.get(i);
      canvas.mesh(commit.mesh, part.texture, first, part.endIndex - first);
      first = part.endIndex;
    }
  }

  @Override
  public void commit(ShapeBuffer buffer, float pixelScale) {
    committer.commit(given(buffer, "buffer"), view.scaling(pixelScale), frame.getAsLong());
  }

  @Override
  public Vector4f bounds(Shape shape, Vector4f dest) {
    return ruler.bounds(given(shape, "shape"), true, given(dest, "dest"));
  }

  @Override
  public Vector4f localBounds(Shape shape, Vector4f dest) {
    return ruler.bounds(given(shape, "shape"), false, given(dest, "dest"));
  }

  @Override
  public boolean contains(Shape shape, float x, float y) {
    return ruler.contains(given(shape, "shape"), x, y);
  }

  @Override
  public boolean wants(double x, double y, double width, double height) {
    return Objects.requireNonNull(canvas)
        .isVisible((float) x, (float) y, (float) width, (float) height);
  }

  @Override
  public void take(Triangles triangles, @Nullable Texture texture) {
    Objects.requireNonNull(canvas).triangles(triangles, texture);
  }

  /** Makes a canvas the one that takes the triangles. */
  private Matrix3x2d viewOf(Canvas canvas) {
    this.canvas = given(canvas, "canvas");
    Matrix3x2fc toPixels = canvas.toPixels();
    return view.set(toPixels.m00(), toPixels.m01(), toPixels.m10(), toPixels.m11(), 0, 0);
  }

  /** Any other exception would count against this bundle, and not against the caller. */
  private static <T> T given(@Nullable T argument, String name) {
    if (argument == null) {
      throw new UsageException("Shapes was given null for its " + name);
    }
    return argument;
  }
}
