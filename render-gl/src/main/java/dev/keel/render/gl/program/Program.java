package dev.keel.render.gl.program;

import static org.lwjgl.opengl.GL33C.GL_ACTIVE_UNIFORMS;
import static org.lwjgl.opengl.GL33C.GL_COMPILE_STATUS;
import static org.lwjgl.opengl.GL33C.GL_FALSE;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glDeleteProgram;
import static org.lwjgl.opengl.GL33C.glDeleteShader;
import static org.lwjgl.opengl.GL33C.glGetActiveUniform;
import static org.lwjgl.opengl.GL33C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glGetShaderInfoLog;
import static org.lwjgl.opengl.GL33C.glGetShaderi;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glShaderSource;

import dev.keel.api.render.ResourceType;
import dev.keel.render.gl.device.DebugMarks;
import dev.keel.render.gl.device.Device;
import dev.keel.render.gl.device.Resource;
import dev.keel.render.gl.device.Tally;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL41C;
import org.lwjgl.system.MemoryStack;

/** A linked pair of shaders, and its uniforms. */
public final class Program implements Resource {
  private static final String FIRST_ELEMENT = "[0]";

  private final Listing vertex;
  private final Listing fragment;
  private final String label;
  private final int name;
  private final long bytes;
  private final Map<String, Slot> slots = new TreeMap<>();
  private final Map<String, Slot> byName = new HashMap<>();
  private final Slot absent;

  private Program(Tally tally, String label, Listing vertex, Listing fragment, int name) {
    this.label = label;
    this.vertex = vertex;
    this.fragment = fragment;
    this.name = name;
    absent = Slot.absent(tally);
    boolean told = GL.getCapabilities().GL_ARB_get_program_binary;
    bytes = told ? glGetProgrami(name, GL41C.GL_PROGRAM_BINARY_LENGTH) : 0;
    DebugMarks.label(DebugMarks.Kind.PROGRAM, name, label);
    int count = glGetProgrami(name, GL_ACTIVE_UNIFORMS);
    for (int index = 0; index < count; index++) {
      reflect(tally, index);
    }
  }

  /**
   * Compiles and links. It changes no state.
   *
   * @throws ShaderException with the driver's errors
   */
  public static Program link(Device device, String label, Listing vertex, Listing fragment) {
    int name = glCreateProgram();
    try {
      attach(name, GL_VERTEX_SHADER, vertex);
      attach(name, GL_FRAGMENT_SHADER, fragment);
      glLinkProgram(name);
      if (glGetProgrami(name, GL_LINK_STATUS) == GL_FALSE) {
        throw new ShaderException(DriverLog.ofLinking(glGetProgramInfoLog(name), vertex, fragment));
      }
      return device.resources().add(new Program(device.tally(), label, vertex, fragment, name));
    } catch (RuntimeException e) {
      glDeleteProgram(name);
      throw e;
    }
  }

  @Override
  public int name() {
    return name;
  }

  public String label() {
    return label;
  }

  public Listing vertex() {
    return vertex;
  }

  public Listing fragment() {
    return fragment;
  }

  /** A uniform, which does not {@linkplain Slot#exists exist} unless the program uses it. */
  public Slot slot(String uniform) {
    return byName.getOrDefault(uniform, absent);
  }

  /** The uniforms that it uses, by name. Each element of an array of samplers is one. */
  public List<Slot> slots() {
    return List.copyOf(slots.values());
  }

  @Override
  public ResourceType type() {
    return ResourceType.PROGRAM;
  }

  @Override
  public long bytes() {
    return bytes;
  }

  @Override
  public void delete() {
    glDeleteProgram(name);
  }

  private void reflect(Tally tally, int index) {
    String reported;
    int length;
    GlslType type;
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer size = stack.mallocInt(1);
      IntBuffer code = stack.mallocInt(1);
      reported = glGetActiveUniform(name, index, size, code);
      length = size.get(0);
      type = GlslType.of(code.get(0));
    }
    // Members of blocks and OpenGL's own have no location.
    if (glGetUniformLocation(name, reported) < 0) {
      return;
    }
    boolean suffixed = reported.endsWith(FIRST_ELEMENT);
    String plain = reported.substring(0, reported.length() - (suffixed ? 3 : 0));
    if (!suffixed && length == 1) {
      add(new Slot(tally, name, plain, type, false, glGetUniformLocation(name, plain)));
      return;
    }
    int[] locations = new int[length];
    for (int element = 0; element < length; element++) {
      locations[element] = glGetUniformLocation(name, plain + "[" + element + "]");
    }
    if (type == GlslType.SAMPLER_2D) {
      for (int element = 0; element < length; element++) {
        add(new Slot(tally, name, plain + "[" + element + "]", type, false, locations[element]));
      }
      byName.put(plain, slot(plain + FIRST_ELEMENT));
    } else {
      add(new Slot(tally, name, plain, type, true, locations));
    }
  }

  private void add(Slot slot) {
    slots.put(slot.name(), slot);
    byName.put(slot.name(), slot);
  }

  private static void attach(int program, int stage, Listing listing) {
    int shader = glCreateShader(stage);
    glAttachShader(program, shader);
    DebugMarks.label(DebugMarks.Kind.SHADER, shader, listing.name());
    glShaderSource(shader, listing.text());
    glCompileShader(shader);
    // An attached shader is only marked, and goes with its program.
    glDeleteShader(shader);
    if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
      throw new ShaderException(DriverLog.ofCompiling(glGetShaderInfoLog(shader), listing));
    }
  }
}
