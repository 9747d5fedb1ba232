package dev.keel.render.gl.flat;

import static org.lwjgl.opengl.GL33C.GL_DST_COLOR;
import static org.lwjgl.opengl.GL33C.GL_ONE;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_SRC_COLOR;
import static org.lwjgl.opengl.GL33C.GL_ZERO;

import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.DistanceField;
import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Run;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import dev.keel.api.draw.TextureData;
import dev.keel.api.shader.Shading;
import dev.keel.render.gl.device.Device;
import dev.keel.render.gl.device.StateCache;
import dev.keel.render.gl.framebuffer.Destination;
import dev.keel.render.gl.program.MaterialBinder;
import dev.keel.render.gl.program.MaterialProgram;
import dev.keel.render.gl.program.MaterialPrograms;
import dev.keel.render.gl.program.Program;
import dev.keel.render.gl.program.Slot;
import dev.keel.render.gl.texture.Picture;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;
import org.jspecify.annotations.Nullable;

/** The state that a run is drawn in: its blending, its program, and that program's uniforms. */
final class Brush implements MaterialBinder.Samplers {
  /** The textures that one batch can mix; keel/fragment.glsl spells them out. */
  static final int MOST_TEXTURES = 8;

  private static final Matrix3x2fc IDENTITY = new Matrix3x2f();
  private static final List<String> SAMPLERS =
      List.of(
          "keelTextures[0]",
          "keelTextures[1]",
          "keelTextures[2]",
          "keelTextures[3]",
          "keelTextures[4]",
          "keelTextures[5]",
          "keelTextures[6]",
          "keelTextures[7]");

  private final Device device;
  private final SpritePrograms own;
  private final MaterialPrograms materials;
  private final Function<Texture, @Nullable Picture> pictures;
  private final Texture white =
      new Texture(
          TextureData.lasting(
              "(white, for unset samplers)",
              Pixels.wrap(1, 1, PixelFormat.ALPHA, new byte[] {(byte) 0xff}),
              Sampling.NEAREST));

  private @Nullable Destination into;
  private boolean wire;
  private float time;
  private @Nullable Run run;
  private @Nullable MaterialProgram material;
  private Blend function = Blend.ALPHA;
  private boolean placesOnDevice;

  Brush(Device device, MaterialPrograms materials, Function<Texture, @Nullable Picture> pictures) {
    this.device = device;
    this.materials = materials;
    this.pictures = pictures;
    own = new SpritePrograms(device);
  }

  /** Begins on a framebuffer, with no run. */
  void begin(Destination into, boolean wire, float time) {
    this.into = into;
    this.wire = wire;
    this.time = time;
    putDown();
  }

  /** Forgets the run. */
  void putDown() {
    run = null;
    material = null;
  }

  /** Whether a run can share a batch with the present one. */
  @SuppressWarnings("ReferenceEquality") // A frame has one record of a material until it changes.
  boolean continues(Run next) {
    if (run == null || placesOnDevice || next.kind() == Run.Kind.MESH) {
      return false;
    }
    DistanceField field = run.distanceField();
    DistanceField nextField = next.distanceField();
    return functionOf(next) == function
        && next.shading() == run.shading()
        && ((field == null || nextField == null) ? field == nextField : field.matches(nextField));
  }

  /** Takes a run's state, and returns whether it can be drawn now. */
  boolean take(Run next) {
    putDown();
    Shading shading = next.shading();
    if (shading != null) {
      if (!isReady(shading)) {
        return false;
      }
      MaterialProgram found = materials.of(shading);
      boolean usable = found != null && found.program() != null;
      material = usable && (!wire || shading.vertex() != null) ? found : null;
      if (material != null && material.hasSamplers()) {
        // An upload takes a unit, so there must be none once the draw's textures have theirs.
        unitOf(null);
      }
    }
    run = next;
    function = functionOf(next);
    placesOnDevice =
        next.kind() == Run.Kind.MESH || (material != null && material.stages().vertex() != null);
    return true;
  }

  /** Whether vertices go to the device in the canvas's coordinates, neither rounded nor clipped. */
  boolean placesOnDevice() {
    return placesOnDevice;
  }

  /** Whether the program can take more than one texture. */
  boolean canMix() {
    return material == null;
  }

  /** The {@link Style} that a run's blending gives each of its vertices. */
  int styleOf(Run next) {
    return next.blend() == Blend.ADD && function == Blend.ALPHA ? Style.ADDITIVE : 0;
  }

