package dev.keel.input;

import static org.lwjgl.glfw.GLFW.GLFW_FOCUSED;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_SPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_WORLD_2;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_WAYLAND;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.glfwGetKeyScancode;
import static org.lwjgl.glfw.GLFW.glfwGetPlatform;
import static org.lwjgl.glfw.GLFW.glfwGetWindowAttrib;
import static org.lwjgl.glfw.GLFW.nglfwGetKeyName;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.keel.api.OptionalService;
import dev.keel.api.input.Key;
import dev.keel.api.window.Surface;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.lwjgl.system.MemoryUtil;

/**
 * Names keys after the user's layout, which can change at any time. A repeated answer is reused.
 */
final class KeyLabels {
  private final OptionalService<Surface> surface;
  private final String[] labels = new String[Controls.COUNT];

  /** For each label, the bytes of GLFW's name that it was made from, or 0 if there was none. */
  private final long[] sources = new long[Controls.COUNT];

  KeyLabels(OptionalService<Surface> surface) {
    this.surface = surface;
  }

  String of(Key key) {
    int control = Controls.of(key);
    boolean askable = typesByLayout(key) && isLayoutKnown();
    if (!askable && labels[control] != null) {
      return labels[control];
    }
    long name = askable ? nameInLayout(key) : NULL;
    long source = name == NULL ? 0 : firstBytes(name);
    if (labels[control] == null || sources[control] != source) {
      sources[control] = source;
      labels[control] = source == 0 ? inEnglish(key) : capital(MemoryUtil.memUTF8(name));
    }
    return labels[control];
  }

  /** The label on a US keyboard. */
  static String inEnglish(Key key) {
    if (key == Key.ISO_EXTRA) {
      return "ISO Extra";
    }
    if (typesByLayout(key)) {
      return Character.toString(GlfwCodes.of(key)); // GLFW numbers these keys after ASCII.
    }
    return Arrays.stream(key.name().split("_"))
        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(" "));
  }

  /** Upper case as on a key cap, unless that makes another letter of it, as of ß, µ or ı. */
  static String capital(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    return upper.toLowerCase(Locale.ROOT).equals(name) ? upper : name;
  }

  /**
   * On Wayland GLFW crashes if asked before a keyboard has sent its layout. Focus proves one has.
   */
  private boolean isLayoutKnown() {
    return surface.isPresent()
        && (glfwGetPlatform() != GLFW_PLATFORM_WAYLAND
            || glfwGetWindowAttrib(surface.get().glfwWindow(), GLFW_FOCUSED) == GLFW_TRUE);
  }

  private static boolean typesByLayout(Key key) {
    int code = GlfwCodes.of(key);
    return code > GLFW_KEY_SPACE && code <= GLFW_KEY_WORLD_2;
  }

  private static long nameInLayout(Key key) {
    int code = GlfwCodes.present(key);
    return glfwGetKeyScancode(code) < 0 ? NULL : nglfwGetKeyName(code, 0);
  }

  /** A name is one character, so eight bytes tell any two apart. */
  private static long firstBytes(long name) {
    long bytes = 0;
    for (int i = 0; i < Long.BYTES && MemoryUtil.memGetByte(name + i) != 0; i++) {
      bytes = (bytes << 8) | (MemoryUtil.memGetByte(name + i) & 0xff);
    }
    return bytes;
  }
}
