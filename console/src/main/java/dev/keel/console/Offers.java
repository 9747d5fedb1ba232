package dev.keel.console;

import dev.keel.api.support.PlainText;
import dev.keel.console.prompt.Completion;
import dev.keel.console.prompt.Completion.Candidate;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gathers the words that fit a half-typed one, and spells each so that it reads back the same. */
final class Offers {
  /** Keeps a Tab in a huge folder from stalling the game. */
  private static final int MAX_FILES = 20_000;

  /**
   * @param ends whether a space follows it, as none does after a folder or {@code --key=}
   */
  private record Offer(String word, String label, String help, boolean ends, boolean isOption) {}

  private final int start;
  private final String key;
  private final String typed;
  private final Set<String> seen = new HashSet<>();
  private final List<Offer> beginning = new ArrayList<>();

  /** Those with the typed text after a dot or a dash, as {@code e.quit} has {@code qu}. */
  private final List<Offer> containing = new ArrayList<>();

  /**
   * @param key the {@code --name=} before the word, or empty
   */
  Offers(int start, String key, String typed) {
    this.start = start;
    this.key = key;
    this.typed = typed;
  }

  boolean isEmpty() {
    return beginning.isEmpty() && containing.isEmpty();
  }

  void addWord(String word, String help) {
    add(new Offer(word, word, help, true, false));
  }

  void addOption(String name, String help, boolean takesValue) {
    String word = takesValue ? name + "=" : name;
    add(new Offer(word, word, help, !takesValue, true));
  }

  /**
   * @param names gives those in a folder, with a slash after each that is a folder itself
   */
  void addTree(Function<String, List<String>> names) {
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    for (String name : names.apply(folder)) {
      add(new Offer(folder + name, name, "", !name.endsWith("/"), false));
    }
  }

  /** Hidden files are offered only after a dot. */
  void addFiles() {
    int split = Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(File.separatorChar)) + 1;
    String folder = typed.equals("~") ? "~/" : typed.substring(0, split);
    String stem = typed.equals("~") ? "" : typed.substring(split);
    try (Stream<Path> files = Files.list(resolve(folder))) {
      files
          .limit(MAX_FILES)
          .forEach(
              file -> {
                String name = String.valueOf(file.getFileName());
                if (startsAt(name, 0, stem) && (!name.startsWith(".") || !stem.isEmpty())) {
                  boolean isFolder = Files.isDirectory(file);
                  String label = isFolder ? name + "/" : name;
                  add(new Offer(folder + label, label, "", !isFolder, false));
                }
              });
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      // What cannot be listed has nothing to offer.
    }
  }

  Completion toCompletion() {
    List<Offer> offers = beginning.isEmpty() ? containing : beginning;
    offers.sort(Comparator.comparing(Offer::word, String.CASE_INSENSITIVE_ORDER));
    List<Candidate> candidates =
        offers.stream().map(o -> new Candidate(spell(o), o.label(), o.help())).toList();
    String shared = sharedStart();
    boolean adds = shared.length() > typed.length();
    boolean isOption = adds && beginning.get(0).isOption();
    return new Completion(
        start, adds ? spell(new Offer(shared, "", "", false, isOption)) : "", candidates);
  }

  private void add(Offer offer) {
    String word = offer.word();
    if (!PlainText.line(word).equals(word) || !seen.add(word)) {
      return; // A control character cannot be typed.
    }
    if (startsAt(word, 0, typed)) {
      beginning.add(offer);
      return;
    }
    for (int i = 0; i < word.length(); i++) {
      if (".-/:".indexOf(word.charAt(i)) >= 0 && startsAt(word, i + 1, typed)) {
        containing.add(offer);
        return;
      }
    }
  }

  private String sharedStart() {
    String shared = beginning.isEmpty() ? "" : beginning.get(0).word();
    for (Offer offer : beginning) {
      while (!startsAt(offer.word(), 0, shared)) {
        shared = shared.substring(0, shared.offsetByCodePoints(shared.length(), -1));
      }
    }
    return shared;
  }

  /** A word that is not finished keeps its quote open. */
  private String spell(Offer offer) {
    String word = offer.word();
    if (offer.isOption() || !LineScanner.needsQuotes(word)) {
      return key + word + (offer.ends() ? " " : "");
    }
    return key + '"' + word.replace("\"", "\"\"") + (offer.ends() ? "\" " : "");
  }

  private static boolean startsAt(String word, int index, String part) {
    return word.regionMatches(true, index, part, 0, part.length());
  }

  private static Path resolve(String folder) {
    boolean inHome = folder.startsWith("~/") || folder.startsWith("~" + File.separator);
    return inHome ? Path.of(System.getProperty("user.home"), folder.substring(1)) : Path.of(folder);
  }
}
