package dev.keel.e2e.gl.lab;

import dev.keel.api.OptionalService;
import dev.keel.api.PluginContext;
import dev.keel.api.Registration;
import dev.keel.api.assets.Assets;
import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Mesh;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.RenderTarget;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import dev.keel.api.draw.Triangles;
import dev.keel.api.render.OpenGl;
import dev.keel.api.shader.Material;
import dev.keel.api.shader.Shader;
import dev.keel.api.ui.Panel;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Matrix4f;

/** What the lab can show, in cells of 16 by 16 along the top of a window of 160 by 96. */
final class Scenes {
  private static final int RED = 0xff0000ff;
  private static final int GREEN = 0x00ff00ff;
  private static final int BLUE = 0x0000ffff;
  private static final String HEAD = "#include <keel/fragment.glsl>\n";

  private static final Shader TYPES =
      new Shader(
          "types",
          HEAD
              + """
              uniform int which;
              uniform float grey = 0.2;
              uniform vec3 rgb = vec3(0.0, 1.0, 0.0);
              uniform ivec2 pair;
              uniform bool lit = true;
              uniform mat4 matrix;
              uniform vec2 points[3] = vec2[](vec2(0.0), vec2(0.0), vec2(0.4, 0.6));
              uniform sampler2D map;
              uniform float unused;
              struct Lamp { float power; };
              uniform Lamp lamp;
              void main() {
                vec3 all[8] = vec3[](vec3(grey), rgb, vec3(pair, 0) / 255.0, vec3(lit), matrix[3].xyz,
                    vec3(points[0].x, points[2]), texture(map, uv).rgb, vec3(lamp.power));
                fragment = vec4(all[which], 1.0);
              }
              """);

  private static final Shader PLAIN =
      new Shader("plain", HEAD + "void main() { fragment = keelColor(); }");

  private static final Shader SHIFT =
      new Shader(
          "shift",
          """
          #include <keel/vertex.glsl>
          uniform vec2 by;
          void main() { keelVertex(keelPosition + by); }
          """);

  private final PluginContext context;
  private final Props props;
  private final Assets assets;
  private final OptionalService<OpenGl> gl;
  private final OwnCalls own;

  Scenes(PluginContext context, Props props) {
    this.context = context;
    this.props = props;
    assets = context.require(Assets.class);
    gl = context.optional(OpenGl.class);
    own = new OwnCalls(context, props, gl);
  }

  Consumer<Canvas> named(String words) {
    String[] parts = words.split(" ", 2);
    return switch (parts[0]) {
      case "nothing" -> canvas -> {};
      case "file" -> filled(file(parts[1]));
      case "string" -> filled(Material.of(new Shader("inline", HEAD + parts[1])));
      case "kept" -> canvas -> canvas.material(props.kept).rect(0, 0, 16, 16);
      case "uniforms" -> uniforms();
      case "mistakes" -> mistakes();
      case "vertex" -> vertex();
      case "places" -> places();
      case "alike" -> alike();
      case "busy" -> busy();
      case "turns" -> turns();
      case "mixed" -> mixed();
      case "grid" -> canvas -> canvas.mesh(props.grid, null, 0, 6);
      case "painted" -> canvas -> canvas.image(props.target.texture(), 0, 0);
      case "wire" -> wire();
      case "churn" -> churn();
      default -> own.named(parts[0]);
    };
  }

  void act(String action) {
    switch (action) {
      case "keep" ->
          props.kept =
              file("kept.frag")
                  .setColor("color", 0x336699ff)
                  .set("map", assets.texture("white.png"));
      case "grid" -> {
        props.grid =
            new Mesh("grid").resize(10_000, 6).updateIndices(0, new int[] {0, 1, 2, 0, 2, 3}, 6);
        corners(RED);
        gl.get().prepare(props.grid);
      }
      case "recolor" -> corners(GREEN);
      case "remap" -> {
        ByteBuffer vertices = props.grid.mapVertices(0, 5000);
        IntStream.range(0, 4).forEach(i -> vertices.putInt(i * Mesh.VERTEX_BYTES + 16, BLUE));
      }
      case "drop" -> gl.get().release(props.grid);
      case "target" -> {
        props.target = RenderTarget.lasting("easel", 32, 16, 4, Sampling.NEAREST);
        paintOnce(canvas -> canvas.color(RED).rect(0, 0, 16, 12));
      }
      case "paint" -> paintOnce(canvas -> canvas.color(0x0000ff80).rect(16, 0, 16, 12));
      default -> own.act(action);
    }
  }

