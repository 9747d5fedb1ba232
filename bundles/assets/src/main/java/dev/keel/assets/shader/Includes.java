package dev.keel.assets.shader;

import dev.keel.api.UsageException;
import dev.keel.api.shader.Shader;
import dev.keel.api.support.GlslText;
import dev.keel.api.support.PlainText;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts the files that a shader includes in place, each once, with marks that say where every line
 * is from.
 *
 * <p>Only the driver knows which branch of an {@code #if} counts. So a file is put into each branch
 * that asks for it, behind a guard, and one that is missing there becomes an {@code #error}.
 */
final class Includes {
  private static final int MAX_DEPTH = 64;
  private static final int MAX_BRANCHES = 256;

  /** Those of the renderer, which it puts in place itself. */
  private static final String BUILT_IN = "keel/";

  private static final Pattern PATH = Pattern.compile("\"([^\"]+)\"|<([^<>]+)>");

  /** Where files come from. */
  interface Source {
    /** The URI of a path as the file {@code base} writes it. */
    String resolve(String base, String path);

    String read(String uri) throws IOException;
  }

  private final Source source;
  private final StringBuilder out = new StringBuilder();
  private final Map<String, List<String>> files = new HashMap<>();
  private final Map<String, Integer> guards = new HashMap<>();

  /** The files being read, the outermost first. */
  private final List<String> chain = new ArrayList<>();

  /** What has been included in the shader itself, and in each branch that is open. */
  private final Deque<Set<String>> branches = new ArrayDeque<>();

  private Includes(Source source) {
    this.source = source;
    branches.push(new HashSet<>());
  }

  /**
   * Returns the whole text.
   *
   * @throws IOException with the file and line of the include that is at fault
   */
  static String expand(String uri, String text, Source source) throws IOException {
    Includes includes = new Includes(source);
    includes.copy(uri, GlslText.lines(text));
    return includes.out.toString();
  }

  private void copy(String uri, List<String> lines) throws IOException {
    chain.add(uri);
    mark(uri, 1);
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index);
      String directive = GlslText.directive(line);
      if (directive.equals("include") && !GlslText.argument(line).startsWith("<" + BUILT_IN)) {
        include(uri, index + 1, GlslText.argument(line));
        mark(uri, index + 2);
      } else {
        follow(directive);
        if (branches.size() > MAX_BRANCHES) {
          throw new IOException(
              uri + ":" + (index + 1) + ": #if is nested more than " + MAX_BRANCHES + " deep");
        }
        boolean once = directive.equals("pragma") && GlslText.argument(line).equals("once");
        write(once ? "" : line);
      }
    }
    chain.remove(chain.size() - 1);
  }

  private void follow(String directive) {
    boolean other = directive.equals("else") || directive.equals("elif");
    if ((other || directive.equals("endif")) && branches.size() > 1) {
      branches.pop();
    }
    if (other || directive.startsWith("if")) {
      branches.push(new HashSet<>());
    }
  }

  private void include(String from, int number, String argument) throws IOException {
    String place = from + ":" + number + ": ";
    Matcher path = PATH.matcher(argument);
    if (!path.matches()) {
      throw new IOException(place + "#include needs a path in quotes, as in #include \"a.glsl\"");
    }
    String written = path.group(path.group(1) == null ? 2 : 1);
    String uri;
    List<String> lines;
    try {
      uri = source.resolve(from, written.replace('\\', '/'));
      lines = linesOf(uri);
    } catch (IOException | UsageException e) {
      String problem = "cannot include " + e.getMessage();
      if (e instanceof FileNotFoundException && branches.size() > 1) {
        // Intel's compiler refuses a quotation mark in an #error.
        write("#error " + PlainText.line(problem).replace("//", "/ /").replace("\"", ""));
        return;
      }
      throw new IOException(place + problem, e);
    }
    if (chain.contains(uri)) {
      String cycle = String.join(" > ", chain.subList(chain.indexOf(uri), chain.size()));
      throw new IOException(place + "the includes form a cycle: " + cycle + " > " + uri);
    } else if (chain.size() > MAX_DEPTH) {
      throw new IOException(place + "includes are nested more than " + MAX_DEPTH + " deep");
    } else if (branches.stream().noneMatch(branch -> branch.contains(uri))) {
      branches.element().add(uri);
      String guard = "KEEL_INCLUDED_" + guards.computeIfAbsent(uri, key -> guards.size());
      write("#ifndef " + guard);
      write("#define " + guard);
      copy(uri, lines);
      write("#endif");
    }
  }

  private List<String> linesOf(String uri) throws IOException {
    List<String> lines = files.get(uri);
    if (lines == null) {
      lines = GlslText.lines(source.read(uri));
      files.put(uri, lines);
    }
    return lines;
  }

  private void mark(String uri, int number) throws IOException {
    write("#line " + number + " \"" + uri + "\"");
  }

  private void write(String line) throws IOException {
    if (out.length() + line.length() >= Shader.MAX_LENGTH) {
      throw new IOException(
          "with its includes it is larger than the limit of " + (Shader.MAX_LENGTH >> 20) + " MiB");
    }
    out.append(line).append('\n');
  }
}
