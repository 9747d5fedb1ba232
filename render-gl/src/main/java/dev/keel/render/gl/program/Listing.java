package dev.keel.render.gl.program;

import dev.keel.api.shader.Shader;
import dev.keel.api.support.GlslText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A shader as the driver gets it, and where each of its lines is from. Drivers disagree about
 * {@code #line}, and most cannot name a file, so none reaches them.
 */
public final class Listing {
  /** What a shader may include from the renderer. */
  private static final List<String> BUILT_IN =
      List.of("keel/frame.glsl", "keel/vertex.glsl", "keel/fragment.glsl");

  private static final int BASE_VERSION = 330;
  private static final Pattern VERSION = Pattern.compile("(\\d{3})\\b.*");
  private static final Pattern MARK = Pattern.compile("(\\d{1,9})(?:\\s+\\d+|\\s+\"(.*)\")?");

  /** The lines from {@code first} on are those of a file from {@code line} on. */
  private record Stretch(int first, String file, int line) {}

  private final String name;
  private final StringBuilder body = new StringBuilder();
  private final List<Stretch> stretches = new ArrayList<>();
  private final Set<String> included = new HashSet<>();
  private @Nullable String version;

  /** The number of lines so far, of which the first is the version. */
  private int lines = 1;

  /**
   * Prepares a shader.
   *
   * @param macros each a name, a space and a value
   * @throws ShaderException if it includes what it cannot
   */
  public Listing(Shader shader, String... macros) {
    name = shader.name();
    mark(name, 1);
    for (String macro : macros) {
      write("#define " + macro);
    }
    copy(shader);
  }

  public String name() {
    return name;
  }

  /** The text to compile. */
  public String text() {
    return "#version " + (version == null ? BASE_VERSION + " core" : version) + "\n" + body;
  }

  /** The number of lines in the text, with all that it includes. */
  public int lines() {
    return lines;
  }

  /** The files that it includes, in order. */
  public List<String> includes() {
    return stretches.stream().map(Stretch::file).filter(f -> !f.equals(name)).distinct().toList();
  }

  /** {@code FILE:LINE} for a line of the text, counted from 1. */
  String place(int line) {
    int within = Math.min(line, lines);
    for (int i = stretches.size() - 1; i >= 0; i--) {
      Stretch stretch = stretches.get(i);
      if (stretch.first() <= within) {
        return stretch.file() + ":" + (stretch.line() + within - stretch.first());
      }
    }
    return name;
  }

  /** The names in its uniform declarations, which include those that the driver has dropped. */
  Set<String> declaredUniforms() {
    Set<String> names = new TreeSet<>();
    Matcher declaration = Pattern.compile("\\buniform\\b([^;{]*+)").matcher(body);
    Pattern declared = Pattern.compile("\\b([A-Za-z_]\\w*+)\\s*+(?:[\\[=,]|$)");
    while (declaration.find()) {
      declared.matcher(declaration.group(1)).results().forEach(found -> names.add(found.group(1)));
    }
    return names;
  }

  private void copy(Shader shader) {
    mark(shader.name(), 1);
    for (String line : GlslText.lines(shader.text())) {
      switch (GlslText.directive(line)) {
        case "version" -> takeVersion(GlslText.argument(line));
        case "line" -> takeMark(GlslText.argument(line));
        case "include" -> include(GlslText.argument(line));
        default -> write(line);
      }
    }
  }

  /** It moves to the top. What is written for an older or an ES version is read as the base. */
  private void takeVersion(String argument) {
    Matcher number = VERSION.matcher(argument);
    if (!number.matches()) {
      throw failure("#version needs a number such as " + BASE_VERSION);
    }
    if (version == null && Integer.parseInt(number.group(1)) > BASE_VERSION) {
      version = argument;
      Stretch here = next();
      stretches.add(0, new Stretch(1, here.file(), here.line()));
    }
    write("");
  }

  private void takeMark(String argument) {
    Matcher mark = MARK.matcher(argument);
    if (mark.matches()) {
      mark(mark.group(2) == null ? next().file() : mark.group(2), Integer.parseInt(mark.group(1)));
    } else {
      write("");
    }
  }

  private void include(String argument) {
    if (!argument.startsWith("<keel/") || !argument.endsWith(">")) {
      throw failure("a shader made from a string can include only <keel/...>, not " + argument);
    }
    String file = argument.substring(1, argument.length() - 1);
    if (!BUILT_IN.contains(file)) {
      throw failure("there is no " + argument + ", only " + String.join(", ", BUILT_IN));
    }
    Stretch here = next();
    // Each has a guard, for the branches of an #if. This keeps one from including itself for ever.
    if (included.add(file)) {
      copy(ShaderFiles.read(file));
      included.remove(file);
    }
    if (body.length() > 2 * Shader.MAX_LENGTH) {
      throw failure("with its includes it is too long");
    }
    mark(here.file(), here.line() + 1);
  }

  /** Where the line that is written next is from. */
  private Stretch next() {
    Stretch last = stretches.get(stretches.size() - 1);
    return new Stretch(lines + 1, last.file(), last.line() + lines + 1 - last.first());
  }

  private void mark(String file, int line) {
    stretches.add(new Stretch(lines + 1, file, line));
  }

  private void write(String line) {
    body.append(line).append('\n');
    lines++;
  }

  private ShaderException failure(String cause) {
    Stretch here = next();
    return new ShaderException(here.file() + ":" + here.line() + ": " + cause);
  }
}
