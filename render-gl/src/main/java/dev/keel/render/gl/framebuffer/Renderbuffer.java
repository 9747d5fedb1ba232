package dev.keel.render.gl.framebuffer;

import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER_SAMPLES;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glDeleteRenderbuffers;
import static org.lwjgl.opengl.GL33C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL33C.glGetRenderbufferParameteri;
import static org.lwjgl.opengl.GL33C.glRenderbufferStorageMultisample;

import dev.keel.api.render.ResourceType;
import dev.keel.render.gl.device.DebugMarks;
import dev.keel.render.gl.device.Resource;

/** The samples or the depth of an {@link Offscreen}, at four bytes each. */
record Renderbuffer(int name, long bytes) implements Resource {
  static Renderbuffer of(String label, int format, int width, int height, int samples) {
    int name = glGenRenderbuffers();
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    DebugMarks.label(DebugMarks.Kind.RENDERBUFFER, name, label);
    int asked = samples > 1 ? samples : 0;
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, asked, format, width, height);
    int given = glGetRenderbufferParameteri(GL_RENDERBUFFER, GL_RENDERBUFFER_SAMPLES);
    glBindRenderbuffer(GL_RENDERBUFFER, 0);
    return new Renderbuffer(name, 4L * width * height * Math.max(1, given));
  }

  @Override
  public ResourceType type() {
    return ResourceType.TARGET;
  }

  @Override
  public void delete() {
    glDeleteRenderbuffers(name);
  }
}
