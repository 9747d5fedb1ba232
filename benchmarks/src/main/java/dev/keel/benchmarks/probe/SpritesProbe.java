package dev.keel.benchmarks.probe;

import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Mesh;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import dev.keel.api.draw.Triangles;
import dev.keel.api.host.Engine;
import dev.keel.api.shader.Material;
import dev.keel.api.shader.Shader;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Draws many small things in several ways, and prints the render phase's processor time. */
public final class SpritesProbe implements Plugin {
  private static final int SPRITES = 50_000;
  private static final int FRAMES = 300;

  private record Load(String name, Consumer<Canvas> drawing) {}

  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private final List<Long> times = new ArrayList<>();
  private final Sprite[] sprites = new Sprite[8];
  private int frame;
  private long began;

  @Override
  public void start(PluginContext context) {
    Engine engine = context.require(Engine.class);
    Arrays.setAll(sprites, i -> Sprite.of(Texture.of(Pixels.generate(8, 8, (x, y) -> ~(i << 8)))));
    List<Load> loads = loads();
    // The first round warms the code up.
    context.onDraw(canvas -> loads.get(frame / FRAMES % loads.size()).drawing().accept(canvas));
    context.on(Phase.RENDER, 1, delta -> began = threads.getCurrentThreadCpuTime());
    context.on(
        Phase.RENDER,
        -1,
        delta -> {
          times.add(threads.getCurrentThreadCpuTime() - began);
          int load = frame++ / FRAMES - loads.size();
          if (frame % FRAMES == 0) {
            if (load >= 0) {
              System.out.printf(
                  Locale.ROOT,
                  "  %-52s median %.2f ms%n",
                  loads.get(load).name(),
                  Percentiles.millis(times, 50));
            }
            times.clear();
            if (load == loads.size() - 1) {
              engine.quit();
            }
          }
        });
  }

  private List<Load> loads() {
    Material material =
        Material.of(
            new Shader(
                "probe",
                "#include <keel/fragment.glsl>\nuniform float a; void main() { fragment = keelColor() * a; }"));
    Triangles grid = new Triangles();
    for (int i = 0; i < SPRITES; i++) {
      grid.quad(
          grid.vertex(x(i), y(i), Colors.WHITE),
          grid.vertex(x(i) + 8, y(i), Colors.WHITE),
          grid.vertex(x(i) + 8, y(i) + 8, Colors.BLACK),
          grid.vertex(x(i), y(i) + 8, Colors.BLACK));
    }
    Mesh mesh = new Mesh("probe").set(grid);
    return List.of(
        new Load("50,000 sprites", canvas -> draw(canvas, 0, 0)),
        new Load("50,000 sprites of 8 textures in turn", canvas -> draw(canvas, 7, 0)),
        new Load("50,000 turned sprites", canvas -> draw(canvas, 0, 0.5f)),
        new Load("50,000 sprites with a material", canvas -> draw(canvas.material(material), 0, 0)),
        new Load(
            "1,000 sprites, each with its own value of a uniform",
            canvas -> {
              for (int i = 0; i < 1000; i++) {
                canvas.material(material.set("a", i / 1000f)).sprite(sprites[0], x(i), y(i));
              }
            }),
        new Load("100,000 triangles", canvas -> canvas.triangles(grid)),
        new Load("100,000 triangles in a mesh", canvas -> canvas.mesh(mesh, null)));
  }

  private void draw(Canvas canvas, int textureMask, float rotation) {
    for (int i = 0; i < SPRITES; i++) {
      canvas.sprite(sprites[i & textureMask], x(i + frame), y(i), rotation, 1);
    }
  }

  private static float x(int i) {
    return 10 + i * 37 % 1260;
  }

  private static float y(int i) {
    return 10 + i * 91 % 700;
  }
}
