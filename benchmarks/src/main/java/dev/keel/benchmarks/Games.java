package dev.keel.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes the games that {@link DevBenchmark} edits, each for Keel and for libGDX, and edits them.
 */
final class Games {
  static final int CLASSES = 300;

  /** How many classes inline the constant that is edited. */
  static final int INLINERS = 8;

  private static final String SOURCES = "src/main/java/";
  private static final int CREATURES = CLASSES - 5;
  private static final int FAMILY = 15;

  private Games() {}

  /** Makes an edit, by which the game's drawing code will set the property "edit" to a number. */
  interface Edit {
    /** Returns the file to save and its new text. */
    Save prepare(Path project, int number) throws IOException;
  }

  record Save(Path file, String text) {
    void write() throws IOException {
      Files.writeString(file, text);
    }
  }

  /** Marks the drawing code of a new project called boat. */
  static void markTemplate(Path project) throws IOException {
    Path view = project.resolve(SOURCES + "boat/View.java");
    replace(view, "(?m)^  void draw\\(.*\\{$", "$0\n    // MARK").write();
  }

  /** Replaces all that the template has of Keel. */
  static void portTemplate(Path project) throws IOException {
    for (String name : List.of("BoatGame", "Labels", "Play", "Title", "View")) {
      Files.delete(project.resolve(SOURCES + "boat/" + name + ".java"));
    }
    write(project, "boat/Screen", text("SeaScreen"));
    write(project, "boat/Launcher", text("Launcher").replace("PACKAGE", "boat"));
  }

  /**
   * Writes packages of creatures, each with a chain of superclasses. Every creature calls three
   * others from anywhere in the game, and inlines constants of one of them and of the whole game.
   */
  static void generate(Path project, boolean forKeel) throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < CREATURES; i++) {
      int elder = i - i % FAMILY + (i % FAMILY - 1) / 3;
      String source =
          text("Creature")
              .replace("PACKAGE", "family" + i / FAMILY)
              .replace("SELF", "Creature" + i)
              .replace("PARENT", i % FAMILY == 0 ? "game.Actor" : creature(elder));
      for (String role : List.of("PREY", "FOE", "FRIEND")) {
        int other = random.nextInt(CREATURES);
        source =
            source
                .replaceAll(role + "_INDEX|NUMBER_OF_" + role, Integer.toString(other))
                .replace(role, creature(other));
      }
      if (i % (CREATURES / INLINERS + 1) == 0) {
        source = source.replace("// MARK", "// MARK\n    " + mark("Tuning.WIND"));
      }
      write(project, creature(i).replace('.', '/'), source.replace("NUMBER", Integer.toString(i)));
    }
    String populate =
        IntStream.range(0, CREATURES)
            .mapToObj(i -> "actors.add(new " + creature(i) + "());")
            .collect(Collectors.joining("\n    "));
    write(project, "game/World", text("World").replace("POPULATE", populate));
    write(project, "game/Actor", text("Actor"));
    write(project, "game/Painter", text("Painter"));
    write(project, "game/Tuning", text("Tuning"));
    if (forKeel) {
      write(project, "game/Game", text("Game"));
      Path services =
          Files.createDirectories(project.resolve("src/main/resources/META-INF/services"));
      Files.writeString(services.resolve("dev.keel.api.Plugin"), "game.Game\n");
    } else {
      write(project, "game/Screen", text("WorldScreen"));
      write(project, "game/Launcher", text("Launcher").replace("PACKAGE", "game"));
    }
  }

  static Save editTemplate(Path project, int number) throws IOException {
    Path view = project.resolve(SOURCES + "boat/View.java");
    return editBody(Files.exists(view) ? view : view.resolveSibling("Screen.java"), number);
  }

  /** Another creature each time, superclasses among them. */
  static Save editCreature(Path project, int number) throws IOException {
    String name = creature(number * 53 % CREATURES).replace('.', '/');
    return editBody(project.resolve(SOURCES + name + ".java"), number);
  }

  /** Only the classes that inline the constant set the property, so none may be left stale. */
  static Save editConstant(Path project, int number) throws IOException {
    return replace(
        project.resolve(SOURCES + "game/Tuning.java"), "WIND = \\d+", "WIND = " + number);
  }

  private static Save editBody(Path file, int number) throws IOException {
    return replace(file, ".*// MARK", "    " + mark(Integer.toString(number)) + " // MARK");
  }

  private static String mark(String number) {
    return "if (Integer.getInteger(\"edit\", 0) < %1$s) System.setProperty(\"edit\", \"\" + %1$s);"
        .formatted(number);
  }

  private static Save replace(Path file, String regex, String replacement) throws IOException {
    String text = Files.readString(file);
    String edited = text.replaceFirst(regex, replacement);
    if (edited.equals(text)) {
      throw new IOException(file + " has nothing that matches " + regex);
    }
    return new Save(file, edited);
  }

  private static String creature(int index) {
    return "game.family" + index / FAMILY + ".Creature" + index;
  }

  private static void write(Path project, String name, String source) throws IOException {
    Path file = project.resolve(SOURCES + name + ".java");
    Files.createDirectories(file.getParent());
    Files.writeString(file, source);
  }

  private static String text(String name) throws IOException {
    try (InputStream in = Games.class.getResourceAsStream(name + ".java.txt")) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    }
  }
}
