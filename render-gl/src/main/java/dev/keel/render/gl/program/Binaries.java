package dev.keel.render.gl.program;

import static org.lwjgl.opengl.GL41C.GL_FALSE;
import static org.lwjgl.opengl.GL41C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL41C.GL_PROGRAM_BINARY_LENGTH;
import static org.lwjgl.opengl.GL41C.glCreateProgram;
import static org.lwjgl.opengl.GL41C.glDeleteProgram;
import static org.lwjgl.opengl.GL41C.glGetProgramBinary;
import static org.lwjgl.opengl.GL41C.glGetProgrami;
import static org.lwjgl.opengl.GL41C.glProgramBinary;

import dev.keel.render.gl.device.Device;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL;

/**
 * Programs as the driver has linked them, so that the next version of this bundle need not compile
 * what has not changed. They lie in a map of permanent types, and hold nothing on the device.
 */
public final class Binaries {
  private static final int MOST = 64;

  /** By the texts of both stages, the oldest first. Each is its format and then its bytes. */
  private final Map<List<String>, ByteBuffer> binaries;

  /** Works on a map that keeps its order of insertion. */
  public Binaries(Map<List<String>, ByteBuffer> binaries) {
    this.binaries = binaries;
  }

  /** Like {@link Program#link}, but from an earlier result if the driver takes that. */
  public Program link(Device device, String label, Listing vertex, Listing fragment) {
    if (!GL.getCapabilities().GL_ARB_get_program_binary) {
      return Program.link(device, label, vertex, fragment);
    }
    List<String> texts = List.of(vertex.text(), fragment.text());
    ByteBuffer known = binaries.get(texts);
    if (known != null) {
      int name = glCreateProgram();
      glProgramBinary(name, known.getInt(0), known);
      if (glGetProgrami(name, GL_LINK_STATUS) != GL_FALSE) {
        return Program.of(device, label, vertex, fragment, name);
      }
      glDeleteProgram(name);
      binaries.remove(texts);
    }
    Program program = Program.link(device, label, vertex, fragment);
    store(texts, program.name());
    return program;
  }

  private void store(List<String> texts, int program) {
    int length = glGetProgrami(program, GL_PROGRAM_BINARY_LENGTH);
    if (length <= 0) {
      return;
    }
    ByteBuffer binary = BufferUtils.createByteBuffer(Integer.BYTES + length);
    int[] written = new int[1];
    int[] format = new int[1];
    glGetProgramBinary(program, written, format, binary.position(Integer.BYTES));
    if (written[0] == length) {
      if (binaries.size() >= MOST) {
        binaries.remove(binaries.keySet().iterator().next());
      }
      binaries.put(texts, binary.putInt(0, format[0]));
    }
  }
}
