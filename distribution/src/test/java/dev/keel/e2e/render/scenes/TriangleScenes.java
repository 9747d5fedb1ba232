package dev.keel.e2e.render.scenes;

import static dev.keel.e2e.render.scenes.Paints.BLUE;
import static dev.keel.e2e.render.scenes.Paints.GREEN;
import static dev.keel.e2e.render.scenes.Paints.RED;
import static dev.keel.e2e.render.scenes.Paints.inside;

import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Mesh;
import dev.keel.api.draw.NineSlice;
import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import dev.keel.api.draw.Triangles;
import dev.keel.api.draw.Viewport;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.SplittableRandom;

/** Triangles, meshes, distance fields, and what the canvas builds of quads and transforms. */
final class TriangleScenes {
  private TriangleScenes() {}

  static List<Scene> all() {
    return List.of(
        watertight(),
        shaded(),
        changedMesh(),
        letterbox(),
        nineSlice(),
        fields(),
        random(0),
        random(1));
  }

  /** A rectangle of two triangles, in one colour. */
  static Triangles box(float x, float y, float width, float height, int color) {
    Triangles box = new Triangles();
    return box.quad(
        box.vertex(x, y, color),
        box.vertex(x + width, y, color),
        box.vertex(x + width, y + height, color),
        box.vertex(x, y + height, color));
  }

  /** Edges run through pixel centres at every slope. Added twice, a pixel would be brighter. */
  private static Scene watertight() {
    Triangles net = new Triangles();
    SplittableRandom random = new SplittableRandom(1);
    for (int at = 0; at < 15 * 12; at++) {
      int column = at % 15;
      int row = at / 15;
      net.vertex(
          16 * column - 15.5f + random.nextInt(-3, 4),
          16 * row - 15.5f + random.nextInt(-3, 4),
          0x404040ff);
      if (column > 0 && row > 0) {
        net.triangle(at, at - 1, at - 16).triangle(at, at - 15, at - 16);
      }
    }
    Mesh mesh = new Mesh("net").set(net);
    return Scene.exact(
        "triangles that share edges",
        canvas ->
            canvas
                .blend(Blend.ADD)
                .triangles(net)
                .translate(0.37f, 0.11f)
                .rotate(0.02f)
                .mesh(mesh, null),
        (x, y) -> 0x808080ff);
  }

  private static Scene shaded() {
    Triangles fade = new Triangles();
    fade.quad(
        fade.vertex(0, 0, RED),
        fade.vertex(Scene.WIDTH, 0, 0x00ff0000),
        fade.vertex(Scene.WIDTH, Scene.HEIGHT, 0x00ff0000),
        fade.vertex(0, Scene.HEIGHT, RED));
    return Scene.exact(
            "the colour of a clear vertex never shows",
            canvas -> canvas.background(BLUE).triangles(fade),
            (x, y) ->
                Paints.rgb(255 - 255 * (x + 0.5) / Scene.WIDTH, 0, 255 * (x + 0.5) / Scene.WIDTH))
        .within(2);
  }

  private static Scene changedMesh() {
    Mesh mesh =
        new Mesh("boxes")
            .set(box(10, 10, 20, 20, RED).append(box(40, 10, 20, 20, RED), Colors.WHITE));
    return Scene.exact(
            "a mesh that changes in parts",
            canvas -> {
              canvas.mesh(mesh, null).translate(0, 50).color(0x00ffffff).mesh(mesh, null, 6, 6);
              ByteBuffer vertices = mesh.mapVertices(4, 4);
              for (int at = vertices.position(); at < vertices.limit(); at += Mesh.VERTEX_BYTES) {
                vertices.putInt(at + 16, 0xffff00ff);
              }
            },
            (x, y) ->
                inside(x, y, 10, 10, 20, 20)
                    ? BLUE
                    : inside(x, y, 40, 10, 20, 20)
                        ? 0xffff00ff
                        : inside(x, y, 40, 60, 20, 20) ? GREEN : Colors.BLACK)
        .after(canvas -> canvas.mesh(mesh.updateVertices(0, box(10, 10, 20, 20, BLUE)), null))
        .after(canvas -> canvas.mesh(mesh, null));
  }

  private static Scene letterbox() {
    return Scene.exact(
            "nested clips in a letterbox",
            canvas -> {
              canvas.background(BLUE).viewport(Viewport.letterbox(34, 34).withBars(0x202020ff));
              canvas.color(RED).rect(-9, -9, 99, 19);
              canvas.clip(5, 15, 20, 10).save().translate(20, 20).clipLocal(0, 0, 99, 99);
              canvas.color(Colors.WHITE).triangles(box(-99, -99, 999, 999, GREEN)).restore();
            },
            (x, y) ->
                x < 28 || x >= 164
                    ? 0x202020ff
                    : y < 40 ? RED : inside(x, y, 108, 80, 20, 20) ? GREEN : BLUE)
        .dense(2);
  }

