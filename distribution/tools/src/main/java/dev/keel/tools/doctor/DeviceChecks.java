package dev.keel.tools.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.support.TextFiles;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Judges what a {@link DeviceProbe} finds. That runs as a process of its own, because the driver
 * that is in question may crash, hang or print.
 */
final class DeviceChecks {
  private static final int PATIENCE_SECONDS = 30;
  private static final Pattern SOFTWARE =
      Pattern.compile("(?i)llvmpipe|softpipe|swiftshader|software|basic render");
  private static final boolean LINUX = System.getProperty("os.name").startsWith("Linux");
  private static final String GET_A_DRIVER =
      LINUX
          ? "Install your graphics card's driver, or Mesa (libgl1 and libgl1-mesa-dri on Debian)."
          : "Install the newest driver from the maker of your graphics card.";

  private DeviceChecks() {}

  static void graphics(Consumer<Finding> report) throws InterruptedException {
    Map<String, String> found = probe(DeviceProbe.GRAPHICS);
    String display = found.get(DeviceProbe.DISPLAY);
    if (display == null) {
      report.accept(
          Finding.warn(
              "Display",
              found.get(DeviceProbe.PROBLEM) + "; games run headless",
              LINUX
                  ? "Start Keel from a desktop, or under xvfb-run for a screen that nobody sees."
                  : "Start Keel from a desktop, with its own launcher."));
      report.accept(
          Finding.warn("OpenGL", "it needs a display", "Until then the software renderer draws."));
      return;
    }
    report.accept(Finding.ok("Display", display));
    String gl = found.get(DeviceProbe.OPENGL);
    if (gl == null) {
      String problem = "version 3.3 is not available (" + found.get(DeviceProbe.PROBLEM) + ")";
      report.accept(Finding.warn("OpenGL", problem + "; games run headless", GET_A_DRIVER));
    } else if (SOFTWARE.matcher(gl).find()) {
      String remedy = "If there is a graphics card, install its driver.";
      report.accept(Finding.warn("OpenGL", gl + ", which draws slowly, on the processor", remedy));
    } else {
      report.accept(Finding.ok("OpenGL", gl));
    }
  }

  static void sound(Consumer<Finding> report) throws InterruptedException {
    Map<String, String> found = probe(DeviceProbe.SOUND);
    String device = found.get(DeviceProbe.SOUND);
    report.accept(
        device != null
            ? Finding.ok("Sound", device)
            : Finding.warn(
                "Sound",
                found.get(DeviceProbe.PROBLEM) + "; games are silent",
                LINUX
                    ? "Plug in an output, and see that PipeWire, PulseAudio or ALSA plays on it."
                    : "Plug in an output, and choose it in the system's sound settings."));
  }

  /** What the probe said, by key. There is always a problem, to explain a key that is missing. */
  private static Map<String, String> probe(String what) throws InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.startsWith("-agentlib"))
        .forEach(command::add);
    if (System.getProperty("os.name").startsWith("Mac")) {
      command.add("-XstartOnFirstThread");
    }
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), DeviceProbe.class.getName(), what));
    Map<String, String> found = new HashMap<>();
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      Future<Void> late =
          CompletableFuture.runAsync(
              () -> process.toHandle().destroyForcibly(),
              CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS));
      new String(process.getInputStream().readAllBytes(), UTF_8)
          .lines()
          .map(line -> line.split("=", 2))
          .filter(pair -> pair.length == 2)
          .forEach(pair -> found.putIfAbsent(pair[0], pair[1]));
      int status = process.waitFor();
      found.putIfAbsent(
          DeviceProbe.PROBLEM,
          late.cancel(false)
              ? "the driver crashed, with status " + status
              : "the driver did not answer in " + PATIENCE_SECONDS + " seconds");
    } catch (IOException e) {
      found.put(DeviceProbe.PROBLEM, "the check could not run: " + TextFiles.cause(e));
    }
    return found;
  }
}
