package dev.keel.render.gl;

import dev.keel.api.PluginContext;
import dev.keel.api.draw.RenderTarget;
import dev.keel.api.draw.Texture;
import dev.keel.api.host.Console;
import dev.keel.api.shader.Shader;
import dev.keel.api.state.Handle;
import dev.keel.render.gl.device.Device;
import dev.keel.render.gl.flat.MeshCache;
import dev.keel.render.gl.flat.SpritePrograms;
import dev.keel.render.gl.foreign.Adoptions;
import dev.keel.render.gl.foreign.ForeignCalls;
import dev.keel.render.gl.framebuffer.Offscreen;
import dev.keel.render.gl.framebuffer.TargetCache;
import dev.keel.render.gl.program.History;
import dev.keel.render.gl.program.MaterialPrograms;
import dev.keel.render.gl.texture.Picture;
import dev.keel.render.gl.texture.TextureCache;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** All that the device holds for handles. It calls OpenGL only while there is something in it. */
final class Stock implements Function<Texture, @Nullable Picture> {
  final Device device = new Device();
  final TextureCache textures = new TextureCache(device);
  final TargetCache targets;
  final MeshCache meshes;
  final MaterialPrograms materials;
  final Adoptions adoptions;
  final ForeignCalls foreign;
  final Preparations preparations;

  private static final class AdoptedObjects extends Retained<List<Integer>, WeakReference<Handle>> {
    @Override
    public void accept(Map<List<Integer>, WeakReference<Handle>> abandoned) {
      Adoptions.deleteAll(abandoned);
    }
  }

  Stock(PluginContext context, Console console) {
    History history =
        new History(new Retained<String, List<List<Shader>>>().in(context, "shaders"));
    adoptions = new Adoptions(device, new AdoptedObjects().in(context, "adopted"));
    targets = new TargetCache(device, console);
    meshes = new MeshCache(device, adoptions);
    materials =
        new MaterialPrograms(device, history, SpritePrograms.VERTEX, SpritePrograms.WIRE, console);
    foreign = new ForeignCalls(device, this, context, console);
    preparations = new Preparations(materials, foreign);
  }

  /** What a texture shows on the device, brought up to date; or null if it has nothing to show. */
  @Override
  public @Nullable Picture apply(Texture texture) {
    RenderTarget target = texture.data().target();
    if (target != null) {
      Offscreen copy = targets.resolve(target);
      return copy == null ? null : copy.picture();
    }
    Picture adopted = adoptions.pictureOf(texture);
    return adopted != null ? adopted : textures.resolve(texture.data());
  }

  /** After each frame: releases what has no handle any more, and deletes what is due. */
  void tend() {
    preparations.tend();
    textures.tend();
    targets.sweep();
    meshes.sweep();
    adoptions.sweep();
    materials.endFrame();
    device.resources().collect();
  }

  /** Deletes what has been released on standby, unless the context has gone first. */
  void leave() {
    if (device.resources().pending() > 0 && Device.hasContext()) {
      device.resources().deleteOwn();
    }
  }

  /** Hands back what only the device has, and deletes all but what was adopted. */
  void clear() {
    device.enter();
    try {
      targets.clear();
      adoptions.readBack();
    } finally {
      device.leave();
      textures.uploadIn(MemoryUtil.NULL);
      textures.clear();
      meshes.clear();
      preparations.clear();
      materials.clear();
      device.resources().deleteOwn();
    }
  }
}