  String prepare(String body) {
    return gl.get()
        .prepare(
            body.endsWith(".frag") ? file(body) : Material.of(new Shader("ahead", HEAD + body)));
  }

  private void paintOnce(Consumer<Canvas> painting) {
    Registration[] once = new Registration[1];
    once[0] =
        context.onDraw(
            canvas -> {
              painting.accept(canvas.begin(props.target));
              canvas.end();
              once[0].revoke();
            });
  }

  private void corners(int color) {
    for (int i = 0; i < 4; i++) {
      props.grid.setVertex(i, i == 1 || i == 2 ? 16 : 0, i >= 2 ? 16 : 0, 0, 0, color);
    }
  }

  private Material file(String uri) {
    return Material.of(assets.load(uri, Shader.class));
  }

  private static Consumer<Canvas> filled(Material material) {
    return canvas -> canvas.material(material).color(0x102030ff).rect(0, 0, 16, 16);
  }

  private static Texture texture(int color) {
    return Texture.of(Pixels.generate(2, 2, (x, y) -> color), Sampling.NEAREST);
  }

  /** The first row has a material with every value set, and the second one with none. */
  private static Consumer<Canvas> uniforms() {
    Material set =
        Material.of(TYPES)
            .set("grey", 1)
            .setColor("rgb", 0x123456ff)
            .set("pair", new int[] {10, 20})
            .set("lit", false)
            .set("matrix", new Matrix4f().translation(1, 0, 1))
            .set("points", new float[] {1, 0})
            .set("map", texture(BLUE))
            .set("lamp.power", 0.4f);
    Material unset = Material.of(TYPES);
    return canvas -> {
      for (int which = 0; which < 8; which++) {
        canvas.material(set.set("which", which)).rect(16 * which, 0, 16, 16);
        canvas.material(unset.set("which", which)).rect(16 * which, 16, 16, 16);
      }
    };
  }

  private static Consumer<Canvas> mistakes() {
    return filled(
        Material.of(new Shader("mistakes", TYPES.text()))
            .set("gray", 1f)
            .set("grey", 1f, 1f)
            .set("which", 3f)
            .set("map", 2)
            .set("points", new float[3])
            .set("points[1]", 1f, 1f)
            .set("lamp", 1f)
            .set("lamp.pwer", 1f)
            .set("keelTime", 1f)
            .set("unused", 1f));
  }

  /**
   * A quad and a triangle that lie outside the frame until they are moved, the quad into a clip.
   */
  private static Consumer<Canvas> vertex() {
    Material material = Material.of(PLAIN).vertexShader(SHIFT).set("by", 100f, 0f);
    Triangles triangle = new Triangles();
    triangle.triangle(
        triangle.vertex(-100, 8, GREEN),
        triangle.vertex(-80, 8, GREEN),
        triangle.vertex(-100, 28, GREEN));
    Texture red = texture(RED);
    return canvas -> {
      canvas.material(material).scale(2).triangles(triangle);
      canvas.clip(0, 0, 16, 16).image(red, -100, 0, 16, 8);
    };
  }

  /** Red where keelPixel is at the top, and green where gl_FragCoord is low. */
  private static Consumer<Canvas> places() {
    Material material =
        Material.of(
            new Shader(
                "places",
                HEAD
                    + "void main() { fragment = vec4(keelPixel.y < 16.0, gl_FragCoord.y < 16.0, 0, 1); }"));
    RenderTarget target = RenderTarget.perFrame("inner", 16, 96);
    return canvas -> {
      canvas.begin(target).material(material).rect(0, 0, 16, 96).end();
      canvas.image(target.texture(), 16, 0).material(material).rect(0, 0, 16, 96);
    };
  }

