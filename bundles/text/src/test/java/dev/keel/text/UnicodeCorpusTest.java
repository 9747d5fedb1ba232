package dev.keel.text;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.text.Direction;
import dev.keel.api.text.LayoutData;
import dev.keel.api.text.Rows;
import dev.keel.api.text.Text;
import dev.keel.api.text.TextLayout;
import dev.keel.api.text.TextStyle;
import dev.keel.text.unicode.Boundaries;
import dev.keel.text.unicode.Directions;
import dev.keel.text.unicode.Marks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Unicode's own cases, through the code that lays out text. */
class UnicodeCorpusTest {
  private static final List<TextStyle> BY_DIRECTION =
      List.of(
          TextStyle.DEFAULT.withDirection(Direction.LEFT_TO_RIGHT),
          TextStyle.DEFAULT.withDirection(Direction.RIGHT_TO_LEFT),
          TextStyle.DEFAULT);

  @Test
  void everyBidiCaseGivesItsLevelsAndItsOrderOnTheLine() throws IOException {
    List<String> cases = Corpus.cases(Corpus.path("unicode/BidiCharacterTest.txt"));
    List<String> wrong = new ArrayList<>();
    TextLayout layout = new TextLayout();
    try (Rig rig = new Rig()) {
      for (String line : cases) {
        String[] parts = line.split(";", -1);
        String text = Corpus.text(parts[0]);
        int asked = Integer.parseInt(parts[1]);
        String[] expected = parts[3].split(" ", -1);
        List<Integer> visual =
            Arrays.stream(parts[4].split(" ", -1)).map(Integer::valueOf).toList();
        assertThat(text.length()).isEqualTo(expected.length);

        byte[] levels = new byte[text.length()];
        int[] order = new int[text.length()];
        int base =
            Directions.resolve(
                text.toCharArray(), text.length(), asked == 2 ? Directions.AUTO : asked, levels);
        Directions.reorder(levels, levels.length, order);
        boolean right = base == Integer.parseInt(parts[2]);
        for (int i = 0; i < levels.length; i++) {
          right &= expected[i].equals("x") || levels[i] == Integer.parseInt(expected[i]);
        }
        right &= Arrays.stream(order).boxed().filter(visual::contains).toList().equals(visual);

        rig.text.layout(text, BY_DIRECTION.get(asked), Text.UNLIMITED, layout);
        List<Integer> drawn = fromLeftToRight(layout);
        drawn.retainAll(visual);
        right &= drawn.equals(visual.stream().filter(drawn::contains).toList());
        right &= layout.isRightToLeft(0) == (base == 1);
        if (!right) {
          wrong.add(line + " gave " + Arrays.toString(levels) + " and " + drawn);
        }
      }
    }
    System.out.println(cases.size() + " bidi cases, " + wrong.size() + " wrong");
    assertThat(cases).hasSizeGreaterThan(60_000);
    assertThat(wrong).isEmpty();
  }

  /** The file is of Unicode 15.0, and later versions have changed some rules. */
  @Test
  void nearlyEveryLineBreakCasePasses() throws IOException {
    List<String> cases = Corpus.cases(Corpus.path("unicode/LineBreakTest.txt"));
    List<String> wrong = new ArrayList<>();
    Boundaries boundaries = new Boundaries();
    for (String line : cases) {
      String[] parts = line.substring(0, line.indexOf('#')).strip().split(" ", -1);
      StringBuilder text = new StringBuilder();
      List<Integer> expected = new ArrayList<>();
      for (int i = 1; i < parts.length; i += 2) {
        if (parts[i - 1].equals("÷")) {
          expected.add(text.length());
        }
        text.append(Corpus.text(parts[i]));
      }
      byte[] marks = new byte[text.length()];
      boundaries.markLineBreaks(text.toString().toCharArray(), marks.length, Locale.ROOT, marks);
      if (!IntStream.range(0, marks.length)
          .filter(i -> marks[i] == Marks.BREAK)
          .boxed()
          .toList()
          .equals(expected)) {
        wrong.add(line);
      }
    }
    System.out.println(cases.size() + " line break cases, " + wrong.size() + " wrong");
    wrong.forEach(System.out::println);
    assertThat(cases).hasSizeGreaterThan(5000);
    assertThat(wrong).hasSizeLessThanOrEqualTo(cases.size() / 100);
  }

  /** The graphemes that have a width. */
  private static List<Integer> fromLeftToRight(TextLayout layout) {
    Rows cells = layout.data().cells;
    return new ArrayList<>(
        IntStream.range(0, cells.count())
            .filter(
                cell ->
                    cells.number(cell, LayoutData.CELL_RIGHT)
                        > cells.number(cell, LayoutData.CELL_LEFT))
            .boxed()
            .sorted(comparingDouble(cell -> cells.number(cell, LayoutData.CELL_LEFT)))
            .map(cell -> cells.integer(cell, LayoutData.CELL_START))
            .toList());
  }
}
