package dev.keel.tools.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.support.TextFiles;
import dev.keel.kernel.Installation;
import dev.keel.kernel.Kernel;
import dev.keel.tools.ToolException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes a project from a template. */
public final class Scaffold {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("@[A-Z]+@|\\bstarter\\b|\\bStarter(?=\\b|Test\\b)");

  private Scaffold() {}

  /**
   * Writes the whole project, or nothing.
   *
   * @param folder missing or empty
   * @param name null for that of the folder
   * @param packageName null for one made from the name
   */
  public static Names create(
      Path folder,
      Template template,
      @Nullable String name,
      @Nullable String packageName,
      Installation installation)
      throws ToolException {
    Path target = folder.toAbsolutePath().normalize();
    Names names;
    SortedMap<String, byte[]> files;
    try {
      String wanted = name != null ? name : Objects.toString(target.getFileName(), "");
      names = Names.of(wanted, template, template.typeNames());
      if (packageName != null) {
        String fault = Names.faultOfPackage(packageName).orElse(null);
        if (fault != null) {
          throw new ToolException(fault);
        }
        names = names.inPackage(packageName);
      }
      files = fill(template, names, installation.home());
    } catch (IOException e) {
      throw new ToolException(
          installation.home() + ": cannot read the templates: " + TextFiles.cause(e), e);
    }
    NewFolder.write(target, files);
    return names;
  }

  static SortedMap<String, byte[]> fill(Template template, Names names, Path home)
      throws IOException {
    Map<String, String> values =
        Map.of(
            "@NAME@", names.name(),
            "@TITLE@", names.title(),
            "@ID@", names.id(),
            "@HOME@", home.toAbsolutePath().toString(),
            "@VERSION@", Kernel.version(),
            "Starter", names.className(),
            "starter", names.packageName());
    Map<String, String> inPaths = new HashMap<>(values);
    inPaths.put("starter", names.packageName().replace('.', '/'));

    SortedMap<String, byte[]> files = new TreeMap<>();
    template
        .files()
        .forEach(
            (path, content) -> {
              byte[] filled = content;
              if (!path.endsWith(".png")) {
                String text = new String(content, UTF_8);
                filled = replace(text, values, Syntax.of(path)::escape).getBytes(UTF_8);
              }
              files.put(replace(path, inPaths, UnaryOperator.identity()), filled);
            });
    return files;
  }

  /** In one pass, so that a value which looks like a placeholder is left alone. */
  private static String replace(
      String text, Map<String, String> values, UnaryOperator<String> escape) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            found -> {
              String value = Objects.requireNonNull(values.get(found.group()), found.group());
              return Matcher.quoteReplacement(
                  found.group().startsWith("@") ? escape.apply(value) : value);
            });
  }
}