  /** A hundred draw calls that differ in one uniform. */
  private static Consumer<Canvas> alike() {
    Material material = Material.of(TYPES).set("map", texture(BLUE));
    Texture red = texture(RED);
    return canvas -> {
      for (int i = 0; i < 100; i++) {
        canvas.material(material.set("grey", i / 100f)).image(red, i, 0);
      }
    };
  }

  /** Every kind of run, over and over. */
  private static Consumer<Canvas> busy() {
    Texture[] textures = {texture(RED), texture(GREEN), texture(BLUE)};
    Material material = Material.of(TYPES).set("map", textures[0]);
    Material shifted = Material.of(PLAIN).vertexShader(SHIFT);
    RenderTarget target = RenderTarget.perFrame("glow", 32, 32, 4, Sampling.SMOOTH.withMipmaps());
    Triangles triangle = triangle();
    Mesh mesh = new Mesh("shard").set(triangle);
    return canvas -> {
      canvas.begin(target).mesh(mesh, null).end();
      for (int i = 0; i < 12; i++) {
        Texture texture = textures[i % 3];
        mesh.setVertex(0, i, 0, 0, 0, RED);
        canvas
            .blend((i & 2) == 0 ? Blend.ALPHA : Blend.ADD)
            .clip(0, 0, 100, 50 + (i & 8))
            .image(texture, i, 0);
        canvas.mesh(mesh, texture).triangles(triangle, texture).image(target.texture(), 0, 0);
        canvas.distanceField(4).image(texture, 0, i).noDistanceField();
        canvas.material(material.set("which", i & 2)).rect(0, 0, 4, 4);
        canvas.material(shifted).rect(0, 0, 4, 4).noMaterial();
      }
    };
  }

  /** Textures 0 to 31 fill the units. Then come 0, 32, 0, 2, 1 and 3. */
  private static Consumer<Canvas> turns() {
    List<Texture> textures = IntStream.range(0, 33).mapToObj(i -> texture(i << 24 | 0xff)).toList();
    int[] order =
        IntStream.concat(IntStream.range(0, 32), IntStream.of(0, 32, 0, 2, 1, 3)).toArray();
    return canvas -> {
      for (int i = 0; i < order.length; i++) {
        canvas.image(textures.get(order[i]), 2 * i, 0);
      }
    };
  }

  /** As a user interface draws: shapes and glyphs in turn, cut by changing clips. */
  private static Consumer<Canvas> mixed() {
    Texture glyph = texture(RED);
    Triangles triangle = triangle();
    return canvas -> {
      for (int i = 0; i < 200; i++) {
        canvas.clip(i % 7, 0, 10, 40).triangles(triangle).image(glyph, i % 7, 0);
      }
    };
  }

  private static Consumer<Canvas> wire() {
    Material shifted = Material.of(PLAIN).vertexShader(SHIFT).set("by", 48f, 0f);
    return canvas -> {
      canvas.color(BLUE).rect(0, 0, 32, 32).material(shifted).rect(0, 0, 32, 32);
      canvas.noMaterial().layer(Panel.TOOL_LAYER).rect(96, 0, 32, 32);
    };
  }

  /** Makes a target of 8 MiB in each of 24 frames, and keeps them from the garbage collector. */
  private static Consumer<Canvas> churn() {
    List<RenderTarget> made = new ArrayList<>();
    return canvas -> {
      if (made.size() < 24) {
        made.add(RenderTarget.perFrame("churn", 2048, 1024));
      }
      RenderTarget target = made.get(made.size() - 1);
      canvas.begin(target).color(GREEN).rect(0, 0, 16, 16).end().image(target.texture(), 0, 0);
    };
  }

  private static Triangles triangle() {
    Triangles all = new Triangles();
    return all.triangle(all.vertex(0, 0, RED), all.vertex(30, 5, GREEN), all.vertex(5, 30, BLUE));
  }
}
