package dev.keel.shapes;

import dev.keel.api.draw.Canvas;
import dev.keel.api.shapes.Shape;
import dev.keel.api.shapes.ShapeBuffer;
import dev.keel.api.shapes.Shapes;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/**
 * Prints the processor time that recording one shape takes. It runs only when asked for by name.
 */
class ShapesBenchmark {
  private final Easel easel = new Easel();
  private final Shapes shapes = easel.shapes;

  @Test
  void measure() {
    easel.list.resize(1280, 720, 1280, 720);
    Shape button = new Shape().roundedRect(120, 32, 6).outline(0xff, 1);
    Shape star = new Shape().star(5, 40, 18).at(50, 50);
    Shape badge = new Shape().set(star).outline(0xff, 3);
    ShapeBuffer buffer = new ShapeBuffer("stars");
    for (int i = 0; i < 1000; i++) {
      buffer.add(badge);
    }
    Random random = new Random(1);
    float[] graph = new float[600];
    for (int i = 0; i < graph.length; i++) {
      graph[i] = i % 2 == 0 ? i : random.nextFloat(60);
    }
    time("rounded rectangle", 1000, canvas -> shapes.roundedRect(canvas, 5, 5, 120, 32, 6));
    time("the same, outlined", 1000, canvas -> shapes.draw(canvas, button));
    time("shadow", 300, canvas -> shapes.shadow(canvas, 5, 5, 120, 32, 6, 8));
    time("line", 1000, canvas -> shapes.line(canvas, 5, 5, 120, 32, 2));
    time("star", 200, canvas -> shapes.draw(canvas, star));
    time("the same, outlined", 100, canvas -> shapes.draw(canvas, badge));
    time("jagged line of 300 points", 3, canvas -> shapes.polyline(canvas, graph, 300, 1.5f));
    float[] longGraph = new float[6000];
    for (int i = 0; i < longGraph.length; i++) {
      longGraph[i] = i % 2 == 0 ? i : random.nextFloat(60);
    }
    time("the same, of 3,000", 1, canvas -> shapes.polyline(canvas, longGraph, 3000, 1.5f));
    time("buffer of 1,000 outlined stars", 1000, canvas -> shapes.draw(canvas, buffer));
  }

  private void time(String name, int calls, Consumer<Canvas> drawing) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    double[] micros = new double[300];
    for (int frame = 0; frame < micros.length; frame++) {
      Canvas canvas = easel.canvas();
      long before = threads.getCurrentThreadCpuTime();
      for (int call = 0; call < calls; call++) {
        drawing.accept(canvas);
      }
      micros[frame] = (threads.getCurrentThreadCpuTime() - before) / 1e3 / calls;
    }
    Arrays.sort(micros, 200, 300);
    int triangles = easel.list.triangles().indexCount() / 3 / calls;
    System.out.printf(Locale.ROOT, "%-32s %8.2f us %6d triangles%n", name, micros[250], triangles);
  }
}
