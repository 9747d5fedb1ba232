package dev.keel.cli;

import dev.keel.api.support.PlainText;
import dev.keel.kernel.Installation;
import dev.keel.kernel.UserFolder;
import dev.keel.tools.doctor.Doctor;
import dev.keel.tools.doctor.Finding;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code keel doctor}. */
@Command(
    name = "doctor",
    description = "Checks Java, the display, OpenGL, sound and folders, and says what to do.",
    footerHeading = "%nExamples:%n",
    footer = {"  keel doctor", "  keel doctor --data /mnt/saves"},
    sortOptions = false)
final class DoctorCommand implements Callable<Integer> {
  private static final String ROW = "%-4s  %-11s  %s%n";

  @Option(names = "--data", paramLabel = "DIR", description = "Check this data folder instead.")
  @Nullable Path data;

  private boolean failed;

  @Override
  public Integer call() throws InterruptedException {
    Doctor.examine(Installation.locate(), data != null ? data : UserFolder.of("Keel"), this::print);
    return failed ? 1 : 0;
  }

  private void print(Finding finding) {
    failed |= finding.level() == Finding.Level.FAIL;
    String level = finding.level().name().toLowerCase(Locale.ROOT);
    System.out.printf(Locale.ROOT, ROW, level, finding.topic(), PlainText.line(finding.text()));
    if (!finding.remedy().isEmpty()) {
      System.out.printf(Locale.ROOT, ROW, "", "", finding.remedy());
    }
  }
}
