package dev.keel.render.gl.foreign;

import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_CW;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL33C.GL_INVALID_FRAMEBUFFER_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.GL_OUT_OF_MEMORY;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BINDING_2D;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glDrawBuffer;
import static org.lwjgl.opengl.GL33C.glFrontFace;
import static org.lwjgl.opengl.GL33C.glGetError;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glReadBuffer;

import dev.keel.api.PluginContext;
import dev.keel.api.UsageException;
import dev.keel.api.draw.Run;
import dev.keel.api.draw.Texture;
import dev.keel.api.host.Console;
import dev.keel.api.shader.GlFrame;
import dev.keel.api.shader.GlPass;
import dev.keel.render.gl.device.DebugMarks;
import dev.keel.render.gl.device.Defaults;
import dev.keel.render.gl.device.Device;
import dev.keel.render.gl.device.PixelStorage;
import dev.keel.render.gl.device.StateCache;
import dev.keel.render.gl.framebuffer.Destination;
import dev.keel.render.gl.texture.Picture;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.jspecify.annotations.Nullable;

/** Runs a game's own calls in the state of a new context, and restores that after them. */
public final class ForeignCalls implements GlFrame {
  /** Asking for errors makes a threaded driver wait, so a pass is not checked in every frame. */
  private static final int RUNS_BETWEEN_CHECKS = 64;

  /** More flags than any driver has. A lost context would report errors for ever. */
  private static final int MOST_ERRORS = 16;

  private final Device device;
  private final Function<Texture, @Nullable Picture> pictures;
  private final PluginContext context;
  private final Console console;
  private final Map<GlPass, long[]> runs = new WeakHashMap<>();
  private final Set<String> reported = new HashSet<>();
  private final PixelStorage storage = new PixelStorage();
  private final Matrix4f projection = new Matrix4f();
  private @Nullable Destination into;
  private int depth;

  public ForeignCalls(
      Device device,
      Function<Texture, @Nullable Picture> pictures,
      PluginContext context,
      Console console) {
    this.device = device;
    this.pictures = pictures;
    this.context = context;
    this.console = console;
  }

  /** Whether a game's calls are running. */
  public boolean isRunning() {
    return depth > 0;
  }

  /**
   * Runs calls outside a frame, or within others as they are. What they throw goes on to the
   * caller.
   */
  public void run(String name, Runnable calls) {
    boolean outermost = depth == 0;
    if (outermost) {
      restore();
      takeError();
    }
    DebugMarks.push(name);
    depth++;
    try {
      calls.run();
      reportError(name);
    } catch (UsageException refusal) {
      throw Culprit.passedOn(refusal);
    } finally {
      depth--;
      DebugMarks.pop();
      if (outermost) {
        restore();
      }
    }
  }

  /**
   * Runs a pass in a frame, and leaves the device entered and the destination bound again.
   *
   * @param first whether it is the first in this destination, so that depth is to be cleared
   * @return whether it ran
   */
  public boolean draw(GlPass pass, Run run, Destination destination, boolean first) {
    Consumer<GlFrame> calls = pass.calls();
    if (calls == null) {
      return false;
    }
    boolean checks = runs.computeIfAbsent(pass, key -> new long[1])[0]++ % RUNS_BETWEEN_CHECKS == 0;
    setUp(run, destination, first);
    if (checks) {
      takeError();
    }
    DebugMarks.push(pass.name());
    depth++;
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    thread.setContextClassLoader(calls.getClass().getClassLoader());
    try {
      calls.accept(this);
      if (checks) {
        reportError(pass.name());
      }
    } catch (Throwable thrown) {
      context.blame(Culprit.of(calls, thrown));
    } finally {
      thread.setContextClassLoader(own);
      depth--;
      into = null;
      DebugMarks.pop();
      restore();
      returnTo(destination);
    }
    return true;
  }

  @Override
  public int framebuffer() {
    return destination().framebuffer();
  }

  @Override
  public int pixelWidth() {
    return destination().width();
  }

  @Override
  public int pixelHeight() {
    return destination().height();
  }

  @Override
  public Matrix4fc projection() {
    return projection;
  }

  @Override
  public boolean isFlipped() {
    return destination().isFlipped();
  }

  @Override
  public int textureName(Texture texture) {
    destination();
    if (texture == null) {
      throw new UsageException("textureName was given null");
    }
    return upload(texture);
  }

  /** Brings a texture up to date with the game's state kept, and returns its name or 0. */
  public int upload(Texture texture) {
    int bound = glGetInteger(GL_TEXTURE_BINDING_2D);
    storage.save();
    Picture picture = pictures.apply(texture);
    storage.restore();
    glBindTexture(GL_TEXTURE_2D, bound);
    return picture == null ? 0 : picture.name();
  }

  private Destination destination() {
    if (into == null) {
      throw new UsageException("a GlFrame is valid only during the call that received it");
    }
    return into;
  }

  private void setUp(Run run, Destination destination, boolean first) {
    StateCache state = device.state();
    device.leave();
    Defaults.restoreAll();
    destination.bind(state);
    if (first) {
      destination.requireDepth();
      destination.clearBuffers(state, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    }
    state.readFrom(destination.framebuffer());
    destination.clipTo(state, run);
    if (destination.isFlipped()) {
      glFrontFace(GL_CW);
    }
    float down = destination.isFlipped() ? 1 : -1;
    projection
        .translation(-1, -down, 0)
        .scale(2f / destination.width(), down * 2 / destination.height(), 1)
        .mul(run.transform());
    into = destination;
  }

  /** A framebuffer has state of its own. */
  private void returnTo(Destination destination) {
    destination.bind(device.state());
    if (destination.framebuffer() != 0) {
      device.state().readFrom(destination.framebuffer());
      glDrawBuffer(GL_COLOR_ATTACHMENT0);
      glReadBuffer(GL_COLOR_ATTACHMENT0);
    }
  }

  /** Trusts nothing that the cache remembers. */
  private void restore() {
    device.enter();
    device.leave();
    Defaults.restoreAll();
  }

  private void reportError(String name) {
    int error = takeError();
    if (error != GL_NO_ERROR && reported.add(name + error)) {
      console.warn("the OpenGL calls of " + name + " caused " + nameOf(error));
    }
  }

  /** Clears all error flags, and returns the first. */
  static int takeError() {
    int first = glGetError();
    int next = first;
    for (int i = 0; next != GL_NO_ERROR && i < MOST_ERRORS; i++) {
      next = glGetError();
    }
    return first;
  }

  private static String nameOf(int error) {
    return switch (error) {
      case GL_INVALID_ENUM -> "GL_INVALID_ENUM";
      case GL_INVALID_VALUE -> "GL_INVALID_VALUE";
      case GL_INVALID_OPERATION -> "GL_INVALID_OPERATION";
      case GL_INVALID_FRAMEBUFFER_OPERATION -> "GL_INVALID_FRAMEBUFFER_OPERATION";
      case GL_OUT_OF_MEMORY -> "GL_OUT_OF_MEMORY";
      default -> "the error 0x" + Integer.toHexString(error);
    };
  }
}
