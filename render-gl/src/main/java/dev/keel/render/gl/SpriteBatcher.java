package dev.keel.render.gl;

import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_DST_COLOR;
import static org.lwjgl.opengl.GL33C.GL_FUNC_ADD;
import static org.lwjgl.opengl.GL33C.GL_ONE;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_SRC_COLOR;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_ZERO;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindSampler;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBlendEquation;
import static org.lwjgl.opengl.GL33C.glBlendFunc;
import static org.lwjgl.opengl.GL33C.glBlendFuncSeparate;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glUseProgram;

import dev.keel.api.draw.Blend;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Run;
import dev.keel.api.draw.Sampling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws a list in few calls. Camera, clip, layer and additive blending are all in the vertices, so
 * only another blend function, a full buffer or one texture too many ends a batch.
 */
final class SpriteBatcher {
  /** The textures that one batch can mix; sprite.frag spells them out. */
  private static final int UNITS = 8;

  /**
   * Choosing among textures costs something for each pixel, and a software driver compiles the
   * shader anew for each combination. It pays only once a frame has changed texture this often.
   */
  private static final int CHANGES_BEFORE_MIXING = 64;

  // First, so that a broken shader throws before there is anything else to free.
  private final @Nullable SpriteProgram[] programs = {
    new SpriteProgram(1, false), null, null, null
  };
  private final VertexStream stream = new VertexStream();
  private final Vertices vertices = new Vertices(VertexStream.QUADS);
  private final Tessellator tessellator = new Tessellator(vertices);
  private final int[] batchTextures = new int[UNITS];

  private @Nullable SpriteProgram current;

  /** Whether the batch has a compressed texture, whose texels cost more to shade. */
  private boolean converts;

  private int batchTextureCount;
  private int unitsTouched;
  private int textureChanges;
  private Blend blendFunction = Blend.ALPHA;
  private int width;
  private int height;
  private RowOrder rows = RowOrder.BOTTOM_FIRST;

  /**
   * Draws into the bound framebuffer, and leaves no object bound and blending off.
   *
   * @param textures the list's textures, by slot
   */
  void draw(DrawList list, List<@Nullable DeviceTexture> textures, RowOrder rows) {
    this.width = list.pixelWidth();
    this.height = list.pixelHeight();
    this.rows = rows;
    stream.bind();
    glEnable(GL_BLEND);
    glBlendEquation(GL_FUNC_ADD);
    setBlendFunction(Blend.ALPHA);
    try {
      for (int index = 0; index < list.runCount(); index++) {
        drawRun(list, list.run(index), textures);
      }
      flush();
    } finally {
      release();
    }
  }

  void delete() {
    for (SpriteProgram program : programs) {
      if (program != null) {
        program.delete();
      }
    }
    stream.delete();
  }

  private void drawRun(DrawList list, Run run, List<@Nullable DeviceTexture> textures) {
    boolean additive = run.blend() == Blend.ADD;
    Blend function = additive ? Blend.ALPHA : run.blend();
    if (function != blendFunction) {
      flush();
      setBlendFunction(function);
    }
    tessellator.begin(run);
    int style = additive ? Style.ADDITIVE : 0;
    for (int quad = run.first(); quad < run.end(); quad++) {
      drawQuad(list, quad, textures, style);
    }
  }

  private void drawQuad(
      DrawList list, int quad, List<@Nullable DeviceTexture> textures, int style) {
    if (!tessellator.place(list, quad)) {
      return;
    }
    if (!vertices.hasRoomFor(Tessellator.MOST_PIECES)) {
      flush();
    }
    int slot = list.textureSlot(quad);
    if (slot == DrawList.UNTEXTURED) {
      tessellator.emit(list.color(quad), style | Style.PLAIN, true);
      return;
    }
    DeviceTexture texture = textures.get(slot);
    if (texture == null) {
      return;
    }
    Sampling sampling = texture.sampling();
    int level =
        sampling.mipmaps()
            ? Style.level(tessellator.texelsPerPixel(texture.width(), texture.height()))
            : 0;
    int unit = Style.unit(unitOf(texture.name())) | texture.style();
    converts |= texture.style() != 0;
    tessellator.emit(list.color(quad), style | unit | level, sampling.smooth() || level != 0);
  }

  private int unitOf(int texture) {
    for (int unit = 0; unit < batchTextureCount; unit++) {
      if (batchTextures[unit] == texture) {
        return unit;
      }
    }
    if (batchTextureCount == (textureChanges < CHANGES_BEFORE_MIXING ? 1 : UNITS)) {
      textureChanges++;
      flush();
    }
    batchTextures[batchTextureCount] = texture;
    return batchTextureCount++;
  }

  private void flush() {
    if (vertices.quadCount() == 0) {
      return;
    }
    SpriteProgram program = program();
    if (program != current) {
      program.use(width, height, rows);
      current = program;
    }
    for (int unit = 0; unit < batchTextureCount; unit++) {
      glActiveTexture(GL_TEXTURE0 + unit);
      glBindTexture(GL_TEXTURE_2D, batchTextures[unit]);
      if (unit == unitsTouched) {
        glBindSampler(unitsTouched++, 0);
      }
    }
    stream.draw(vertices);
    converts = false;
    batchTextureCount = 0;
  }

  private SpriteProgram program() {
    boolean mixes = batchTextureCount > 1;
    int variant = (mixes ? 1 : 0) + (converts ? 2 : 0);
    SpriteProgram program = programs[variant];
    if (program == null) {
      program = new SpriteProgram(mixes ? UNITS : 1, converts);
      programs[variant] = program;
    }
    return program;
  }

  /** The frame's alpha stays 1, or a compositor would show the desktop through the window. */
  private void setBlendFunction(Blend blend) {
    blendFunction = blend;
    switch (blend) {
      case ALPHA, ADD -> glBlendFuncSeparate(GL_ONE, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
      case MULTIPLY -> glBlendFuncSeparate(GL_DST_COLOR, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
      case SCREEN -> glBlendFuncSeparate(GL_ONE, GL_ONE_MINUS_SRC_COLOR, GL_ZERO, GL_ONE);
      case REPLACE -> glBlendFuncSeparate(GL_ONE, GL_ZERO, GL_ZERO, GL_ONE);
    }
  }

  private void release() {
    while (unitsTouched > 0) {
      glActiveTexture(GL_TEXTURE0 + --unitsTouched);
      glBindTexture(GL_TEXTURE_2D, 0);
    }
    glUseProgram(0);
    glBlendFunc(GL_ONE, GL_ZERO);
    glDisable(GL_BLEND);
    stream.unbind();
    current = null;
    textureChanges = 0;
    converts = false;
    batchTextureCount = 0;
    vertices.clear();
  }
}
