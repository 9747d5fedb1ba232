package dev.keel.render.gl.program;

import dev.keel.api.shader.Shader;
import dev.keel.api.support.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The GLSL in this bundle's jar. */
public final class ShaderFiles {
  private static final String FOLDER = "/dev/keel/render/gl/";

  /** A jar does not change under its classes. */
  private static final Map<String, Shader> READ = new ConcurrentHashMap<>();

  private ShaderFiles() {}

  /** Reads a file that has to be there. */
  public static Shader read(String name) {
    Shader shader = READ.get(name);
    if (shader == null) {
      shader = load(name);
      READ.put(name, shader);
    }
    return shader;
  }

  private static Shader load(String name) {
    try (InputStream in = ShaderFiles.class.getResourceAsStream(FOLDER + name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is missing from the jar");
      }
      return new Shader(name, TextFiles.decode(in.readAllBytes(), name));
    } catch (IOException e) {
      throw new UncheckedIOException(name + " cannot be read: " + e.getMessage(), e);
    }
  }
}
