package dev.keel.tools.dev;

import dev.keel.api.support.PlainText;
import dev.keel.kernel.log.Text;
import dev.keel.tools.build.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Compile errors as text, in the form that terminals and editors turn into links. */
final class Report {
  private static final int MAX_PROBLEMS = 10;
  private static final int MAX_QUOTED = 96;

  private Report() {}

  /**
   * @param base files in this folder are named from there
   */
  static List<String> lines(List<Problem> problems, Path base) {
    List<String> lines = new ArrayList<>();
    for (Problem problem : problems.subList(0, Math.min(problems.size(), MAX_PROBLEMS))) {
      List<String> message = problem.message().lines().toList();
      lines.add(place(problem, base) + "error: " + (message.isEmpty() ? "" : message.get(0)));
      quote(problem, lines);
      message.stream().skip(1).forEach(lines::add);
    }
    if (problems.size() > MAX_PROBLEMS) {
      lines.add("and " + Text.count(problems.size() - MAX_PROBLEMS, "more error"));
    }
    return lines.stream().map(PlainText::line).toList();
  }

  private static String place(Problem problem, Path base) {
    Path file = problem.file();
    if (file == null) {
      return "";
    }
    Path shown = file.startsWith(base) && !file.equals(base) ? base.relativize(file) : file;
    return shown + (problem.line() > 0 ? ":" + problem.line() : "") + ": ";
  }

  /** The source line without its indentation, cut to the part around the caret. */
  private static void quote(Problem problem, List<String> lines) {
    String line = problem.sourceLine().replace('\t', ' ').stripTrailing();
    if (line.isEmpty()) {
      return;
    }
    int indent = line.length() - line.stripLeading().length();
    int caret = Math.max(indent, Math.min(problem.column() - 1, line.length()));
    int from = Math.max(indent, Math.min(caret - MAX_QUOTED / 2, line.length() - MAX_QUOTED));
    int to = Math.min(line.length(), from + MAX_QUOTED);
    String before =
        PlainText.line((from > indent ? "    ..." : "    ") + line.substring(from, caret));
    lines.add(before + line.substring(caret, to) + (to < line.length() ? "..." : ""));
    if (problem.column() > 0) {
      lines.add(" ".repeat(before.codePointCount(0, before.length())) + "^");
    }
  }
}
