package dev.keel.e2e.gl.lab;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_COLOR_LOGIC_OP;
import static org.lwjgl.opengl.GL33C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_DYNAMIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL33C.GL_MIN;
import static org.lwjgl.opengl.GL33C.GL_NEVER;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_ONE;
import static org.lwjgl.opengl.GL33C.GL_PACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_POINT;
import static org.lwjgl.opengl.GL33C.GL_RASTERIZER_DISCARD;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.GL_ZERO;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBlendEquation;
import static org.lwjgl.opengl.GL33C.glBlendFunc;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glColorMask;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glCullFace;
import static org.lwjgl.opengl.GL33C.glDeleteProgram;
import static org.lwjgl.opengl.GL33C.glDeleteShader;
import static org.lwjgl.opengl.GL33C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL33C.glDepthFunc;
import static org.lwjgl.opengl.GL33C.glDepthMask;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glDrawBuffer;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glPixelStorei;
import static org.lwjgl.opengl.GL33C.glPolygonMode;
import static org.lwjgl.opengl.GL33C.glReadBuffer;
import static org.lwjgl.opengl.GL33C.glScissor;
import static org.lwjgl.opengl.GL33C.glShaderSource;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glUniform4f;
import static org.lwjgl.opengl.GL33C.glUniformMatrix4fv;
import static org.lwjgl.opengl.GL33C.glUseProgram;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.keel.api.OptionalService;
import dev.keel.api.PluginContext;
import dev.keel.api.UsageException;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Mesh;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.RenderTarget;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import dev.keel.api.host.Console;
import dev.keel.api.render.OpenGl;
import dev.keel.api.shader.GlPass;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL33C;

/** Scenes that use OpenGL as a game would. */
final class OwnCalls {
  private final PluginContext context;
  private final Props props;
  private final OptionalService<OpenGl> gl;
  private final Console console;
  private Runnable fault;
  private int program;
  private int array;

  OwnCalls(PluginContext context, Props props, OptionalService<OpenGl> gl) {
    this.context = context;
    this.props = props;
    this.gl = gl;
    console = context.require(Console.class);
    context.onLeave(
        () -> {
          glDeleteProgram(program);
          glDeleteVertexArrays(array);
        });
  }

  Consumer<Canvas> named(String name) {
    return switch (name) {
      case "pass" -> pass();
      case "throwing" -> {
        GlPass pass =
            GlPass.of(
                context,
                "bomb",
                frame -> {
                  litter();
                  if (fault != null) {
                    fault.run();
                  }
                });
        yield canvas -> canvas.gl(pass).color(0x00ff00ff).rect(0, 0, 16, 16);
      }
      case "erring" -> {
        GlPass pass = GlPass.of(context, "clumsy", frame -> glEnable(12345));
        yield canvas -> canvas.gl(pass);
      }
      case "adopted" -> canvas -> canvas.image(props.texture, 0, 0, 16, 32).mesh(props.mesh, null);
      default -> throw new UsageException("no scene " + name);
    };
  }

  void act(String action) {
    switch (action) {
      case "throw" ->
          fault =
              () -> {
                throw new IllegalStateException("my own fault");
              };
      case "refuse" -> fault = OwnCalls::misuseAMesh;
      case "refuseInRun" ->
          context.onUpdate(delta -> gl.get().run("misuse", OwnCalls::misuseAMesh));
      case "adoptAgain" -> {
        act("release");
        gl.get().adoptTexture(props.textureName, Sampling.NEAREST, false);
      }
      case "adopt" -> gl.get().run("make", this::adopt);
      case "change" -> gl.get().run("change", () -> fill(0xffff00ff, 0x00ffffff));
      case "release" -> {
        gl.get().release(props.texture);
        gl.get().release(props.mesh);
      }
      case "storage" -> gl.get().run("storage", this::interruptAnUpload);
      case "adoptNothing" -> gl.get().adoptTexture(54_321, Sampling.NEAREST, false);
      case "adoptTooMuch" -> gl.get().adoptBuffer(props.bufferName, 0, 1, 3);
      default -> throw new UsageException("no action " + action);
    }
  }

  /** Red at the front and blue behind it, under the engine's green and over its grey. */
  private Consumer<Canvas> pass() {
    Texture white = Texture.of(Pixels.generate(1, 1, (x, y) -> Colors.WHITE));
    Texture green = Texture.of(Pixels.generate(1, 1, (x, y) -> 0x00ff00ff));
    float[] matrix = new float[16];
    GlPass pass =
        GlPass.of(
            context,
            "squares",
            frame -> {
              glUseProgram(program == 0 ? link() : program);
              glBindVertexArray(array);
              glBindTexture(GL_TEXTURE_2D, frame.textureName(white));
              glUniformMatrix4fv(uniform("projection"), false, frame.projection().get(matrix));
              glEnable(GL_DEPTH_TEST);
              glEnable(GL_CULL_FACE);
              square(0, 1, 0, 0);
              square(0.5f, 0, 0, 1);
              litter();
            });
    RenderTarget target = RenderTarget.perFrame("stage", 64, 32, 4, Sampling.NEAREST);
    Consumer<Canvas> row =
        canvas -> {
          canvas.color(0x808080ff).image(green, 0, 0, 1, 1).rect(0, 0, 64, 32).color(Colors.WHITE);
          canvas.save().clip(0, 0, 48, 16).translate(16, 0).gl(pass).restore();
          canvas.image(green, 16, 0, 16, 16);
        };
    return canvas -> {
      row.accept(canvas.begin(target));
      row.accept(canvas.end());
      canvas.image(target.texture(), 0, 32);
    };
  }

