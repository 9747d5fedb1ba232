package dev.keel.render.gl.program;

import dev.keel.api.draw.Texture;
import dev.keel.api.host.Console;
import dev.keel.api.shader.Shading;
import dev.keel.api.shader.Uniform;
import dev.keel.api.support.PlainText;
import dev.keel.api.support.Suggestions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a program's uniforms the values of a material, and the rest their defaults. */
public final class MaterialBinder {
  /** The start of the names of those that the renderer sets. */
  private static final Pattern RESERVED = Pattern.compile("keel[A-Z].*");

  private final Program program;
  private final Slot[] slots;
  private final Map<Slot, Integer> indices = new HashMap<>();
  private final boolean[] given;
  private final boolean hasSamplers;
  private final Set<String> reported = new HashSet<>();
  private final Console console;

  /** Where samplers get their textures. */
  public interface Samplers {
    /** The unit to sample for a texture, or for white if it is null. */
    int unitOf(@Nullable Texture texture);
  }

  MaterialBinder(Program program, Console console) {
    this.program = program;
    this.console = console;
    slots = program.slots().stream().filter(slot -> !isReserved(slot.name())).toArray(Slot[]::new);
    given = new boolean[slots.length];
    hasSamplers = Stream.of(slots).anyMatch(slot -> slot.type() == GlslType.SAMPLER_2D);
    for (int index = 0; index < slots.length; index++) {
      indices.put(slots[index], index);
    }
  }

  /** Whether the renderer sets the uniform of this name, so that a material cannot. */
  public static boolean isReserved(String name) {
    return RESERVED.matcher(name).matches();
  }

  Program program() {
    return program;
  }

  boolean hasSamplers() {
    return hasSamplers;
  }

  /**
   * Sets all uniforms of the program, which must be current.
   *
   * @param quiet whether the program stands in for another, whose uniforms it may lack
   */
  void bind(Shading shading, Samplers samplers, boolean quiet) {
    Arrays.fill(given, false);
    for (int i = 0; i < shading.uniformCount(); i++) {
      Uniform uniform = shading.uniform(i);
      Slot slot = program.slot(uniform.name());
      Integer index = indices.get(slot);
      if (index != null && slot.takes(uniform)) {
        given[index] = true;
        if (slot.type() == GlslType.SAMPLER_2D) {
          slot.set(samplers.unitOf(uniform.texture()));
        } else {
          slot.set(uniform);
        }
      } else if (!quiet && reported.add(uniform.name())) {
        report(uniform, slot);
      }
    }
    for (int index = 0; index < slots.length; index++) {
      if (!given[index] && slots[index].type() == GlslType.SAMPLER_2D) {
        slots[index].set(samplers.unitOf(null));
      } else if (!given[index]) {
        slots[index].setDefault();
      }
    }
  }

  private void report(Uniform uniform, Slot slot) {
    String name = uniform.name();
    String start = program.label() + ": the uniform " + PlainText.quote(name);
    Set<String> declared = program.vertex().declaredUniforms();
    declared.addAll(program.fragment().declaredUniforms());
    String root = name.replaceFirst("(?s)[.\\[].*", "");
    if (isReserved(name) && declared.contains(root)) {
      console.warn(start + " is set by the renderer, so a material cannot set it");
    } else if (slot.exists()) {
      console.warn(start + " is " + an(slot.declaration()) + ", but is given " + shape(uniform));
    } else if (name.endsWith("]") && isWholeArray(root)) {
      console.warn(start + " is an element; set the whole of " + root + " from an array");
    } else if (name.equals(root) && hasMembers(name)) {
      console.warn(start + " is a struct; set each member by its full name");
    } else if (!declared.contains(root) || !isMentioned(name)) {
      // One that is declared and not used has been dropped by the driver, which is no mistake.
      declared.removeIf(other -> isReserved(other) || other.equals(root));
      Stream.of(slots).map(Slot::name).forEach(declared::add);
      console.warn(start + " is not declared" + Suggestions.didYouMean(name, declared));
    }
  }

  /** Whether the shaders have each word of a name, such as the members of a struct. */
  private boolean isMentioned(String name) {
    String text = program.vertex().text() + program.fragment().text();
    return Stream.of(name.split("\\[\\d*]\\.?|\\.", -1))
        .allMatch(
            word -> Pattern.compile("\\b" + Pattern.quote(word) + "\\b").matcher(text).find());
  }

  private boolean isWholeArray(String name) {
    return program.slot(name).exists() && program.slot(name).type() != GlslType.SAMPLER_2D;
  }

  private boolean hasMembers(String name) {
    return Stream.of(slots)
        .map(Slot::name)
        .anyMatch(member -> member.startsWith(name + ".") || member.startsWith(name + "["));
  }

  private static String shape(Uniform uniform) {
    int size = uniform.size();
    return switch (uniform.kind()) {
      case VECTOR -> size == 1 ? "a float" : "a vec" + size;
      case MATRIX -> size == 9 ? "a mat3" : "a mat4";
      case COLOR -> "a colour";
      case FLOATS -> size == 1 ? "a float" : size + " floats";
      case INTS -> size == 1 ? "an int" : size + " ints";
      case BOOLEAN -> "a bool";
      case TEXTURE -> "a texture";
    };
  }

  private static String an(String noun) {
    return (noun.startsWith("i") ? "an " : "a ") + noun;
  }
}
