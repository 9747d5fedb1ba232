package examples.shaders;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.assets.Assets;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Mesh;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Viewport;
import dev.keel.api.shader.Material;
import dev.keel.api.shader.Shader;
import dev.keel.api.shapes.Shapes;
import dev.keel.api.text.Align;
import dev.keel.api.text.Font;
import dev.keel.api.text.Text;
import dev.keel.api.text.TextStyle;

/**
 * A game's own GLSL, with uniforms and includes. To change a shader while it runs, save a copy of
 * it under {@code assets/shaders/} in the data folder.
 */
public final class Effects implements Plugin {
  private static final Viewport VIEW = Viewport.letterbox(1280, 720).withBars(Colors.TRANSPARENT);
  private static final TextStyle TITLE = TextStyle.of(Font.BOLD, 22).withAlign(Align.CENTER);
  private static final TextStyle NOTE = TextStyle.of(17).withAlign(Align.CENTER);
  private static final float CARD = 228;

  /** A shader can also be a string, which includes only what the renderer offers. */
  private static final Shader HOLOGRAM =
      new Shader(
          "hologram",
          """
          #include <keel/fragment.glsl>

          void main() {
            float band = 0.5 + 0.5 * sin(uv.y * 113.0 - keelTime * 6.0);
            vec4 color = keelColor(uv + vec2(0.012 * sin(uv.y * 14.0 + keelTime * 3.0), 0.0));
            float light = color.a * 0.25 + dot(color.rgb, vec3(0.3));
            fragment = vec4(0.25, 0.8, 1.0, 0.35) * light * (0.45 + 0.55 * band);
          }
          """);

  @Override
  public void start(PluginContext context) {
    Assets assets = context.require(Assets.class);
    Text text = context.require(Text.class);
    Shapes shapes = context.require(Shapes.class);
    Sprite ghost = Sprite.of(Art.ghost());
    Mesh cloth = Art.cloth(168, 116);

    Material night = Material.of(assets.load("shaders/night.frag", Shader.class));
    Material dissolve = Material.of(assets.load("shaders/dissolve.frag", Shader.class));
    Material outline = Material.of(assets.load("shaders/outline.frag", Shader.class));
    Material palette =
        Material.of(assets.load("shaders/palette.frag", Shader.class))
            .set("palettes", Art.palettes());
    Material flag =
        Material.of(assets.load("shaders/flag.frag", Shader.class))
            .vertexShader(assets.load("shaders/flag.vert", Shader.class));
    Material hologram = Material.of(HOLOGRAM);

    context.onDraw(
        canvas -> {
          float pulse = (float) (0.5 - 0.5 * Math.cos(context.clock().time() * 1.5));
          // The colour shows where there are no shaders.
          canvas.material(night).color(0x12264aff).rect(0, 0, canvas.width(), canvas.height());
          canvas.noMaterial().viewport(VIEW).translate(30 + CARD / 2, 516);

          card(canvas, shapes, text, "Dissolve", "noise from an include");
          canvas.material(dissolve.set("amount", pulse * 1.1f - 0.05f)).sprite(ghost, 0, 0, 0, 8);

          card(next(canvas), shapes, text, "Outline", "a colour uniform");
          outline.setColor("line", Colors.mix(0xffd23fff, 0xff4f9aff, pulse));
          canvas.material(outline).sprite(ghost, 0, 0, 0, 8);

          card(next(canvas), shapes, text, "Palettes", "a value for each draw");
          canvas.material(palette);
          for (int row = 0; row < 4; row++) {
            palette.set("row", row);
            canvas.sprite(ghost, row % 2 == 0 ? -42 : 42, row < 2 ? -38 : 38, 0, 4);
          }

          card(next(canvas), shapes, text, "Flag", "a vertex shader");
          shapes.roundedRect(canvas.color(0xb9c4d6ff), -90, -78, 6, 160, 3);
          canvas.color(Colors.WHITE).save().translate(-84, -70);
          canvas.material(flag).mesh(cloth, ghost.texture()).restore();

          card(next(canvas), shapes, text, "Hologram", "GLSL from a string");
          canvas.material(hologram).sprite(ghost, 0, 0, 0, 8);
        });
  }

  private static Canvas next(Canvas canvas) {
    return canvas.noMaterial().translate(CARD + 20, 0);
  }

  private static void card(Canvas canvas, Shapes shapes, Text text, String title, String note) {
    shapes.roundedRect(canvas.color(0x0a1020c8), -CARD / 2, -104, CARD, 278, 14);
    shapes.border(canvas.color(0x9fd8ff30), -CARD / 2, -104, CARD, 278, 14, 2);
    text.draw(canvas.color(0x93a7c4ff), note, -CARD / 2, 134, NOTE, CARD);
    text.draw(canvas.color(Colors.WHITE), title, -CARD / 2, 102, TITLE, CARD);
  }
}
