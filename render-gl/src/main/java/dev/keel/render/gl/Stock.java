package dev.keel.render.gl;

import dev.keel.api.draw.RenderTarget;
import dev.keel.api.draw.Texture;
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
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** All that the device holds for handles. It calls OpenGL only while there is something in it. */
final class Stock {
  final Device device = new Device();
  final TextureCache textures = new TextureCache(device);
  final TargetCache targets;
  final MeshCache meshes;
  final MaterialPrograms materials;
  final Adoptions adoptions;
  final ForeignCalls foreign;

  Stock(
      History history,
      Map<List<Integer>, WeakReference<Handle>> adopted,
      Consumer<Throwable> blame,
      Consumer<String> warnings) {
    adoptions = new Adoptions(device, adopted);
    targets = new TargetCache(device, warnings);
    meshes = new MeshCache(device, adoptions::bufferOf);
    materials =
        new MaterialPrograms(device, history, SpritePrograms.VERTEX, SpritePrograms.WIRE, warnings);
    foreign = new ForeignCalls(device, this::pictureOf, blame, warnings);
  }

  /** What a texture shows on the device, brought up to date; or null if it has nothing to show. */
  @Nullable Picture pictureOf(Texture texture) {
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
      materials.clear();
      device.resources().deleteOwn();
    }
  }
}