  private void square(float depth, float red, float green, float blue) {
    glUniform4f(uniform("look"), red, green, blue, depth);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
  }

  private int uniform(String name) {
    return glGetUniformLocation(program, name);
  }

  private int link() {
    program = glCreateProgram();
    array = glGenVertexArrays();
    attach(
        GL_VERTEX_SHADER,
        """
        uniform mat4 projection;
        uniform vec4 look;
        void main() { gl_Position = projection * vec4(gl_VertexID / 2 * 48, gl_VertexID % 2 * 32, look.w, 1); }
        """);
    attach(
        GL_FRAGMENT_SHADER,
        """
        uniform vec4 look;
        uniform sampler2D map;
        out vec4 color;
        void main() { color = vec4(look.rgb, 1) * texture(map, vec2(0.5)); }
        """);
    glLinkProgram(program);
    return program;
  }

  private void attach(int stage, String text) {
    int shader = glCreateShader(stage);
    glShaderSource(shader, "#version 330 core\n" + text);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
  }

  private void adopt() {
    props.textureName = glGenTextures();
    props.bufferName = glGenBuffers();
    fill(0xff000080, 0x0000ffff);
    props.texture = gl.get().adoptTexture(props.textureName, Sampling.NEAREST, false);
    props.mesh = gl.get().adoptBuffer(props.bufferName, 0, 1, 2);
  }

  /** A texture with a coloured top row over a green one, and a triangle over the second cell. */
  private void fill(int top, int triangle) {
    glBindTexture(GL_TEXTURE_2D, props.textureName);
    int[] texels = {top, 0x00ff00ff};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 2, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, texels);
    ByteBuffer vertices = BufferUtils.createByteBuffer(3 * Mesh.VERTEX_BYTES);
    for (int i = 0; i < 3; i++) {
      vertices.putFloat(i == 1 ? 56 : 16).putFloat(i == 2 ? 40 : 0).putLong(0).putInt(triangle);
    }
    glBindBuffer(GL_ARRAY_BUFFER, props.bufferName);
    glBufferData(GL_ARRAY_BUFFER, vertices.flip(), GL_DYNAMIC_DRAW);
    litter();
  }

  /** Has the renderer send and read pixels between a game's set-up and its own upload. */
  private void interruptAnUpload() {
    int name = glGenTextures();
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, new int[1]);
    int buffer = glGenBuffers();
    glBindBuffer(GL33C.GL_PIXEL_UNPACK_BUFFER, buffer);
    glPixelStorei(GL33C.GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL33C.GL_UNPACK_ROW_LENGTH, 7);
    Texture plain = Texture.of(Pixels.generate(1, 1, (x, y) -> Colors.WHITE));
    Texture target = RenderTarget.perFrame("aside", 1, 1).texture();
    gl.get().prepare(plain);
    gl.get().prepare(target);
    gl.get().release(gl.get().adoptTexture(name, Sampling.NEAREST, false));
    console.print(
        "%s %s %s"
            .formatted(
                GL33C.glGetInteger(GL33C.GL_UNPACK_ALIGNMENT),
                GL33C.glGetInteger(GL33C.GL_UNPACK_ROW_LENGTH),
                GL33C.glGetInteger(GL33C.GL_PIXEL_UNPACK_BUFFER_BINDING) == buffer));
    GL33C.glDeleteBuffers(buffer);
  }

  private static void misuseAMesh() {
    new Mesh("my own fault").mapVertices(0, 1);
  }

  /** Changes all that the renderer caches, and much that it does not. */
  private static void litter() {
    IntStream.of(
            GL_SCISSOR_TEST, GL_STENCIL_TEST, GL_RASTERIZER_DISCARD, GL_COLOR_LOGIC_OP, GL_BLEND)
        .forEach(GL33C::glEnable);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
    glUseProgram(0);
    glBindVertexArray(0);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    for (int unit = 0; unit < 4; unit++) {
      glActiveTexture(GL_TEXTURE0 + unit);
      glBindTexture(GL_TEXTURE_2D, 0);
    }
    glScissor(0, 0, 1, 1);
    glViewport(5, 5, 9, 9);
    glBlendFunc(GL_ZERO, GL_ONE);
    glBlendEquation(GL_MIN);
    glCullFace(GL_FRONT_AND_BACK);
    glDepthFunc(GL_NEVER);
    glDepthMask(false);
    glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
    glColorMask(false, false, false, false);
    glPixelStorei(GL_PACK_ROW_LENGTH, 3);
  }
}
