package dev.keel.ui.widgets;

import dev.keel.api.OptionalService;
import dev.keel.api.text.TextLayout;
import dev.keel.api.window.Window;
import dev.keel.ui.layout.Anatomy;
import dev.keel.ui.layout.Lettering;
import dev.keel.ui.tree.Desk;
import dev.keel.ui.tree.Gesture;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.TextEditor;
import dev.keel.ui.tree.TextEditor.Edit;
import java.util.List;

/** Text fields: takes over the game's text, and then applies what the user did to it. */
final class TextFields {
  private final Builder builder;
  private final Desk desk;
  private final Lettering lettering;
  private final OptionalService<Window> window;

  TextFields(Builder builder) {
    this.builder = builder;
    this.desk = builder.desk;
    this.lettering = builder.bench.lettering;
    this.window = builder.bench.window;
  }

  String textField(CharSequence label, String text) {
    int maxLength = builder.options().maxLength;
    boolean password = builder.options().password;
    Node node = builder.captioned(Kind.FIELD, label);
    if (node.editor == null) {
      node.editor = new TextEditor();
    }
    TextEditor editor = node.editor;
    editor.setSecret(password);
    adopt(editor, text);

    List<Gesture> gestures = builder.gestures(node);
    for (int i = 0; i < gestures.size(); i++) {
      Gesture gesture = gestures.get(i);
      if (gesture instanceof Gesture.Typed typed) {
        editor.insert(Character.toString(typed.codePoint()), Edit.TYPING, maxLength, lettering);
      } else if (gesture instanceof Gesture.Stroke stroke) {
        strike(node, editor, stroke, maxLength);
      } else if (gesture instanceof Gesture.Press press) {
        press(node, editor, press);
      } else if (gesture instanceof Gesture.Drag drag && editor.dragSelects) {
        editor.moveTo(indexAt(node, editor, drag.x()), true, lettering);
      }
      desk.caretTime = desk.time;
    }
    // Held beyond an end, the mouse goes on selecting without moving.
    float mouseX = node.pane().toX(desk.mouse.x);
    if (desk.mouse.holds(node) && editor.dragSelects && !node.x.contains(mouseX)) {
      editor.moveTo(indexAt(node, editor, mouseX), true, lettering);
    }

    node.changed = !editor.text().equals(text);
    editor.editedIn = node.changed && !node.submitted ? desk.build : -1;
    return node.changed ? editor.text() : text;
  }

  void select(TextEditor editor, int anchor, int caret) {
    editor.select(anchor, caret, lettering);
    editor.wishedAnchor = Math.max(0, anchor);
    editor.wishedCaret = caret;
  }

  private void adopt(TextEditor editor, String text) {
    if (!editor.text().equals(text)) {
      if (editor.editedIn == desk.build - 1 && !desk.mailbox.isPaused()) {
        editor.amend(text, lettering);
      } else {
        editor.reset(text);
      }
      if (editor.wishedAnchor >= 0) {
        editor.select(editor.wishedAnchor, editor.wishedCaret, lettering);
      }
    }
    editor.wishedAnchor = -1;
  }

  private void press(Node node, TextEditor editor, Gesture.Press press) {
    String text = editor.text();
    int index = indexAt(node, editor, press.x());
    editor.dragSelects = press.count() == 1;
    if (press.count() == 1 || text.isEmpty()) {
      editor.moveTo(index, press.shift(), lettering);
    } else if (press.count() == 2 && !editor.isSecret()) {
      TextLayout layout = lettering.field(node);
      int under = layout.graphemeAt(toLayout(node, editor, press.x()), layout.lineHeight() / 2);
      int at = Math.min(under < 0 ? index : under, lettering.before(text, text.length()));
      editor.select(lettering.runStart(text, at), lettering.runEnd(text, at), lettering);
    } else {
      editor.selectAll();
    }
  }

  private void strike(Node node, TextEditor editor, Gesture.Stroke stroke, int maxLength) {
    String text = editor.text();
    int caret = editor.caret();
    boolean shift = stroke.shift();
    switch (stroke.key()) {
      case ENTER -> node.submitted = true;
      case LEFT -> editor.moveTo(step(node, editor, stroke, false), shift, lettering);
      case RIGHT -> editor.moveTo(step(node, editor, stroke, true), shift, lettering);
      case HOME -> editor.moveTo(0, shift, lettering);
      case END -> editor.moveTo(text.length(), shift, lettering);
      case BACKSPACE ->
          editor.erase(
              stroke.word()
                  ? editor.wordEdge(false, lettering)
                  : stroke.command() ? 0 : lettering.before(text, caret),
              lettering);
      case DELETE -> {
        if (shift) {
          copy(editor);
        }
        editor.erase(
            stroke.word() ? editor.wordEdge(true, lettering) : lettering.after(text, caret),
            lettering);
      }
      case INSERT -> {
        if (shift) {
          paste(editor, maxLength);
        } else if (stroke.command()) {
          copy(editor);
        }
      }
      default -> {
        if (stroke.command()) {
          command(editor, stroke, maxLength);
        }
      }
    }
  }

  private void command(TextEditor editor, Gesture.Stroke stroke, int maxLength) {
    switch (stroke.key()) {
      case A -> editor.selectAll();
      case C -> copy(editor);
      case V -> paste(editor, maxLength);
      case Y -> editor.redo();
      case X -> {
        if (!editor.isSecret()) {
          copy(editor);
          editor.erase(editor.caret(), lettering);
        }
      }
      case Z -> {
        if (stroke.shift()) {
          editor.redo();
        } else {
          editor.undo();
        }
      }
      default -> {}
    }
  }

  /**
   * Where an arrow key leads: by graphemes as they lie on the screen, by words as they are read.
   */
  private int step(Node node, TextEditor editor, Gesture.Stroke stroke, boolean right) {
    TextLayout layout = lettering.field(node);
    String text = editor.text();
    boolean forwards = right != layout.isRightToLeft(0);
    if (stroke.word()) {
      return editor.wordEdge(forwards, lettering);
    } else if (stroke.command()) {
      return forwards ? text.length() : 0;
    } else if (editor.hasSelection() && !stroke.shift()) {
      boolean endIsRight = layout.caretX(editor.end()) >= layout.caretX(editor.start());
      return right == endIsRight ? editor.end() : editor.start();
    }
    return right ? layout.caretRight(editor.caret()) : layout.caretLeft(editor.caret());
  }

  private void copy(TextEditor editor) {
    if (editor.hasSelection() && !editor.isSecret() && window.isPresent()) {
      String selected = editor.selected().replace("\0", "");
      window
          .get()
          .setClipboard(selected.substring(0, Math.min(selected.length(), Window.MAX_CLIPBOARD)));
    }
  }

  private void paste(TextEditor editor, int maxLength) {
    if (window.isPresent()) {
      editor.insert(window.get().clipboard(), Edit.SINGLE, maxLength, lettering);
    }
  }

  private int indexAt(Node node, TextEditor editor, float x) {
    return lettering.field(node).indexAt(toLayout(node, editor, x), 0);
  }

  private static float toLayout(Node node, TextEditor editor, float x) {
    return x - node.x.start - Anatomy.inset(node) - editor.shift;
  }
}
