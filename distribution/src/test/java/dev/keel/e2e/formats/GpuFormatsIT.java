package dev.keel.e2e.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.e2e.formats.probe.Viewer;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The libraries behind DDS and KTX2, as the packaged bundle reaches them. */
class GpuFormatsIT {
  private static final String CYAN_UASTC = "17e0ffff1f04ef010000000000000000";
  private static final String WHITE_BC7 = "c0ffffffffffffff0100000000000000";

  /** A Zstandard frame with one raw block of 16 bytes. */
  private static final String ZSTD_FRAME = "28b52ffd2010810000";

  @TempDir Path folder;

  @Test
  void nativeLibrariesLoadOnFirstNeedAndPinNoVersionOfTheBundle() throws IOException {
    JarBuilder.plugin(Viewer.class).writeTo(folder.resolve("plugins/viewer.jar"));
    String plain = show(145, 134, 0, WHITE_BC7);
    String packed = show(145, 134, 2, ZSTD_FRAME + WHITE_BC7);
    String basis = show(0, 166, 2, ZSTD_FRAME + CYAN_UASTC);

    try (Keel keel = Keel.run(folder).with("--headless").start()) {
      assertThat(keel.ask(plain)).containsExactly("BC7_UNORM ffffffff");
      assertThat(libraries(keel)).isEmpty();
      assertThat(keel.ask(packed)).containsExactly("BC7_UNORM+zstd ffffffff");
      assertThat(libraries(keel)).containsExactly("liblwjgl_zstd");
      assertThat(keel.ask(basis)).containsExactly("BASIS_UASTC+zstd 00ffffff");
      assertThat(libraries(keel)).containsExactly("libktx", "liblwjgl_zstd");

      assertThat(keel.ask("k.reload assets", basis, "k.leaks"))
          .anyMatch(line -> line.startsWith("Swapped assets"))
          .contains("BASIS_UASTC+zstd 00ffffff", "No retired class loader is alive.");
      assertThat(keel.quit()).isZero();
      assertThat(keel.errors()).isEmpty();
    }
  }

  private static List<String> libraries(Keel keel) throws IOException {
    String mapped = Files.readString(Path.of("/proc/" + keel.pid() + "/maps"));
    return Stream.of("libktx", "liblwjgl_zstd")
        .filter(name -> mapped.contains(name + ".so"))
        .toList();
  }

  /** The command that shows a KTX2 file of one block. */
  private static String show(int format, int model, int scheme, String level) {
    ByteBuffer file = ByteBuffer.allocate(148).order(ByteOrder.LITTLE_ENDIAN);
    file.put(HexFormat.of().parseHex("ab4b5458203230bb0d0a1a0a"));
    IntStream.of(format, 1, 4, 4, 0, 0, 1, 1, scheme, 104, 44, 0, 0).forEach(file::putInt);
    LongStream.of(0, 0, 148, level.length() / 2, 16).forEach(file::putLong);
    IntStream.of(44, 0, 0x280002, 0x10100 + model, 0x303, 16, 0, 0x7F0000, 0, 0, -1)
        .forEach(file::putInt);
    return "v.show " + HexFormat.of().formatHex(file.array()) + level;
  }
}
