package dev.keel.tools.doctor;

import dev.keel.kernel.Installation;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Runs every check. It leaves nothing behind, and shows no window. */
public final class Doctor {
  private Doctor() {}

  /**
   * Examines this machine and the installation.
   *
   * @param data the folder in which a game would keep its files
   * @param report hears each finding as soon as it is made
   */
  public static void examine(Installation installation, Path data, Consumer<Finding> report)
      throws InterruptedException {
    JavaChecks.run(report);
    DeviceChecks.graphics(report);
    DeviceChecks.sound(report);
    FolderChecks.run(installation, data, report);
  }
}
