package dev.keel.testkit;

import dev.keel.api.assets.Images;
import dev.keel.api.draw.Pixels;
import dev.keel.api.support.AtomicFiles;
import dev.keel.api.support.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A project's golden images, and the pictures that show how a screenshot departs from one. */
record GoldenImages(Path project, Images images, boolean updates) {
  private static final String SWITCH = "keel.golden";
  private static final String HOW = "run the test with -D" + SWITCH + "=update";

  void check(String name, Pixels actual, Tolerance tolerance) {
    String stem = name.replaceFirst("\\.png$", "");
    if (Stream.of(stem.split("[/\\\\]", -1)).anyMatch(part -> part.matches("\\.{0,2}|.*:.*"))) {
      throw new IllegalArgumentException(
          "\"" + name + "\" cannot name a golden image; use a name like title or levels/first");
    }
    Path golden = project.resolve("src/test/golden/" + stem + ".png");
    Path shot = project.resolve("target/golden/" + stem + ".actual.png");
    Path marked = project.resolve("target/golden/" + stem + ".difference.png");
    try {
      Files.deleteIfExists(shot);
      Files.deleteIfExists(marked);
      String problem = compare(golden, actual, tolerance, marked);
      if (problem.isEmpty()) {
        return;
      } else if (updates) {
        write(golden, actual);
        return;
      }
      write(shot, actual);
      throw new AssertionError(
          ("the screenshot " + stem + " " + problem)
              + ("\n  golden:     " + golden)
              + ("\n  actual:     " + shot)
              + (Files.exists(marked) ? "\n  difference: " + marked : "")
              + ("\nIf the actual picture is right, " + HOW + " to record it."));
    } catch (IOException e) {
      throw new UncheckedIOException("the screenshot " + stem + ": " + e.getMessage(), e);
    }
  }

  /** Returns what is wrong, or nothing. */
  private String compare(Path golden, Pixels actual, Tolerance tolerance, Path marked)
      throws IOException {
    if (!Files.exists(golden)) {
      return "has no golden image";
    }
    Pixels expected;
    try {
      String name = String.valueOf(golden.getFileName());
      expected = images.toPixels(images.decode(Files.readAllBytes(golden), name));
    } catch (IOException e) {
      return "has a golden image that cannot be read: " + TextFiles.cause(e);
    }
    Difference difference = Difference.between(expected, actual, tolerance.levels());
    boolean sameSize = size(expected).equals(size(actual));
    if (sameSize && difference.pixels() <= tolerance.pixels()) {
      return "";
    } else if (!updates) {
      write(marked, difference.picture());
    }
    return sameSize
        ? ("differs from its golden image in " + difference.pixels() + " of " + size(actual))
            + (" pixels, by up to " + difference.worst() + " levels; ")
            + (tolerance.pixels() + " may be off by more than " + tolerance.levels())
        : "is " + size(actual) + ", but its golden image is " + size(expected);
  }

  private void write(Path file, Pixels pixels) throws IOException {
    try {
      Files.createDirectories(file.getParent());
      AtomicFiles.write(file, images.encodePng(pixels));
    } catch (IOException e) {
      throw new IOException(file + " cannot be written: " + TextFiles.cause(e), e);
    }
  }

  /** Whether the user has asked for golden images to be recorded. */
  static boolean isUpdateRequested() {
    String value = System.getProperty(SWITCH);
    if (value != null && !value.equals("update")) {
      throw new IllegalArgumentException(SWITCH + " can only be update, not \"" + value + "\"");
    }
    return value != null;
  }

  private static String size(Pixels pixels) {
    return pixels.width() + "x" + pixels.height();
  }
}
