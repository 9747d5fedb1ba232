package dev.keel.tools.ship;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.keel.kernel.UserFolder;
import dev.keel.tools.ToolException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes this platform's installer of a package, with jpackage. */
final class Installer {
  private static final String REMEDY = "Leave out --installer to get the folder and the archive.";

  private final Jdk jdk;
  private final String type;

  /** Throws if it cannot be done here, before any work is lost. */
  Installer(Jdk jdk) throws ToolException {
    this.jdk = jdk;
    if (!Files.isRegularFile(jdk.tool("jpackage"))) {
      throw new ToolException(jdk.home() + " has no jpackage; name a JDK that has by --jdk");
    }
    type = typeFor(jdk.platform(), Objects.requireNonNullElse(System.getenv("PATH"), ""));
  }

  static String typeFor(Target target, String path) throws ToolException {
    if (target.isMac()) {
      return "dmg";
    } else if (target.isWindows()) {
      // jpackage also looks for the WiX tools off the PATH, and says so if it finds none.
      return "msi";
    } else if (isOn(path, "dpkg-deb") && isOn(path, "fakeroot")) {
      return "deb";
    } else if (isOn(path, "rpmbuild")) {
      return "rpm";
    }
    throw new ToolException(
        "an installer needs dpkg-deb and fakeroot, or rpmbuild, on the PATH; install them, or"
            + " leave out --installer");
  }

  /** The leading numbers of a version, which is all that every kind of installer takes. */
  static String version(String version, Target target) {
    Matcher numbers = Pattern.compile("\\d{1,4}(\\.\\d{1,4}){0,2}").matcher(version);
    String found = numbers.find() ? numbers.group() : "1.0";
    String dotted = found.contains(".") ? found : found + ".0";
    // macOS refuses a version that starts with 0.
    return target.isMac() && dotted.matches("0+\\..*") ? "1.0" : dotted;
  }

  /** The game's name, less what jpackage would paste unquoted into scripts, menus and XML. */
  static String name(String game, String slug) {
    String plain =
        game.replaceAll("['’]", "").replaceAll("[^\\p{L}\\p{M}\\p{N}&&[\\x00-\\uffff]]+", " ");
    return plain.isBlank() ? slug : UserFolder.folderName(plain).strip();
  }

  /**
   * @param home the package
   * @param scratch a folder to work in, which holds the result
   */
  Path make(Game game, Path home, Path scratch) throws IOException, ToolException {
    Target target = jdk.platform();
    String name = name(game.name(), game.slug());
    List<String> common =
        List.of("--name", name, "--app-version", version(game.project().version(), target));

    // jpackage puts every jar of its input on the class path, so the others are added afterwards.
    String entry = Layout.LIB + "/" + Layout.ENTRY_JAR;
    Path input = scratch.resolve("input");
    Tree.copy(home.resolve(entry), input.resolve(entry));
    List<String> image = new ArrayList<>(common);
    image.addAll(List.of("--type", "app-image", "--dest", scratch.resolve("image").toString()));
    image.addAll(List.of("--input", input.toString(), "--main-jar", entry));
    image.addAll(List.of("--main-class", Parts.MAIN_CLASS));
    image.addAll(List.of("--runtime-image", home.resolve(Layout.RUNTIME).toString()));
    Launcher.javaOptions(target).forEach(option -> image.addAll(List.of("--java-options", option)));
    jdk.run("jpackage", image, REMEDY);

    Path application = onlyFileIn(scratch.resolve("image"));
    Path app =
        application.resolve(
            target.isMac() ? "Contents/app" : target.isWindows() ? "app" : "lib/app");
    for (Map.Entry<String, Path> file : Tree.of(home).entrySet()) {
      String path = file.getKey();
      if (path.contains("/")
          && !path.startsWith(Layout.RUNTIME + "/")
          && !path.equals(entry)
          && Files.isRegularFile(file.getValue(), NOFOLLOW_LINKS)) {
        Tree.copy(file.getValue(), app.resolve(path));
      }
    }

    Tree.share(application);

    List<String> installer = new ArrayList<>(common);
    installer.addAll(List.of("--type", type, "--app-image", application.toString()));
    installer.addAll(List.of("--dest", scratch.resolve("result").toString()));
    installer.addAll(List.of("--temp", scratch.resolve("temp").toString()));
    installer.addAll(List.of("--description", name));
    if (target.isWindows()) {
      installer.addAll(List.of("--win-menu", "--win-shortcut", "--win-dir-chooser"));
    } else if (!target.isMac()) {
      installer.addAll(List.of("--linux-package-name", game.slug(), "--linux-shortcut"));
      installer.addAll(List.of("--linux-menu-group", "Game", "--linux-app-category", "games"));
    }
    jdk.run("jpackage", installer, REMEDY);
    return onlyFileIn(scratch.resolve("result"));
  }

  private static Path onlyFileIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.findFirst().orElseThrow(() -> new IOException("jpackage made nothing"));
    }
  }

  private static boolean isOn(String path, String program) {
    return Stream.of(path.split(File.pathSeparator, -1))
        .anyMatch(folder -> !folder.isEmpty() && Files.isExecutable(Path.of(folder, program)));
  }
}
