package dev.keel.tools.scaffold;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes commands that can be pasted into a terminal. */
enum Shell {
  POSIX {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\n]]");

    @Override
    String quote(String word) {
      if (word.matches("[\\w./:,+@-]+")) {
        return word;
      }
      // A control character would act on the terminal, and could not be copied from it.
      return CONTROL
          .matcher("'" + word.replace("'", "'\\''") + "'")
          .replaceAll(
              found ->
                  Matcher.quoteReplacement(
                      String.format(
                          Locale.ROOT, "'\"$(printf '\\%03o')\"'", (int) found.group().charAt(0))));
    }

    @Override
    String enter(String folder) {
      return "cd " + quote(folder.startsWith("-") ? "./" + folder : folder);
    }
  },

  /** Windows' command prompt. No path there has a double quote. */
  CMD {
    @Override
    String quote(String word) {
      return word.matches("[\\w.\\\\:-]+") ? word : '"' + word.replace("%", "\"^%\"") + '"';
    }

    @Override
    String enter(String folder) {
      return "cd /d " + quote(folder);
    }
  };

  abstract String quote(String word);

  abstract String enter(String folder);

  static Shell local() {
    return System.getProperty("os.name").startsWith("Windows") ? CMD : POSIX;
  }
}
