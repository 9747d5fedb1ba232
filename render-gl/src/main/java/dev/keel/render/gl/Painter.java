package dev.keel.render.gl;

import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Pass;
import dev.keel.api.draw.RenderTarget;
import dev.keel.api.draw.Run;
import dev.keel.api.shader.GlPass;
import dev.keel.api.ui.Panel;
import dev.keel.render.gl.device.DebugMarks;
import dev.keel.render.gl.flat.SpriteBatcher;
import dev.keel.render.gl.framebuffer.Destination;
import dev.keel.render.gl.framebuffer.Offscreen;
import dev.keel.render.gl.texture.Picture;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a list in order: its passes into their targets, then the frame. */
final class Painter {
  private final DrawList list;
  private final Stock stock;
  private final List<@Nullable Picture> slots = new ArrayList<>();
  private final SpriteBatcher batcher;
  private boolean wireframe;
  private float time;

  Painter(DrawList list, Stock stock) {
    this.list = list;
    this.stock = stock;
    batcher = new SpriteBatcher(stock.device, list, slots, stock, stock.materials, stock.meshes);
  }

  /** Draws, with the device entered. */
  void paint(Destination frame, boolean wireframe, float time) {
    this.wireframe = wireframe;
    this.time = time;
    slots.clear();
    for (int slot = 0; slot < list.textureCount(); slot++) {
      slots.add(stock.apply(list.texture(slot)));
    }
    for (int index = 0; index < list.passCount(); index++) {
      paint(list.pass(index));
    }
    DebugMarks.push("frame");
    try {
      frame.bind(stock.device.state());
      frame.clear(stock.device.state(), list.background());
      draw(null, frame, wireframe);
    } finally {
      DebugMarks.pop();
    }
  }

  void release() {
    batcher.release();
  }

  private void paint(Pass pass) {
    RenderTarget target = pass.target();
    Offscreen copy = stock.targets.resolve(target);
    if (copy == null || !pass.isDue()) {
      return;
    }
    DebugMarks.push(target.name());
    try {
      copy.begin(!pass.clears());
      if (pass.clears()) {
        copy.clear(stock.device.state(), pass.background());
      }
      // Lines in a lasting target would stay there.
      draw(pass, copy, wireframe && !target.isLasting());
      copy.end();
      pass.markDrawn();
    } finally {
      DebugMarks.pop();
    }
  }

  /** Draws the runs of a pass, or of the frame if that is null. */
  private void draw(@Nullable Pass pass, Destination into, boolean lined) {
    int count = pass == null ? list.runCount() : pass.runCount();
    int below = count;
    // The console stays readable, and with it the switch that ends the wireframe.
    while (lined && below > 0 && run(pass, below - 1).layer() >= Panel.TOOL_LAYER) {
      below--;
    }
    boolean hasDepth = draw(pass, into, 0, below, false);
    if (lined) {
      drawLines(pass, into, below);
      draw(pass, into, below, count, hasDepth);
    }
  }

  /** Returns whether the depth buffer has been cleared for a game's calls by now. */
  private boolean draw(
      @Nullable Pass pass, Destination into, int first, int end, boolean hasDepth) {
    boolean cleared = hasDepth;
    batcher.begin(into, false, time);
    for (int index = first; index < end; index++) {
      Run run = run(pass, index);
      GlPass calls = run.glPass();
      if (calls == null) {
        batcher.draw(run);
      } else {
        batcher.flush();
        cleared |= stock.foreign.draw(calls, run, into, !cleared);
      }
    }
    batcher.flush();
    return cleared;
  }

  private void drawLines(@Nullable Pass pass, Destination into, int end) {
    DebugMarks.push("wireframe");
    try {
      batcher.begin(into, true, time);
      for (int index = 0; index < end; index++) {
        if (run(pass, index).glPass() == null) {
          batcher.draw(run(pass, index));
        }
      }
      batcher.flush();
    } finally {
      DebugMarks.pop();
    }
  }

  private Run run(@Nullable Pass pass, int index) {
    return pass == null ? list.run(index) : pass.run(index);
  }
}
