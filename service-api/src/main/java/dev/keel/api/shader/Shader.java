package dev.keel.api.shader;

import dev.keel.api.UsageException;
import dev.keel.api.support.TextFiles;
import java.util.Objects;

/**
 * The GLSL of one stage, for a {@link Material}. Load it with {@code assets.load(uri,
 * Shader.class)}, or make it from a string.
 *
 * <p>It is a value: any thread may use it, and a swap or a save copies it.
 *
 * @param name what messages call it. While a shader does not compile, the last one of the same name
 *     that did is drawn with
 * @param text GLSL 3.30, unless it has a {@code #version}. It may {@code #include <keel/NAME>}. The
 *     loader has put each {@code #include "FILE"} in place, between {@code #line N "URI"} marks
 */
public record Shader(String name, String text) {
  /** The most characters in a shader, with all that it includes. */
  public static final int MAX_LENGTH = TextFiles.MAX_BYTES;

  public Shader {
    Objects.requireNonNull(name, "name");
    if (text.length() > MAX_LENGTH) {
      throw new UsageException(name + ": longer than the limit of " + MAX_LENGTH + " characters");
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
