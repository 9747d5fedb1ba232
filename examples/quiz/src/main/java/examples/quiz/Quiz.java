package examples.quiz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.Event;
import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.assets.Asset;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.files.VirtualFiles;
import dev.keel.api.input.Key;
import dev.keel.api.states.Loading;
import dev.keel.api.states.State;
import dev.keel.api.states.StateStack;
import dev.keel.api.store.Store;
import dev.keel.api.text.Text;
import dev.keel.api.text.TextStyle;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Asks the questions in a file, logs the answers, and remembers the longest run of right ones. */
public final class Quiz implements Plugin {
  private static final TextStyle PLAIN = TextStyle.of(26);
  private static final TextStyle LARGE = TextStyle.of(36).onOneLine();

  @Keep private final StateStack states = new StateStack(new Asking());

  @Override
  public void start(PluginContext context) {
    states.start(context);
  }

  private static final class Best {
    @Keep int streak;
  }

  private static final class Asking extends State {
    @Keep private final Best best = new Best();
    @Keep private Asset<String> questions;
    @Keep private int asked;
    @Keep private int streak;
    private Text text;
    private Store store;
    private VirtualFiles files;

    @Override
    public void preload(Loading load) {
      questions = load.asset("quiz/questions.txt", String.class);
      load.optional(load.restore("best", best));
    }

    @Override
    public void wire(PluginContext context) {
      text = context.require(Text.class);
      store = context.require(Store.class);
      files = context.require(VirtualFiles.class);
    }

    @Override
    public boolean on(Event event) {
      if (isPress(event, Key.Y) || isPress(event, Key.N)) {
        answer(line().startsWith("Y ") == isPress(event, Key.Y));
      } else if (event instanceof Dismissed) {
        asked++;
      }
      return true;
    }

    @Override
    public void render(Canvas canvas) {
      canvas.background(0x101830ff);
      text.draw(canvas, line().substring(2), 40, 105, LARGE, Math.max(0, canvas.width() - 80));
      text.draw(canvas.color(0x8c9cc4ff), label(), 40, 40, PLAIN);
      text.draw(canvas, "Press Y or N", 40, 190, PLAIN);
    }

    @Override
    public String label() {
      return "Question " + (asked + 1) + ", record " + best.streak;
    }

    /** Read anew each time, so that an edit of the file shows at once. */
    private String line() {
      List<String> lines = questions.get().lines().filter(line -> line.length() > 2).toList();
      return lines.isEmpty() ? "Y Is the file empty?" : lines.get(asked % lines.size());
    }

    private void answer(boolean right) {
      streak = right ? streak + 1 : 0;
      if (streak > best.streak) {
        best.streak = streak;
        store.write("best", best);
      }
      try (OutputStream log = files.append("user://answers.txt")) {
        log.write(((right ? "right:" : "wrong:") + line().substring(1) + "\n").getBytes(UTF_8));
      } catch (IOException e) {
        context().notice("The answer is not logged: " + e.getMessage());
      }
      push(new Verdict(right));
    }
  }

  private record Dismissed() implements Event {}

  /** A dialog over the question. */
  private static final class Verdict extends State {
    @Keep private final boolean right;
    private Text text;

    Verdict(boolean right) {
      this.right = right;
    }

    @Override
    public void wire(PluginContext context) {
      text = context.require(Text.class);
    }

    @Override
    public boolean on(Event event) {
      if (isPress(event, Key.SPACE)) {
        states().send(new Dismissed());
        pop();
      }
      return true;
    }

    @Override
    public void render(Canvas canvas) {
      canvas.color(right ? 0x1f7a4dff : 0x9c2f45ff).rect(0, 170, canvas.width(), 70);
      String verdict = right ? "Right! Press Space" : "Wrong. Press Space";
      text.draw(canvas.color(Colors.WHITE), verdict, 40, 190, PLAIN);
    }
  }
}
