package dev.keel.render.gl.flat;

import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Mesh;
import dev.keel.api.draw.Run;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import dev.keel.render.gl.device.Device;
import dev.keel.render.gl.device.Resource;
import dev.keel.render.gl.framebuffer.Destination;
import dev.keel.render.gl.program.MaterialPrograms;
import dev.keel.render.gl.texture.Picture;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Draws runs in few calls. Camera, clip, layer and additive blending are all in the vertices, and
 * quads and triangles share them. So only another blend function, material or distance field, a
 * mesh, a full buffer or one texture too many ends a batch.
 */
public final class SpriteBatcher {
  private final DrawList list;
  private final List<@Nullable Picture> slots;
  private final MeshCache meshes;
  private final Brush brush;
  private final Batch batch;
  private final Tessellator quads;
  private final TriangleSetup triangles;
  private final @Nullable Picture[] meshTexture = new Picture[1];

  /**
   * Throws, with the file and the driver's message on one line, if a shader is broken.
   *
   * @param slots holds the list's textures while it draws: null for one that has no picture
   * @param pictures finds any other texture's
   */
  public SpriteBatcher(
      Device device,
      DrawList list,
      List<@Nullable Picture> slots,
      Function<Texture, @Nullable Picture> pictures,
      MaterialPrograms materials,
      MeshCache meshes) {
    this.list = list;
    this.slots = slots;
    this.meshes = meshes;
    brush = new Brush(device, materials, pictures);
    batch = new Batch(device, brush);
    quads = new Tessellator(batch.vertices);
    triangles = new TriangleSetup(batch.vertices);
  }

  /**
   * Begins to draw into a framebuffer that is bound.
   *
   * @param wire whether to draw edges in place of what the runs show
   * @param time for materials
   */
  public void begin(Destination into, boolean wire, float time) {
    brush.begin(into, wire, time);
    batch.begin();
  }

  /** Draws a run, at the latest on the next {@link #flush}. */
  public void draw(Run run) {
    if (run.clipLeft() == run.clipRight() || run.clipTop() == run.clipBottom()) {
      return;
    }
    if (!brush.continues(run)) {
      batch.flush();
      if (!brush.take(run)) {
        return;
      }
    }
    int style = brush.styleOf(run);
    if (run.kind() == Run.Kind.QUADS) {
      drawQuads(run, style);
      return;
    }
    boolean plain = run.textureSlot() == DrawList.UNTEXTURED;
    Picture picture = plain ? null : slots.get(run.textureSlot());
    if (run.indexCount() > 0 && (plain || picture != null)) {
      boolean derives =
          picture != null && (picture.sampling().mipmaps() || run.distanceField() != null);
      if (run.kind() == Run.Kind.MESH) {
        drawMesh(run, picture, derives, style);
      } else {
        drawTriangles(run, picture, derives, style);
      }
    }
  }

  /** Draws all that it still holds, and lets go of the runs. */
  public void flush() {
    batch.flush();
    brush.putDown();
  }

  /** Gives up what is not a {@link Resource}. */
  public void release() {
    batch.release();
  }

  private void drawQuads(Run run, int style) {
    int end = run.end();
    if (brush.placesOnDevice()) {
      for (int quad = run.first(); quad < end; quad++) {
        passQuadOn(quad, style);
      }
      return;
    }
    boolean field = run.distanceField() != null;
    quads.begin(run);
    for (int quad = run.first(); quad < end; quad++) {
      drawQuad(quad, style, field);
    }
  }

  private void drawQuad(int quad, int style, boolean field) {
    if (!quads.place(list, quad)) {
      return;
    }
    if (!batch.vertices.hasRoomFor(Tessellator.MOST_PIECES)) {
      batch.flush();
    }
    int slot = list.textureSlot(quad);
    if (slot == DrawList.UNTEXTURED) {
      quads.emit(list.color(quad), style | Style.PLAIN, true);
      return;
    }
    Picture picture = slots.get(slot);
    if (picture == null) {
      return;
    }
    Sampling sampling = picture.sampling();
    int amount = 0;
    boolean filtered = sampling.smooth();
    if (field || sampling.mipmaps()) {
      double texels = quads.texelsPerPixel(picture.width(), picture.height());
      amount = field ? Style.amount(texels) : Style.level(texels);
      filtered |= !field && amount != 0;
    }
    int texture = batch.take(picture, false);
    quads.emit(list.color(quad), style | texture | amount, filtered);
  }

  /** A game's vertex shader may move a quad anywhere, so it gets the corners as they were given. */
  private void passQuadOn(int quad, int style) {
    int slot = list.textureSlot(quad);
    Picture picture = slot == DrawList.UNTEXTURED ? null : slots.get(slot);
    if (slot == DrawList.UNTEXTURED || picture != null) {
      if (!batch.vertices.hasRoomFor(1)) {
        batch.flush();
      }
      int texture = picture == null ? 0 : batch.take(picture, true) | Style.derived(picture);
      quads.emitUnplaced(list, quad, style | texture);
    }
  }

  private void drawTriangles(Run run, @Nullable Picture picture, boolean derives, int style) {
    triangles.begin(run, brush.placesOnDevice());
    int end = run.firstIndex() + run.indexCount();
    for (int next = run.firstIndex(); next < end; ) {
      int texture = picture == null ? Style.PLAIN : batch.take(picture, derives);
      batch.need(Features.SHADES);
      int derived = derives && picture != null ? Style.derived(picture) : 0;
      next = triangles.emit(list.triangles(), next, end, style | texture | derived);
      if (next < end) {
        batch.flush();
      }
    }
  }

  private void drawMesh(Run run, @Nullable Picture picture, boolean derives, int style) {
    int features = Features.SHADES | (derives ? Features.DERIVES : 0);
    int whole = style;
    if (picture != null) {
      features |= picture.texels() == 0 ? 0 : Features.CONVERTS;
      whole |= Style.texture(0, picture) | (derives ? Style.derived(picture) : 0);
    }
    meshTexture[0] = picture;
    brush.apply(features, meshTexture, picture == null ? 0 : 1, whole);
    meshes.draw((Mesh) run.geometry(), run.firstIndex(), run.indexCount());
  }
}
