package dev.keel.ui.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.ui.tree.TextEditor.Edit;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TextEditorTest {
  private static final Pattern GRAPHEME = Pattern.compile("\\X");
  private static final String FAMILY = "👩\u200d👩\u200d👧";
  private static final List<String> PIECES =
      List.of(
          "a", "word", " ", "\u0301", FAMILY, "🇩", "🇪", "שלום", "\ud800", "\n", "ᄀ", "ᅡ", ".");

  private static final Graphemes EDGES =
      new Graphemes() {
        @Override
        public int after(String text, int index) {
          return index >= text.length() ? text.length() : edges(text).higher(index);
        }

        @Override
        public int before(String text, int index) {
          return index <= 0 ? 0 : edges(text).lower(index);
        }
      };

  private final TextEditor editor = new TextEditor();

  @Property(tries = 150, seed = "7")
  void theCaretStaysBetweenGraphemesAndAllIsUndoneAndRedone(@ForAll long seed) {
    Random random = new Random(seed);
    TextEditor edited = new TextEditor();
    edited.reset("start");
    for (int step = 0; step < 40; step++) {
      String text = edited.text();
      switch (random.nextInt(6)) {
        case 0, 1, 2 ->
            edited.insert(PIECES.get(random.nextInt(PIECES.size())), Edit.TYPING, 30, EDGES);
        case 3 -> edited.erase(EDGES.before(text, edited.caret()), EDGES);
        case 4 -> edited.erase(EDGES.wordAfter(text, edited.caret()), EDGES);
        default -> edited.moveTo(random.nextInt(40) - 5, random.nextBoolean(), EDGES);
      }
      assertThat(edges(edited.text())).contains(edited.caret(), edited.anchor());
      assertThat(edited.text()).hasSizeLessThanOrEqualTo(30).doesNotContain("\n");
    }
    String last = edited.text();
    for (int i = 0; i < 40; i++) {
      edited.undo();
    }
    assertThat(edited.text()).isEqualTo("start");
    for (int i = 0; i < 40; i++) {
      edited.redo();
    }
    assertThat(edited.text()).isEqualTo(last);
  }

  @Test
  void typingIsUndoneAWordAtATime() {
    "one two".chars().forEach(c -> editor.insert(Character.toString(c), Edit.TYPING, 99, EDGES));
    editor.undo();
    assertThat(editor.text()).isEqualTo("one ");
    editor.undo();
    assertThat(editor.text()).isEmpty();
  }

  @Test
  void whatIsPastedBecomesOneLineAndIsCutBetweenGraphemes() {
    editor.insert("a\r\nb\tc\0\u001b\n", Edit.SINGLE, 99, EDGES);
    assertThat(editor.text()).isEqualTo("a b c");
    editor.insert("d" + FAMILY + "e", Edit.SINGLE, 12, EDGES);
    assertThat(editor.text()).isEqualTo("a b cd");
  }

  @Test
  void aCharacterThatTheGameRejectsLeavesNoStepToUndo() {
    editor.reset("12");
    editor.moveTo(1, false, EDGES);
    editor.insert("x", Edit.TYPING, 99, EDGES);
    editor.amend("12", EDGES);
    assertThat(editor.caret()).isEqualTo(1);
    assertThat(editor.hasHistory()).isFalse();
  }

  @Test
  void theHistoryIsBounded() {
    for (int i = 0; i < TextEditor.MAX_STEPS + 5; i++) {
      editor.insert("x", Edit.SINGLE, 999, EDGES);
    }
    for (int i = 0; i < 999; i++) {
      editor.undo();
    }
    assertThat(editor.text()).isEqualTo("xxxxx");
  }

  private static NavigableSet<Integer> edges(String text) {
    TreeSet<Integer> edges = new TreeSet<>(List.of(0));
    for (Matcher found = GRAPHEME.matcher(text); found.find(); ) {
      edges.add(found.end());
    }
    return edges;
  }
}
