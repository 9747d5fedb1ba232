package dev.keel.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.benchmarks.files.FilesProbe;
import dev.keel.fixtures.JarBuilder;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Mounts a pack of 100,000 entries in a running game, and edits files under it. */
public final class FilesBenchmark {
  private FilesBenchmark() {}

  /** Takes the distribution's folder. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Bench.describeMachine();
    try (Bench bench = new Bench(Path.of(args[0]))) {
      try (ZipOutputStream zip =
          new ZipOutputStream(
              new BufferedOutputStream(Files.newOutputStream(bench.folder.resolve("big.zip"))))) {
        for (int i = 0; i < FilesProbe.ENTRIES; i++) {
          zip.putNextEntry(new ZipEntry(FilesProbe.name(i)));
          zip.write(("entry " + i).getBytes(UTF_8));
        }
      }
      for (int i = 0; i < FilesProbe.LOOSE; i++) {
        Path file = bench.folder.resolve("assets").resolve(FilesProbe.name(i));
        Files.createDirectories(file.getParent());
        Files.writeString(file, "loose " + i);
      }
      JarBuilder.plugin(FilesProbe.class).writeTo(bench.folder.resolve("plugins/probe.jar"));
      for (String watch : List.of("auto", "poll")) {
        System.out.println("\nfiles.watch = " + watch);
        bench.run(false, "run", "--headless", "-Dfiles.watch=" + watch);
      }
    }
  }
}