  private static Scene nineSlice() {
    NineSlice slice =
        NineSlice.of(Sprite.of(Paints.swatches(8, 8, Sampling.NEAREST), 1, 1, 6, 6), 1, 2, 3, 2);
    return Scene.exact(
        "a tiled nine-slice",
        canvas ->
            canvas.nineSlice(slice.withScale(4).withTiling(), 0, 0, Scene.WIDTH, Scene.HEIGHT),
        (x, y) ->
            Paints.swatch(
                x < 4 ? 1 : x >= 180 ? 4 + (x - 180) / 4 : 2 + (x - 4) / 4 % 2,
                y < 8 ? 1 + y / 4 : y >= 128 ? 5 + (y - 128) / 4 : 3 + (y - 8) / 4 % 2));
  }

  /** A device may filter alpha to 8 bits, and a steep ramp multiplies that error. */
  private static Scene fields() {
    Pixels disc = new Pixels(32, 32, PixelFormat.ALPHA);
    for (int at = 0; at < 32 * 32; at++) {
      int row = at / 32;
      double distance = 10 - Math.hypot(at % 32 - 15.5, row - 15.5);
      disc.set(at % 32, row, Colors.withAlpha(0, (float) (0.5 + distance / 8)));
    }
    Texture field = Texture.of(disc);
    Triangles half = new Triangles();
    half.triangle(
        half.vertex(100, 70, 0, 0, RED),
        half.vertex(170, 80, 1, 0, GREEN),
        half.vertex(95, 130, 0, 1, BLUE));
    return new Scene(
        "distance fields",
        1,
        List.of(
            canvas -> {
              canvas.background(0x304050ff).distanceField(8).image(field, 2, 2, 48, 48);
              canvas.image(field, 52, 2, 5, 5).rect(52, 20, 5, 5);
              canvas
                  .color(0xffcc00c0)
                  .distanceField(8, 0.5f, 0, 2, RED)
                  .image(field, 60, 2, 60, 60);
              canvas.distanceField(8, 0.4f, 3, 0, 0).sprite(Sprite.of(field), 155, 32, 0.5f, 2);
              canvas.color(0).distanceField(8, 0.5f, 1, 1.5f, GREEN).image(field, 10, 66, 64, 64);
              canvas.color(Colors.WHITE).triangles(half, field);
            }),
        null,
        16);
  }

  private static Scene random(int seed) {
    return new Scene(
        "random triangles " + seed,
        1 + seed,
        List.of(canvas -> scatter(canvas, new SplittableRandom(seed))),
        null,
        4);
  }

  static void scatter(Canvas canvas, SplittableRandom random) {
    for (int i = 0; i < 16; i++) {
      Triangles triangle = new Triangles();
      for (int corner = 0; corner < 3; corner++) {
        triangle.vertex(
            random.nextFloat(-50, 50),
            random.nextFloat(-50, 50),
            random.nextFloat(-1, 2),
            random.nextFloat(-1, 2),
            random.nextInt());
      }
      triangle.triangle(0, 1, 2);
      Sampling sampling = new Sampling(random.nextBoolean(), random.nextBoolean(), false);
      Pixels waves =
          Pixels.generate(
              16,
              16,
              (x, y) -> Paints.rgb(128 + 120 * Math.sin(x * Math.PI / 8), 16 * y, 200) - 8 * x);
      Texture texture =
          i % 3 == 0
              ? null
              : Texture.of(waves, i % 4 == 0 ? Sampling.SMOOTH.withMipmaps() : sampling);
      canvas
          .save()
          .layer(random.nextInt(2))
          .blend(List.of(Blend.values()).get(i % 5))
          .color(random.nextInt() | 0x80);
      canvas.translate(random.nextFloat(canvas.width()), random.nextFloat(canvas.height()));
      canvas
          .rotate(random.nextFloat(7))
          .scale(random.nextFloat(0.3f, 1.5f), random.nextFloat(-1.5f, -0.3f));
      if (i % 7 == 0) {
        canvas.clipLocal(-15, -15, 30, 30);
      }
      if (i % 2 == 0) {
        canvas.triangles(triangle, texture);
      } else {
        canvas.mesh(new Mesh("random").set(triangle), texture);
      }
      canvas.restore();
    }
  }
}
