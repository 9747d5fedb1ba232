package dev.keel.store;

import dev.keel.api.support.AtomicFiles;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * A process that saves ever higher numbers into one slot, and prints each once it is written. It
 * prints an empty line when it has judged the old save, which is just before it touches the disk.
 */
final class EndlessSaver {
  static final String SLOT = "slot";

  /** More than one block of a write. */
  static final int BYTES = (1 << 20) + 4096;

  private EndlessSaver() {}

  public static void main(String[] arguments) throws IOException {
    Slot slot = new Slot(Path.of(arguments[0]), SLOT);
    Slot.Decoder<byte[]> anything =
        body -> {
          System.out.println();
          return body;
        };
    List<String> warnings = new ArrayList<>();
    // It ends by itself once nobody reads its output.
    for (long number = Long.parseLong(arguments[1]);
        warnings.isEmpty() && !System.out.checkError();
        number++) {
      slot.write(Instant.EPOCH, "", bodyOf(number), anything, warnings::add);
      System.out.println(number);
    }
    System.err.println(warnings);
  }

  static Process start(Path folder, long first) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-Xmx32m",
            "-cp",
            Stream.of(EndlessSaver.class, Slot.class, AtomicFiles.class, LoggerFactory.class)
                .map(
                    type ->
                        Path.of(
                                URI.create(
                                    type.getProtectionDomain()
                                        .getCodeSource()
                                        .getLocation()
                                        .toString()))
                            .toString())
                .collect(Collectors.joining(File.pathSeparator)),
            "-Dslf4j.internal.verbosity=ERROR",
            EndlessSaver.class.getName(),
            folder.toString(),
            Long.toString(first))
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  /** The number in a body. Every byte is checked, so this does not rest on the file's checksum. */
  static long numberIn(byte[] body) {
    long number = ByteBuffer.wrap(body).getLong();
    if (!Arrays.equals(body, bodyOf(number))) {
      throw new AssertionError("the save of " + number + " is not whole");
    }
    return number;
  }

  static byte[] bodyOf(long number) {
    byte[] body = new byte[BYTES];
    Arrays.fill(body, (byte) (number % 255 + 1));
    return ByteBuffer.wrap(body).putLong(number).array();
  }
}
