package dev.keel.e2e.journey;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs Maven as the build that runs these tests was run: same repository, same settings. */
final class OuterMaven {
  private static final String MAIN_CLASS = "org.codehaus.plexus.classworlds.launcher.Launcher";
  private static final Pattern SETTINGS =
      Pattern.compile("(-s|-gs|--settings|--global-settings)=?(.*)");

  private OuterMaven() {}

  /** A shell script that stands for {@code mvn}, whatever HOME and PATH are where it is called. */
  static String script() {
    List<String> command = new ArrayList<>(List.of("mvn", "-B", "-ntp"));
    // Failsafe sets it.
    String repository = System.getProperty("localRepository");
    if (repository != null) {
      command.add("-Dmaven.repo.local=" + repository);
    }
    Optional<ProcessHandle> ancestor = ProcessHandle.current().parent();
    for (; ancestor.isPresent(); ancestor = ancestor.get().parent()) {
      List<String> arguments = List.of(ancestor.get().info().arguments().orElse(new String[0]));
      if (arguments.contains(MAIN_CLASS)) {
        inherit(arguments, Path.of("/proc/" + ancestor.get().pid() + "/cwd"), command);
        break;
      }
    }
    return """
        #!/bin/sh
        export HOME=%s PATH=%s MAVEN_OPTS="-XX:TieredStopAtLevel=1 $MAVEN_OPTS"
        exec %s "$@"
        """
        .formatted(
            Terminal.quote(System.getenv().getOrDefault("HOME", System.getProperty("user.home"))),
            Terminal.quote(System.getenv("PATH")),
            command.stream().map(Terminal::quote).collect(joining(" ")));
  }

  private static void inherit(List<String> arguments, Path workingFolder, List<String> command) {
    for (int i = 0; i < arguments.size(); i++) {
      String argument = arguments.get(i);
      Matcher settings = SETTINGS.matcher(argument);
      if (argument.startsWith("-Dmaven.home=")) {
        command.set(0, argument.substring("-Dmaven.home=".length()) + "/bin/mvn");
      } else if (argument.equals("-o") || argument.equals("--offline")) {
        command.add(argument);
      } else if (i > arguments.indexOf(MAIN_CLASS) && settings.matches()) {
        String file = settings.group(2).isEmpty() ? arguments.get(i + 1) : settings.group(2);
        command.addAll(List.of(settings.group(1), workingFolder.resolve(file).toString()));
      }
    }
  }
}