  /**
   * Sets all state for a draw.
   *
   * @param style what the vertices lack of theirs
   */
  void apply(int features, @Nullable Picture[] textures, int count, int style) {
    Run now = Objects.requireNonNull(run);
    Destination destination = Objects.requireNonNull(into);
    StateCache state = device.state();
    blend(state, destination.isOpaque());
    state.outline(wire);
    if (placesOnDevice) {
      destination.clipTo(state, now);
    } else {
      state.noScissor();
    }
    Program program = use(now, features);
    float down = destination.isFlipped() ? 1 : -1;
    program
        .slot("keelToClipSpace")
        .set(2f / destination.width(), down * 2 / destination.height(), -1, -down);
    // Spare samplers repeat the first: a software driver compiles anew for each combination.
    for (int i = 0; i < (count > 1 ? MOST_TEXTURES : count) && !wire; i++) {
      int unit = device.units().unitOf(Objects.requireNonNull(textures[i < count ? i : 0]).name());
      program.slot(SAMPLERS.get(i)).set(unit);
    }
    if (material != null || placesOnDevice) {
      place(program, now, style);
    }
    if (material != null || now.distanceField() != null) {
      describe(program, now.distanceField());
    }
    if (material != null || (features & Features.DERIVES) != 0) {
      Picture first = count == 0 ? null : textures[0];
      program
          .slot("keelTextureSize")
          .set(first == null ? 1 : first.width(), first == null ? 1 : first.height(), 0, 0);
      program.slot("keelFrameSize").set(destination.width(), destination.height(), 0, 0);
      program.slot("keelTime").set(time, 0, 0, 0);
    }
  }

  @Override
  public int unitOf(@Nullable Texture texture) {
    Picture picture = pictures.apply(texture == null ? white : texture);
    return device.units().unitOf(picture == null ? 0 : picture.name());
  }

  private Program use(Run now, int features) {
    if (material != null) {
      return materials.use(material, Objects.requireNonNull(now.shading()), this, wire);
    }
    int shading = features | (now.distanceField() == null ? 0 : Features.FIELDS);
    Program program =
        own.with((wire ? Features.WIRE : shading) | (placesOnDevice ? Features.PLACES : 0));
    device.state().useProgram(program.name());
    return program;
  }

  private void place(Program program, Run now, int style) {
    int tint = now.kind() == Run.Kind.MESH ? now.tint() : Colors.WHITE;
    program.slot("keelTransform").set(placesOnDevice ? now.transform() : IDENTITY);
    program.slot("keelRounds").set(placesOnDevice ? 1 : 0);
    program.slot("keelMeshStyle").set(style);
    setColor(program.slot("keelMeshTint"), tint, 1);
  }

  private static void describe(Program program, @Nullable DistanceField field) {
    if (field == null) {
      program.slot("keelField").set(0, 0, 0, 0);
    } else {
      int outline = field.outlineColor();
      program.slot("keelField").set(field.range(), field.edge(), field.softness(), field.outline());
      setColor(program.slot("keelOutline"), outline, Colors.alpha(outline) / 255f);
    }
  }

  private static void setColor(Slot slot, int color, float weight) {
    slot.set(
        Colors.red(color) * weight / 255,
        Colors.green(color) * weight / 255,
        Colors.blue(color) * weight / 255,
        Colors.alpha(color) / 255f);
  }

  private boolean isReady(Shading shading) {
    for (int i = 0; i < shading.uniformCount(); i++) {
      Texture texture = shading.uniform(i).texture();
      if (texture != null && pictures.apply(texture) == null) {
        return false;
      }
    }
    return !shading.isLoading();
  }

  /** Where the tint's alpha is all that alpha decides, a vertex can ask for addition. */
  private Blend functionOf(Run next) {
    boolean byVertex =
        next.blend() == Blend.ADD
            && next.shading() == null
            && next.distanceField() == null
            && Objects.requireNonNull(into).isOpaque();
    return wire || byVertex ? Blend.ALPHA : next.blend();
  }

  private void blend(StateCache state, boolean opaque) {
    int source = function == Blend.MULTIPLY ? GL_DST_COLOR : GL_ONE;
    int below =
        switch (function) {
          case ALPHA, MULTIPLY -> GL_ONE_MINUS_SRC_ALPHA;
          case ADD -> GL_ONE;
          case SCREEN -> GL_ONE_MINUS_SRC_COLOR;
          case REPLACE -> GL_ZERO;
        };
    state.blend(source, below, opaque ? GL_ZERO : source, opaque ? GL_ONE : below);
  }
}
