package dev.keel.console;

import dev.keel.api.OptionalService;
import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.console.Parameter;
import dev.keel.api.console.Table;
import dev.keel.api.journal.Journal;
import dev.keel.api.support.PlainText;
import dev.keel.api.support.Suggestions;
import dev.keel.api.support.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The {@code e.} commands that show the manual, the journal's file and the licences. */
final class DocumentCommands {
  private static final int TAIL_LINES = 20;
  private static final int TAIL_BYTES = 64 << 10;

  // A library and its licence, as an installation and a packaged game list them.
  private static final Pattern TABLE_ROW =
      Pattern.compile("(?m)^\\| (?!Library |--- )([^|]+) \\|.*\\| ([^|]+) \\|$");
  private static final Pattern PARAGRAPH = Pattern.compile("(.+)\n  Copyright .*\n  Licence: (.+)");

  private static final Parameter<Boolean> PRINT =
      Parameter.flag("--print", "Print it here, even if there is a desktop.");

  private final Path home;
  private final OptionalService<Journal> journal;
  private final Opener opener;
  private final Consumer<String> print;
  private final Parameter<Optional<String>> page;
  private final Parameter<Optional<String>> licence;

  /**
   * @param print shows a line at once, also after the command has returned
   */
  DocumentCommands(
      Path home, OptionalService<Journal> journal, Opener opener, Consumer<String> print) {
    this.home = home;
    this.journal = journal;
    this.opener = opener;
    this.print = print;
    page =
        Parameter.text("PAGE", "A page, such as console. Leave it out for the list.")
            .completes(() -> pages().keySet())
            .optional();
    licence =
        Parameter.text("NAME", "One of the files, to print it whole.")
            .completes(() -> licences().keySet())
            .optional();
  }

  List<Command> commands() {
    return List.of(
        Command.named("e.docs")
            .help("Opens the manual, or prints it where there is no desktop.")
            .takes(page, PRINT)
            .runs(this::docs),
        Command.named("e.journal")
            .help("Opens the journal's file, or prints its end where there is no desktop.")
            .takes(PRINT)
            .runs(this::journal),
        Command.named("e.license")
            .help("Shows the licences of the engine, its libraries and a packaged game.")
            .takes(licence)
            .runs(this::licence));
  }

  private void docs(Invocation call) {
    Map<String, Path> pages = pages();
    if (pages.isEmpty()) {
      throw new UsageException(
          "there is no manual in " + home + "; it is in docs/ of a Keel installation");
    }
    if (call.get(page).isPresent()) {
      Path file = pick(pages, call.get(page).get().replaceFirst("\\.md$", ""), "page");
      show(call, file, read(file));
      return;
    }
    Table table = new Table();
    pages.forEach((name, file) -> table.row("", name, titleOf(file)));
    table.row("", "", "e.docs PAGE shows one.");
    show(call, home.resolve("docs"), table.lines());
  }

  private void journal(Invocation call) {
    if (!journal.isPresent()) {
      throw new UsageException("no journal is running; k.list shows why");
    }
    Path file =
        journal
            .get()
            .file()
            .orElseThrow(() -> new UsageException("no file is written; j.tail shows the journal"));
    show(call, file, tail(file));
  }

  private void licence(Invocation call) {
    Map<String, Path> files = licences();
    if (call.get(licence).isPresent()) {
      read(pick(files, call.get(licence).get(), "licence file")).forEach(call::print);
      return;
    }
    call.print("Keel is under the Apache License, Version 2.0.");
    files.forEach(
        (name, file) -> {
          if (name.matches("(engine/)?THIRD-PARTY\\.\\w+")) {
            libraries(file).forEach(call::print);
          }
        });
    if (files.isEmpty()) {
      call.print("The licence files are missing from " + home);
      return;
    }
    call.print("e.license NAME prints one of these:");
    Table table = new Table();
    files.forEach((name, file) -> table.row("", name, file.toString()));
    table.lines().forEach(call::print);
  }

  private void show(Invocation call, Path file, List<String> lines) {
    print.accept(file.toString());
    if (call.get(PRINT)) {
      lines.forEach(print);
      return;
    }
    opener.open(
        file,
        reason -> {
          print.accept("It is printed here, as " + reason + ":");
          lines.forEach(print);
        });
  }

  private Map<String, Path> pages() {
    Map<String, Path> pages = new TreeMap<>();
    filesUnder(home.resolve("docs"))
        .forEach(
            (name, file) -> {
              if (name.endsWith(".md")) {
                pages.put(name.substring(0, name.length() - ".md".length()), file);
              }
            });
    return pages;
  }

  /** An installation has two files at its top, and a packaged game a folder. */
  private Map<String, Path> licences() {
    Map<String, Path> files = filesUnder(home.resolve("licenses"));
    Stream.of("LICENSE", "THIRD-PARTY.md")
        .filter(name -> Files.isRegularFile(home.resolve(name)))
        .forEach(name -> files.put(name, home.resolve(name)));
    return files;
  }

  private static List<String> libraries(Path notices) {
    Table table = new Table();
    Pattern entry = notices.toString().endsWith(".md") ? TABLE_ROW : PARAGRAPH;
    entry
        .matcher(String.join("\n", read(notices)))
        .results()
        .forEach(library -> table.row("", library.group(1).replace("`", ""), library.group(2)));
    return table.lines();
  }

  private static Map<String, Path> filesUnder(Path folder) {
    Map<String, Path> found = new TreeMap<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        files
            .filter(Files::isRegularFile)
            .forEach(
                file -> found.put(folder.relativize(file).toString().replace('\\', '/'), file));
      } catch (IOException | UncheckedIOException e) {
        throw new UsageException(folder + " cannot be listed: " + e.getMessage());
      }
    }
    return found;
  }

  private static Path pick(Map<String, Path> files, String name, String kind) {
    return files.entrySet().stream()
        .filter(entry -> entry.getKey().equalsIgnoreCase(name))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    ("no " + kind + " is called " + PlainText.quote(name))
                        + Suggestions.didYouMean(name, files.keySet())));
  }

  private static String titleOf(Path page) {
    return read(page).stream().findFirst().orElse("").replaceFirst("^#+ *", "");
  }

  private static List<String> tail(Path file) {
    List<String> lines = read(file, TAIL_BYTES);
    return lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size());
  }

  private static List<String> read(Path file) {
    return read(file, TextFiles.MAX_BYTES);
  }

  /** The file's last bytes. Old licences are often not UTF-8, and are shown all the same. */
  private static List<String> read(Path file, int maxBytes) {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - maxBytes));
      byte[] bytes = in.readNBytes(maxBytes);
      try {
        return TextFiles.decode(bytes, file.toString()).lines().toList();
      } catch (IOException malformed) {
        return new String(bytes, StandardCharsets.UTF_8).lines().toList();
      }
    } catch (IOException e) {
      throw new UsageException(file + ": " + TextFiles.cause(e));
    }
  }
}
