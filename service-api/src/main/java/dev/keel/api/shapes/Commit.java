package dev.keel.api.shapes;

import dev.keel.api.draw.Mesh;
import dev.keel.api.draw.Texture;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * For the provider: the triangles of a {@link ShapeBuffer} at one zoom. They are stored with the
 * buffer, so that they are freed with it. Frame thread only.
 */
public final class Commit {
  /** Consecutive triangles with one texture or none, and that texture's size at the time. */
  public static final class Part {
    public @Nullable Texture texture;
    public int textureWidth;
    public int textureHeight;
    public int endIndex;
  }

  public final Mesh mesh;

  /** The first {@link #partCount} are in use. */
  public final List<Part> parts = new ArrayList<>();

  /** The scale across, the shear and the scale down that it was made for. */
  public final Vector3d zoom = new Vector3d();

  public int partCount;

  /** The buffer's revision that it was made from. */
  public long revision = -1;

  /** Tells the version of the provider that made it from any other. */
  public long maker;

  /** The frame in which it was last drawn. */
  public long frame = -1;

  public Commit(String name) {
    mesh = new Mesh(name);
  }
}
