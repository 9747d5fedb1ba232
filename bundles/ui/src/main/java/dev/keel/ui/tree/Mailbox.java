package dev.keel.ui.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The input that waits for the next build. It is for one node only: widgets are declared in any
 * order, and a button must not act before the field that was typed in has handed over its text.
 */
public final class Mailbox {
  /** The builds to wait after an action: one tells the plugin, and the next shows what it did. */
  public static final int REACTION = 2;

  private final List<Gesture> gestures = new ArrayList<>();
  private @Nullable Node receiver;
  private int shortcut = -1;
  private int pause;

  /** Whether more input has to wait for a build, whoever it is for. */
  public boolean isPaused() {
    return pause > 0;
  }

  /** Whether input for this node, or with null for none, has to wait for a build. */
  public boolean isBusyFor(@Nullable Node node) {
    return receiver != null && receiver != node;
  }

  /** Whether the next build will open a widget's popup. */
  public boolean opensPopup() {
    return receiver != null
        && receiver.kind.hasPopup()
        && !gestures.isEmpty()
        && gestures.get(gestures.size() - 1) instanceof Gesture.Click;
  }

  public void pause(int builds) {
    pause = Math.max(pause, builds);
  }

  public void send(Node node, Gesture gesture) {
    receiver = node;
    gestures.add(gesture);
  }

  public @Nullable Node receiver() {
    return receiver;
  }

  /** Gives what has been sent to the node that takes the receiver's place. */
  public void forwardTo(Node heir) {
    receiver = heir;
  }

  public void sendShortcut(Pane pane, int code) {
    receiver = pane.root;
    shortcut = code;
    pause(REACTION);
  }

  /** What was sent to a node, in order. */
  public List<Gesture> of(Node node) {
    return node == receiver && !node.disabled ? gestures : List.of();
  }

  /** What was sent to a node or to anything in it. */
  public List<Gesture> within(Node node) {
    return node.holds(receiver) && !node.disabled ? gestures : List.of();
  }

  /** Whether this shortcut was sent to a pane. It is true once. */
  public boolean takeShortcut(Pane pane, int code) {
    boolean sent = receiver == pane.root && shortcut == code;
    if (sent) {
      shortcut = -1;
    }
    return sent;
  }

  public void endBuild() {
    gestures.clear();
    receiver = null;
    shortcut = -1;
    pause = Math.max(0, pause - 1);
  }
}
