package dev.keel.tools.project;

import dev.keel.kernel.jar.JarName;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Decides which of a pom's profiles Maven would turn on if it were given no option. */
final class Profiles {
  private Profiles() {}

  /**
   * @param folder of the project being read, against which a parent's conditions are tested too
   */
  static List<Xml> active(Xml project, Path folder) {
    List<Xml> profiles = project.all("profiles/profile");
    List<Xml> met = profiles.stream().filter(profile -> isMet(profile, folder)).toList();
    return met.isEmpty()
        ? profiles.stream()
            .filter(profile -> profile.text("activation/activeByDefault").equals("true"))
            .toList()
        : met;
  }

  private static boolean isMet(Xml profile, Path folder) {
    List<Xml> conditions =
        profile.all("activation/*").stream()
            .filter(condition -> !condition.name().equals("activeByDefault"))
            .toList();
    return !conditions.isEmpty() && conditions.stream().allMatch(each -> holds(each, folder));
  }

  private static boolean holds(Xml condition, Path folder) {
    return switch (condition.name()) {
      case "jdk" -> test(condition.text(), Profiles::isJava);
      case "os" -> condition.all("*").stream().allMatch(Profiles::isSystem);
      case "file" ->
          condition.all("*").stream()
              .allMatch(file -> exists(file.text(), folder) == file.name().equals("exists"));
      case "property" ->
          condition.text("value").isEmpty()
              ? test(condition.text("name"), name -> Pom.outside(name) != null)
              : test(condition.text("value"), it -> it.equals(Pom.outside(condition.text("name"))));
      default -> false;
    };
  }

  private static boolean test(String text, Predicate<String> test) {
    return text.startsWith("!") ? !test.test(text.substring(1)) : test.test(text);
  }

  private static boolean isJava(String wanted) {
    String running = System.getProperty("java.version");
    return VersionRange.isRange(wanted)
        ? new VersionRange(wanted).contains(JarName.osgiVersion(running))
        : running.startsWith(wanted);
  }

  private static boolean isSystem(Xml trait) {
    if (!trait.name().equals("family")) {
      return test(trait.text(), it -> it.equalsIgnoreCase(Pom.outside("os." + trait.name())));
    }
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    return test(
        trait.text().toLowerCase(Locale.ROOT),
        family -> family.equals("unix") ? File.separatorChar == '/' : system.contains(family));
  }

  private static boolean exists(String path, Path folder) {
    File file = new File(path.replaceFirst("^\\$\\{(project\\.)?basedir}/*", ""));
    return (file.isAbsolute() ? file : new File(folder.toFile(), file.getPath())).exists();
  }
}
