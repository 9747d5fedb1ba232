package dev.keel.render.gl.program;

import dev.keel.api.host.Console;
import dev.keel.api.shader.Shader;
import dev.keel.api.shader.Shading;
import dev.keel.api.support.PlainText;
import dev.keel.render.gl.device.Device;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The programs of games' materials. They are found by their text, so a game that makes its shaders
 * again after a swap compiles nothing. A broken version is reported once, and the last good one
 * stands in for it.
 */
public final class MaterialPrograms {
  /** With more than this, those that the last frames have not used are released. */
  private static final int MOST_KEPT = 256;

  private static final int FRAMES_IN_USE = 2;

  private final Device device;
  private final History history;
  private final Console console;
  private final String defaultVertex;
  private final String wireFragment;
  private final Map<Shader, List<MaterialProgram>> byFragment = new HashMap<>();
  private final List<MaterialProgram> all = new ArrayList<>();
  private long frame;

  /** Takes the names of two of the bundle's own {@link ShaderFiles}. */
  public MaterialPrograms(
      Device device, History history, String defaultVertex, String wireFragment, Console console) {
    this.wireFragment = wireFragment;
    this.device = device;
    this.history = history;
    this.defaultVertex = defaultVertex;
    this.console = console;
  }

  /** What to draw with, compiled if need be; null if the material has no shader. */
  public @Nullable MaterialProgram of(Shading shading) {
    MaterialProgram entry = note(shading);
    if (entry != null && !entry.tried) {
      compile(entry);
      if (entry.problem != null) {
        entry.standIn = lastGood(entry.stages);
        console.warn(
            entry.problem
                + (entry.standIn == null
                    ? "; the default shading is used"
                    : "; the last good program stays"));
      }
    }
    return entry;
  }

  /**
   * Makes a material's {@link MaterialProgram#program} current with its uniforms set, and returns
   * it.
   *
   * @param wire whether to take the wireframe's fragment shader in place of its own
   */
  public Program use(
      MaterialProgram material, Shading shading, MaterialBinder.Samplers samplers, boolean wire) {
    MaterialProgram good = material.standIn == null ? material : material.standIn;
    MaterialBinder binder = Objects.requireNonNull(good.binder);
    if (wire) {
      if (good.wire == null) {
        Program filled = binder.program();
        Program lines =
            Program.link(
                device,
                filled.label() + " +wire",
                filled.vertex(),
                new Listing(ShaderFiles.read(wireFragment)));
        good.wire = new MaterialBinder(lines, console);
      }
      binder = good.wire;
    }
    device.state().useProgram(binder.program().name());
    binder.bind(shading, samplers, wire || material.standIn != null);
    return binder.program();
  }

  /** Remembers a material's shaders without the device, as while another renderer is current. */
  public @Nullable MaterialProgram note(Shading shading) {
    Shader fragment = shading.fragment();
    if (fragment == null) {
      return null;
    }
    MaterialProgram entry = find(shading.vertex(), fragment);
    if (entry == null) {
      entry = add(new Stages(shading.vertex(), fragment));
      history.seen(entry.stages);
      supersedeOthers(entry);
    } else if (entry.superseded && frame - entry.lastFrame > 1) {
      supersedeOthers(entry);
    }
    entry.lastFrame = frame;
    return entry;
  }

  /** After each frame: releases the versions that have been replaced. */
  public void endFrame() {
    for (int i = 0; i < all.size(); ) {
      MaterialProgram entry = all.get(i);
      boolean idle = frame - entry.lastFrame >= FRAMES_IN_USE;
      if (idle && (entry.superseded || all.size() > MOST_KEPT) && !standsIn(entry)) {
        remove(i);
      } else {
        i++;
      }
    }
    frame++;
  }

  /** The latest version of each name. */
  public List<MaterialProgram> current() {
    return all.stream().filter(entry -> !entry.superseded).toList();
  }

  /** Releases all programs. The history stays. */
  public void clear() {
    while (!all.isEmpty()) {
      remove(all.size() - 1);
    }
  }

  private void compile(MaterialProgram entry) {
    Stages stages = entry.stages;
    entry.tried = true;
    try {
      Listing vertex =
          new Listing(stages.vertex() == null ? ShaderFiles.read(defaultVertex) : stages.vertex());
      Program program = Program.link(device, stages.name(), vertex, new Listing(stages.fragment()));
      refuseOtherTypes(program);
      entry.binder = new MaterialBinder(program, console);
      history.proven(stages);
    } catch (ShaderException e) {
      entry.problem = e.getMessage();
    }
  }

  /** Samplers of two types on one unit would make every draw fail without a word. */
  private void refuseOtherTypes(Program program) {
    for (Slot slot : program.slots()) {
      if (slot.type() == GlslType.OTHER) {
        device.resources().release(program);
        throw new ShaderException(
            "%s: the uniform %s is not made of floats, ints or bools, and is no sampler2D"
                .formatted(program.label(), PlainText.quote(slot.name())));
      }
    }
  }

  private @Nullable MaterialProgram lastGood(Stages broken) {
    history.broken(broken);
    for (Stages older = history.newest(broken); older != null; older = history.newest(broken)) {
      MaterialProgram entry = find(older.vertex(), older.fragment());
      if (entry == null) {
        entry = add(older);
        entry.superseded = true;
      }
      if (!entry.tried) {
        compile(entry);
      }
      if (entry.binder != null) {
        return entry;
      }
      history.broken(older);
    }
    return null;
  }

  private void supersedeOthers(MaterialProgram latest) {
    String name = latest.stages.name();
    all.forEach(other -> other.superseded |= other.stages.name().equals(name));
    latest.superseded = false;
  }

  @SuppressWarnings("ReferenceEquality") // There is one entry for each version.
  private boolean standsIn(MaterialProgram entry) {
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).standIn == entry) {
        return true;
      }
    }
    return false;
  }

  private @Nullable MaterialProgram find(@Nullable Shader vertex, Shader fragment) {
    List<MaterialProgram> entries = byFragment.getOrDefault(fragment, List.of());
    for (int i = 0; i < entries.size(); i++) {
      if (Objects.equals(entries.get(i).stages.vertex(), vertex)) {
        return entries.get(i);
      }
    }
    return null;
  }

  private MaterialProgram add(Stages stages) {
    MaterialProgram entry = new MaterialProgram(stages);
    byFragment.computeIfAbsent(stages.fragment(), key -> new ArrayList<>()).add(entry);
    all.add(entry);
    return entry;
  }

  private void remove(int index) {
    MaterialProgram entry = all.remove(index);
    List<MaterialProgram> entries = Objects.requireNonNull(byFragment.get(entry.stages.fragment()));
    entries.remove(entry);
    if (entries.isEmpty()) {
      byFragment.remove(entry.stages.fragment());
    }
    if (entry.binder != null) {
      device.resources().release(entry.binder.program());
    }
    if (entry.wire != null) {
      device.resources().release(entry.wire.program());
    }
  }
}
