package dev.keel.e2e.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InspectIT {
  private static final String LOADERS =
      """
      package demo;
      import dev.keel.api.*;
      import dev.keel.api.assets.*;
      import java.io.IOException;
      import java.util.*;
      public final class Notes implements Plugin {
        record Loader(String kind) implements AssetLoader<String> {
          public Class<String> type() { return String.class; }
          public boolean accepts(AssetSource source) {
            if (kind.equals("broken")) throw new IllegalStateException();
            return kind.isEmpty() || source.uri().endsWith(".note");
          }
          public String load(AssetSource source) throws IOException {
            System.out.println("loading");
            if (source.text().isEmpty()) throw new StackOverflowError();
            return source.dependOn("x.png", String.class).state() + " " + new String(source.read(source.text()));
          }
          public Map<String, Object> describe(String text) {
            return Map.of("text", text, "numbers", List.of(1, 0.1f, Double.NaN), "kind", "other");
          }
        }
        public void start(PluginContext context) {
          for (String kind : List.of("", "broken", "note")) context.publish(AssetLoader.class, new Loader(kind), 1);
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void eachFileGetsOneObjectInOrderAndAFailureStopsNothing() throws IOException {
    String odd = "a \"b\\ \u00e9\u001b\n%s \ud83d\ude00.png";
    byte[] png = Files.readAllBytes(picture("good.png", 3, "png"));
    Files.write(folder.resolve("half.png"), Arrays.copyOf(png, png.length - 1));
    Files.write(folder.resolve("empty.png"), new byte[0]);
    Files.writeString(folder.resolve("text.png"), "not a picture");
    picture("-jpeg.png", 5, "jpeg");
    picture("large.png", 4000, "png");
    try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("huge.png").toFile(), "rw")) {
      huge.setLength(3L << 30);
    }
    // The shell makes the odd name, which a JVM in the POSIX locale could not.
    String copy =
        "n=$(printf 'a \"b\\\\ \\303\\251\\033\\n%%s \\360\\237\\230\\200.png'); cp good.png \"$n\"; exec \"$0\" \"$@\" \"$n\"";

    Inspection found =
        Inspection.of(
            Inspection.command(folder)
                .through("sh", "-c", copy)
                .env("KEEL_JAVA_OPTS", "-Xmx64m -Duser.language=de")
                .with(
                    "half.png",
                    "empty.png",
                    "text.png",
                    "none",
                    ".",
                    "/dev/null",
                    "huge.png",
                    "large.png",
                    "--",
                    "-jpeg.png"));

    assertThat(found.status()).isOne();
    assertThat(found.column("message"))
        .containsExactly(
            "half.png: it is cut short",
            "empty.png: it is empty",
            "text.png: no loader knows its format",
            "none: no such file or folder",
            ".: it is a folder",
            "/dev/null: it is not a regular file",
            "huge.png: it is larger than the limit of 1 GiB",
            "large.png: there is not enough memory to decode it",
            "-",
            "-");
    assertThat(found.column("kind")).startsWith("error").endsWith("error", "image", "image");
    assertThat(found.column("width")).endsWith("5", "3");
    assertThat(found.column("file")).endsWith(odd);
    assertThat(folder.resolve("home")).doesNotExist();
  }

  @Test
  void withoutJsonItIsReadableAndLeavesNothingBehind() throws IOException {
    picture("a.bmp", 2, "bmp");
    Path temporary = Files.createDirectory(folder.resolve("tmp"));

    Keel keel =
        Keel.command(folder, "inspect", "a.bmp").env("TMPDIR", temporary.toString()).finish();

    assertThat(keel.awaitExit()).isZero();
    assertThat(keel.errors()).isEmpty();
    assertThat(keel.output())
        .startsWith("a.bmp: image", "  width         2")
        .contains("  format        24bpp")
        .endsWith("  mean          63.75, 0, 0, 255");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aStrangersLoadersAreUsedAndTheirFaultsAreContained() throws IOException {
    JarBuilder.plugin(LOADERS)
        .writeTo(Files.createDirectory(folder.resolve("more")).resolve("notes.jar"));
    Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("a.note"), "../part");
    Files.writeString(folder.resolve("part"), "found");
    Files.writeString(folder.resolve("rooted.note"), folder.resolve("part").toString());
    Files.writeString(folder.resolve("fatal.note"), "");
    picture("a.gif", 1, "gif");

    Inspection found =
        Inspection.of(
            Inspection.command(folder)
                .with("--plugins", "more", "sub/a.note", "rooted.note", "fatal.note", "a.gif"));

    assertThat(found.column("kind")).containsExactly("note", "error", "error", "image");
    assertThat(found.column("text")).startsWith("LOADING found");
    assertThat(found.objects().get(0).getList("numbers").unwrapped()).containsExactly(1, 0.1, null);
    assertThat(found.column("message").get(1)).contains("only a relative path");
    assertThat(found.column("message").get(2))
        .contains("its loader threw java.lang.StackOverflowError");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--json", "--jsn a.png", "--plugins nowhere a.png"})
  void wrongUsageIsStatusTwo(String arguments) {
    Keel keel = Keel.command(folder, "inspect").with(arguments.split(" ", -1)).finish();

    assertThat(keel.awaitExit()).isEqualTo(2);
    assertThat(keel.output()).isEmpty();
    assertThat(keel.errors()).endsWith("See 'keel inspect --help'.");
  }

  /** Black, with one red pixel. */
  private Path picture(String name, int side, String format) throws IOException {
    BufferedImage picture = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    picture.setRGB(0, 0, 0xff0000);
    ImageIO.write(picture, format, folder.resolve(name).toFile());
    return folder.resolve(name);
  }
}
